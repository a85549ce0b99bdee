package dev.facegraph.benchmarks;

import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.Body;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.measure.Extents;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.measure.Validity;
import dev.facegraph.modeling.SetOperations;
import dev.facegraph.modeling.SetResult;
import dev.facegraph.modeling.Split;
import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Combines and splits random pairs of planar parts, and checks that the volumes add up.
 *
 * <p>Arguments: a folder of STEP parts, the number of pairs for each pose, and optionally a folder into which the
 * manifold results are written as STEP for an independent check.
 */
public final class SetOperationPairs {
    private static final double AGREEMENT = 1e-6;

    /** How the second part of a pair is placed. */
    private enum Pose {
        /** As in its file, which puts many faces in common planes. */
        OWN,
        /** Turned and shifted at random. */
        MOVED,
        /** Both parts turned alike, so that common planes agree only to rounding. */
        TURNED_TOGETHER,
        /** Turned and shifted by between a thousandth of the tolerance and a thousand times it. */
        NUDGED
    }

    private final Random random = new Random(1);
    private final List<Path> parts;
    private final Optional<Path> output;
    private double worst;
    private int invalid;
    private int touching;
    private long nanoseconds;

    private SetOperationPairs(List<Path> parts, Optional<Path> output) {
        this.parts = parts;
        this.output = output;
    }

    public static void main(String[] args) throws IOException {
        if (args.length < 2) {
            System.err.println("usage: SetOperationPairs PARTS_FOLDER PAIRS [RESULTS_FOLDER]");
            System.exit(2);
        }
        List<Path> parts;
        try (Stream<Path> files = Files.list(Path.of(args[0]))) {
            parts = files.filter(ModelFiles::looksLikeModel).sorted().toList();
        }
        Optional<Path> output = Optional.empty();
        if (args.length > 2) output = Optional.of(Files.createDirectories(Path.of(args[2])));
        for (Pose pose : Pose.values()) new SetOperationPairs(parts, output).run(pose, Integer.parseInt(args[1]));
    }

    private void run(Pose pose, int pairs) throws IOException {
        int refused = 0;
        int wrong = 0;
        for (int pair = 0; pair < pairs; pair++) {
            Solid first = part();
            Solid second = part();
            Vec3 center = Extents.box(first).center();
            Transform motion = motion(center, pose == Pose.NUDGED ? Math.pow(10, random.nextDouble(-10, -4)) : 1);
            if (pose == Pose.TURNED_TOGETHER) first = first.transformed(motion);
            if (pose != Pose.OWN) second = second.transformed(motion);
            String name = pose.name().toLowerCase(Locale.ROOT) + "-" + pair;
            try {
                double error = check(name, first, second, plane(pose, first, second));
                worst = Math.max(worst, error);
                if (error > AGREEMENT) wrong++;
            } catch (ModelingException refusal) {
                System.err.println(name + ": " + refusal.getMessage());
                refused++;
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%s: %d pairs, %d refused, %d off by over %.0e (worst %.1e), %d invalid solids, %d results touch themselves, %.1f ms an operation%n",
                pose,
                pairs,
                refused,
                wrong,
                AGREEMENT,
                worst,
                invalid,
                touching,
                nanoseconds / 4e6 / pairs);
    }

    private Solid part() throws IOException {
        return ModelFiles.read(parts.get(random.nextInt(parts.size()))).solid();
    }

    private Vec3 direction() {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
    }

    private Transform motion(Vec3 center, double scale) {
        return Transform.rotating(center, direction(), scale * random.nextDouble(0.1, Math.PI))
                .then(Transform.translating(direction().times(scale * random.nextDouble(5))));
    }

    /** A random plane through a vertex for a moved pair, else the plane of one of the second part's faces. */
    private Plane plane(Pose pose, Solid first, Solid second) {
        if (pose == Pose.MOVED) {
            return Plane.of(
                    first.vertices()
                            .get(random.nextInt(first.vertices().size()))
                            .point(),
                    direction());
        }
        return (Plane) second.faces().get(random.nextInt(second.faces().size())).surface();
    }

    /** Returns the largest relative error of the three identities. */
    private double check(String name, Solid first, Solid second, Plane plane) throws IOException {
        long start = System.nanoTime();
        SetResult union = SetOperations.union(first, second);
        SetResult intersection = SetOperations.intersection(first, second);
        SetResult difference = SetOperations.difference(first, second);
        Split split = SetOperations.split(first, plane);
        nanoseconds += System.nanoTime() - start;
        double a = MassProperties.of(first).volume();
        double b = MassProperties.of(second).volume();
        double common = measure(name + "-intersection", intersection);
        double sum = Math.abs(measure(name + "-union", union) + common - a - b) / (a + b);
        double rest = Math.abs(measure(name + "-difference", difference) + common - a) / a;
        double halves =
                Math.abs(measure(name + "-above", split.above()) + measure(name + "-below", split.below()) - a) / a;
        return Math.max(sum, Math.max(rest, halves));
    }

    private double measure(String name, SetResult result) throws IOException {
        List<Body> bodies = new ArrayList<>();
        double volume = 0;
        for (Solid solid : result.solids()) {
            bodies.add(Body.of("b" + (bodies.size() + 1), name, solid));
            volume += MassProperties.of(solid).volume();
            if (!Validity.of(solid).isValid()) {
                System.err.println(name + ": " + Validity.of(solid).faults());
                invalid++;
            }
        }
        if (!result.isManifold()) touching++;
        if (result.isManifold() && output.isPresent() && !result.isEmpty()) {
            ModelFiles.write(Model.of(bodies), output.get().resolve(name + ".step"));
        }
        return volume;
    }
}
