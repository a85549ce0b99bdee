/** The command line: one thin class for each command, and the plumbing that they share. */
package dev.facegraph.cli;
