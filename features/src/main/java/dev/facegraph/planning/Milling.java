package dev.facegraph.planning;

import dev.facegraph.features.Chamfer;
import dev.facegraph.features.Feature;
import dev.facegraph.features.Hole;
import dev.facegraph.features.Pocket;
import dev.facegraph.features.Slot;
import dev.facegraph.geometry.Cone;
import dev.facegraph.geometry.Cylinder;
import dev.facegraph.geometry.Plane;
import dev.facegraph.geometry.Surface;
import dev.facegraph.geometry.Torus;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the directions from which faces can be milled. */
final class Milling {
    /** Each of these lengths, in tool diameters, that a tool must exceed makes a direction a grade worse. */
    private static final double[] SLENDERNESS_GRADES = {6, 10};

    /** A piece is still made if this share of its samples is hidden, which allows for those beside its edges. */
    private static final double HIDDEN_SHARE = 0.04;

    private final Skin skin;
    private final Corners corners;
    private final Mills mills;
    private final Directions directions;
    private final Findings findings;

    Milling(Skin skin, Corners corners, Mills mills, Directions directions, Findings findings) {
        this.skin = skin;
        this.corners = corners;
        this.mills = mills;
        this.directions = directions;
        this.findings = findings;
    }

    /** Plans faces from one direction if that can be done, else from two opposite ones, else one by one. */
    void add(@Nullable Feature feature, List<Face> faces) {
        List<Piece> pieces = skin.whole(faces);
        List<Vec3> candidates = candidates(feature);
        if (addWhole(feature, pieces, candidates) || addHalves(feature, pieces, candidates)) return;
        findings.needsSeveralSetups(feature);
        for (Piece piece : pieces) {
            List<Piece> one = List.of(piece);
            if (pieces.size() > 1 && (addWhole(feature, one, candidates) || addHalves(feature, one, candidates))) {
                continue;
            }
            Shares shares = share(feature, piece, candidates);
            List<Vec3> own = ownDirections(piece);
            if (!shares.isWhole(piece) && (addWhole(feature, one, own) || addHalves(feature, one, own))) continue;
            shares.options().forEach(option -> findings.add(new Task(feature, List.of(option))));
            if (!shares.isWhole(piece)) refuse(feature, piece, shares.left(), candidates);
        }
    }

    private List<Vec3> candidates(@Nullable Feature feature) {
        Set<Vec3> candidates = new LinkedHashSet<>();
        if (feature != null && !Removal.isBlend(feature)) {
            candidates.add(directions.of(feature.direction()));
            feature.details().accessDirections().forEach(direction -> candidates.add(directions.of(direction)));
        }
        candidates.addAll(directions.square());
        if (feature != null) candidates.addAll(findings.directionsAround(feature));
        return List.copyOf(candidates);
    }

    /** Square onto a plane, or along the axis of a round face. */
    private List<Vec3> ownDirections(Piece piece) {
        Surface surface = piece.face().surface();
        if (surface instanceof Cylinder cylinder) {
            return directions.bothWays(cylinder.frame().z());
        }
        if (surface instanceof Cone cone) {
            return directions.bothWays(cone.frame().z());
        }
        if (surface instanceof Torus torus) {
            return directions.bothWays(torus.frame().z());
        }
        return surface instanceof Plane
                ? List.of(directions.of(piece.samples().get(0).normal().negate()))
                : List.of();
    }

    private boolean addWhole(@Nullable Feature feature, List<Piece> pieces, List<Vec3> candidates) {
        List<Task.Option> options = new ArrayList<>();
        for (Vec3 direction : candidates) option(feature, pieces, direction).ifPresent(options::add);
        if (options.isEmpty()) return false;
        findings.reachable(feature, options);
        int best = options.stream()
                .mapToInt(option -> grade(feature, option))
                .min()
                .orElseThrow();
        options.removeIf(option -> grade(feature, option) > best);
        // A feature keeps its own direction first; a face of the main shape takes the shallowest cut.
        options.sort(Comparator.comparingLong(Milling::balls)
                .thenComparingDouble(option ->
                        feature == null ? Math.rint(option.fits().get(0).depth()) : 0));
        findings.add(new Task(feature, options));
        return true;
    }

    /** What is too deep for one side may be met from both. */
    private boolean addHalves(@Nullable Feature feature, List<Piece> pieces, List<Vec3> candidates) {
        for (Vec3 direction : candidates) {
            if (!pieces.stream().allMatch(piece -> piece.isWall(direction))) continue;
            List<Task.Option> halves = new ArrayList<>();
            for (Vec3 side : directions.bothWays(direction)) {
                double middle = Piece.depths(pieces, side).at(0.5);
                List<Piece> half = pieces.stream()
                        .flatMap(piece -> piece.downTo(middle, side).stream())
                        .toList();
                if (!half.isEmpty()) option(feature, half, side).ifPresent(halves::add);
            }
            if (halves.size() < 2) continue;
            findings.needsSeveralSetups(feature);
            halves.forEach(half -> findings.add(new Task(feature, List.of(half))));
            return true;
        }
        return false;
    }

    private Optional<Task.Option> option(@Nullable Feature feature, List<Piece> pieces, Vec3 direction) {
        for (Piece piece : pieces) {
            if (piece.samples().stream().anyMatch(sample -> sample.facing(direction) <= -Sample.LEVEL)) {
                return Optional.empty();
            }
        }
        for (Piece piece : pieces) {
            long allowed = (long) (HIDDEN_SHARE * piece.samples().size());
            if (piece.samples().stream()
                    .filter(sample -> !skin.isVisible(sample, direction))
                    .skip(allowed)
                    .findAny()
                    .isPresent()) {
                return Optional.empty();
            }
        }
        double top = Piece.depths(pieces, direction).min();
        List<Fit> fits = new ArrayList<>();
        for (Piece piece : pieces) {
            Optional<Fit> fit = mills.fit(piece, direction, top, feature instanceof Chamfer || feature instanceof Hole);
            if (fit.isEmpty()) return Optional.empty();
            fits.add(fit.get());
        }
        return Optional.of(new Task.Option(Station.mill(direction), List.of(), fits, List.of()));
    }

    /** A set-up is not saved at the price of a worse grade: a much longer tool, or a corner that need not be round. */
    private int grade(@Nullable Feature feature, Task.Option option) {
        Vec3 direction = option.station().direction();
        double slenderness =
                option.fits().stream().mapToDouble(Fit::slenderness).max().orElse(0);
        int grade = (int) Arrays.stream(SLENDERNESS_GRADES)
                .filter(limit -> slenderness > limit)
                .count();
        boolean rounded = option.fits().stream()
                .map(Fit::piece)
                .filter(piece -> !piece.isFloor(direction))
                .flatMap(piece -> corners.of(piece.face()).stream())
                .anyMatch(other -> !skin.whole(other).isFloor(direction));
        return rounded && feature != null ? grade + 1 : grade;
    }

    private static long balls(Task.Option option) {
        return option.fits().stream()
                .filter(fit -> fit.tool().kind() == Tool.Kind.BALL_MILL)
                .count();
    }

    /** A face dealt out to several directions, and the samples that none of them makes. */
    private record Shares(List<Task.Option> options, List<Sample> left) {
        boolean isWhole(Piece piece) {
            return left.size() <= HIDDEN_SHARE * piece.samples().size();
        }
    }

    private Shares share(@Nullable Feature feature, Piece piece, List<Vec3> candidates) {
        Map<Vec3, List<Sample>> seen = new LinkedHashMap<>();
        for (Vec3 direction : candidates) {
            seen.put(
                    direction,
                    new ArrayList<>(piece.samples().stream()
                            .filter(sample -> skin.isVisible(sample, direction))
                            .toList()));
        }
        List<Sample> left = new ArrayList<>(piece.samples());
        List<Task.Option> options = new ArrayList<>();
        while (!seen.isEmpty()) {
            Map.Entry<Vec3, List<Sample>> most = Collections.max(
                    seen.entrySet(),
                    Comparator.comparingInt(entry -> entry.getValue().size()));
            List<Sample> samples = List.copyOf(most.getValue());
            if (samples.isEmpty()) break;
            seen.remove(most.getKey());
            Optional<Task.Option> option = option(feature, List.of(piece.part(samples)), most.getKey());
            if (option.isEmpty()) continue;
            options.add(option.get());
            left.removeAll(samples);
            seen.values().forEach(others -> others.removeAll(samples));
        }
        return new Shares(options, left);
    }

    private void refuse(@Nullable Feature feature, Piece piece, List<Sample> left, List<Vec3> candidates) {
        // A T-slot can be seen into from its ends, but its lips still overhang it.
        List<Vec3> tried = feature instanceof Slot || feature instanceof Pocket
                ? List.of(directions.of(feature.direction()))
                : Stream.concat(candidates.stream(), ownDirections(piece).stream())
                        .toList();
        boolean hidden = left.stream()
                .anyMatch(sample -> tried.stream().noneMatch(direction -> skin.isVisible(sample, direction)));
        double hollow = Mills.hollowRadius(piece.face());
        if (hidden) {
            findings.refuse(
                    feature,
                    piece.face(),
                    Warning.Kind.UNDERCUT,
                    "material overhangs it, so it needs an undercutting tool or another process");
        } else if (Double.isFinite(hollow)) {
            findings.refuse(
                    feature,
                    piece.face(),
                    Warning.Kind.UNREACHABLE,
                    "no mill of " + Words.diameter(2 * hollow)
                            + " or less is long enough and has room to make its inside radius");
        } else {
            findings.refuse(
                    feature,
                    piece.face(),
                    Warning.Kind.UNREACHABLE,
                    "no mill in the library is both narrow enough and long enough");
        }
    }
}
