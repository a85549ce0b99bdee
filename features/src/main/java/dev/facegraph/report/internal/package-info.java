/** What the reports share: numbers, tables, JSON and the wording of failures. Not API. */
package dev.facegraph.report.internal;
