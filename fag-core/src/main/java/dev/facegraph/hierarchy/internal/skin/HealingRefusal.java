package dev.facegraph.hierarchy.internal.skin;

/** Why a gap, or one way of closing it, does not heal. It is thrown often, so it carries no stack trace. */
public final class HealingRefusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public HealingRefusal(String reason) {
        super(reason, null, false, false);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
