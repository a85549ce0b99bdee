package dev.facegraph.report;

import dev.facegraph.io.Problem;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * Does one job on many inputs in parallel, and hands the results over in input order. An input that throws, runs out
 * of time, or exhausts the stack or the heap gets a result that says so, and the others go on. Only a few results for
 * each thread wait in memory, however many inputs there are. Immutable.
 */
public final class Batch {
    private final int threads;
    private final Duration timeLimit;

    private Batch(int threads, Duration timeLimit) {
        this.threads = threads;
        this.timeLimit = timeLimit;
    }

    /** The work to do on one input. It should stop soon after its thread is interrupted, as this library does. */
    @FunctionalInterface
    public interface Job<I, R> {
        /** Returns the result, which must not be null. */
        R apply(I input) throws IOException;
    }

    /** Returns a batch with one thread for each processor and no timeout. */
    public static Batch standard() {
        return new Batch(Runtime.getRuntime().availableProcessors(), Duration.ZERO);
    }

    /** Sets how many inputs are worked on at once, which is 1 or more. */
    public Batch withThreads(int count) {
        if (count < 1) throw new IllegalArgumentException("a batch needs at least one thread");
        return new Batch(count, timeLimit);
    }

    /** Sets how long one input may take; zero means no limit. */
    public Batch withTimeout(Duration limit) {
        if (limit.isNegative()) throw new IllegalArgumentException("a timeout cannot be negative");
        return new Batch(threads, limit);
    }

    /**
     * Runs the job on every input. The inputs are drawn, and {@code failed} and {@code results} called, on this thread, and
     * what they throw ends the run.
     *
     * @param job may be called twice for an input that finds the heap full
     * @param failed makes the result of an input on which the job failed
     * @throws CancellationException if this thread is interrupted; the jobs under way are interrupted too
     */
    public <I, R> void run(
            Iterable<I> inputs, Job<I, R> job, BiFunction<I, List<Problem>, R> failed, Consumer<R> results) {
        try (BatchRun<I, R> run = new BatchRun<>(job, threads, timeLimit)) {
            run.deliver(inputs.iterator(), failed, results);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }
}
