package dev.facegraph.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Uv;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.Solids;
import dev.facegraph.sheet.flat.Decimals;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The test parts: those that {@code scripts/sheets.tcl} makes, and strips that are folded here. */
final class Sheets {
    static final BendAllowance MIDDLE = BendAllowance.ofKFactor(0.5);

    private Sheets() {}

    static Solid solid(String name) {
        try (InputStream in = Sheets.class.getResourceAsStream("/sheet/" + name + ".step.gz")) {
            return ModelFiles.read(name, in).solid();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static SheetPart sheet(String name) {
        return sheet(solid(name));
    }

    /** Also checks that every face has exactly one owner. */
    static SheetPart sheet(Solid solid) {
        SheetPart sheet = SheetPart.require(solid);
        List<Face> owned = new ArrayList<>(sheet.outlineFaces());
        owned.addAll(sheet.otherFaces());
        sheet.flanges().forEach(flange -> owned.addAll(flange.topFaces()));
        sheet.flanges().forEach(flange -> owned.addAll(flange.bottomFaces()));
        sheet.bends().forEach(bend -> owned.addAll(bend.faces()));
        sheet.cutouts().forEach(cutout -> owned.addAll(cutout.faces()));
        sheet.forms().forEach(form -> owned.addAll(form.faces()));
        assertThat(owned).containsExactlyInAnyOrderElementsOf(solid.faces());
        return sheet;
    }

    /** Each bend as "kind angle Rradius × length", to two places. */
    static List<String> bends(SheetPart sheet) {
        return sheet.bends().stream()
                .map(bend -> bend.kind().key() + " " + Decimals.of(bend.angle(), 1) + " R"
                        + Decimals.of(bend.radius(), 2) + " × " + Decimals.of(bend.length(), 2))
                .toList();
    }

    static void assertKeepsVolume(SheetPart sheet) {
        assertThat(sheet.unfold(MIDDLE).area() * sheet.thickness())
                .isCloseTo(MassProperties.of(sheet.solid()).volume(), withinPercentage(0.005));
    }

    /**
     * A strip 50 wide. The numbers are a flat length, then for each bend its angle (negative to the right), its inside
     * radius and the flat length after it. A radius or a length may be zero.
     */
    static Solid strip(double thickness, double... path) {
        List<Uv[]> left = new ArrayList<>();
        List<Uv[]> right = new ArrayList<>();
        Vec3 at = Vec3.ZERO;
        Vec3 ahead = Vec3.X;
        for (int i = 0; i < path.length; i += 3) {
            Vec3 aside = Vec3.Z.cross(ahead).times(thickness / 2);
            Vec3 end = at.plus(path[i], ahead);
            left.add(side(at.plus(aside), null, end.plus(aside)));
            right.add(side(at.minus(aside), null, end.minus(aside)));
            if (i + 1 == path.length) break;
            double turn = Math.toRadians(path[i + 1]);
            Vec3 center = end.plus(Math.signum(turn) * (path[i + 2] + thickness / 2), aside.unit());
            Transform half = Transform.rotating(center, Vec3.Z, turn / 2);
            Transform whole = half.then(half);
            left.add(side(end.plus(aside), half.point(end.plus(aside)), whole.point(end.plus(aside))));
            right.add(side(end.minus(aside), half.point(end.minus(aside)), whole.point(end.minus(aside))));
            at = whole.point(end);
            ahead = whole.vector(ahead);
        }
        right.removeIf(Sheets::isPoint);
        left.removeIf(Sheets::isPoint);
        Contour.Builder pen = Contour.startingAt(right.get(0)[0].u(), right.get(0)[0].v());
        for (Uv[] side : right) pen = draw(pen, side[1], side[2]);
        pen = draw(pen, null, left.get(left.size() - 1)[2]);
        for (int i = left.size() - 1; i >= 0; i--) pen = draw(pen, left.get(i)[1], left.get(i)[0]);
        return Solids.prism(pen.close(), 50);
    }

    private static Uv[] side(Vec3... points) {
        return Arrays.stream(points)
                .map(point -> point == null ? null : new Uv(point.x(), point.y()))
                .toArray(Uv[]::new);
    }

    private static boolean isPoint(Uv[] side) {
        return Math.hypot(side[0].u() - side[2].u(), side[0].v() - side[2].v()) < 1e-9;
    }

    private static Contour.Builder draw(Contour.Builder pen, Uv through, Uv to) {
        return through == null ? pen.lineTo(to.u(), to.v()) : pen.arcTo(to.u(), to.v(), through.u(), through.v());
    }
}
