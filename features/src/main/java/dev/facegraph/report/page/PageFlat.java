package dev.facegraph.report.page;

import dev.facegraph.features.Feature;
import dev.facegraph.geometry.CurveSpan;
import dev.facegraph.geometry.Line;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.report.FeatureReport;
import dev.facegraph.report.internal.Numbers;
import dev.facegraph.report.internal.ReportJson;
import dev.facegraph.report.wording.SheetWords;
import dev.facegraph.sheet.FlatPattern;
import dev.facegraph.sheet.SheetBend;
import java.util.ArrayList;
import java.util.List;

/** Writes a flat pattern for the page's {@code flat-pane.js}. */
final class PageFlat {
    private static final int STEPS_A_CURVE = 24;

    private final ReportJson json;
    private final FeatureReport.Part part;

    private record BendLine(SheetBend bend, CurveSpan line) {}

    PageFlat(ReportJson json, FeatureReport.Part part) {
        this.json = json;
        this.part = part;
    }

    void write(FlatPattern flat) {
        new PageJson(json)
                .worded(
                        "summary",
                        unit -> SheetWords.figures(flat, unit)
                                + (flat.part().forms().isEmpty() ? "." : ". Stamped forms are not drawn."));
        List<List<CurveSpan>> contours = new ArrayList<>(List.of(flat.outerContour()));
        contours.addAll(flat.innerContours());
        json.objects("contours", contours, contour -> json.points("points", polygon(contour)));
        List<BendLine> lines = flat.part().bends().stream()
                .flatMap(bend -> flat.bendLines(bend).stream().map(line -> new BendLine(bend, line)))
                .toList();
        json.objects("bends", lines, this::bend);
    }

    private void bend(BendLine each) {
        SheetBend bend = each.bend();
        json.text(
                "feature",
                part.recognition()
                        .featureOf(bend.faces().get(0))
                        .map(Feature::id)
                        .orElse(null));
        json.text("label", (bend.isUp() ? "up " : "down ") + Numbers.format(bend.angle(), 1) + "°");
        json.points("ends", List.of(each.line().point(0), each.line().point(1)));
    }

    private static List<Vec3> polygon(List<CurveSpan> contour) {
        List<Vec3> points = new ArrayList<>();
        for (CurveSpan span : contour) {
            int steps = span.curve() instanceof Line ? 1 : STEPS_A_CURVE;
            for (int i = 0; i < steps; i++) points.add(span.point((double) i / steps));
        }
        return points;
    }
}
