package dev.facegraph.hierarchy.internal;

import dev.facegraph.hierarchy.internal.skin.HealingRefusal;
import dev.facegraph.hierarchy.internal.skin.HealingSkin;
import dev.facegraph.measure.Validity;
import dev.facegraph.measure.internal.ShellProbe;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Shell;
import dev.facegraph.topology.Solid;
import java.util.Map;

/** What can only be checked on the whole solid. Each step has been checked where it acts. */
final class HealedSolid {
    private HealedSolid() {}

    /** Builds the solid, or throws a {@link HealingRefusal} if it has a fault that its source has not. */
    static Solid of(HealingSkin skin) {
        Solid solid;
        try {
            solid = skin.toSolid();
        } catch (ModelingException e) {
            throw new HealingRefusal("the result would be invalid: " + e.getMessage());
        }
        if (solid.faces().isEmpty()) throw new HealingRefusal("nothing would be left");
        for (String fault : Validity.of(solid).faults()) {
            if (!Validity.of(skin.source).faults().contains(fault)) {
                throw new HealingRefusal("the result would be invalid: " + fault);
            }
        }
        if (solid.shells().size() > 1 && strayShells(solid) > strayShells(skin.source)) {
            throw new HealingRefusal("the solid would fall into pieces, or leave a void outside itself");
        }
        return solid;
    }

    /** Counts the shells that are not voids in the material. */
    private static long strayShells(Solid solid) {
        return solid.shells().stream()
                .filter(shell -> {
                    Map<Shell, Integer> around = ShellProbe.around(solid, shell);
                    return around.containsKey(shell)
                            || around.values().stream()
                                            .mapToInt(Integer::intValue)
                                            .sum()
                                    != 1;
                })
                .count();
    }
}
