package dev.facegraph.planning;

import dev.facegraph.planning.cost.Quote;
import dev.facegraph.report.internal.Numbers;
import java.util.Map;

/** An estimate of what a part costs when a batch is made. All but {@link #total} is for one part. Immutable. */
public final class Cost {
    private final Quote quote;
    private final int quantity;
    private final String currency;

    Cost(Quote quote, int quantity, String currency) {
        this.quote = quote;
        this.quantity = quantity;
        this.currency = currency;
    }

    /** Returns the shop's name for its money, such as {@code USD}. */
    public String currency() {
        return currency;
    }

    /** Returns how many parts share the programming and the setting up. */
    public int quantity() {
        return quantity;
    }

    /** Returns the sum of material, programming, set-up, cutting and deburring. */
    public double perPart() {
        return material() + programming() + setup() + cutting() + deburring();
    }

    /** Returns the cost of the whole batch. */
    public double total() {
        return quantity * perPart();
    }

    /** Returns the cost of the stock; 0 if its material has no density or no price. */
    public double material() {
        return quote.material();
    }

    public double programming() {
        return quote.programming();
    }

    /** Returns the cost of preparing machines, tools and workholding, and of loading the part. */
    public double setup() {
        return quote.setup();
    }

    /** Returns the cost of the machines' time on the operations and between them. */
    public double cutting() {
        return quote.cutting();
    }

    public double deburring() {
        return quote.deburring();
    }

    /** Returns each feature's programming, cutting and deburring, by its id. The rest is the main shape's, or shared. */
    public Map<String, Double> byFeature() {
        return quote.byFeature();
    }

    @Override
    public String toString() {
        return Numbers.format(perPart(), 2) + " " + currency + " a part for " + quantity;
    }
}
