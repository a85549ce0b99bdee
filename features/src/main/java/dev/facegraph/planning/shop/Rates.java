package dev.facegraph.planning.shop;

/**
 * What a shop charges for the work that is not on a machine, and how long that takes.
 *
 * @param programming an hour of programming
 * @param bench an hour of deburring
 * @param programMinutes to program one direction of a set-up, without its operations
 * @param operationMinutes to program one operation; a repeat with the same tool takes a tenth
 * @param toolMinutes to set one tool, once for a batch
 * @param deburrMinutes to deburr a meter of sharp edge
 */
public record Rates(
        String currency,
        double programming,
        double bench,
        double programMinutes,
        double operationMinutes,
        double toolMinutes,
        double deburrMinutes) {
    public static final Rates STANDARD = new Rates("USD", 70, 45, 6, 1.5, 2, 1.5);
}
