package dev.facegraph.recognition.part;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Interval;

/** A convex prism: an outline in a frame's xy plane, swept over a range of its z. */
public record Cell(Frame frame, ConvexPolygon outline, Interval heights) {}
