package dev.facegraph.benchmarks;

import dev.facegraph.geometry.Circle;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.SolidBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Reads STEP files of one perforated plate, up to about 200 MB, in a 2 GB heap. Time should follow the size. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2)
@Measurement(iterations = 5)
@Fork(value = 1, jvmArgs = "-Xmx2g")
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class StepReading {
    /** The plate has this many holes each way. */
    @Param({"10", "100", "360"})
    public int side;

    private Path file;

    @Setup
    public void write() throws IOException {
        file = Files.createTempFile("plate", ".step");
        ModelFiles.write(Model.of(plate(side)), file);
    }

    /** A round plate, built in bulk, which is far quicker than drilling it. */
    private static Solid plate(int side) {
        SolidBuilder builder = new SolidBuilder();
        builder.face(new Plane(Frame.WORLD), false);
        builder.face(Plane.of(Vec3.Z, Vec3.Z), true);
        wall(builder, new Vec3(side, side, 0), 2.0 * side, true);
        for (int x = 0; x < side; x++) {
            for (int y = 0; y < side; y++) wall(builder, new Vec3(2.0 * x, 2.0 * y, 0), 0.5, false);
        }
        return builder.build(Tolerance.DEFAULT);
    }

    private static void wall(SolidBuilder builder, Vec3 center, double radius, boolean outer) {
        int wall = builder.face(new Cylinder(Frame.of(center, Vec3.Z), radius), outer);
        for (int level = 0; level < 2; level++) {
            Circle rim = new Circle(Frame.of(center.plus(level, Vec3.Z), Vec3.Z), radius);
            int vertex = builder.vertex(rim.point(0));
            int edge = builder.edge(vertex, vertex, new CurveSpan(rim, 0, 2 * Math.PI));
            boolean forward = outer == (level == 0);
            builder.loop(wall, SolidBuilder.halfEdge(edge, forward));
            builder.loop(level, SolidBuilder.halfEdge(edge, !forward));
        }
    }

    @Benchmark
    public Model read() throws IOException {
        return ModelFiles.read(file);
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }
}
