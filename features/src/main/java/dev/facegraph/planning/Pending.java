package dev.facegraph.planning;

/** Keeps the exported package from being empty; delete it with the first real class. */
final class Pending {}
