package dev.facegraph.recognition.base;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.BaseShape;
import dev.facegraph.recognition.part.Cell;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.sheet.Flange;
import dev.facegraph.sheet.SheetPart;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Sheet of one thickness, cut and perhaps bent. Its skins, its outline and its stamped forms are the base. */
public record SheetEnvelope(Part part, SheetPart sheet, Bounds bounds, Set<Patch> skin) implements Envelope {
    static SheetEnvelope of(Part part, SheetPart sheet) {
        List<Face> faces = new ArrayList<>(sheet.outlineFaces());
        for (Flange flange : sheet.flanges()) {
            faces.addAll(flange.topFaces());
            faces.addAll(flange.bottomFaces());
        }
        sheet.forms().forEach(form -> faces.addAll(form.faces()));
        Set<Patch> skin = faces.stream().map(part::patchOf).collect(Collectors.toSet());
        return new SheetEnvelope(part, sheet, Bounds.around(part, part.patches(), Envelopes.axes(part)), skin);
    }

    @Override
    public Cell hull() {
        return bounds.cell();
    }

    /** A point is in the sheet if it lies between the skins of a flange, or in the wall of a bend. */
    @Override
    public boolean holds(Vec3 point) {
        double thickness = sheet.thickness();
        return sheet.flanges().stream()
                        .anyMatch(flange -> Math.abs(flange.plane().height(point) + thickness / 2) <= thickness)
                || sheet.bends().stream()
                        .anyMatch(bend -> bend.axis().distance(point) <= bend.radius() + 2 * thickness);
    }

    @Override
    public List<Vec3> axes() {
        return List.of();
    }

    @Override
    public boolean isSquare(Vec3 direction) {
        return sheet.flanges().stream()
                .anyMatch(flange -> part.tolerance().parallel(flange.plane().normal(), direction)
                        || part.tolerance().perpendicular(flange.plane().normal(), direction));
    }

    @Override
    public Standing standing(Patch patch) {
        return skin.contains(patch) ? Standing.SKIN : Standing.OFF;
    }

    @Override
    public double price() {
        return 0;
    }

    @Override
    public double priceOf(Patch patch) {
        return 0;
    }

    @Override
    public boolean isSolid() {
        return false;
    }

    @Override
    public BaseShape.Kind kind(List<Patch> kept) {
        return sheet.bends().isEmpty() ? BaseShape.Kind.PLATE : BaseShape.Kind.SHEET;
    }
}
