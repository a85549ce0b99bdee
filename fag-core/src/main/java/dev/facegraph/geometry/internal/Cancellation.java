package dev.facegraph.geometry.internal;

import java.util.concurrent.CancellationException;

/** Long computations stop when their thread is interrupted. */
public final class Cancellation {
    private Cancellation() {}

    /** Throws {@link CancellationException} if the thread is interrupted, and leaves it interrupted. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) throw new CancellationException("interrupted");
    }
}
