package dev.facegraph.graph;

import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.topology.internal.Store;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Searches for a pairing of two solids' half-edges that keeps twins, successors and faces. One pair settles everything
 * that is joined to it by edges, so there is a choice only at each hole loop. Once all that hangs on a hole is paired,
 * any other pairing of it would serve no better, and the choice is not opened again.
 */
final class Isomorphism {
    private final Darts ours;
    private final Darts theirs;
    private final Pairing darts;
    private final Pairing faces;

    /** A one-to-one map that can be cut back to an earlier size. */
    private static final class Pairing {
        final int[] image;
        final BitSet taken = new BitSet();
        final int[] order;
        int size;

        Pairing(int count) {
            image = new int[count];
            order = new int[count];
            Arrays.fill(image, Store.NONE);
        }

        boolean add(int from, int to) {
            if (image[from] != Store.NONE || taken.get(to)) return image[from] == to;
            image[from] = to;
            taken.set(to);
            order[size++] = from;
            return true;
        }

        void cutBack(int earlier) {
            while (size > earlier) {
                int from = order[--size];
                taken.clear(image[from]);
                image[from] = Store.NONE;
            }
        }
    }

    Isomorphism(Darts ours, Darts theirs) {
        this.ours = ours;
        this.theirs = theirs;
        darts = new Pairing(ours.colors.length);
        faces = new Pairing(ours.faceShapes.length);
    }

    boolean exists() {
        if (!sameBag(ours.colors, theirs.colors) || !sameBag(ours.faceShapes, theirs.faceShapes)) return false;
        Map<Long, List<Integer>> byColor = new HashMap<>();
        for (int dart = 0; dart < theirs.colors.length; dart++) {
            byColor.computeIfAbsent(theirs.colors[dart], color -> new ArrayList<>())
                    .add(dart);
        }
        List<List<Integer>> candidates = Arrays.stream(ours.colors)
                .mapToObj(color -> byColor.getOrDefault(color, List.of()))
                .toList();
        // Each shell is entered at its half-edge of the rarest color.
        return IntStream.range(0, ours.colors.length)
                .boxed()
                .sorted(Comparator.comparingInt(dart -> candidates.get(dart).size()))
                .allMatch(dart -> darts.image[dart] != Store.NONE
                        || candidates.get(dart).stream().anyMatch(other -> pair(dart, other)));
    }

    private static boolean sameBag(long[] one, long[] other) {
        return Arrays.equals(
                Arrays.stream(one).sorted().toArray(),
                Arrays.stream(other).sorted().toArray());
    }

    /** Pairs two half-edges and all that can be reached from them through faces not yet paired, or changes nothing. */
    private boolean pair(int dart, int other) {
        if (ours.colors[dart] != theirs.colors[other] || darts.taken.get(other)) return false;
        Cancellation.check();
        int knownDarts = darts.size;
        int knownFaces = faces.size;
        boolean fits = spread(dart, other);
        for (int i = knownFaces, opened = faces.size; fits && i < opened; i++) fits = pairLoops(faces.order[i]);
        if (!fits) {
            darts.cutBack(knownDarts);
            faces.cutBack(knownFaces);
        }
        return fits;
    }

    private boolean spread(int first, int other) {
        int done = darts.size;
        darts.add(first, other);
        for (; done < darts.size; done++) {
            int dart = darts.order[done];
            int image = darts.image[dart];
            int face = ours.store.faceOf(dart);
            int imageFace = theirs.store.faceOf(image);
            boolean fits = ours.colors[dart] == theirs.colors[image]
                    && ours.faceShapes[face] == theirs.faceShapes[imageFace]
                    && faces.add(face, imageFace)
                    && darts.add(dart ^ 1, image ^ 1)
                    && darts.add(ours.next(dart), theirs.next(image));
            if (!fits) return false;
        }
        return true;
    }

    private boolean pairLoops(int face) {
        List<Integer> open = new ArrayList<>();
        ours.store.forEachLoop(face, loop -> open.add(ours.store.loopFirst.get(loop)));
        if (open.size() == 1) return true;
        Map<Long, Deque<Integer>> candidates = new HashMap<>();
        theirs.store.forEachLoop(
                faces.image[face],
                loop -> theirs.store.forEachHalfEdge(
                        loop,
                        dart -> candidates
                                .computeIfAbsent(theirs.colors[dart], color -> new ArrayDeque<>())
                                .add(dart)));
        for (int dart : open) {
            if (dart >= 0
                    && darts.image[dart] == Store.NONE
                    && !pairWithAny(dart, candidates.getOrDefault(ours.colors[dart], new ArrayDeque<>()))) {
                return false;
            }
        }
        return true;
    }

    private boolean pairWithAny(int dart, Deque<Integer> candidates) {
        while (!candidates.isEmpty() && darts.taken.get(candidates.peek())) candidates.remove();
        for (int other : candidates) {
            if (pair(dart, other)) return true;
        }
        return false;
    }
}
