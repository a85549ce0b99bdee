package dev.facegraph.measure.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BoxTreeTest {
    /** Sizes and places over many orders of magnitude, and some repeats, so that both ways of dividing are used. */
    private static List<Box> scattered(Random random) {
        List<Box> boxes = new ArrayList<>();
        for (int i = random.nextInt(300); i > 0; i--) {
            Vec3 corner = vector(random).times(Math.pow(10, random.nextInt(5)));
            Box box = Box.around(List.of(corner, corner.plus(vector(random))));
            boxes.addAll(Collections.nCopies(i % 40 == 0 ? 20 : 1, box));
        }
        return boxes;
    }

    private static Vec3 vector(Random random) {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }

    @Property(tries = 50, seed = "11")
    void findsTheSameOverlapsAsTryingEveryBox(@ForAll long seed) {
        Random random = new Random(seed);
        List<Box> boxes = scattered(random);
        Box wanted = Box.around(List.of(vector(random).times(5), vector(random).times(5)));

        assertThat(new BoxTree(boxes).overlapping(wanted))
                .containsExactly(IntStream.range(0, boxes.size())
                        .filter(i -> boxes.get(i).overlaps(wanted))
                        .toArray());
    }

    @Property(tries = 50, seed = "12")
    void aRayAlongAnAxisMeetsTheBoxesThatItsOwnBoxOverlaps(@ForAll long seed) {
        Random random = new Random(seed);
        BoxTree tree = new BoxTree(scattered(random));
        Vec3 origin = vector(random);
        Vec3 direction = List.of(Vec3.X, Vec3.Y.negate(), Vec3.Z).get(random.nextInt(3));

        assertThat(tree.crossed(origin, direction, 3))
                .containsExactly(tree.overlapping(Box.around(List.of(origin, origin.plus(3, direction)))));
    }
}
