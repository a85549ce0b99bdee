package dev.facegraph.recognition.family.prism;

/**
 * A verified way to read a section as one feature.
 *
 * @param floored whether the tool stopped at the section's lower end, seen or not
 * @param reachable whether the tool's way in from outside is clear
 */
record Reading(Section section, Contour contour, boolean floored, boolean reachable, double doubt) {}
