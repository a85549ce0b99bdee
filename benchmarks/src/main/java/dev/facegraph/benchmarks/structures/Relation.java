package dev.facegraph.benchmarks.structures;

import dev.facegraph.topology.Solid;

/** The nine ordered adjacency relations, as in FE: the edges of a face. */
public enum Relation {
    VV,
    VE,
    VF,
    EV,
    EE,
    EF,
    FV,
    FE,
    FF;

    int subjects(Solid solid) {
        return switch (this) {
            case VV, VE, VF -> solid.vertices().size();
            case EV, EE, EF -> solid.edges().size();
            case FV, FE, FF -> solid.faces().size();
        };
    }
}
