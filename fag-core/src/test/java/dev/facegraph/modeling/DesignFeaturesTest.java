package dev.facegraph.modeling;

import static dev.facegraph.modeling.Shapes.assertVolume;
import static dev.facegraph.modeling.Shapes.polygon;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.facegraph.euler.SolidEditor;
import dev.facegraph.geometry.Ellipse;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.topology.Edge;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import org.junit.jupiter.api.Test;

class DesignFeaturesTest {
    private final SolidEditor editor = SolidEditor.of(Solids.block(40, 30, 20));
    private final Face top = editor.face("top");

    @Test
    void manualsExampleBuildsItsVolume() {
        SolidEditor plate = SolidEditor.of(Solids.block(60, 40, 20));
        Face lid = plate.face("top");
        Face floor = DesignFeatures.pocket(plate, lid, on(lid, 30, 20, 20, Contour.roundedRectangle(30, 20, 4)), 6)
                .get(0);
        DesignFeatures.throughHole(plate, floor, new Vec3(30, 20, 14), 5);
        Edge edge = lid.edges().get(0);
        double length = edge.start().point().distance(edge.end().point());
        MacroOperators.replaceEdgeWithFace(plate, edge, 2);
        assertVolume(plate.snapshot(), 48000 - 6 * (600 - 16 * (4 - PI)) - 87.5 * PI - 2 * length);
    }

    @Test
    void featuresNestAndEachUndoesAsOneStep() {
        Face floor = DesignFeatures.pocket(editor, top, on(top, 12, 15, 20, Contour.roundedRectangle(16, 10, 2)), 5)
                .get(0);
        DesignFeatures.throughHole(editor, floor, new Vec3(12, 15, 15), 4);
        Face crown = DesignFeatures.boss(editor, top, on(top, 30, 15, 20, Contour.circle(10)), 6)
                .get(0);
        DesignFeatures.hole(editor, crown, new Vec3(30, 15, 26), 4, 12);
        double pocket = 5 * (160 - 4 * (4 - PI));
        assertVolume(editor.snapshot(), 24000 - pocket - 60 * PI + 150 * PI - 48 * PI);
        assertThat(editor.counts().genus()).isEqualTo(1);
        editor.undo();
        editor.undo();
        assertVolume(editor.snapshot(), 24000 - pocket - 60 * PI);
    }

    @Test
    void holesOfALaminaStayAsIslandsOrAsWells() {
        Lamina ring = Lamina.of(Contour.circle(10), Contour.circle(6));
        DesignFeatures.pocket(editor, top, ring.on(DesignFeatures.frameOn(top, new Vec3(10, 15, 20))), 2);
        DesignFeatures.boss(editor, top, ring.on(Frame.of(new Vec3(30, 15, 20), Vec3.Z.negate())), 3);
        assertVolume(editor.snapshot(), 24000 + 16 * PI);
    }

    @Test
    void throughHoleLeavesASlantedFaceInAnEllipse() {
        SolidEditor wedge = SolidEditor.of(Solids.prism(polygon(0, 0, 20, 0, 20, 20, 0, 10), 10));
        Face flat = wedge.faces().stream()
                .filter(face -> face.normal(Vec3.ZERO).y() < -0.99)
                .findFirst()
                .orElseThrow();
        Face wall =
                DesignFeatures.throughHole(wedge, flat, new Vec3(10, 0, 5), 4).get(0);
        assertThat(wall.edges()).anyMatch(edge -> edge.span().curve() instanceof Ellipse);
        assertVolume(wedge.snapshot(), 3000 - 60 * PI);
    }

    @Test
    void refusesAFeatureThatLeavesItsFace() {
        assertThatThrownBy(() -> DesignFeatures.hole(editor, top, new Vec3(1, 15, 20), 4, 5))
                .hasMessageContaining("(left)");
        assertThatThrownBy(() -> DesignFeatures.hole(editor, top, new Vec3(2, 15, 20), 4, 5))
                .hasMessageContaining("(left)");
        assertThatThrownBy(() -> DesignFeatures.hole(editor, top, new Vec3(90, 15, 20), 4, 5))
                .hasMessageContaining("does not lie within");
        assertThatThrownBy(() -> DesignFeatures.hole(editor, top, new Vec3(9, 15, 19), 4, 5))
                .hasMessageContaining("does not lie in the plane");
        assertThat(editor.undo()).isFalse();
    }

    @Test
    void refusesABlindHoleThatReachesTheFarSide() {
        assertThatThrownBy(() -> DesignFeatures.hole(editor, top, new Vec3(9, 15, 20), 4, 25))
                .hasMessageContaining("(bottom)");
        assertThatThrownBy(() -> DesignFeatures.hole(editor, top, new Vec3(9, 15, 20), 4, 20))
                .hasMessageContaining("(bottom)");
    }

    @Test
    void refusesToGrazeACrossHoleButPassesCloseBy() {
        String bore = DesignFeatures.throughHole(editor, editor.face("left"), new Vec3(0, 15, 10), 6)
                .get(0)
                .id();
        assertThatThrownBy(() -> DesignFeatures.throughHole(editor, top, new Vec3(20, 19.95, 20), 4))
                .hasMessage("the hole would run into face " + bore);
        assertThatThrownBy(
                        () -> DesignFeatures.pocket(editor, top, on(top, 20, 15, 20, Contour.rectangle(10, 20)), 7.01))
                .hasMessageContaining(bore);
        DesignFeatures.throughHole(editor, top, new Vec3(30, 20.05, 20), 4);
        DesignFeatures.pocket(editor, top, on(top, 10, 15, 20, Contour.rectangle(10, 20)), 6.99);
        assertVolume(editor.snapshot(), 24000 - 360 * PI - 80 * PI - 1398);
    }

    @Test
    void refusesAPocketThatWouldSwallowAHoleOrABossThatWouldReachABall() {
        DesignFeatures.hole(editor, top, new Vec3(10, 15, 20), 2, 2);
        assertThatThrownBy(() -> DesignFeatures.pocket(editor, top, on(top, 10, 15, 20, Contour.circle(12)), 5))
                .hasMessageContaining("would run into");
        Solid ball = Solids.revolve(
                Lamina.of(Contour.startingAt(0, -3).arcTo(0, 3, 3, 0).close()), Shapes.Y_AXIS, 2 * PI);
        editor.add(Shapes.moved(ball, 30, 15, 30));
        Lamina pad = on(top, 30, 15, 20, Contour.rectangle(12, 12));
        assertThatThrownBy(() -> DesignFeatures.boss(editor, top, pad, 7.01)).hasMessageContaining("would run into");
        assertThat(DesignFeatures.boss(editor, top, pad, 6.99)).hasSize(5);
    }

    private static Lamina on(Face face, double x, double y, double z, Contour contour) {
        return Lamina.of(contour).on(DesignFeatures.frameOn(face, new Vec3(x, y, z)));
    }
}
