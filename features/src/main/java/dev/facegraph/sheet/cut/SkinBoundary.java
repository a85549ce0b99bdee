package dev.facegraph.sheet.cut;

import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.sheet.panel.Creases;
import dev.facegraph.sheet.panel.Facing;
import dev.facegraph.sheet.panel.PanelLayout;
import dev.facegraph.sheet.panel.SheetPanel;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** One closed boundary of a skin, which may run over many panels. The skin is on its left, seen from outside. */
public record SkinBoundary(Facing facing, List<Stretch> stretches) {
    /** An edge of the boundary, with the panel that lays it flat. */
    public record Stretch(HalfEdge side, SheetPanel panel) {
        /** The face that is not of this skin. */
        public Face beyond() {
            return side.twin().face();
        }

        public double length() {
            return Creases.length(side.edge());
        }
    }

    /** The rough area when flat: positive round material, negative round an opening. */
    double area(PanelLayout layout) {
        List<Uv> points = new ArrayList<>();
        for (Stretch stretch : stretches) {
            for (Vec3 point : Creases.points(stretch.side.span())) points.add(layout.place(stretch.panel, point));
            points.add(layout.place(stretch.panel, stretch.side.end().point()));
        }
        double twice = 0;
        Uv last = points.get(points.size() - 1);
        for (Uv point : points) {
            twice += last.u() * point.v() - last.v() * point.u();
            last = point;
        }
        return facing == Facing.TOP ? twice / 2 : -twice / 2;
    }

    /** The unbroken runs of the stretches that pass a test. */
    List<List<Stretch>> runs(Predicate<Stretch> test) {
        List<List<Stretch>> runs = new ArrayList<>();
        List<Stretch> run = new ArrayList<>();
        int start = IntStream.range(0, stretches.size())
                .filter(i -> !test.test(stretches.get(i)))
                .findFirst()
                .orElse(0);
        for (int i = 0; i < stretches.size(); i++) {
            Stretch stretch = stretches.get((start + i) % stretches.size());
            if (test.test(stretch)) {
                if (run.isEmpty()) runs.add(run);
                run.add(stretch);
            } else {
                run = new ArrayList<>();
            }
        }
        return runs;
    }

    double length() {
        return stretches.stream().mapToDouble(Stretch::length).sum();
    }
}
