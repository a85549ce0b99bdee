package dev.facegraph.sheet;

/** A part that has no flat pattern that could be cut. The message gives the reason. */
public final class UnfoldingException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnfoldingException(String reason) {
        super(reason);
    }
}
