package dev.facegraph.io.internal;

import dev.facegraph.io.NonManifoldBody;
import dev.facegraph.io.Problem;
import dev.facegraph.nonmanifold.Singularities;

/** What readers say on meeting a body that is not one solid. */
public final class NonManifoldNotice {
    private NonManifoldNotice() {}

    public static Problem of(NonManifoldBody body) {
        return Problem.warning(text(body));
    }

    public static String text(NonManifoldBody body) {
        boolean sheet = body.model().regions().size() == 1;
        return (sheet
                        ? "an open sheet body, which has no volume or features: "
                        : "a non-manifold body, of which only the solid regions have features: ")
                + Singularities.of(body.model());
    }
}
