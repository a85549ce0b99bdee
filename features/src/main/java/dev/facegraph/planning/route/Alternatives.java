package dev.facegraph.planning.route;

import dev.facegraph.features.Feature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods that make some faces of a feature, or of the main shape. A plan takes one of them. */
public record Alternatives(@Nullable Feature feature, List<Method> methods) {}
