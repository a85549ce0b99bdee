/** The words and the folding that the table, the picture and the page share. */
package dev.facegraph.report.wording;
