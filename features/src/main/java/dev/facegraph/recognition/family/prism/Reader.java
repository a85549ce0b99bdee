package dev.facegraph.recognition.family.prism;

import dev.facegraph.geometry.Uv;
import dev.facegraph.recognition.part.Patch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the least doubtful reading of some sections whose tool volume holds no material. */
final class Reader {
    private static final List<Shape> SHAPES = List.of(new Rectangles(), new Hexagons(), new Wedges(), new Rounds());
    /** Decides between readings that differ only in which face is called the floor: the larger one is. */
    private static final double TIE = 1e-3;

    private static final double SAME_WAY = 0.999;

    private @Nullable Reading best;
    private double least = Doubt.MOST;

    private Reader() {}

    static boolean admits(Section section) {
        for (Shape shape : SHAPES) {
            if (shape.admits(section)) return true;
        }
        return false;
    }

    static Optional<Reading> best(List<Section> sections) {
        Reader reader = new Reader();
        for (Section section : sections) reader.read(section, section.hasFloor(), 0);
        for (Section section : sections) {
            if (section.hasFloor() || reader.least <= Doubt.LOST_FLOOR) continue;
            reader.read(section, true, Doubt.LOST_FLOOR);
            Section flipped = section.flipped();
            if (flipped != null) reader.read(flipped, true, Doubt.LOST_FLOOR);
        }
        return Optional.ofNullable(reader.best);
    }

    private void read(Section section, boolean floored, double assumed) {
        boolean block = section.survey.base().isBlock();
        double size = section.survey.part().size();
        double before = assumed
                + (section.isSquare() ? 0 : Doubt.ASKEW)
                + (floored ? TIE * (1 - section.floorArea / size / size) : 0);
        if (before >= least || section.hull.isEmpty() || section.heights.length() <= section.slack) return;
        List<Contour> contours = new ArrayList<>();
        for (Shape shape : SHAPES) {
            if (shape.admits(section)) shape.fit(section, floored, contours);
        }
        contours.sort(Comparator.comparingDouble(Contour::doubt));
        // One plane alone shows too little to be believed where the way to it is blocked.
        boolean lone = section.walls.size() == 1 && section.arcs.isEmpty() && !section.hasFloor();
        for (Contour contour : contours) {
            boolean keyway = isKeyway(section, contour);
            double doubt = before + (keyway ? 0 : contour.doubt());
            if (doubt >= least
                    || (!block && (lone || (contour.lostWalls() > 0 && contour.form() != Contour.Form.CLOSED)))) {
                continue;
            }
            if (contour.form() == Contour.Form.CLOSED
                    && contour.lostWalls() > 0
                    && !mayHaveLostWalls(section, contour)) {
                continue;
            }
            double blocked = doubt + (block && !keyway ? Doubt.BLOCKED_IN_BLOCK : Doubt.BLOCKED);

            if (section.isClear(
                    contour.region(),
                    floored ? section.heights.min() : section.stockHeights().min(),
                    section.stockHeights().max())) {
                keep(new Reading(section, contour, floored, true, doubt));
            } else if (blocked < least && !lone && assumed == 0 && holdsLocally(section, contour)) {
                keep(new Reading(section, contour, floored, false, blocked));
            }
        }
    }

    /** Walls that run out on the base shape were never closed, and only another cut can have taken one away. */
    private static boolean mayHaveLostWalls(Section section, Contour contour) {
        if (section.survey.base().isBlock()) {
            return section.openings(contour.region()).isEmpty()
                    && section.lips().stream().noneMatch(section.survey::isBase)
                    && contour.sides().stream()
                            .filter(side -> section.walls.stream().noneMatch(wall -> wall.cosine(side) > SAME_WAY))
                            .noneMatch(section::surfacesAt);
        }
        return 3 * contour.lostWalls() < contour.sides().size()
                && section.lips().stream().allMatch(lip -> lip.hollow() && !section.survey.isBase(lip));
    }

    /** A channel in the wall of a bore, pointing at its axis. */
    private static boolean isKeyway(Section section, Contour contour) {
        if (contour.form() != Contour.Form.CHANNEL
                || contour.lostWalls() > 0
                || contour.sides().size() != 3) {
            return false;
        }
        List<Patch> lips = section.lips();
        if (lips.size() < 2
                || !lips.stream()
                        .allMatch(lip -> lip.isCylinder()
                                && lip.hollow()
                                && section.survey.part().sameSurface(lips.get(0), lip))) {
            return false;
        }
        Uv axis = section.flat(lips.get(0).origin());
        double[] flanks = contour.sides().stream()
                .filter(side -> !side.equals(contour.bottom()))
                .mapToDouble(side -> side.height(axis))
                .toArray();
        return Math.abs(flanks[0] - flanks[1]) <= section.slack;
    }

    private static boolean holdsLocally(Section section, Contour contour) {
        return contour.form() == Contour.Form.CLOSED
                ? section.isClear(contour.region(), section.heights.min(), section.heights.max())
                : contour.lostWalls() == 0;
    }

    private void keep(Reading reading) {
        best = reading;
        least = reading.doubt();
    }
}
