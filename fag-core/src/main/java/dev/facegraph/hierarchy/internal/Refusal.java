package dev.facegraph.hierarchy.internal;

/** Why a gap, or one way of closing it, does not heal. It is thrown often, so it carries no stack trace. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String reason) {
        super(reason, null, false, false);
    }

    String reason() {
        return String.valueOf(getMessage());
    }
}
