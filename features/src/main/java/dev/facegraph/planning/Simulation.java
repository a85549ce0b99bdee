package dev.facegraph.planning;

import dev.facegraph.planning.check.Simulator;
import dev.facegraph.report.internal.Numbers;
import java.util.List;

/** What running a plan on a voxel model of its stock found. Immutable. */
public final class Simulation {
    private final Simulator.Findings findings;

    Simulation(Simulator.Findings findings) {
        this.findings = findings;
    }

    /**
     * Returns, as sentences, each cut into the part, each plunge that a tool cannot make, and each face with stock
     * left on it that the plan does not list as unplanned.
     */
    public List<String> faults() {
        return List.copyOf(findings.faults());
    }

    /** Returns the side of the model's cells, in millimeters. Stock in places smaller than that can go unseen. */
    public double cellSize() {
        return findings.cell();
    }

    /** Returns the stock that is left at the end, in cubic millimeters. */
    public double volumeLeft() {
        return findings.volumeLeft();
    }

    @Override
    public String toString() {
        return Numbers.count(faults().size(), "fault");
    }
}
