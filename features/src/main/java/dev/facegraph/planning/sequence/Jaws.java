package dev.facegraph.planning.sequence;

import dev.facegraph.features.Hole;
import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.Interval;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.planning.Operation;
import dev.facegraph.planning.Setup;
import dev.facegraph.planning.Stock;
import dev.facegraph.planning.Warning;
import dev.facegraph.planning.access.PartMesh;
import dev.facegraph.planning.access.Portion;
import dev.facegraph.planning.access.Sample;
import dev.facegraph.planning.route.Caution;
import dev.facegraph.planning.route.Clamping;
import dev.facegraph.planning.route.RouteStep;
import dev.facegraph.planning.route.Setting;
import dev.facegraph.planning.shop.MachineTool;
import dev.facegraph.planning.stock.Billet;
import dev.facegraph.planning.stock.Sweep;
import dev.facegraph.planning.table.Phrases;
import dev.facegraph.report.internal.Numbers;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Decides how a set-up holds the work, with the cutter clear of the jaws. */
public final class Jaws {
    /** The least height that jaws hold by, and the most that they need, in millimeters. */
    private static final Interval GRIP = new Interval(1.5, 15);

    /** How deep a small chuck's jaws are, in millimeters. */
    private static final double CHUCK_DEPTH = 20;

    /** The widest that a vise opens, in millimeters. */
    private static final double VISE_OPENING = 250;

    /** A cut within this of a jaw's side would run into the jaw, in millimeters. */
    private static final double JAW_CLEARANCE = 0.5;

    /** Work that stands out more than these many diameters needs the tailstock, and a steady rest too. */
    private static final double UNSUPPORTED = 4;

    private static final double UNSTEADY = 12;

    private final Setting setting;
    private final PartMesh mesh;
    private final Consumer<Caution> cautions;
    private final List<RouteStep> earlier = new ArrayList<>();

    public Jaws(Setting setting, Consumer<Caution> cautions) {
        this.setting = setting;
        this.mesh = setting.mesh();
        this.cautions = cautions;
    }

    /** Takes the set-ups in working order. */
    public Clamping hold(Layout.Group group, Sweep held, List<RouteStep> steps) {
        Hold hold;
        if (MachineTool.isLathe(group.machine().kind())) {
            hold = onLathe(group.down(), steps);
        } else if (!MachineTool.hasSpindle(group.machine().kind())) {
            hold = new Hold(Setup.Workholding.CLAMPS, "Clamp it to the table, clear of the cut");
        } else {
            hold = onMill(group, steps);
        }
        earlier.addAll(steps);
        return new Clamping(group.machine(), hold.kind, hold.text, held, steps);
    }

    private record Hold(Setup.Workholding kind, String text) {}

    private Hold onLathe(Vec3 down, List<RouteStep> steps) {
        Billet billet = setting.billet();
        double diameter = billet.size().x();
        if (earlier.isEmpty()) {
            double grip = billet.bottom(down) - deepest(outsideCuts(steps), down);
            double slenderness = mesh.depths(down).length() / diameter;
            if (slenderness > UNSTEADY) {
                warn("the work is " + Numbers.format(slenderness, 0) + " diameters long, and needs a steady rest");
            }
            if (grip < GRIP.min()) return nothing("the stock has nothing to spare for the chuck");
            return new Hold(
                    Setup.Workholding.CHUCK,
                    "Chuck " + rounded(Math.min(grip, Math.max(CHUCK_DEPTH, diameter / 10))) + " of the stock"
                            + (slenderness > UNSUPPORTED ? ", and support the free end" : ""));
        }
        List<Face> turned =
                earlier.stream().flatMap(step -> step.cut().faces().stream()).toList();
        Optional<Cylinder> held = diameterToHold(mesh, turned, down);
        if (held.isPresent()) {
            return new Hold(
                    Setup.Workholding.SOFT_JAWS,
                    "Hold the turned " + Phrases.diameter(2 * held.get().radius()) + " in soft jaws");
        }
        if (billet.shape() == Stock.Shape.HEXAGON
                || mesh.solid().faces().stream().anyMatch(face -> billet.supplies(mesh.whole(face), mesh.slack()))) {
            return new Hold(Setup.Workholding.CHUCK, "Chuck it on the stock's own outside");
        }
        double bore = earlier.stream()
                .flatMap(step -> step.cut().plunges())
                .filter(plunge -> plunge.slope() == 0 || plunge.length() > plunge.radius())
                .mapToDouble(plunge -> 2 * plunge.radius())
                .max()
                .orElse(0);
        if (bore > 0) return new Hold(Setup.Workholding.FIXTURE, "Hold it by its bore, on a mandrel");
        return nothing("no turned diameter is left for the jaws");
    }

    /** The widest outside cylinder among some faces that lies along an axis and is long enough to hold. */
    static Optional<Cylinder> diameterToHold(PartMesh mesh, List<Face> faces, Vec3 axis) {
        return faces.stream()
                .filter(face -> face.sameSense()
                        && face.surface() instanceof Cylinder
                        && mesh.whole(face).isWall(axis)
                        && mesh.whole(face).depths(axis).length() >= GRIP.min())
                .map(face -> (Cylinder) face.surface())
                .max(Comparator.comparingDouble(Cylinder::radius));
    }

    private static List<Face> outsideCuts(List<RouteStep> steps) {
        return steps.stream()
                .filter(step ->
                        step.cut().plunges().findAny().isEmpty() && step.cut().kind() != Operation.Kind.BORE)
                .flatMap(step -> step.cut().faces().stream())
                .toList();
    }

    private double deepest(List<Face> faces, Vec3 down) {
        return faces.isEmpty()
                ? mesh.depths(down).min()
                : Portion.depths(mesh.whole(faces), down).max();
    }

    private Hold onMill(Layout.Group group, List<RouteStep> steps) {
        Vec3 down = group.down();
        Billet billet = setting.billet();
        if (billet.shape() == Stock.Shape.BLANK) {
            return new Hold(Setup.Workholding.FIXTURE, "Locate and clamp the blank in a fixture");
        }
        boolean raw = earlier.isEmpty();
        double bottom = raw ? billet.bottom(down) : mesh.depths(down).max();
        // A hole along the tool lies within the part, however near to its side.
        List<Portion> cut = mesh.whole(steps.stream()
                .filter(step -> step.cut().kind() != Operation.Kind.ROUGH_MILL
                        && (step.cut().plunges().findAny().isEmpty()
                                || !step.station().direction().equals(down)))
                .flatMap(step -> step.cut().faces().stream())
                .distinct()
                .toList());
        Vec3 across = setting.directions().square().stream()
                .filter(side -> Math.abs(side.dot(down)) <= Sample.LEVEL)
                .max(Comparator.comparing((Vec3 side) -> grip(cut, side, down, bottom) >= GRIP.min())
                        .thenComparing(side -> raw || hasFlats(side, down))
                        .thenComparingDouble(side -> Math.rint(grip(cut, side, down, bottom)))
                        .thenComparingDouble(side -> -mesh.depths(side).length()))
                .orElse(null);
        if (across == null
                || !setting.directions().square().contains(setting.directions().of(down))) {
            return new Hold(Setup.Workholding.FIXTURE, "Tilt it on an angle fixture");
        }
        double grip = grip(cut, across, down, bottom);
        String lower = "the lowest " + rounded(grip);
        if (mesh.depths(across).length() > VISE_OPENING) {
            return new Hold(Setup.Workholding.CLAMPS, "Clamp it to the table, since no vise opens that wide");
        }
        if (grip < GRIP.min()) {
            boolean bolted = earlier.stream()
                    .anyMatch(step -> step.feature() instanceof Hole hole
                            && hole.through()
                            && Math.abs(hole.direction().dot(down)) > 1 - Sample.LEVEL);
            return bolted
                    ? new Hold(
                            Setup.Workholding.FIXTURE,
                            "Bolt it to a fixture through its holes, since the cutter goes down its sides")
                    : nothing("the cutter goes down the whole of its sides");
        }
        boolean round = billet.isBar() && Math.abs(billet.frame().z().dot(down)) > 1 - Sample.LEVEL;
        if (raw) {
            return round
                    ? new Hold(Setup.Workholding.CHUCK, "Chuck " + lower + " of the stock")
                    : new Hold(Setup.Workholding.VISE, "Grip " + lower + " of the stock in a vise");
        }
        if (hasFlats(across, down)) {
            return new Hold(Setup.Workholding.VISE, "Grip " + lower + " of two finished sides in a vise");
        }
        return new Hold(Setup.Workholding.SOFT_JAWS, "Hold " + lower + " in soft jaws that are cut to its outline");
    }

    /** Whether a cutter that makes a face from a direction would go down the outside, where jaws need to be. */
    static boolean isInTheWay(Setting setting, Face face, Vec3 down) {
        PartMesh mesh = setting.mesh();
        Portion portion = mesh.whole(face);
        return portion.depths(down).max() > mesh.depths(down).max() - GRIP.min() - JAW_CLEARANCE
                && setting.directions().square().stream()
                        .filter(side -> Math.abs(side.dot(down)) <= Sample.LEVEL)
                        .anyMatch(side ->
                                portion.depths(side).max() >= mesh.depths(side).max() - JAW_CLEARANCE);
    }

    /** How high jaws that close along a direction may reach, under all the cuts that come out at their sides. */
    private double grip(List<Portion> cut, Vec3 across, Vec3 down, double bottom) {
        Interval width = mesh.depths(across);
        double grip = Math.min(GRIP.max(), (bottom - mesh.depths(down).min()) * 0.6);
        for (Portion portion : cut) {
            Interval own = portion.depths(across);
            if (own.min() <= width.min() + JAW_CLEARANCE || own.max() >= width.max() - JAW_CLEARANCE) {
                grip = Math.min(grip, bottom - portion.depths(down).max() - JAW_CLEARANCE);
            }
        }
        return grip;
    }

    /** Whether the part has a plane against each jaw, low enough to be held. */
    private boolean hasFlats(Vec3 across, Vec3 down) {
        double bottom = mesh.depths(down).max();
        return Stream.of(across, across.negate()).allMatch(out -> {
            double side = mesh.depths(out).max();
            return mesh.whole(mesh.solid().faces()).stream()
                    .anyMatch(portion -> portion.isFloor(out.negate())
                            && portion.depths(out).max() >= side - mesh.slack()
                            && portion.depths(down).max() >= bottom - GRIP.max() / 3);
        });
    }

    private static String rounded(double grip) {
        return Phrases.length(Math.floor(2 * grip + 1e-6) / 2);
    }

    private Hold nothing(String reason) {
        warn("nothing is left to hold in one set-up: " + reason
                + "; it needs more stock, tabs, glue or a vacuum table");
        return new Hold(Setup.Workholding.FIXTURE, "Hold it in a special fixture, since " + reason);
    }

    private void warn(String message) {
        cautions.accept(Caution.of(Warning.Kind.WORKHOLDING, message));
    }
}
