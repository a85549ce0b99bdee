package dev.facegraph.planning;

import dev.facegraph.features.Chamfer;
import dev.facegraph.features.Feature;
import dev.facegraph.geometry.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the faces that one set-up mills for one feature, or for the main shape, into roughing and finishing cuts. */
final class MillPasses {
    /** What roughing leaves on a face, in millimeters. */
    static final double FINISH_STOCK = 0.3;

    /** To save a tool change, a face is finished with another face's tool if that is at least this share of its own. */
    private static final double SMALLEST_STAND_IN = 0.24;

    /** A roughing tool must touch this share of the area. */
    private static final double ROUGHED_SHARE = 0.5;

    /** A roughing tool that is wider than this many finishing tools leaves too much in the corners. */
    private static final double ROUGHER_OVER_FINISHER = 3;

    private final Skin skin;
    private final Mills mills;
    private final Removal removal;
    private final @Nullable Feature feature;
    private final Vec3 direction;

    MillPasses(Skin skin, Mills mills, Removal removal, @Nullable Feature feature, Vec3 direction) {
        this.skin = skin;
        this.mills = mills;
        this.removal = removal;
        this.feature = feature;
        this.direction = direction;
    }

    /** The cuts in working order. */
    List<Cut> of(List<Fit> fits) {
        List<Fit> faced = new ArrayList<>();
        List<Fit> milled = new ArrayList<>();
        for (Fit fit : fits) {
            (fit.piece().isFloor(direction) && mills.isUppermost(fit.piece(), direction) ? faced : milled).add(fit);
        }
        List<Cut> cuts = new ArrayList<>();
        for (List<Fit> group : byTool(faced)) {
            Cut cut = cut(Operation.Kind.FACE, group);
            double depth = removal.stockOver(group.get(0).piece());
            cuts.add(new Cut(
                    cut.kind(),
                    cut.tool(),
                    cut.faces(),
                    cut.tip(),
                    depth,
                    cut.diameter(),
                    depth > 0 ? cut.volume() / depth : cut.area(),
                    cut.volume()));
        }
        List<List<Fit>> groups = byTool(milled);
        Optional<Cut> rough = milled.isEmpty() || (feature != null && Removal.isBlend(feature))
                ? Optional.empty()
                : rough(groups.stream().flatMap(List::stream).toList());
        double roughed = 0;
        List<Cut> finishes = new ArrayList<>();
        for (List<Fit> group : groups) {
            boolean bevel = feature instanceof Chamfer || group.get(0).tool().kind() == Tool.Kind.CHAMFER_MILL;
            Cut finish = cut(bevel ? Operation.Kind.CHAMFER : Operation.Kind.FINISH_MILL, group);
            double left =
                    rough.isPresent() ? Math.min(finish.volume() / 2, FINISH_STOCK * finish.area()) : finish.volume();
            roughed += finish.volume() - left;
            finishes.add(finish.withVolume(left));
        }
        if (rough.isPresent()) cuts.add(rough.get().withVolume(roughed));
        cuts.addAll(finishes);
        return cuts;
    }

    /** Groups the fits by tool, widest first, after moving each to a narrower or longer tool that is needed anyway. */
    private List<List<Fit>> byTool(List<Fit> fits) {
        List<Fit> narrowestFirst = new ArrayList<>(fits);
        narrowestFirst.sort(Comparator.comparingDouble((Fit fit) -> fit.tool().diameter())
                .thenComparingDouble(fit -> -fit.tool().reach()));
        Map<Tool, List<Fit>> groups = new LinkedHashMap<>();
        for (Fit fit : narrowestFirst) {
            Fit taken = groups.keySet().stream()
                    .filter(tool -> tool.kind() == fit.tool().kind()
                            && tool.diameter() >= SMALLEST_STAND_IN * fit.tool().diameter())
                    .flatMap(tool -> withTool(fit, tool).stream())
                    .findFirst()
                    .orElse(fit);
            groups.computeIfAbsent(taken.tool(), tool -> new ArrayList<>()).add(taken);
        }
        List<List<Fit>> widestFirst = new ArrayList<>(groups.values());
        Collections.reverse(widestFirst);
        return widestFirst;
    }

    private Optional<Fit> withTool(Fit fit, Tool tool) {
        if (tool.equals(fit.tool())) return Optional.of(fit);
        return mills.fit(fit.piece(), direction, fit.piece().depths(direction).max() - fit.depth(), tool);
    }

    private Cut cut(Operation.Kind kind, List<Fit> fits) {
        List<Piece> pieces = fits.stream().map(Fit::piece).toList();
        Tool tool = fits.get(0).tool();
        return new Cut(
                kind,
                tool,
                Piece.faces(pieces),
                mills.contacts(direction).deepest(fits.stream().map(Fit::tip).toList()),
                fits.stream().mapToDouble(this::depth).max().orElseThrow(),
                tool.diameter(),
                skin.area(pieces),
                removal.of(pieces));
    }

    /** A floor of the main shape has no walls of its own, and lies under the stock above it. */
    private double depth(Fit fit) {
        return feature == null && fit.piece().isFloor(direction)
                ? Math.min(fit.tool().reach(), removal.stockOver(fit.piece()))
                : fit.depth();
    }

    /** The widest end mill that gets to most of the area. Without one, the finishing tools do all the work. */
    private Optional<Cut> rough(List<Fit> fits) {
        double area = skin.area(fits.stream().map(Fit::piece).toList());
        double depth = fits.stream().mapToDouble(Fit::depth).max().orElseThrow();
        double widest = ROUGHER_OVER_FINISHER
                * fits.stream().mapToDouble(fit -> fit.tool().diameter()).max().orElseThrow();
        for (List<Tool> family : mills.families(Tool.Kind.END_MILL)) {
            if (family.get(family.size() - 1).reach() < depth || family.get(0).diameter() > widest) continue;
            Tool roomy =
                    family.get(0).widened(Math.min(FINISH_STOCK, family.get(0).diameter() / 10));
            IdentityHashMap<Fit, Contacts.Touch> touches = new IdentityHashMap<>();
            for (Fit fit : fits) touches.put(fit, mills.contacts(direction).touch(roomy, fit.piece(), false));
            double touched = fits.stream()
                    .mapToDouble(
                            fit -> Objects.requireNonNull(touches.get(fit)).share() * skin.area(List.of(fit.piece())))
                    .sum();
            if (touched == 0 || touched < ROUGHED_SHARE * area) continue;
            for (Tool tool : family) {
                Optional<Cut> cut = roughWith(tool, fits, touches);
                if (cut.isPresent()) return cut;
            }
        }
        return Optional.empty();
    }

    private Optional<Cut> roughWith(Tool tool, List<Fit> fits, Map<Fit, Contacts.Touch> touches) {
        Contacts contacts = mills.contacts(direction);
        List<Fit> roughed = new ArrayList<>();
        for (Fit fit : fits) {
            List<Vec3> tips = Objects.requireNonNull(touches.get(fit)).tips();
            if (tips.isEmpty()) continue;
            double bottom = fit.piece().depths(direction).max();
            if (!contacts.reaches(tool, tips, bottom - fit.depth(), bottom)) return Optional.empty();
            roughed.add(new Fit(fit.piece(), tool, contacts.deepest(tips), fit.depth()));
        }
        return Optional.of(cut(Operation.Kind.ROUGH_MILL, roughed));
    }
}
