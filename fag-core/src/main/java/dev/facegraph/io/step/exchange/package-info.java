/** The syntax of ISO 10303-21: scanning, reading and writing instances, and locating their faults. */
package dev.facegraph.io.step.exchange;
