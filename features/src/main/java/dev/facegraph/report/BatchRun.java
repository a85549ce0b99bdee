package dev.facegraph.report;

import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.io.Problem;
import dev.facegraph.report.internal.Failures;
import dev.facegraph.report.internal.Numbers;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One run of a {@link Batch}. It has its own threads, not an executor's, for two reasons: a thread that ignores its
 * time limit must be replaced, and a full heap must not break the hand-over, which therefore allocates nothing. One
 * monitor, this object's, guards all the state.
 */
final class BatchRun<I, R> implements AutoCloseable {
    /** How far the threads may run ahead of the oldest unfinished input, in results for each thread. */
    private static final int LOOKAHEAD = 64;

    private static final long STACK_BYTES = 32L << 20;
    private static final long WATCH_MILLIS = 50;

    private final Batch.Job<I, R> job;
    private final int threads;
    private final Duration timeLimit;
    private final long limitNanos;
    private final Deque<Task> undelivered = new ArrayDeque<>();
    private final Deque<Task> waiting = new ArrayDeque<>();
    private final List<Worker> workers = new ArrayList<>();
    private int unfinished;

    BatchRun(Batch.Job<I, R> job, int threads, Duration timeLimit) {
        this.job = job;
        this.threads = threads;
        this.timeLimit = timeLimit;
        this.limitNanos = timeLimit.isZero() ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(timeLimit);
    }

    void deliver(Iterator<I> inputs, BiFunction<I, List<Problem>, R> failed, Consumer<R> results)
            throws InterruptedException {
        while (true) {
            Cancellation.check();
            while (undelivered.size() < (long) threads * LOOKAHEAD && inputs.hasNext()) {
                undelivered.add(submit(inputs.next()));
            }
            Task task = undelivered.poll();
            if (task == null) return;
            await(task);
            if (threads > 1 && ranOutOfMemory(task.failure)) task = repeatAlone(task);
            results.accept(task.result != null ? task.result : failed.apply(task.input, problems(task)));
        }
    }

    private static boolean ranOutOfMemory(@Nullable Throwable failure) {
        return failure instanceof OutOfMemoryError
                || (failure != null && failure.getCause() instanceof OutOfMemoryError);
    }

    /** The heap may have been filled by a neighbor, so the input gets a second try with the heap to itself. */
    private synchronized Task repeatAlone(Task task) throws InterruptedException {
        while (unfinished > 0) watch();
        Task again = submit(task.input);
        await(again);
        return again;
    }

    private List<Problem> problems(Task task) {
        if (task.failure != null) return Failures.problems(task.failure);
        String seconds = Numbers.format(timeLimit.toMillis() / 1000.0, 3);
        return List.of(Problem.error("stopped at the time limit of " + seconds + " s"));
    }

    private synchronized Task submit(I input) {
        Task task = new Task(input);
        waiting.add(task);
        unfinished++;
        if (workers.size() < Math.min(threads, unfinished)) workers.add(startWorker());
        if (waiting.size() == 1) notifyAll();
        return task;
    }

    private synchronized void await(Task task) throws InterruptedException {
        while (!task.done) watch();
    }

    /** Waits a moment, then gives up the tasks that are overdue and replaces their threads. */
    @SuppressWarnings("WaitNotInLoop") // The callers loop.
    private synchronized void watch() throws InterruptedException {
        wait(WATCH_MILLIS);
        for (int i = 0; i < workers.size(); i++) {
            Worker worker = workers.get(i);
            Task task = worker.task;
            if (task != null && System.nanoTime() - worker.started > limitNanos) {
                worker.retire();
                task.done = true;
                unfinished--;
                workers.set(i, startWorker());
            }
        }
    }

    private Worker startWorker() {
        Worker worker = new Worker();
        worker.thread.setDaemon(true);
        worker.thread.start();
        return worker;
    }

    @Override
    public synchronized void close() {
        for (Worker worker : workers) worker.retire();
    }

    /** A finished task without a result or a failure ran out of time. */
    private final class Task {
        private final I input;
        private boolean done;
        private @Nullable R result;
        private @Nullable Throwable failure;

        Task(I input) {
            this.input = input;
        }
    }

    private final class Worker implements Runnable {
        private final Thread thread = new Thread(null, this, "facegraph-batch", STACK_BYTES);
        private @Nullable Task task;
        private long started;
        private boolean retired;

        @Override
        public void run() {
            for (Task next = take(); next != null; next = take()) {
                try {
                    finish(next, Objects.requireNonNull(job.apply(next.input), "the job returned null"), null);
                } catch (Throwable failure) {
                    finish(next, null, failure);
                }
            }
        }

        private @Nullable Task take() {
            synchronized (BatchRun.this) {
                while (!retired && waiting.isEmpty()) {
                    try {
                        BatchRun.this.wait();
                    } catch (InterruptedException e) {
                        // Only retirement ends the thread, and the loop tests for it.
                    }
                }
                if (retired) return null;
                Thread.interrupted(); // The last job may have left the flag set.
                task = waiting.poll();
                started = System.nanoTime();
                return task;
            }
        }

        private void finish(Task finished, @Nullable R result, @Nullable Throwable failure) {
            synchronized (BatchRun.this) {
                if (retired) return;
                finished.result = result;
                finished.failure = failure;
                finished.done = true;
                task = null;
                unfinished--;
                BatchRun.this.notifyAll();
            }
        }

        void retire() {
            retired = true;
            thread.interrupt();
        }
    }
}
