/** The last step in building the runnable jar, which makes it start sooner. No command uses it. */
package dev.facegraph.cli.startup;
