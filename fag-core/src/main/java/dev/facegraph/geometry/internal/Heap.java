package dev.facegraph.geometry.internal;

/** Limits that follow the size of the Java heap, so that what cannot fit is refused before it is allocated. */
public final class Heap {
    /** What a refusal tells the user to do. */
    public static final String ADVICE = "that this Java heap can hold; give it more with -Xmx";

    private Heap() {}

    /** How many things fit, given the bytes that each takes at the peak of the work on it. */
    public static long roomFor(int bytesEach) {
        return Runtime.getRuntime().maxMemory() / bytesEach;
    }
}
