package dev.facegraph.planning.route;

import dev.facegraph.features.Feature;
import dev.facegraph.planning.stock.StockModel;
import org.jspecify.annotations.Nullable;

/** A cut at its station, and what it turned out to remove. */
public record RouteStep(@Nullable Feature feature, Station station, Cut cut, StockModel.Chips chips) {
    public RouteStep(@Nullable Feature feature, Station station, Cut cut) {
        this(feature, station, cut, StockModel.Chips.NONE);
    }

    public @Nullable String featureId() {
        return feature == null ? null : feature.id();
    }

    public RouteStep removing(StockModel.Chips removed) {
        return new RouteStep(feature, station, cut, removed);
    }
}
