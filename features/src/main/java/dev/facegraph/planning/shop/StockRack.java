package dev.facegraph.planning.shop;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The sizes of stock that a shop buys, in millimeters and in rising order.
 *
 * @param plate the thicknesses of plate and flat bar, which are sawn to length and width
 * @param bar the diameters of round bar
 * @param hexagon the sizes across flats of hexagon bar
 * @param tube the outside diameters of tube
 * @param tubeWall the walls in which each tube can be had
 * @param sheet the thicknesses of sheet
 */
public record StockRack(
        List<Double> plate,
        List<Double> bar,
        List<Double> hexagon,
        List<Double> tube,
        List<Double> tubeWall,
        List<Double> sheet) {
    private static final double INCH = 25.4;

    /** A size of the other system is taken if the wanted one's is this many times as large. */
    private static final double NEAR = 1.35;

    public static final StockRack STANDARD = new StockRack(
            sizes(
                    "3 4 5 6 8 10 12 15 20 25 30 35 40 45 50 60 70 80 90 100 110 120 130 150 180 200 250 300",
                    ".125 .1875 .25 .3125 .375 .5 .625 .75 1 1.25 1.5 1.75 2 2.25 2.5 3 3.5 4 4.5 5 6 7 8 10 12"),
            sizes(
                    "3 4 5 6 8 10 12 14 16 18 20 22 25 28 30 32 35 40 45 50 55 60 65 70 75 80 90 100 110 120 130 140 150 160 "
                            + "180 200 220 230 250 260 280 300 320 350 380 400 450 500 550 600",
                    ".125 .1875 .25 .3125 .375 .5 .625 .75 .875 1 1.125 1.25 1.375 1.5 1.625 1.75 2 2.25 2.5 2.75 3 3.25 "
                            + "3.5 4 4.5 5 5.5 6 6.5 7 8 9 10 11 12 13 14 16 18 20 22 24"),
            sizes(
                    "4 5 5.5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 24 27 30 32 36 41 46 50 55 60",
                    ".1875 .25 .3125 .375 .4375 .5 .5625 .625 .6875 .75 .875 1 1.125 1.25 1.5 1.75 2"),
            sizes(
                    "20 25 30 35 40 45 50 55 60 70 80 90 100 110 120 130 140 150 160 180 200 220 250 280 300",
                    "1 1.25 1.5 1.75 2 2.25 2.5 3 3.5 4 4.5 5 6 7 8 10 12"),
            sizes("3 4 5 6 8 10 15 20 25 30", ".125 .1875 .25 .375 .5 .75 1"),
            sizes(
                    "0.5 0.6 0.8 1 1.2 1.5 2 2.5 3 4 5 6 8 10 12 15 20",
                    ".02 .025 .032 .036 .04 .048 .05 .06 .063 .075 .08 .09 .1 .105 .12 .125 .135 .16 .1875 .19 .25 .375 .5"));

    private static List<Double> sizes(String millimeters, String inches) {
        return Stream.concat(
                        Stream.of(millimeters.split(" ", -1)).map(Double::valueOf),
                        Stream.of(inches.split(" ", -1)).map(size -> INCH * Double.parseDouble(size)))
                .sorted()
                .toList();
    }

    /** Whether a length is a round number of inches and none of millimeters. */
    public static boolean isInch(double length) {
        return !isMultiple(length, 0.5) && (isMultiple(length, INCH / 64) || isMultiple(length, INCH / 100));
    }

    /** Whether a length is a round number of millimeters and none of inches. */
    public static boolean isMetric(double length) {
        return isMultiple(length, 0.5) && !isMultiple(length, INCH / 4);
    }

    private static boolean isMultiple(double length, double step) {
        return Math.abs(length - step * Math.rint(length / step)) < 1e-3;
    }

    /** The smallest size that is at least as large, from the wanted system if the rack has one near it. */
    public static OptionalDouble atLeast(List<Double> sizes, double least, boolean inch) {
        List<Double> enough =
                sizes.stream().filter(size -> size >= least - 1e-6).toList();
        return Stream.concat(
                        enough.stream()
                                .filter(size ->
                                        size <= NEAR * enough.get(0) && (inch ? !isMetric(size) : !isInch(size))),
                        enough.stream())
                .mapToDouble(Double::doubleValue)
                .findFirst();
    }
}
