package dev.facegraph.topology;

import dev.facegraph.topology.internal.ShellHandle;
import java.util.List;

/** A connected component of the graph: one closed skin of the solid. */
public sealed interface Shell permits ShellHandle {
    /** Returns the faces in the order of the graph's own list. */
    List<Face> faces();
}
