package dev.facegraph.sheet;

import dev.facegraph.sheet.flat.Decimals;
import dev.facegraph.sheet.flat.DeductionTable;
import dev.facegraph.sheet.panel.PanelBend;
import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** How much flat length a bend takes: by one K-factor, or by a shop's table of bend deductions. Immutable. */
public final class BendAllowance {
    /** A K-factor of 0.44, which is usual for air-bent mild steel. */
    public static final BendAllowance DEFAULT = new BendAllowance(0.44, null, "K-factor 0.44 (default)");

    private final double kFactor;
    private final @Nullable DeductionTable table;
    private final String description;

    private BendAllowance(double kFactor, @Nullable DeductionTable table, String description) {
        this.kFactor = kFactor;
        this.table = table;
        this.description = description;
    }

    /**
     * Returns the allowance by which a bend keeps its length at this share of the thickness, from the inside.
     *
     * @throws IllegalArgumentException unless it is from 0 to 1
     */
    public static BendAllowance ofKFactor(double kFactor) {
        if (!(kFactor >= 0 && kFactor <= 1)) {
            throw new IllegalArgumentException("a K-factor must be from 0 to 1, not " + kFactor);
        }
        return new BendAllowance(kFactor, null, "K-factor " + Decimals.of(kFactor, 6));
    }

    /**
     * Reads a CSV table with the columns thickness, radius, angle and deduction.
     *
     * @throws IOException with the file, the line and the cause, if it is no such table
     */
    public static BendAllowance read(Path file) throws IOException {
        return new BendAllowance(Double.NaN, DeductionTable.read(file), "bend deductions from " + file.getFileName());
    }

    /** Returns the K-factor, or nothing for a table. */
    public OptionalDouble kFactor() {
        return table == null ? OptionalDouble.of(kFactor) : OptionalDouble.empty();
    }

    double kFactor(PanelBend bend) {
        if (table == null) return kFactor;
        double thickness = bend.first().thickness();
        double degrees = Math.toDegrees(bend.angle());
        double listed = table.kFactor(thickness, bend.radius(), degrees)
                .orElseThrow(() -> new UnfoldingException("the " + description + " have no line for thickness "
                        + Decimals.of(thickness, 3) + ", radius " + Decimals.of(bend.radius(), 3) + " and angle "
                        + Decimals.of(degrees, 1)));
        // A squared hem has a web of two radii, and each flange is one radius longer than beside a round hem.
        return bend.web() == null ? listed : listed + bend.radius() * (1 - 4 / bend.angle()) / thickness;
    }

    /** Returns words for a drawing or a report, such as "K-factor 0.44 (default)". */
    @Override
    public String toString() {
        return description;
    }
}
