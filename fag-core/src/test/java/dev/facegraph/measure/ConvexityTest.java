package dev.facegraph.measure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.geometry.Knots;
import dev.facegraph.geometry.NurbsSurface;
import dev.facegraph.geometry.Tolerance;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.Shapes;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.SolidBuilder;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ConvexityTest {
    private static List<Convexity> kinds(Solid solid) {
        return solid.edges().stream().map(Convexity::of).toList();
    }

    @Property(seed = "1", tries = 10)
    void anAngleBracketHasOneConcaveEdgeHoweverItLies(@ForAll long seed) {
        Solid bracket = Solids.prism(Shapes.polygon(0, 0, 4, 0, 4, 1, 1, 1, 1, 4, 0, 4), 2);
        List<Convexity> kinds = kinds(bracket.transformed(Specimen.motion(seed)));
        assertThat(Collections.frequency(kinds, Convexity.CONCAVE)).isEqualTo(1);
        assertThat(Collections.frequency(kinds, Convexity.CONVEX)).isEqualTo(17);
    }

    @Test
    void roundedCornersMeetTheirWallsSmoothly() {
        assertThat(Collections.frequency(kinds(Solids.prism(Contour.roundedRectangle(9, 7, 2), 1)), Convexity.SMOOTH))
                .isEqualTo(8);
    }

    @Test
    void aKnifeEdgeBetweenTangentFacesIsConvex() {
        Contour cusp = Contour.startingAt(0, 0)
                .lineTo(5, 0)
                .lineTo(5, 5)
                .arcTo(0, 0, 3, 1)
                .close();
        assertThat(kinds(Solids.prism(cusp, 2))).containsOnly(Convexity.CONVEX);
    }

    @Test
    void anEdgeWhoseFacesTwistPastEachOtherIsMixed() {
        Knots linear = new Knots(1, new double[] {0, 0, 1, 1});
        List<Vec3> corners = List.of(Vec3.ZERO, new Vec3(0, -1, 1), Vec3.X, new Vec3(1, -1, -1));
        SolidBuilder builder = new SolidBuilder();
        for (Vec3 point : List.of(Vec3.ZERO, Vec3.X, Vec3.Y)) builder.vertex(point);
        builder.polygon(builder.planarFace(), 0, 1, 2);
        builder.polygon(
                builder.face(new NurbsSurface(linear, linear, corners, new double[] {1, 1, 1, 1}), false), 2, 1, 0);
        assertThat(Convexity.of(builder.build(Tolerance.DEFAULT).edges().get(0)))
                .isEqualTo(Convexity.MIXED);
    }
}
