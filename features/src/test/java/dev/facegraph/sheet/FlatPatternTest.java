package dev.facegraph.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.geometry.Cylinder;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.topology.Solid;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class FlatPatternTest {
    /** Its outside lengths are 64 and 34. */
    private static final SheetPart ANGLE = Sheets.sheet(Sheets.strip(2, 60, 90, 2, 30));

    @TempDir
    Path folder;

    private BendAllowance table(String text) throws IOException {
        return BendAllowance.read(Files.writeString(folder.resolve("bends.csv"), text));
    }

    @Test
    void theDefaultKFactorIsStatedInTheDrawings() {
        FlatPattern flat = ANGLE.unfold(BendAllowance.DEFAULT);
        assertThat(flat.length()).isCloseTo(90 + Math.PI / 2 * (2 + 0.44 * 2), within(1e-9));
        assertThat(List.of(flat.dxf(""), flat.svg(""))).allMatch(text -> text.contains("K-factor 0.44 (default)"));
    }

    @Test
    void aDeductionComesOffTheOutsideLengths() throws IOException {
        BendAllowance shop =
                table("\uFEFF# ours\nAngle;Thickness;Radius;Deduction;Die\n90;2;2;3,7;V16\n90;3;2;5;V24\n");
        assertThat(ANGLE.unfold(shop).length()).isCloseTo(64 + 34 - 3.7, within(1e-9));
        assertThat(shop.kFactor()).isEmpty();
    }

    @Test
    void aHemsDeductionRunsToTheTangentHoweverTheHemIsDrawn() throws IOException {
        BendAllowance shop = table("thickness,radius,angle,deduction\n1.5,0.25,180,0.6\n");
        for (Solid hem :
                List.of(Sheets.strip(1.5, 60, 180, 0.25, 8), Sheets.strip(1.5, 60.25, 90, 0, 0.5, 90, 0, 8.25))) {
            assertThat(Sheets.sheet(hem).unfold(shop).length()).isCloseTo(61.75 + 9.75 - 0.6, within(1e-6));
        }
    }

    @Test
    void betweenListedAnglesTheKFactorIsInterpolated() throws IOException {
        BendAllowance shop = table("thickness,radius,angle,deduction\n2,2,60,1.6\n2,2,120,2.2\n");
        double at60 = ((8 * Math.tan(Math.PI / 6) - 1.6) / (Math.PI / 3) - 2) / 2;
        double at120 = ((8 - 2.2) / (2 * Math.PI / 3) - 2) / 2;
        assertThat(ANGLE.unfold(shop).kFactor(ANGLE.bends().get(0))).isCloseTo((at60 + at120) / 2, within(1e-9));
    }

    @Test
    void aBendThatTheTableLacksIsRefusedNotGuessed() throws IOException {
        BendAllowance shop = table("thickness,radius,angle,deduction\n2,2,60,1.6\n");
        assertThatThrownBy(() -> ANGLE.unfold(shop))
                .isInstanceOf(UnfoldingException.class)
                .hasMessageContaining("bends.csv have no line for thickness 2, radius 2 and angle 90");
    }

    @Test
    void aFaultInATableNamesItsLine() {
        String heading = "thickness,radius,angle,deduction\n";
        Map.of(
                        "thickness,angle\n",
                        "line 1: the heading must name",
                        heading + "2,2,90,NaN\n",
                        "line 2: the deduction is not a number",
                        heading + "#N/A,2,90,3\n",
                        "line 2: the thickness is not a number",
                        heading + "2,2,90,3,7\n",
                        "line 2: it has more cells",
                        heading + "2,2,90,\"3\n",
                        "line 2: its quotation marks",
                        heading + "\n2,2,90,37\n",
                        "line 3: this deduction puts the neutral layer outside",
                        heading + "2,2,90,3.7\n2,2,90,3.6\n",
                        "line 3: an earlier line",
                        heading,
                        "it lists no bend deductions")
                .forEach((text, fault) -> assertThatThrownBy(() -> table(text))
                        .isInstanceOf(IOException.class)
                        .hasMessageContaining("bends.csv: " + fault));
    }

    @Test
    void aPatternThatOverlapsItselfHasFiguresButReplacesNoFile() throws IOException {
        FlatPattern flat = Sheets.sheet("long-tab").unfold(Sheets.MIDDLE);
        assertThat(flat.overlap()).get().asString().contains("overlap by 235.4 mm²");
        for (String name : List.of("a.dxf", "a.svg", "a.step")) {
            Path file = Files.writeString(folder.resolve(name), "before");
            assertThatThrownBy(() -> flat.write(file, "")).isInstanceOf(UnfoldingException.class);
            assertThat(file).hasContent("before");
        }
    }

    @Test
    void flangesThatAreJoinedAtACornerCannotBeUnfolded() {
        SheetPart box = Sheets.sheet("closed-corner");
        assertThatThrownBy(() -> box.unfold(Sheets.MIDDLE))
                .isInstanceOf(UnfoldingException.class)
                .hasMessageContaining("two flanges are joined at edge #");
    }

    @Test
    void theStepFileIsAValidFlatSolidWithTrueCylinders() throws IOException {
        FlatPattern flat = Sheets.sheet("unequal-skins").unfold(Sheets.MIDDLE);
        flat.write(folder.resolve("flat.STP"), "plate");
        Solid blank = ModelFiles.read(folder.resolve("flat.STP")).solid();
        assertThat(MassProperties.of(blank).volume()).isCloseTo(2 * flat.area(), within(1e-6));
        assertThat(blank.faces())
                .filteredOn(face -> face.surface() instanceof Cylinder)
                .hasSize(5);
    }

    @Test
    void aTitleStaysTextInBothDrawings() throws Exception {
        String title = "</text><script>&\n0\nEOF %%u \\P ^J é";
        FlatPattern flat = ANGLE.unfold(Sheets.MIDDLE);
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(flat.svg(title))));
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent()).contains(title.replace('\n', ' '));
        assertThat(flat.dxf(title).lines())
                .containsOnlyOnce("EOF")
                .contains("</text><script>& 0 EOF \\U+0025\\U+0025u \\U+005CP \\U+005EJ \\U+00E9");
    }

    @Test
    void theFirstVersionOfEachDrawingIsStillWhatWeWrite() throws IOException {
        FlatPattern flat = Sheets.sheet("unequal-skins").unfold(BendAllowance.DEFAULT);
        for (String name : List.of("flat-1.dxf", "flat-1.svg")) {
            flat.write(folder.resolve(name), "plate");
            assertThat(folder.resolve(name)).hasSameTextualContentAs(Path.of("src/test/resources/sheet", name));
        }
    }
}
