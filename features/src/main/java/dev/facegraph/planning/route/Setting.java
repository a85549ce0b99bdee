package dev.facegraph.planning.route;

import dev.facegraph.features.Chamfer;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Fillet;
import dev.facegraph.planning.Setup;
import dev.facegraph.planning.access.Corners;
import dev.facegraph.planning.access.Directions;
import dev.facegraph.planning.access.PartMesh;
import dev.facegraph.planning.cost.Timing;
import dev.facegraph.planning.shop.Crib;
import dev.facegraph.planning.shop.MachineTool;
import dev.facegraph.planning.stock.Billet;
import dev.facegraph.recognition.Recognition;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the search for each kind of operation works with, for one part. For one thread. */
public record Setting(
        WorkOrder order,
        PartMesh mesh,
        Corners corners,
        Billet billet,
        Directions directions,
        Timing timing,
        Routing routing) {
    public Setting withBillet(Billet other) {
        return new Setting(order, mesh, corners, other, directions, timing, routing);
    }

    public Crib crib() {
        return order.crib();
    }

    public Recognition recognition() {
        return order.recognition();
    }

    /** Whether the shop has a machine for a station's work that takes the stock. */
    public boolean has(Setup.Machine machine) {
        return machineFor(machine).isPresent();
    }

    /** The plainest machine for a station's work. */
    public Optional<MachineTool> machineFor(Setup.Machine machine) {
        return switch (machine) {
            case MILL -> order.plant().mill(billet.box());
            case LATHE -> order.plant().lathe(billet.box());
            default -> order.plant().cheapest(machine, billet.box());
        };
    }

    public static boolean isBlend(@Nullable Feature feature) {
        return feature instanceof Fillet || feature instanceof Chamfer;
    }
}
