package dev.facegraph.cli;

import dev.facegraph.euler.SolidEditor;
import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.Body;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.io.Placement;
import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.DesignFeatures;
import dev.facegraph.modeling.Lamina;
import dev.facegraph.modeling.SetOperations;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Parts for the viewer to show. The blocks are 60 × 40 × 20. */
final class ViewedParts {
    private ViewedParts() {}

    /** Has a square-cornered pocket of 25.4 × 12.7 × 6.35 in the middle, and a hole beside it. */
    static Solid pocketed() {
        Solid block = Solids.block(60, 40, 20);
        Face top = top(block);
        SolidEditor editor = SolidEditor.of(block);
        Lamina outline = Lamina.of(Contour.rectangle(25.4, 12.7)).on(DesignFeatures.frameOn(top, new Vec3(30, 20, 20)));
        DesignFeatures.pocket(editor, top, outline, 6.35);
        DesignFeatures.throughHole(editor, top, new Vec3(8, 8, 20), 6);
        return editor.snapshot();
    }

    /** Has twelve through holes of Ø6, in a grid 12 apart about the middle. */
    static Solid drilled() {
        Solid block = Solids.block(60, 40, 20);
        SolidEditor editor = SolidEditor.of(block);
        for (int i = 0; i < 12; i++) {
            DesignFeatures.throughHole(editor, top(block), new Vec3(12 + 12 * (i % 4), 8 + 12 * (i >> 2), 20), 6);
        }
        return editor.snapshot();
    }

    /** A foil of 60 × 40 × 0.1 with a mark sunk halfway into its top. */
    static Solid markedFoil() {
        Solid foil = Solids.block(60, 40, 0.1);
        SolidEditor editor = SolidEditor.of(foil);
        Lamina mark = Lamina.of(Contour.rectangle(12, 5)).on(DesignFeatures.frameOn(top(foil), new Vec3(30, 20, 0.1)));
        DesignFeatures.pocket(editor, top(foil), mark, 0.05);
        return editor.snapshot();
    }

    /** A sheet 2 thick and 30 wide, with two straight legs of 35 and a square bend of inside radius 3. */
    static Solid bent() {
        double half = Math.sqrt(0.5);
        Contour section = Contour.startingAt(40, 0)
                .lineTo(40, 2)
                .lineTo(5, 2)
                .arcTo(2, 5, 5 - 3 * half, 5 - 3 * half)
                .lineTo(2, 40)
                .lineTo(0, 40)
                .lineTo(0, 5)
                .arcTo(5, 0, 5 - 5 * half, 5 - 5 * half)
                .close();
        return Solids.prism(section, 30);
    }

    private static Face top(Solid block) {
        return block.faces().stream()
                .filter(face -> face.name().equals("top"))
                .findFirst()
                .orElseThrow();
    }

    /** Has a lopsided five-sided dent that breaks through one edge, and is no kind of feature. */
    static Solid dented() {
        Solid punch = Solids.pyramid(Contour.regularPolygon(5, 18), new Vec3(3, 2, -12))
                .transformed(Transform.translating(new Vec3(30, 9, 22)));
        return SetOperations.difference(Solids.block(60, 40, 20), punch).solid();
    }

    /** The pocketed block, and twice the dented one, to its left and right. */
    static Body[] assembly() {
        List<Placement> sides = List.of(
                Placement.of(List.of("left"), Transform.translating(new Vec3(-70, 0, 0))),
                Placement.of(List.of("right"), Transform.translating(new Vec3(70, 0, 0))));
        return new Body[] {
            Body.of("b1", "tray", pocketed()), Body.of("b2", "anvil", dented()).withPlacements(sides)
        };
    }

    static Path save(Path file, Body... bodies) throws IOException {
        ModelFiles.write(Model.of(List.of(bodies)), file);
        return file;
    }
}
