package dev.facegraph.io;

/**
 * How far a face or edge is from exact.
 *
 * @param elementId the id of the face or edge
 * @param distance the largest distance found, in millimeters
 */
public record Deviation(Kind kind, String elementId, double distance) {
    /** What was compared. */
    public enum Kind {
        /** A face's analytic surface, against the spline, swept or offset surface that the file saved. */
        RECOVERED_SURFACE,
        /** An edge's line, circle or ellipse, against the spline that the file saved. */
        RECOVERED_CURVE,
        /** An edge, against its faces and vertices. Listed where it is more than the file's stated uncertainty. */
        EDGE_GAP
    }
}
