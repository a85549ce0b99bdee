package dev.facegraph.sheet.route;

import dev.facegraph.sheet.panel.PanelBend;
import dev.facegraph.sheet.panel.PanelGraph;
import dev.facegraph.sheet.panel.SheetPanel;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds an order in which the tools have room for every stroke. It works backward from the finished part, where room
 * is scarcest, and prefers to bend the outer flanges first and the short sides of a box before the long ones.
 */
public final class BendOrder {
    /** The search gives up after so many dead ends, and takes the order that is blocked latest. */
    private static final int MOST_DEAD_ENDS = 300;

    private final List<PressStroke> strokes;
    private final PressBrake brake;
    private final List<Integer> lastFirst;
    private final BitSet untested = new BitSet();
    private final BitSet blocked = new BitSet();
    private final Set<BitSet> deadEnds = new HashSet<>();
    private final Deque<Integer> order = new ArrayDeque<>();

    public BendOrder(List<PanelBend> bends, PanelGraph graph) {
        strokes = PressStroke.of(bends, graph);
        brake = new PressBrake(graph, strokes);
        lastFirst = IntStream.range(0, strokes.size())
                .boxed()
                .sorted(Comparator.comparingLong(this::depth)
                        .thenComparingLong(i -> -Math.round(strokes.get(i).length())))
                .toList();
        BitSet all = new BitSet();
        for (int i = 0; i < strokes.size(); i++) {
            BitSet alone = new BitSet();
            alone.set(i);
            untested.set(i, !strokes.get(i).usesVeeDie(bends));
            blocked.set(i, !untested.get(i) && !brake.hasRoom(i, alone));
            all.set(i);
        }
        if (!search(all)) takeGreedily(all);
    }

    /** How many strokes lie between this one and the root. */
    private long depth(int index) {
        SheetPanel piece = strokes.get(index).first().first();
        return strokes.stream().filter(stroke -> stroke.moves(piece)).count();
    }

    private boolean canBeLast(int index, BitSet folded) {
        return folded.get(index) && (untested.get(index) || blocked.get(index) || brake.hasRoom(index, folded));
    }

    private boolean search(BitSet folded) {
        if (folded.isEmpty()) return true;
        for (int last : lastFirst) {
            if (deadEnds.size() > MOST_DEAD_ENDS) return false;
            BitSet before = (BitSet) folded.clone();
            before.clear(last);
            if (!deadEnds.contains(before) && canBeLast(last, folded) && search(before)) {
                order.addLast(last);
                return true;
            }
        }
        deadEnds.add(folded);
        return false;
    }

    private void takeGreedily(BitSet folded) {
        while (!folded.isEmpty()) {
            Optional<Integer> free =
                    lastFirst.stream().filter(i -> canBeLast(i, folded)).findFirst();
            int last = free.or(() -> lastFirst.stream().filter(folded::get).findFirst())
                    .orElseThrow();
            if (free.isEmpty()) blocked.set(last);
            order.addFirst(last);
            folded.clear(last);
        }
    }

    /** The strokes in working order. */
    public List<PressStroke> strokes() {
        return order.stream().map(strokes::get).toList();
    }

    /** Whether ordinary tools have no room for a stroke at its place in the order. */
    public boolean isBlocked(PressStroke stroke) {
        return blocked.get(strokes.indexOf(stroke));
    }
}
