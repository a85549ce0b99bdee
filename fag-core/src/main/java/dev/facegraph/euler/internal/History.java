package dev.facegraph.euler.internal;

import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.internal.IntColumn;
import dev.facegraph.topology.internal.Journal;
import dev.facegraph.topology.internal.RefColumn;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The writes to a store, grouped into steps. Undoing or redoing a write swaps the kept value with the stored one. */
public final class History implements Journal {
    /** For each write, an {@link IntColumn} or a {@link RefWrite}. */
    private final List<Object> targets = new ArrayList<>();
    /** For each write to an int column, its index in the high half and the kept value in the low half. */
    private long[] cells = new long[64];
    /** The number of writes in force; those beyond it wait to be redone. */
    private int applied;

    private final Deque<Integer> undoMarks = new ArrayDeque<>();
    private final Deque<Integer> redoMarks = new ArrayDeque<>();
    private final Runnable afterTravel;
    private int depth;
    private boolean keeping = true;

    private static final class RefWrite<T> {
        private final RefColumn<T> column;
        private final int index;
        private @Nullable T kept;

        RefWrite(RefColumn<T> column, int index, @Nullable T kept) {
            this.column = column;
            this.index = index;
            this.kept = kept;
        }

        void swap() {
            T stored = column.get(index);
            column.restore(index, kept);
            kept = stored;
        }
    }

    /** {@code afterTravel} runs whenever the store was changed by an undo, a redo or a rollback. */
    public History(Runnable afterTravel) {
        this.afterTravel = afterTravel;
    }

    @Override
    public void writing(IntColumn column, int index, int oldValue) {
        if (targets.size() >= cells.length) cells = Arrays.copyOf(cells, targets.size() + targets.size() / 2);
        cells[targets.size()] = cell(index, oldValue);
        targets.add(column);
    }

    @Override
    public <T> void writing(RefColumn<T> column, int index, @Nullable T oldValue) {
        targets.add(new RefWrite<>(column, index, oldValue));
    }

    private static long cell(int index, int value) {
        return (long) index << Integer.SIZE | Integer.toUnsignedLong(value);
    }

    /** Runs the work as one step, or takes back what it wrote if it throws. Calls may nest. */
    public <T> T atomically(Supplier<T> work) {
        // New writes go behind the undone ones, so that a refused step does not cost the user their redo.
        int start = targets.size();
        boolean done = false;
        depth++;
        try {
            T result = work.get();
            done = true;
            return result;
        } finally {
            depth--;
            if (!done) rollBackTo(start);
            if (done && depth == 0 && targets.size() > start) commitFrom(start);
        }
    }

    private void rollBackTo(int start) {
        if (targets.size() == start) return;
        for (int write = targets.size() - 1; write >= start; write--) swap(write);
        targets.subList(start, targets.size()).clear();
        afterTravel.run();
    }

    private void commitFrom(int start) {
        if (!keeping) {
            targets.clear();
            return;
        }
        if (start > applied) {
            if (cells.length < targets.size()) cells = Arrays.copyOf(cells, targets.size());
            System.arraycopy(cells, start, cells, applied, targets.size() - start);
            targets.subList(applied, start).clear();
            redoMarks.clear();
        }
        undoMarks.push(applied);
        applied = targets.size();
    }

    /** Takes back the last step, if there is one. */
    public boolean undo() {
        requireNoTransaction();
        if (undoMarks.isEmpty()) return false;
        redoMarks.push(applied);
        int mark = undoMarks.pop();
        while (applied > mark) swap(--applied);
        afterTravel.run();
        return true;
    }

    /** Repeats the last undone step, if there is one. */
    public boolean redo() {
        requireNoTransaction();
        if (redoMarks.isEmpty()) return false;
        undoMarks.push(applied);
        int mark = redoMarks.pop();
        while (applied < mark) swap(applied++);
        afterTravel.run();
        return true;
    }

    /** Says whether finished steps are kept; if not, those kept so far are dropped too. */
    public void keep(boolean keep) {
        requireNoTransaction();
        keeping = keep;
        if (keep) return;
        targets.clear();
        undoMarks.clear();
        redoMarks.clear();
        applied = 0;
    }

    private void requireNoTransaction() {
        if (depth > 0) throw new ModelingException("the history cannot be used inside a transaction");
    }

    private void swap(int write) {
        if (targets.get(write) instanceof IntColumn column) {
            int index = (int) (cells[write] >> Integer.SIZE);
            int stored = column.get(index);
            column.restore(index, (int) cells[write]);
            cells[write] = cell(index, stored);
        } else {
            ((RefWrite<?>) targets.get(write)).swap();
        }
    }
}
