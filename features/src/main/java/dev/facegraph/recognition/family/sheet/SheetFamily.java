package dev.facegraph.recognition.family.sheet;

import dev.facegraph.features.Bend;
import dev.facegraph.features.Details;
import dev.facegraph.features.Dimension;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Passage;
import dev.facegraph.features.Profile;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.base.SheetEnvelope;
import dev.facegraph.recognition.choice.Candidate;
import dev.facegraph.recognition.choice.Prices;
import dev.facegraph.recognition.family.Footprint;
import dev.facegraph.recognition.family.StockFamily;
import dev.facegraph.recognition.family.Workpiece;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.sheet.Cutout;
import dev.facegraph.sheet.SheetBend;
import dev.facegraph.topology.Face;
import java.util.List;
import java.util.function.Consumer;

/** The bends of a sheet, and its cut-outs that are no prism: a window through a bend, the gap around a lanced tab. */
public final class SheetFamily implements StockFamily {
    @Override
    public void propose(Workpiece workpiece, Consumer<Candidate> offers) {
        if (!(workpiece.base() instanceof SheetEnvelope base)) return;
        Part part = workpiece.survey().drawn();
        for (SheetBend bend : base.sheet().bends()) {
            offers.accept(Candidate.of(patches(part, bend.faces()), Prices.BEND, () -> describe(bend)));
        }
        for (Cutout cutout : base.sheet().cutouts()) {
            List<Patch> walls = patches(part, cutout.faces());
            if (walls.isEmpty()) continue;
            offers.accept(Candidate.of(
                    walls,
                    cutout.crossesBend() ? Prices.PLAIN - Prices.TIE : Prices.FREE_POCKET,
                    () -> describe(part, walls, cutout, base.sheet().thickness())));
        }
    }

    private static List<Patch> patches(Part part, List<Face> faces) {
        return faces.stream().map(part::patchOf).distinct().toList();
    }

    private static Feature describe(SheetBend bend) {
        return new Bend(
                Details.builder(List.of(), bend.axis().origin(), bend.axis().direction())
                        .dimension(Dimension.ANGLE, bend.angle())
                        .dimension(Dimension.RADIUS, bend.radius())
                        .dimension(Dimension.LENGTH, bend.length())
                        .accessDirections(List.of())
                        .because("Both skins of the sheet turn about one axis, from one flange to the next.")
                        .build());
    }

    private static Feature describe(Part part, List<Patch> walls, Cutout cutout, double thickness) {
        Vec3 up = cutout.direction().negate();
        Footprint print = Footprint.of(part, walls, up);
        return new Passage(Details.builder(
                        List.of(), print.center(Ranges.over(walls, up).at(0.5) + thickness / 2), cutout.direction())
                .profile(Profile.GENERAL)
                .through(true)
                .dimension(Dimension.LENGTH, print.length())
                .dimension(Dimension.WIDTH, print.width())
                .dimension(Dimension.DEPTH, thickness)
                .because(
                        cutout.crossesBend()
                                ? "It is one inner contour of the flat pattern, and runs through a bend; its sizes are as formed."
                                : "It is one inner contour of the flat pattern.")
                .build());
    }
}
