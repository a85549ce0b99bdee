package dev.facegraph.recognition.pattern;

import dev.facegraph.geometry.Vec3;
import java.util.List;

/**
 * Some points at evenly spaced places.
 *
 * @param members the indices of the points, ascending
 * @param places how many places there are, the empty ones included
 * @param pitches the diameter of a circle, the spacing of a row, or the two spacings of a grid
 */
public record Arrangement(boolean round, List<Integer> members, int places, Vec3 center, List<Double> pitches) {
    /** Fewer points are evenly spaced whatever they are. */
    public static final int LEAST_MEMBERS = 3;

    /** Whether at most one place in four is empty. With more, holes that merely lie on a drawing grid would pass. */
    static boolean isFullEnough(int members, long places) {
        return members >= LEAST_MEMBERS && 4L * members >= 3 * places;
    }

    int vacancies() {
        return places - members.size();
    }
}
