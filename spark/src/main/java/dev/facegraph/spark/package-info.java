/** Feature recognition for archives of parts, as an Apache Spark job. */
package dev.facegraph.spark;
