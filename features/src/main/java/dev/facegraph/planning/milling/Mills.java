package dev.facegraph.planning.milling;

import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Sphere;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.Tool;
import dev.facegraph.planning.access.Corners;
import dev.facegraph.planning.access.PartMesh;
import dev.facegraph.planning.access.Portion;
import dev.facegraph.planning.cost.Timing;
import dev.facegraph.planning.route.Pass;
import dev.facegraph.planning.route.Setting;
import dev.facegraph.topology.Face;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses the milling tool for a face. */
public final class Mills {
    /** A tool is taken at once if it touches this share of a face, and misses only its sharp corners. */
    private static final double GOOD_SHARE = 0.65;

    /** A tool that touches less of a face than this does not make it. */
    private static final double LEAST_SHARE = 0.25;

    /** Once some tool makes a face, none narrower than this is taken just to get further into its corners. */
    static final double STURDY = 2;

    /** An inside radius up to this, in millimeters, is as good as a sharp corner if no tool makes it. */
    private static final double AS_GOOD_AS_SHARP = 0.51;

    /** A tool chatters in a corner or slot of its own size, so one with this share of its radius to spare is preferred. */
    private static final double EASE = 0.05;

    /** Tools are preferred up to this share of the part's diagonal, within the next two diameters. */
    private static final double SHARE_OF_DIAGONAL = 0.17;

    private static final Interval PREFERRED_LIMITS = new Interval(6, 20);

    /** In degrees. */
    private static final double SAME_ANGLE = 1;

    /** A form tool makes a radius that is within this of its own, in millimeters. */
    private static final double SAME_RADIUS = 0.015;

    private final PartMesh mesh;
    private final Corners corners;
    private final double preferred;
    private final Map<Tool.Kind, List<List<Tool>>> families = new EnumMap<>(Tool.Kind.class);

    /** The passes over faces that lie beside tiny radii, of which one face may have hundreds. */
    private final Map<Beside, Optional<Pass>> besides = new HashMap<>();

    private record Beside(Face face, Vec3 direction) {}

    public Mills(Setting setting) {
        this.mesh = setting.mesh();
        this.corners = setting.corners();
        this.preferred = PREFERRED_LIMITS.clamp(
                SHARE_OF_DIAGONAL * setting.recognition().overallSize().length());
        for (Tool.Kind kind : List.of(
                Tool.Kind.FACE_MILL,
                Tool.Kind.END_MILL,
                Tool.Kind.BALL_MILL,
                Tool.Kind.BULL_MILL,
                Tool.Kind.CHAMFER_MILL,
                Tool.Kind.CORNER_ROUNDER)) {
            List<List<Tool>> sorted = setting.crib().families(kind);
            sorted.sort(Comparator.comparingDouble(
                    family -> Math.max(preferred, family.get(0).diameter())));
            families.put(kind, sorted);
        }
    }

    /** The widest tool that suits a part of this size. */
    public double preferred() {
        return preferred;
    }

    /** The tools of a kind in families that differ only in length, the preferred first. */
    List<List<Tool>> families(Tool.Kind kind) {
        return families.getOrDefault(kind, List.of());
    }

    /**
     * Finds the tool that finishes a portion which is visible along the direction.
     *
     * @param top the depth at which the portion's feature starts
     */
    Optional<Pass> pass(Portion portion, Vec3 direction, double top) {
        return exact(portion, direction, top).or(() -> leavingRadius(portion, direction));
    }

    private Optional<Pass> exact(Portion portion, Vec3 direction, double top) {
        for (Tool.Kind kind : kinds(portion, direction)) {
            boolean eased = (kind == Tool.Kind.END_MILL || kind == Tool.Kind.BALL_MILL) && !portion.isFloor(direction);
            Optional<Pass> pass = eased ? best(families(kind), portion, direction, top, EASE) : Optional.empty();
            if (eased && pass.filter(found -> found.tool().diameter() >= STURDY).isPresent()) return pass;
            // Chatter matters less than going down to a frail tool.
            Optional<Pass> tight = best(families(kind), portion, direction, top, 0);
            if (tight.isPresent()) return tight;
            if (pass.isPresent()) return pass;
        }
        return Optional.empty();
    }

    /** A tiny inside radius that no tool makes gets whatever the tool of a face beside it leaves. */
    private Optional<Pass> leavingRadius(Portion portion, Vec3 direction) {
        if (Portion.hollowRadius(portion.face()) > AS_GOOD_AS_SHARP) return Optional.empty();
        return portion.face().faces().stream()
                .flatMap(face -> Stream.concat(
                        Stream.of(face),
                        Portion.hollowRadius(face) > AS_GOOD_AS_SHARP
                                ? Stream.empty()
                                : corners.tangentTo(face).stream()))
                .filter(face -> Portion.hollowRadius(face) > AS_GOOD_AS_SHARP)
                .distinct()
                .map(mesh::whole)
                .filter(other -> mesh.isVisible(other, direction))
                .sorted(Comparator.comparing(other -> !other.isWall(direction)))
                .flatMap(other -> besides
                        .computeIfAbsent(
                                new Beside(other.face(), direction),
                                key -> exact(
                                        other,
                                        direction,
                                        other.depths(direction).min()))
                        .stream())
                .findFirst()
                .map(beside -> new Pass(portion, beside.tool(), beside.tip(), beside.depth(), 0));
    }

    /** Tries another tool on what a pass makes. */
    Optional<Pass> withTool(Pass pass, Vec3 direction, Tool tool) {
        if (tool.equals(pass.tool())) return Optional.of(pass);
        if (pass.leavesRadius()) return Optional.empty();
        return best(
                List.of(List.of(tool)),
                pass.portion(),
                direction,
                pass.portion().depths(direction).max() - pass.depth(),
                0);
    }

    private List<Tool.Kind> kinds(Portion portion, Vec3 direction) {
        if (portion.isWall(direction)) return List.of(Tool.Kind.END_MILL);
        if (!portion.isFloor(direction)) {
            return List.of(Tool.Kind.CHAMFER_MILL, Tool.Kind.BULL_MILL, Tool.Kind.CORNER_ROUNDER, Tool.Kind.BALL_MILL);
        }
        return isUppermost(portion, direction)
                ? List.of(Tool.Kind.FACE_MILL, Tool.Kind.END_MILL)
                : List.of(Tool.Kind.END_MILL, Tool.Kind.BALL_MILL);
    }

    /** Whether nothing of the part stands higher than the portion. */
    boolean isUppermost(Portion portion, Vec3 direction) {
        return portion.depths(direction).max() <= mesh.from(direction).top() + mesh.slack();
    }

    private boolean suits(Tool tool, Portion portion, Vec3 direction) {
        Face face = portion.face();
        return switch (tool.kind()) {
            case CHAMFER_MILL ->
                tool.radius() <= Portion.hollowRadius(face)
                        && portion.samples().stream()
                                .allMatch(sample ->
                                        Math.abs(2 * Math.toDegrees(Math.asin(sample.facing(direction))) - tool.angle())
                                                <= SAME_ANGLE);
            case BULL_MILL -> !face.sameSense() && runsLevel(portion, direction, tool.cornerRadius(), 1);
            case CORNER_ROUNDER -> face.sameSense() && runsLevel(portion, direction, tool.cornerRadius(), -1);
            default ->
                tool.radius()
                        <= Portion.hollowRadius(face) + mesh.solid().tolerance().linear();
        };
    }

    /** Whether a portion is round, with this radius about a line of one depth that lies on the given side of it. */
    private boolean runsLevel(Portion portion, Vec3 direction, double radius, int side) {
        double own = Portion.radius(portion.face());
        if (Math.abs(own - radius) > SAME_RADIUS || (side > 0 && portion.face().surface() instanceof Sphere)) {
            return false;
        }
        DoubleSummaryStatistics depths = portion.samples().stream()
                .mapToDouble(sample ->
                        sample.point().plus(side * own, sample.normal()).dot(direction))
                .summaryStatistics();
        return depths.getMax() - depths.getMin() <= SAME_RADIUS;
    }

    private Optional<Pass> best(List<List<Tool>> candidates, Portion portion, Vec3 direction, double top, double ease) {
        Contacts contacts = new Contacts(mesh, corners, direction);
        double bottom = portion.depths(direction).max();
        Pass best = null;
        double most = LEAST_SHARE;
        for (List<Tool> family : candidates) {
            Tool first = family.get(0);
            if (family.get(family.size() - 1).reach() < bottom - top - mesh.slack()) continue;
            if (best != null && first.diameter() < STURDY) break;
            Tool roomy =
                    ease == 0 ? first : Tool.of(first.id(), first.kind(), (1 + ease) * first.diameter(), first.reach());
            if (!suits(roomy, portion, direction)) continue;
            Contacts.Touch touch = contacts.touch(roomy, portion);
            if (touch.share() < most || (best != null && touch.share() == most)) continue;
            Optional<Tool> tool = family.stream()
                    .filter(each -> contacts.reaches(each, touch.tips(), top, bottom))
                    .findFirst();
            if (tool.isEmpty()) continue;
            best = new Pass(
                    portion,
                    tool.get(),
                    contacts.deepest(touch.tips()),
                    bottom - top,
                    travel(tool.get(), portion, direction));
            most = touch.share();
            if (most >= GOOD_SHARE) break;
        }
        return Optional.ofNullable(best);
    }

    /** How far a tool feeds to finish a portion. */
    double travel(Tool tool, Portion portion, Vec3 direction) {
        double area = mesh.area(List.of(portion));
        double length = mesh.length(portion);
        double height = Math.max(portion.depths(direction).length(), mesh.slack());
        double travel =
                switch (tool.kind()) {
                    case BULL_MILL, CORNER_ROUNDER -> length;
                    case CHAMFER_MILL ->
                        Math.ceil(height / tool.heightAt(tool.radius()))
                                * area
                                * Math.cos(Math.toRadians(tool.angle() / 2))
                                / height;
                    case BALL_MILL -> Math.max(length, area / ballStep(tool, portion.face()));
                    default ->
                        portion.isFloor(direction)
                                ? Math.max(length, area / (Timing.FLOOR_STEP * tool.diameter()))
                                : Math.ceil(height / (Timing.WALL_STEP * tool.diameter())) * area / height;
                };
        return Math.max(travel, mesh.slack());
    }

    /** The step that leaves the allowed ridges. It grows without limit as a hollow comes to the ball's own radius. */
    private static double ballStep(Tool ball, Face face) {
        double curvature = 1 / ball.radius() + (face.sameSense() ? 1 : -1) / Portion.radius(face);
        return curvature > 0 ? Math.sqrt(8 * Timing.SCALLOP / curvature) : Double.POSITIVE_INFINITY;
    }
}
