/** Writes the viewer page: its data, and the template that joins that to the scripts among the resources. */
package dev.facegraph.report.page;
