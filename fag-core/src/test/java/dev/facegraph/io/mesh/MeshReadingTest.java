package dev.facegraph.io.mesh;

import static dev.facegraph.io.mesh.MeshFiles.CUBE;
import static dev.facegraph.io.mesh.MeshFiles.read;
import static dev.facegraph.io.mesh.MeshFiles.textStl;
import static dev.facegraph.io.mesh.MeshFiles.volume;
import static dev.facegraph.io.mesh.MeshFiles.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.geometry.Transform;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.Body;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFileException;
import dev.facegraph.io.Placement;
import dev.facegraph.io.WriteOptions;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.measure.Tessellation;
import dev.facegraph.measure.Validity;
import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.Lamina;
import dev.facegraph.modeling.Shapes;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MeshReadingTest {
    private static final Solid BLOCK = Solids.block(2, 3, 4);
    private static final Solid PLATE = Solids.sweep(
            Lamina.of(
                    Contour.rectangle(90, 40),
                    Contour.regularPolygon(6, 7),
                    Contour.rectangle(30, 0.2).moved(25, 10)),
            Vec3.Z.times(3));

    private static Model placed(Solid solid, Transform... places) {
        return Model.of(List.of(Body.of("b1", "", solid)
                .withPlacements(Arrays.stream(places)
                        .map(place -> Placement.of(List.of(), place))
                        .toList())));
    }

    @Property(seed = "1", tries = 15)
    void aTurnedPlanarPartGetsItsFacesBackFromEveryFormat(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Solid turned = PLATE.transformed(Transform.rotating(
                new Vec3(200, -90, 40),
                new Vec3(random.nextGaussian(), random.nextGaussian(), 1),
                7 * random.nextDouble()));
        for (Model model : List.of(
                read(write(turned, "stl")),
                read(write(turned, "obj")),
                read(write(turned, "off")),
                read(textStl(turned, "%e")),
                read(textStl(turned, "%.3f")))) {
            assertThat(model.solid().counts()).isEqualTo(PLATE.counts());
            assertThat(volume(model) / MassProperties.of(PLATE).volume()).isCloseTo(1, within(1e-3));
            assertThat(Validity.of(model.solid()).largestGap())
                    .isLessThanOrEqualTo(model.solid().tolerance().linear());
        }
    }

    @Test
    void curvesStayFacetedAndAWarningSaysSo() throws IOException {
        Model model = read(write(Model.of(Solids.cylinder(10, 5)), "stl", WriteOptions.DEFAULT.withMeshTolerance(1)));
        assertThat(model.solid().faces()).hasSize(26);
        assertThat(model.problems()).singleElement().asString().contains("Curves stay faceted");
    }

    @Test
    void theWayTextWasSavedChangesNothing() throws IOException {
        String stl = textStl(BLOCK, "%.6f");
        for (String text : List.of(
                stl.replace("\n", "\r\n"),
                stl.replace("\n", "\r"),
                stl.toUpperCase(Locale.ROOT),
                stl.replace('.', ','),
                "\uFEFF" + stl,
                stl.replace("\n outer", " outer"))) {
            assertThat(volume(read(text))).isCloseTo(24, within(1e-9));
        }
        assertThat(read(stl.getBytes(StandardCharsets.UTF_16)).bodies().get(0).name())
                .isEqualTo("left bracket");
    }

    @Test
    void binaryStlMayStartWithSolidAndLeaveItsCountAtZero() throws IOException {
        byte[] stl = write(BLOCK, "stl");
        ByteBuffer.wrap(stl).put("solid block".getBytes(StandardCharsets.US_ASCII));
        assertThat(volume(read(stl))).isCloseTo(24, within(1e-9));
        stl[StlReader.HEADER_BYTES] = 0;
        assertThat(volume(read(stl))).isCloseTo(24, within(1e-9));
    }

    @Test
    void objTakesSlashesRelativeNumbersCommentsAndContinuedLines() throws IOException {
        Model model = read(
                "# a cube\nmtllib none.mtl\no die\n" + CUBE.replace("f 5 6 7 8", "f -4/1/1 -3//1 \\\n -2/1 -1 # top"));
        assertThat(volume(model)).isCloseTo(8, within(1e-9));
        assertThat(model.bodies().get(0).name()).isEqualTo("die");
    }

    @Test
    void offTakesColorsAndCountsBesideItsKeyword() throws IOException {
        String body =
                "0 0 0 9 9 9\n1 0 0 9 9 9\n0 1 0 9 9 9\n0 0 1 9 9 9\n3 0 2 1 255 0 0\n3 0 1 3\n3 1 2 3\n3 2 0 3\n";
        assertThat(volume(read("COFF\n# counts\n4 4 6\n" + body))).isCloseTo(1 / 6.0, within(1e-12));
        assertThat(volume(read("OFF4 4 0\n" + body))).isCloseTo(1 / 6.0, within(1e-12));
    }

    @Test
    void aHairlineGapIsWeldedAndAPointOnAStraightEdgeDropped() throws IOException {
        String split = CUBE.replace("f 5 6 7 8", "v 0 0 2.0000001\nv 1 0 2\nf 9 10 6 7 8")
                .replace("f 1 2 6 5", "f 1 2 6 10 5");
        assertThat(read(split).solid().counts()).isEqualTo(BLOCK.counts());
    }

    @Test
    void aSmallPartFarFromTheOriginKeepsItsShape() throws IOException {
        Model model = read(write(Shapes.moved(PLATE, 5e6, 0, 0), "obj"));
        assertThat(model.solid().counts()).isEqualTo(PLATE.counts());
    }

    @Test
    void aWarpedQuadrilateralBecomesTwoFaces() throws IOException {
        assertThat(read(CUBE.replace("v 2 2 2", "v 2 2 3")).solid().faces()).hasSize(7);
    }

    @Test
    void facetsThatFaceInwardAreTurnedWithAWarning() throws IOException {
        Model one = read(CUBE.replace("f 1 4 3 2", "f 2 3 4 1"));
        assertThat(volume(one)).isCloseTo(8, within(1e-9));
        assertThat(one.problems().toString()).contains("1 of the facets faced inward");
        Model all = read(CUBE.replace("v 2", "v -2"));
        assertThat(volume(all)).isCloseTo(8, within(1e-9));
        assertThat(all.problems().toString()).contains("6 of the facets faced inward");
    }

    @Test
    void aShellThatFacesIntoAnotherIsItsVoid() throws IOException {
        Solid hollow = Solids.revolve(
                Lamina.of(
                        Contour.rectangle(4, 4).moved(9, 0),
                        Contour.rectangle(2, 2).moved(9, 0)),
                Shapes.Y_AXIS,
                2 * Math.PI);
        Model model = read(write(hollow, "stl"));
        assertThat(model.solid().shells()).hasSize(2);
        assertThat(volume(model)).isCloseTo(Tessellation.of(hollow).volume(), within(1e-3));
    }

    @Test
    void solidsThatTouchAlongAnEdgeOrAFaceAreSeparateBodies() throws IOException {
        for (Vec3 step : List.of(new Vec3(2, 3, 0), new Vec3(2, 0, 0))) {
            Model model = read(
                    write(placed(BLOCK, Transform.IDENTITY, Transform.translating(step)), "stl", WriteOptions.DEFAULT));
            assertThat(model.bodies())
                    .hasSize(2)
                    .allMatch(body -> body.solid().counts().equals(BLOCK.counts()));
        }
    }

    @Test
    void anOpenPieceIsALocatedSheetThatLeavesTheOthers() throws IOException {
        Model model = read(CUBE + "v 5 5 5\nv 6 5 5\nv 5 6 5\nf 9 10 11\n");
        assertThat(model.bodies()).hasSize(1);
        assertThat(model.nonManifoldBodies()).hasSize(1);
        assertThat(model.problems().get(1).toString()).startsWith("line 18: a piece of 1 facet is open");
    }

    @Test
    void damageIsRefusedWithItsPlaceAndCause() throws IOException {
        String stl = textStl(BLOCK, "%.1f");
        byte[] binary = write(BLOCK, "stl");
        assertRefused(stl.substring(0, stl.indexOf("endloop")), "line 2: the file ends inside this facet");
        assertRefused(stl.replaceFirst("vertex \\S+", "vertex nan"), "line 4: expected a finite coordinate");
        assertRefused(CUBE.replace("f 5 6", "f 5 60"), "line 10: a facet names a point beyond the 8");
        assertRefused(CUBE.replace("f 5 6", "f 0 6"), "line 10: there is no point 0");
        assertRefused(CUBE.replace("v 2 0 0", "v 2 0"), "line 2: the line ends before a coordinate");
        assertRefused(MeshFiles.CUBE_POINTS, "no facets");
        assertThat(read(MeshFiles.CUBE_POINTS + "f 1 2 3\nf 3 2 1\n").problems())
                .asString()
                .contains("encloses no volume");
        assertRefused("OFF\n2000000000 1 0\n", "line 2: the mesh has more than the limit");
        assertThatThrownBy(() -> read(Arrays.copyOf(binary, 400)))
                .hasMessageContaining("announces 12 facets")
                .hasMessageContaining("holds 6");
        ByteBuffer.wrap(binary).order(ByteOrder.LITTLE_ENDIAN).putFloat(146, Float.NaN);
        assertThatThrownBy(() -> read(binary)).hasMessageContaining("facet 2, at byte 146");
    }

    private static void assertRefused(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(ModelFileException.class)
                .hasMessageStartingWith("part: ")
                .hasMessageContaining(message);
    }

    @Test
    void aMutatedFileGivesMeasurableSolidsOrARefusalAndNeverACrash() throws IOException {
        Random random = new Random(7);
        List<byte[]> files = List.of(
                write(PLATE, "stl"),
                write(PLATE, "obj"),
                write(PLATE, "off"),
                textStl(BLOCK, "%.1f").getBytes(StandardCharsets.UTF_8),
                CUBE.getBytes(StandardCharsets.UTF_8));
        int refused = 0;
        int tries = 3000;
        for (int i = 0; i < tries; i++) {
            byte[] bytes = files.get(i % files.size()).clone();
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                bytes[random.nextInt(bytes.length)] = random.nextInt(4) == 0
                        ? (byte) random.nextInt()
                        : (byte) "0123456789-.e \n".charAt(random.nextInt(15));
            }
            try {
                assertThat(volume(read(
                                random.nextInt(8) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes)))
                        .isFinite();
            } catch (ModelFileException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(tries / 4, tries - 100);
    }
}
