package dev.facegraph.planning.route;

import dev.facegraph.planning.Material;
import dev.facegraph.planning.shop.Crib;
import dev.facegraph.planning.shop.Plant;
import dev.facegraph.planning.stock.StockRequest;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.sheet.BendAllowance;
import dev.facegraph.tolerancing.Tolerancing;

/** What is to be made, from what, how often and with which means. */
public record WorkOrder(
        Recognition recognition,
        Tolerancing tolerancing,
        Material material,
        int quantity,
        Plant plant,
        Crib crib,
        StockRequest stock,
        BendAllowance bending) {}
