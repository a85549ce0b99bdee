package dev.facegraph.benchmarks.structures;

import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time of one query, over elements of a 10,000-face prism taken in random order. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class AdjacencyQueries {
    private static final int FACES = 10_000;

    @Param
    public Structure.Kind kind;

    @Param
    public Relation relation;

    private Structure structure;
    private int[] subjects;

    /** Builds the structure, and makes sure that it answers as the public API does. */
    @Setup
    public void build() {
        Solid prism = Solids.prism(Contour.regularPolygon(FACES - 2, 1000), 10);
        List<Integer> all = new ArrayList<>(
                IntStream.range(0, relation.subjects(prism)).boxed().toList());
        Collections.shuffle(all, new Random(1));
        subjects = all.stream().limit(FACES).mapToInt(Integer::intValue).toArray();
        structure = kind.of(prism);
        Structure reference = new OurHandles(prism);
        if (Arrays.stream(subjects).anyMatch(at -> structure.query(relation, at) != reference.query(relation, at))) {
            throw new IllegalStateException(kind + " answers " + relation + " wrongly");
        }
    }

    @Benchmark
    @OperationsPerInvocation(FACES)
    public long query() {
        long sum = 0;
        for (int subject : subjects) sum += structure.query(relation, subject);
        return sum;
    }
}
