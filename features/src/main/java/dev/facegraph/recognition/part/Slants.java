package dev.facegraph.recognition.part;

/** The leans by which faces are told apart, as sines and cosines. Exact directions are compared by the tolerance. */
public final class Slants {
    /** The cosine above which two directions are the same but for draft or sampling. */
    public static final double ALONG = 0.98;

    /** The cosine above which two directions that were computed differently are the same. */
    public static final double SAME_WAY = 0.999;

    /** The cosine above which a face looks more one way than any at right angles to it. */
    public static final double FACING = Math.sqrt(0.5);

    /** The sine below which a face stands upright, but for the noise of a spline. */
    public static final double UPRIGHT = 0.01;

    /** The sine of the most that the walls of a cut without a floor lean. */
    public static final double DRAFT = 0.1;

    /** The sine of the most that the walls of a boss lean. */
    public static final double STEEP_DRAFT = 0.27;

    /** The sine of the most that a wall leans from its floor before it is a slope. */
    public static final double WALL = 0.52;

    private Slants() {}
}
