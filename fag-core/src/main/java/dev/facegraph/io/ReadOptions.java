package dev.facegraph.io;

import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How to read a model. Immutable. */
public final class ReadOptions {
    /** The defaults that each {@code with} method states. */
    public static final ReadOptions DEFAULT = new ReadOptions(null, 1L << 30, 1_000_000, true);

    private static final long LARGEST_ARRAY = Integer.MAX_VALUE - 16;

    private final @Nullable Charset fallbackCharset;
    private final long maxBytes;
    private final int maxPlacements;
    private final boolean analyticRecovery;

    private ReadOptions(@Nullable Charset fallbackCharset, long maxBytes, int maxPlacements, boolean analyticRecovery) {
        this.fallbackCharset = fallbackCharset;
        this.maxBytes = maxBytes;
        this.maxPlacements = maxPlacements;
        this.analyticRecovery = analyticRecovery;
    }

    /** Sets the encoding of text that is not Unicode. Without one, it is taken for Windows-1252. */
    public ReadOptions withFallbackCharset(Charset charset) {
        return new ReadOptions(charset, maxBytes, maxPlacements, analyticRecovery);
    }

    /** Sets the largest file to read, packed or unpacked: 1 GiB by default, and below 2 GiB. */
    public ReadOptions withMaxBytes(long bytes) {
        if (bytes <= 0 || bytes > LARGEST_ARRAY) {
            throw new IllegalArgumentException("a size limit must be positive and below 2 GiB");
        }
        return new ReadOptions(fallbackCharset, bytes, maxPlacements, analyticRecovery);
    }

    /** Sets how many placed bodies an assembly may expand to: a million by default. */
    public ReadOptions withMaxPlacements(int count) {
        if (count <= 0) throw new IllegalArgumentException("a limit on placements must be positive");
        return new ReadOptions(fallbackCharset, maxBytes, count, analyticRecovery);
    }

    /**
     * Sets whether splines and swept surfaces that are really planes, cylinders, cones, spheres, tori, lines, circles
     * or ellipses are read as such. Feature recognition depends on it, so it is on by default.
     */
    public ReadOptions withAnalyticRecovery(boolean on) {
        return new ReadOptions(fallbackCharset, maxBytes, maxPlacements, on);
    }

    /** Returns what {@link #withFallbackCharset} set. */
    public Optional<Charset> fallbackCharset() {
        return Optional.ofNullable(fallbackCharset);
    }

    /** Returns what {@link #withMaxBytes} set. */
    public long maxBytes() {
        return maxBytes;
    }

    /** Returns what {@link #withMaxPlacements} set. */
    public int maxPlacements() {
        return maxPlacements;
    }

    /** Returns what {@link #withAnalyticRecovery} set. */
    public boolean analyticRecovery() {
        return analyticRecovery;
    }
}
