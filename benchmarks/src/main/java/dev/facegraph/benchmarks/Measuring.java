package dev.facegraph.benchmarks;

import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.measure.StockBox;
import dev.facegraph.measure.Tessellation;
import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.Lamina;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Solid;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Measures, tessellates and reads back a plate with many holes. Time should grow in step with their number. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3)
@Measurement(iterations = 5)
@SuppressWarnings("NullAway.Init") // JMH calls the setup methods.
public class Measuring {
    @Param({"100", "1000", "10000"})
    public int holes;

    private Solid plate;
    private byte[] stl;

    @Setup(Level.Trial)
    public void build() throws IOException {
        int row = (int) Math.ceil(Math.sqrt(holes));
        List<Contour> circles = new ArrayList<>();
        for (int i = 0; i < holes; i++) {
            circles.add(Contour.circle(2).moved(3 * (Math.floorDiv(i, row) - row / 2.0), 3 * (i % row - row / 2.0)));
        }
        plate = Solids.sweep(Lamina.of(Contour.rectangle(3 * row + 10, 3 * row + 10), circles), Vec3.Z.times(5));
        Path file = Files.createTempFile("plate", ".stl");
        try {
            ModelFiles.write(Model.of(plate), file);
            stl = Files.readAllBytes(file);
        } finally {
            Files.delete(file);
        }
    }

    /** Results are kept with a solid, so each run needs a new one. */
    @Setup(Level.Iteration)
    public void renew() {
        plate = plate.transformed(Transform.translating(Vec3.X));
    }

    @Benchmark
    public MassProperties massProperties() {
        return MassProperties.of(plate);
    }

    @Benchmark
    public StockBox stockBox() {
        return StockBox.of(plate);
    }

    @Benchmark
    public Tessellation tessellation() {
        return Tessellation.of(plate);
    }

    @Benchmark
    public Model readStl() throws IOException {
        return ModelFiles.read("plate.stl", new ByteArrayInputStream(stl));
    }
}
