/**
 * What the command line prints, for programs: a {@link dev.facegraph.report.Report} on each file, the
 * {@link dev.facegraph.report.PartPage} that shows it, and a {@link dev.facegraph.report.Batch} for many files.
 * Everything is immutable, so a {@code with} method returns a changed copy.
 *
 * <p>JSON and CSV name their schema. Within a schema, fields and vocabulary may be added, but none is removed or changes
 * its meaning. Tables, messages and pages are for people, and may change in any version. Later versions may add kinds of
 * report.
 */
package dev.facegraph.report;
