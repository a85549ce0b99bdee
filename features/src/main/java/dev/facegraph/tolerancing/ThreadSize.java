package dev.facegraph.tolerancing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A size of screw thread, such as M8 or 1/4-20 UNC. Lengths are millimeters. Immutable. */
public final class ThreadSize {
    private final String name;
    private final Series series;
    private final double majorDiameter;
    private final double pitch;
    private final double minorDiameter;
    private final double tapDrill;

    /** The families of threads. Later versions may add some. */
    public enum Series {
        ISO_COARSE,
        ISO_FINE,
        UNC,
        UNF,
        /** A unified thread of another pitch: UNEF, UN or UNS. */
        UN,
        /** Parallel pipe threads of Whitworth form: G and Rp. */
        BSPP,
        /** Tapered pipe threads of Whitworth form: R and Rc. */
        BSPT,
        NPT,
        /** A modeled thread of no size in the tables. */
        OTHER;

        /** Returns the name that reports use, such as {@code iso-coarse}. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    ThreadSize(String name, Series series, double majorDiameter, double pitch, double minorDiameter, double tapDrill) {
        this.name = name;
        this.series = series;
        this.majorDiameter = majorDiameter;
        this.pitch = pitch;
        this.minorDiameter = minorDiameter;
        this.tapDrill = tapDrill;
    }

    /** Returns the sizes in the tables. */
    public static List<ThreadSize> standard() {
        return ThreadTable.ALL;
    }

    /** Returns the size that a text such as {@code M12x1.75-6H} or {@code 1/4 NPT} names, in the tables or not. */
    public static Optional<ThreadSize> parse(String text) {
        return ThreadText.find(text).map(ThreadText::size);
    }

    /** Returns the name, such as {@code M8}, {@code M12x1.25}, {@code #10-32 UNF} or {@code G1/4}. */
    public String name() {
        return name;
    }

    public Series series() {
        return series;
    }

    public double majorDiameter() {
        return majorDiameter;
    }

    public double pitch() {
        return pitch;
    }

    /** Returns the basic minor diameter, at which CAD systems draw a tapped hole. */
    public double minorDiameter() {
        return minorDiameter;
    }

    /** Returns the diameter of the usual drill for a cutting tap. */
    public double tapDrill() {
        return tapDrill;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ThreadSize that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
