package dev.facegraph.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class BatchTest {
    private static final Batch TWO = Batch.standard().withThreads(2);

    private static List<String> run(Batch batch, int count, Batch.Job<Integer, String> job) {
        List<String> results = new ArrayList<>();
        batch.run(
                IntStream.range(0, count).boxed().toList(),
                job,
                (input, problems) -> problems.get(0).message(),
                results::add);
        return results;
    }

    @Test
    void resultsComeInInputOrderThoughTheFirstFinishesLast() {
        Semaphore others = new Semaphore(0);
        List<String> results = run(TWO, 4, input -> {
            if (input == 0) others.acquireUninterruptibly(3);
            others.release();
            return input.toString();
        });
        assertThat(results).containsExactly("0", "1", "2", "3");
    }

    @Test
    void inputsAreDrawnOnlyALittleAheadOfTheResults() {
        AtomicInteger drawn = new AtomicInteger();
        Iterable<Integer> inputs = () ->
                IntStream.range(0, 5000).peek(input -> drawn.incrementAndGet()).iterator();
        List<Integer> ahead = new ArrayList<>();
        TWO.run(inputs, input -> input, (input, problems) -> -1, result -> ahead.add(drawn.get() - result));
        assertThat(ahead).hasSize(5000).allMatch(lead -> lead < 200);
    }

    @Test
    void everyKindOfFailureBecomesAResult() {
        List<String> results = run(TWO, 5, input -> switch (input) {
            case 0 -> throw new NoSuchFileException("a.step");
            case 1 -> throw new IllegalStateException("a bug");
            case 2 -> "depth " + recurseWithoutEnd(0);
            case 3 -> "size " + new long[Integer.MAX_VALUE].length;
            default -> "fine";
        });
        assertThat(results.get(0)).isEqualTo("no such file or folder");
        assertThat(results.get(1)).startsWith("internal error").contains("a bug", "BatchTest.java");
        assertThat(results.get(2)).contains("nested too deeply");
        assertThat(results.get(3)).contains("out of memory");
        assertThat(results.get(4)).isEqualTo("fine");
    }

    private static int recurseWithoutEnd(int depth) {
        return recurseWithoutEnd(depth + 1) + 1;
    }

    @Test
    void anInputThatFoundTheHeapFullIsTriedAgainAlone() {
        AtomicInteger tries = new AtomicInteger();
        AtomicInteger finished = new AtomicInteger();
        List<String> results = run(TWO, 10, input -> {
            if (input > 0) return "other " + finished.incrementAndGet();
            if (tries.incrementAndGet() == 1) throw new IOException(new OutOfMemoryError());
            return "after " + finished.get();
        });
        assertThat(results).hasSize(10).startsWith("after 9");
    }

    @Test
    void aJobThatIgnoresItsTimeLimitDoesNotHoldUpTheOnlyThread() {
        Semaphore stuck = new Semaphore(0);
        List<String> results = run(Batch.standard().withThreads(1).withTimeout(Duration.ofMillis(500)), 2, input -> {
            if (input == 0) stuck.acquireUninterruptibly();
            return "done";
        });
        stuck.release();
        assertThat(results).containsExactly("stopped at the time limit of 0.5 s", "done");
    }

    @Test
    void interruptingTheCallerCancelsTheJobsUnderWay() throws InterruptedException {
        Thread caller = Thread.currentThread();
        CountDownLatch cancelled = new CountDownLatch(1);
        assertThatThrownBy(() -> run(TWO, 1, input -> {
                    caller.interrupt();
                    try {
                        new CountDownLatch(1).await();
                    } catch (InterruptedException e) {
                        cancelled.countDown();
                    }
                    return "";
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(cancelled.await(30, TimeUnit.SECONDS)).isTrue();
    }
}
