package dev.facegraph.sheet.route;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.sheet.panel.Creases;
import dev.facegraph.sheet.panel.FlatPanel;
import dev.facegraph.sheet.panel.PanelBend;
import dev.facegraph.sheet.panel.PanelGraph;
import dev.facegraph.sheet.panel.SheetPanel;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.HalfEdge;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/** Tests whether the tools have room for a stroke, with the part folded as far as it is by then. */
final class PressBrake {
    private final PanelGraph graph;
    private final List<PressStroke> strokes;
    private final List<Transform> straightenings;
    private final Map<SheetPanel, List<Chord>> outlines = new LinkedHashMap<>();
    private final GeometryFactory factory = new GeometryFactory();

    private record Chord(Vec3 start, Vec3 end) {
        Chord moved(Transform transform) {
            return new Chord(transform.point(start), transform.point(end));
        }

        Vec3 at(double z) {
            return start.toward(end, (z - start.z()) / (end.z() - start.z()));
        }

        Chord clipped(Interval range) {
            return start.z() == end.z() ? this : new Chord(at(range.clamp(start.z())), at(range.clamp(end.z())));
        }
    }

    /** The strokes are in order from the root outward. */
    PressBrake(PanelGraph graph, List<PressStroke> strokes) {
        this.graph = graph;
        this.strokes = strokes;
        straightenings = strokes.stream().map(PressStroke::straightening).toList();
        for (SheetPanel panel : graph.panels()) {
            if (panel instanceof FlatPanel) outlines.put(panel, outline(panel));
        }
    }

    /** The flange's boundary as straight chords, halfway through the sheet. */
    private static List<Chord> outline(SheetPanel panel) {
        List<Chord> chords = new ArrayList<>();
        for (Face face : panel.faces(panel.reference())) {
            for (HalfEdge side : face.halfEdges()) {
                List<Vec3> points = Creases.points(side.span());
                points.set(0, side.start().point());
                points.add(side.end().point());
                points.replaceAll(point -> point.plus(panel.depth(point) - panel.thickness() / 2, panel.normal(point)));
                for (int i = 1; i < points.size(); i++) chords.add(new Chord(points.get(i - 1), points.get(i)));
            }
        }
        return chords;
    }

    /** Whether a stroke can be the last of those that are folded. */
    boolean hasRoom(int last, BitSet folded) {
        Cancellation.check();
        PressStroke stroke = strokes.get(last);
        PanelBend bend = stroke.first();
        Frame section = stroke.section();
        Transform toSection = Transform.placing(section.transformed(motion(bend.first(), folded)))
                .inverse();
        List<LineString> open = new ArrayList<>();
        List<LineString> closed = new ArrayList<>();
        outlines.forEach((panel, outline) -> {
            Transform place = motion(panel, folded).then(toSection);
            List<Chord> chords =
                    outline.stream().map(chord -> chord.moved(place)).toList();
            Transform level = leveling(bend, stroke.moves(panel) ? 1 : -1);
            for (PanelBend each : stroke.bends()) {
                for (Chord chord : within(chords, reach(each, section))) {
                    closed.add(seen(chord));
                    open.add(seen(chord.moved(level)));
                }
            }
        });
        return new Tooling(graph.thickness(), bend.radius(), bend.angle()).clears(lines(open), lines(closed));
    }

    /** Lays one side of a closed bend level on the die. */
    private Transform leveling(PanelBend bend, int side) {
        double half = bend.angle() / 2;
        return Transform.rotating(new Vec3(0, bend.radius(), 0), Vec3.Z, -side * half)
                .then(Transform.translating(Vec3.X.times(side * half * (bend.radius() + graph.thickness() / 2))));
    }

    /** Where a panel is when only some strokes are folded. */
    private Transform motion(SheetPanel panel, BitSet folded) {
        Transform motion = Transform.IDENTITY;
        for (int i = strokes.size() - 1; i >= 0; i--) {
            if (!folded.get(i) && strokes.get(i).moves(panel)) motion = motion.then(straightenings.get(i));
        }
        return motion;
    }

    /** Tools come in segments, and are set up a little shorter than the bend, to fit between the sides of a box. */
    private Interval reach(PanelBend bend, Frame section) {
        DoubleSummaryStatistics along = bend.lines().stream()
                .flatMap(line -> Stream.of(line.point(0), line.point(1)))
                .mapToDouble(point -> section.local(point).z())
                .summaryStatistics();
        double shorter = Math.min(graph.thickness() + bend.radius(), (along.getMax() - along.getMin()) / 4);
        return new Interval(along.getMin() + shorter, along.getMax() - shorter);
    }

    /** The boundary of the part of a flange that lies within a range of z. */
    private static List<Chord> within(List<Chord> chords, Interval range) {
        List<Chord> kept = new ArrayList<>();
        for (Chord chord : chords) {
            if (Math.max(chord.start.z(), chord.end.z()) < range.min()
                    || Math.min(chord.start.z(), chord.end.z()) > range.max()) {
                continue;
            }
            kept.add(chord.clipped(range));
        }
        for (double z : new double[] {range.min(), range.max()}) {
            List<Vec3> crossings = new ArrayList<>();
            for (Chord chord : chords) {
                if ((chord.start.z() < z) != (chord.end.z() < z)) crossings.add(chord.at(z));
            }
            Vec3 spread = Box.around(crossings).size();
            crossings.sort(Comparator.comparingDouble(spread.x() > spread.y() ? Vec3::x : Vec3::y));
            for (int i = 1; i < crossings.size(); i += 2) kept.add(new Chord(crossings.get(i - 1), crossings.get(i)));
        }
        return kept;
    }

    private LineString seen(Chord chord) {
        return factory.createLineString(new Coordinate[] {
            new Coordinate(chord.start.x(), chord.start.y()), new Coordinate(chord.end.x(), chord.end.y())
        });
    }

    private Geometry lines(List<LineString> lines) {
        return factory.createMultiLineString(
                lines.stream().filter(line -> line.getLength() > 0).toArray(LineString[]::new));
    }
}
