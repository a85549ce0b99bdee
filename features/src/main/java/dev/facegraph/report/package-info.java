/** The reports that the command line prints, the wording of their sizes, and batches of many files. */
package dev.facegraph.report;
