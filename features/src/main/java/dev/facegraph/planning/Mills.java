package dev.facegraph.planning;

import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Sphere;
import dev.facegraph.geometry.Torus;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.StockBox;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Chooses the milling tool for a face. */
final class Mills {
    /** A tool is taken at once if it touches this share of a face, and misses only its sharp corners. */
    private static final double GOOD_SHARE = 0.65;

    /** A tool that touches less of a face than this does not make it. */
    private static final double LEAST_SHARE = 0.25;

    /** A tool chatters in a corner or slot of its own size, so one with this share of its radius to spare is preferred. */
    private static final double EASE = 0.05;

    /** Tools are preferred up to this share of the part's diagonal, within the next two diameters. */
    private static final double SHARE_OF_DIAGONAL = 0.17;

    private static final Interval PREFERRED_LIMITS = new Interval(6, 20);

    /** In degrees. */
    private static final double SAME_ANGLE = 1;

    private final Skin skin;
    private final Corners corners;
    private final Map<Tool.Kind, List<List<Tool>>> families = new EnumMap<>(Tool.Kind.class);

    Mills(Skin skin, Corners corners, ToolLibrary library) {
        this.skin = skin;
        this.corners = corners;
        double preferred = PREFERRED_LIMITS.clamp(
                SHARE_OF_DIAGONAL * StockBox.of(skin.solid()).size().length());
        for (Tool.Kind kind :
                List.of(Tool.Kind.FACE_MILL, Tool.Kind.END_MILL, Tool.Kind.BALL_MILL, Tool.Kind.CHAMFER_MILL)) {
            Map<List<Double>, List<Tool>> alike = new LinkedHashMap<>();
            for (Tool tool : library.all(kind)) {
                alike.computeIfAbsent(List.of(tool.diameter(), tool.angle()), key -> new ArrayList<>())
                        .add(tool);
            }
            List<List<Tool>> sorted = new ArrayList<>(alike.values());
            sorted.sort(Comparator.comparingDouble(
                    family -> Math.max(preferred, family.get(0).diameter())));
            families.put(kind, sorted);
        }
    }

    /** The tools of a kind in families that differ only in length, the preferred first. */
    List<List<Tool>> families(Tool.Kind kind) {
        return families.getOrDefault(kind, List.of());
    }

    Contacts contacts(Vec3 direction) {
        return new Contacts(skin, corners, direction);
    }

    /**
     * Finds the tool that finishes a piece which is visible along the direction.
     *
     * @param top the depth at which the piece's feature starts
     * @param bevel whether the piece is a chamfer, for which a pointed mill may serve
     */
    Optional<Fit> fit(Piece piece, Vec3 direction, double top, boolean bevel) {
        for (Tool.Kind kind : kinds(piece, direction, bevel)) {
            boolean eased = kind == Tool.Kind.END_MILL || kind == Tool.Kind.BALL_MILL;
            Optional<Fit> fit = eased ? best(families(kind), piece, direction, top, EASE) : Optional.empty();
            if (fit.isEmpty()) fit = best(families(kind), piece, direction, top, 0);
            if (fit.isPresent()) return fit;
        }
        return Optional.empty();
    }

    /** Tries one tool on a piece. */
    Optional<Fit> fit(Piece piece, Vec3 direction, double top, Tool tool) {
        return best(List.of(List.of(tool)), piece, direction, top, 0);
    }

    private List<Tool.Kind> kinds(Piece piece, Vec3 direction, boolean bevel) {
        if (piece.isWall(direction)) return List.of(Tool.Kind.END_MILL);
        if (!piece.isFloor(direction)) {
            return bevel ? List.of(Tool.Kind.CHAMFER_MILL, Tool.Kind.BALL_MILL) : List.of(Tool.Kind.BALL_MILL);
        }
        return isUppermost(piece, direction)
                ? List.of(Tool.Kind.FACE_MILL, Tool.Kind.END_MILL)
                : List.of(Tool.Kind.END_MILL, Tool.Kind.BALL_MILL);
    }

    /** Whether nothing of the part stands higher than the piece. */
    boolean isUppermost(Piece piece, Vec3 direction) {
        return piece.depths(direction).max() <= skin.from(direction).top() + skin.slack();
    }

    private boolean suits(Tool tool, Piece piece, Vec3 direction) {
        if (tool.radius()
                > hollowRadius(piece.face()) + skin.solid().tolerance().linear()) {
            return false;
        }
        if (tool.kind() != Tool.Kind.CHAMFER_MILL) return true;
        return piece.depths(direction).length() <= tool.heightAt((1 - Contacts.CONE_DEAD_SHARE) * tool.radius())
                && piece.samples().stream()
                        .allMatch(sample ->
                                Math.abs(2 * Math.toDegrees(Math.asin(sample.facing(direction))) - tool.angle())
                                        <= SAME_ANGLE);
    }

    private Optional<Fit> best(List<List<Tool>> candidates, Piece piece, Vec3 direction, double top, double ease) {
        Contacts contacts = contacts(direction);
        double bottom = piece.depths(direction).max();
        Fit best = null;
        double most = LEAST_SHARE;
        for (List<Tool> family : candidates) {
            if (family.get(family.size() - 1).reach() < bottom - top - skin.slack()) continue;
            Tool roomy = family.get(0).widened(ease * family.get(0).radius());
            if (!suits(roomy, piece, direction)) continue;
            Contacts.Touch touch = contacts.touch(roomy, piece, true);
            if (touch.share() < most || (best != null && touch.share() == most)) continue;
            Optional<Tool> tool = family.stream()
                    .filter(each -> contacts.reaches(each, touch.tips(), top, bottom))
                    .findFirst();
            if (tool.isEmpty()) continue;
            best = new Fit(piece, tool.get(), contacts.deepest(touch.tips()), bottom - top);
            most = touch.share();
            if (most >= GOOD_SHARE) break;
        }
        return Optional.ofNullable(best);
    }

    /** The radius of a round face that curves about the air, which no tool on it may exceed; else infinity. */
    static double hollowRadius(Face face) {
        if (!face.sameSense()) {
            if (face.surface() instanceof Cylinder cylinder) return cylinder.radius();
            if (face.surface() instanceof Sphere sphere) return sphere.radius();
            if (face.surface() instanceof Torus torus) return torus.minorRadius();
        }
        return Double.POSITIVE_INFINITY;
    }
}
