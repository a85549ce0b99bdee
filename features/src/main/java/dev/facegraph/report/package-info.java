/** The reports that the command line prints, as JSON and CSV. */
package dev.facegraph.report;
