package dev.facegraph.recognition.family.prism;

import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.base.Stock;
import dev.facegraph.recognition.family.Survey;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Cell;
import dev.facegraph.recognition.part.ConvexPolygon;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Ranges;
import dev.facegraph.recognition.part.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Some pieces seen along the direction in which their tool was swept. Heights are along z, up from any floor. */
final class Section {
    /** The cosine above which a face looks more one way than any at right angles to it. */
    private static final double FACING = Math.sqrt(0.5);

    /** A hollow cylinder seen end on. */
    record Arc(Uv center, double radius, List<Uv> points) {}

    final Survey survey;
    final Frame frame;
    final List<Patch> patches;
    final List<Side> walls = new ArrayList<>();
    final List<Arc> arcs = new ArrayList<>();
    final double slack;
    final double angular;
    /** How far chamfers may have filled the corners, or lengthened the walls beside them. */
    final double bevel;

    /** Planes that bound the tool but reach beyond it. */
    final List<Patch> shared;
    /** The convex hull of everything seen: the least that the tool can have covered. */
    ConvexPolygon hull = new ConvexPolygon(List.of());

    Interval heights = Interval.ALL;
    double floorArea;
    double floorRadius;
    private double floor = Double.NaN;
    private @Nullable Stock stock;
    private @Nullable ConvexPolygon shadow;

    private Section(Survey survey, List<Patch> patches, List<Patch> shared, double bevel, Vec3 up) {
        this.shared = shared;
        this.bevel = bevel;
        this.survey = survey;
        this.patches = patches;
        this.frame = survey.base().stock().frameAlong(up);
        this.slack = survey.part().margin();
        this.angular = survey.part().tolerance().angular();
    }

    /**
     * Returns the section, unless some patch is neither a wall, nor one floor facing up, nor a blend at that floor, or
     * no shape has such walls.
     */
    static @Nullable Section of(Survey survey, List<Patch> patches, List<Patch> shared, double bevel, Vec3 up) {
        Section section = new Section(survey, patches, shared, bevel, up);
        List<Patch> blends = new ArrayList<>();
        for (Patch patch : patches) {
            if (patch.isPlane() ? !section.addPlane(patch) : !section.addArc(patch) && !blends.add(patch)) return null;
        }
        for (Patch plane : shared) {
            if (!section.addPlane(plane)) return null;
        }
        for (Patch blend : blends) {
            if (!section.addFloorBlend(blend)) return null;
        }
        if ((section.walls.isEmpty() && section.arcs.isEmpty()) || !Reader.admits(section)) return null;
        List<Uv> seen = new ArrayList<>();
        for (Patch patch : patches) {
            for (Vec3 point : patch.points()) seen.add(section.flat(point));
        }
        section.hull = ConvexPolygon.hull(seen, section.slack / 10);
        section.heights = Ranges.from(section.frame.origin(), up, Ranges.over(patches, up));
        return section;
    }

    /** The same patches seen from the other end. */
    @Nullable
    Section flipped() {
        return of(survey, patches, shared, bevel, frame.z().negate());
    }

    Uv flat(Vec3 point) {
        Vec3 offset = point.minus(frame.origin());
        return new Uv(offset.dot(frame.x()), offset.dot(frame.y()));
    }

    private double height(Vec3 point) {
        return point.minus(frame.origin()).dot(frame.z());
    }

    private boolean addPlane(Patch plane) {
        Vec3 normal = plane.axis();
        if (Math.abs(normal.dot(frame.z())) <= angular) {
            Side wall = Side.through(flat(plane.points().get(0)), normal.dot(frame.x()), normal.dot(frame.y()));
            for (Side known : walls) {
                if (known.cosine(wall) > 0 && Math.abs(known.sine(wall)) <= angular) {
                    return Math.abs(known.height(flat(plane.points().get(0)))) <= slack;
                }
            }
            return walls.add(wall);
        }
        if (normal.distance(frame.z()) > angular
                || Math.abs(floor - height(plane.points().get(0))) > slack) {
            return false;
        }
        floor = height(plane.points().get(0));
        floorArea += plane.roughArea();
        return true;
    }

    private boolean addArc(Patch patch) {
        if (!patch.isCylinder() || patch.axis().cross(frame.z()).length() > angular) return false;
        Uv center = flat(patch.origin());
        Arc arc = null;
        for (Arc known : arcs) {
            if (ConvexPolygon.distance(known.center(), center) <= slack
                    && Math.abs(known.radius() - patch.radius()) <= slack) {
                arc = known;
            }
        }
        if (arc == null) {
            arc = new Arc(center, patch.radius(), new ArrayList<>());
            arcs.add(arc);
        }
        for (Vec3 point : patch.points()) arc.points().add(flat(point));
        return true;
    }

    private boolean addFloorBlend(Patch blend) {
        if (blend.kind() == Patch.Kind.FREE) return hasFloor();
        boolean lying = blend.isCylinder()
                ? Math.abs(blend.axis().dot(frame.z())) <= angular
                : blend.kind() == Patch.Kind.SPHERE
                        || blend.axis().cross(frame.z()).length() <= angular;
        double center = height(blend.origin());
        floorRadius = Math.max(floorRadius, blend.radius());
        return lying
                && Math.abs(center - blend.radius() - floor) <= slack
                && blend.range(frame.z()).max() - frame.origin().dot(frame.z()) <= center + slack;
    }

    boolean hasFloor() {
        return !Double.isNaN(floor);
    }

    /** The stock, grown where the cut is in something that stands out of it. */
    private Stock stock() {
        if (stock == null) stock = survey.base().stock().including(patches);
        return stock;
    }

    /** The stock seen from above. */
    ConvexPolygon shadow() {
        if (shadow == null) shadow = stock().shadow(frame, slack);
        return shadow;
    }

    Interval stockHeights() {
        return Ranges.from(frame.origin(), frame.z(), stock().range(frame.z()));
    }

    boolean isSquare() {
        return survey.base().stock().alignedWith(frame.z(), survey.part().tolerance());
    }

    boolean isSquare(Side wall) {
        return survey.base()
                .stock()
                .alignedWith(
                        frame.vector(wall.nu(), wall.nv(), 0), survey.part().tolerance());
    }

    /** The plane that the walls run out on to both sides, facing back in, if it is square to the outline's bottom. */
    Optional<Side> mouth(Side bottom) {
        Vec3 outward = frame.vector(bottom.nu(), bottom.nv(), 0);
        List<Patch> level = lips().stream()
                .filter(lip -> lip.isPlane() && lip.axis().distance(outward) <= angular)
                .toList();
        if (level.size() < 2 || Ranges.over(level, outward).length() > slack) return Optional.empty();
        return Optional.of(Side.through(flat(level.get(0).points().get(0)), -bottom.nu(), -bottom.nv()));
    }

    /** Whether the walls run out on two faces that turn their backs on each other, across a direction. */
    boolean runsOutAtBothEnds(Side across) {
        Vec3 along = frame.vector(-across.nv(), across.nu(), 0);
        List<Patch> lips = lips();
        return Stream.of(along, along.negate())
                .allMatch(end -> lips.stream()
                        .anyMatch(lip -> lip.isPlane()
                                && lip.axis().distance(end) <= angular
                                && lip.range(end).min()
                                        >= Ranges.over(patches, end).max() - slack));
    }

    /** Whether the part's own skin, and not another cut, lies where a side of the outline would be. */
    boolean surfacesAt(Side side) {
        Vec3 outward = frame.vector(-side.nu(), -side.nv(), 0);
        for (Patch patch : patches) {
            for (Border border : patch.borders()) {
                Patch other = border.other();
                if (other.isPlane() && survey.isBase(other) && other.axis().dot(outward) > FACING) return true;
            }
        }
        return false;
    }

    /** The sides of the stock through which a region opens. */
    List<Side> openings(ConvexPolygon region) {
        List<Side> open = new ArrayList<>();
        for (Side side : shadow().sides(slack)) {
            Uv first = null;
            boolean along = false;
            for (Uv corner : region.corners()) {
                if (side.height(corner) > slack) continue;
                along |= first != null && ConvexPolygon.distance(first, corner) > slack;
                if (first == null) first = corner;
            }
            if (along) open.add(side);
        }
        return open;
    }

    /** The doubt of a region that should open through this many sides of the stock. */
    double misplacement(ConvexPolygon region, int expected) {
        return !survey.base().isBlock() || openings(region).size() == expected ? 0 : Doubt.MISPLACED;
    }

    /** The patches that the walls run out on sideways, where the outline stops. */
    List<Patch> lips() {
        List<Patch> lips = new ArrayList<>();
        for (Patch patch : patches) {
            for (Border border : patch.borders()) {
                if (border.straight()
                        && !border.concave()
                        && !patches.contains(border.other())
                        && !shared.contains(border.other())
                        && border.tangent().cross(frame.z()).length() <= 10 * angular
                        && Math.abs(patch.normal(border.start()).dot(frame.z())) < 0.5) {
                    lips.add(border.other());
                }
            }
        }
        return lips;
    }

    boolean isClear(ConvexPolygon region, double low, double high) {
        ConvexPolygon inner = bevel == 0
                ? region
                : region.clip(region.sides(slack).stream()
                        .map(side -> side.advanced(bevel))
                        .toList());
        return survey.part().isClear(new Cell(frame, inner, new Interval(low + floorRadius + bevel, high)));
    }
}
