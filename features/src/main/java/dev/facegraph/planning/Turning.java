package dev.facegraph.planning;

import dev.facegraph.features.Feature;
import dev.facegraph.features.Groove;
import dev.facegraph.features.Hole;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jspecify.annotations.Nullable;

/** Plans the faces that a lathe makes, from either end of the bar. */
final class Turning {
    /** A turning tool gets into a neck that is this wide, in millimeters, and twice as wide as it is deep. */
    private static final double TURNED_NECK = 12;

    private final Skin skin;
    private final Lathe lathe;
    private final ToolLibrary library;
    private final Removal removal;
    private final Findings findings;
    private final List<Vec3> ends;
    private final double barRadius;

    Turning(Skin skin, Stock bar, ToolLibrary library, Removal removal, Findings findings, List<Vec3> ends) {
        this.skin = skin;
        this.lathe = new Lathe(skin, new Line(bar.frame().origin(), bar.frame().z()));
        this.library = library;
        this.removal = removal;
        this.findings = findings;
        this.ends = ends;
        this.barRadius = bar.size().x() / 2;
    }

    boolean isOnAxis(Hole hole) {
        return lathe.isOnAxis(hole);
    }

    /** Plans those of the faces that can be turned, and returns the others. A feature is turned whole or not at all. */
    List<Face> add(@Nullable Feature feature, List<Face> faces) {
        List<Piece> revolved =
                skin.whole(faces).stream().filter(lathe::isRevolved).toList();
        if (feature != null && revolved.size() < faces.size()) return faces;
        boolean blend = feature != null && Removal.isBlend(feature);
        Set<Face> left = new LinkedHashSet<>(faces);
        List<Task> tasks = new ArrayList<>();
        List<Piece> hidden = new ArrayList<>();
        for (Piece piece : revolved) {
            List<Task.Option> options = feature instanceof Groove ? List.of() : options(end -> turn(piece, end, blend));
            if (options.isEmpty()) {
                hidden.add(piece);
            } else {
                tasks.add(new Task(feature, options));
                left.remove(piece.face());
            }
        }
        for (List<Piece> group : connected(hidden)) {
            List<Task.Option> options = options(end -> groove(group, end));
            if (options.isEmpty()) continue;
            tasks.add(new Task(feature, options));
            group.forEach(piece -> left.remove(piece.face()));
        }
        if (feature != null && !(feature instanceof Hole) && !left.isEmpty()) return faces;
        for (Task task : tasks) {
            findings.reachable(feature, task.options());
            findings.add(task);
        }
        return List.copyOf(left);
    }

    /** The ends from which work can be done, the nearer first. */
    private List<Task.Option> options(Function<Vec3, List<Cut>> work) {
        return ends.stream()
                .map(end ->
                        new Task.Option(new Station(Setup.Machine.LATHE, end), work.apply(end), List.of(), List.of()))
                .filter(option -> !option.cuts().isEmpty())
                .sorted(Comparator.comparingDouble(option -> {
                    Vec3 end = option.station().direction();
                    return Math.rint(
                            Piece.depths(skin.whole(option.cuts().get(0).faces()), end)
                                            .max()
                                    - skin.from(end).top());
                }))
                .toList();
    }

    /** Facing, turning or boring, for a face that is open toward the end. */
    private List<Cut> turn(Piece piece, Vec3 end, boolean blend) {
        if (!lathe.isOpenFrom(piece, end)) return List.of();
        List<Piece> one = List.of(piece);
        Interval radii = lathe.radii(one);
        double depth = piece.depths(end).max() - skin.from(end).top();
        if (piece.isFloor(end) && depth <= skin.slack()) {
            return turningTool(one, barRadius - radii.min())
                    .map(tool -> List.of(cut(Operation.Kind.FACE, tool, one, end, removal.stockOver(piece))))
                    .orElse(List.of());
        }
        if (lathe.isOpenOutward(piece)) return blend ? finish(one, end).stream().toList() : roughAndFinish(one, end);
        if (!lathe.isOpenInward(piece)) return List.of();
        double room = 2 * (piece.isWall(end) ? radii.min() : radii.max());
        return library.all(Tool.Kind.BORING_BAR).stream()
                .filter(tool -> tool.diameter() <= room && tool.reach() >= depth)
                .findFirst()
                .map(tool -> List.of(cut(Operation.Kind.BORE, tool, one, end, depth)))
                .orElse(List.of());
    }

    private Optional<Cut> finish(List<Piece> pieces, Vec3 end) {
        double depth = barRadius - lathe.radii(pieces).min();
        return turningTool(pieces, depth).map(tool -> cut(Operation.Kind.FINISH_TURN, tool, pieces, end, depth));
    }

    private List<Cut> roughAndFinish(List<Piece> pieces, Vec3 end) {
        Cut finish = finish(pieces, end).orElse(null);
        if (finish == null) return List.of();
        double depth = finish.depth();
        double left = Math.min(finish.volume() / 2, MillPasses.FINISH_STOCK * finish.area());
        Cut rough = cut(Operation.Kind.ROUGH_TURN, turningTool(List.of(), depth).orElseThrow(), pieces, end, depth);
        return List.of(rough.withVolume(finish.volume() - left), finish.withVolume(left));
    }

    /** The tool with the largest nose that fits the pieces' inside radii. */
    private Optional<Tool> turningTool(List<Piece> pieces, double depth) {
        double radius = pieces.stream()
                .mapToDouble(piece -> Mills.hollowRadius(piece.face()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return library.all(Tool.Kind.TURNING_TOOL).stream()
                .filter(tool -> tool.radius() <= radius + HoleTools.SAME_SIZE && tool.reach() >= depth)
                .findFirst();
    }

    /** A plunge into faces that lie between walls: from outside, from a bore, or into an end. */
    private List<Cut> groove(List<Piece> group, Vec3 end) {
        boolean outside = group.stream().allMatch(lathe::isOpenOutward);
        boolean radial = outside || group.stream().allMatch(lathe::isOpenInward);
        if (!radial && !group.stream().allMatch(piece -> lathe.isOpenFrom(piece, end))) return List.of();
        List<Piece> withWalls = skin.whole(group.stream()
                .flatMap(piece -> Stream.concat(
                        Stream.of(piece.face()),
                        piece.face().faces().stream().filter(face -> face.surface() instanceof Plane)))
                .distinct()
                .toList());
        double width = lathe.gap(group, radial);
        double depth = radial
                ? lathe.radii(outside ? withWalls : group).length()
                : Piece.depths(group, end).length();
        if (outside && width >= Math.max(TURNED_NECK, 2 * depth)) return roughAndFinish(group, end);
        if (radial && !outside && !barEnters(group, end)) return List.of();
        return library.all(Tool.Kind.GROOVING_TOOL).stream()
                .filter(tool -> tool.diameter() <= width + HoleTools.SAME_SIZE && tool.reach() >= depth)
                .findFirst()
                .map(tool -> List.of(cut(Operation.Kind.GROOVE, tool, group, end, depth)))
                .orElse(List.of());
    }

    /** A blade inside a bore rides on a boring bar. */
    private boolean barEnters(List<Piece> group, Vec3 end) {
        Vec3 deepest = Collections.max(
                group.stream().flatMap(piece -> piece.limits().stream()).toList(),
                Comparator.comparingDouble(end::dot));
        Vec3 onAxis = lathe.onAxis(deepest);
        View view = skin.from(end);
        return library.all(Tool.Kind.BORING_BAR).stream()
                .anyMatch(bar -> bar.reach() >= deepest.dot(end) - view.top() && view.isClear(onAxis, bar.radius()));
    }

    private Cut cut(Operation.Kind kind, Tool tool, List<Piece> pieces, Vec3 end, double depth) {
        Vec3 tip = Collections.max(
                pieces.stream()
                        .flatMap(piece -> piece.samples().stream())
                        .map(Sample::point)
                        .toList(),
                Comparator.comparingDouble(end::dot));
        return new Cut(
                kind,
                tool,
                Piece.faces(pieces),
                tip,
                depth,
                2 * lathe.radii(pieces).max(),
                skin.area(pieces),
                removal.of(pieces));
    }

    private List<List<Piece>> connected(List<Piece> pieces) {
        Set<Face> faces = new LinkedHashSet<>(Piece.faces(pieces));
        Graph<Face, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        faces.forEach(graph::addVertex);
        for (Face face : faces) {
            face.faces().stream()
                    .filter(other -> !other.equals(face) && faces.contains(other))
                    .forEach(other -> graph.addEdge(face, other));
        }
        return new ConnectivityInspector<>(graph)
                .connectedSets().stream()
                        .map(set -> skin.whole(Cut.inOrder(set)))
                        .toList();
    }
}
