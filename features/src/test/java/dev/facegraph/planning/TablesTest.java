package dev.facegraph.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    private static final Tool MILL = Tool.of("Ø6.5 mill", Tool.Kind.END_MILL, 6.5, 30);

    @TempDir
    Path folder;

    private List<Tool> read(String text, Charset charset) throws IOException {
        return ToolLibrary.read(Files.write(folder.resolve("tools.txt"), text.getBytes(charset)))
                .tools();
    }

    private static Path resource(String name) {
        return Path.of("src", "test", "resources", "planning", name);
    }

    @Test
    void versionOneOfEachFormatIsRead() throws IOException {
        List<Tool> tools = ToolLibrary.read(resource("tools-1.csv")).tools();
        assertThat(ToolLibrary.read(resource("tools-1.json")).tools()).isEqualTo(tools);
        assertThat(tools)
                .contains(
                        Tool.of("T3", Tool.Kind.DRILL, 6.35, 50.8).withAngle(135),
                        Tool.of("T2", Tool.Kind.END_MILL, 10, 32.5).withFlutes(4));
        List<Material> materials =
                MaterialTable.read(resource("materials-1.csv")).materials();
        assertThat(MaterialTable.read(resource("materials-1.json")).materials()).isEqualTo(materials);
        assertThat(materials).containsExactly(Material.of("6082-T6", 350, 0.09), Material.of("42CrMo4", 110, 0.045));
    }

    @Test
    void whatIsListedIsReadBack() throws IOException {
        assertThat(read(ToolLibrary.standard().toCsv(), StandardCharsets.UTF_8))
                .isEqualTo(ToolLibrary.standard().tools());
        Path file = Files.writeString(
                folder.resolve("materials.csv"), MaterialTable.standard().toCsv());
        assertThat(MaterialTable.read(file).materials())
                .isEqualTo(MaterialTable.standard().materials());
    }

    @ParameterizedTest
    @ValueSource(strings = {"=SUM(A1)", "1/4\", long", "# 7", "#7", "'-x"})
    void anIdStaysText(String id) throws IOException {
        ToolLibrary library = ToolLibrary.of(List.of(Tool.of(id, Tool.Kind.DRILL, 5, 40)));
        assertThat(library.toCsv()).doesNotContain("\n=");
        assertThat(read(library.toCsv(), StandardCharsets.UTF_8)).isEqualTo(library.tools());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void aSpreadsheetsExportIsRead(String charset) throws IOException {
        String text =
                "Crib 2;;;\r\n\r\nReach (mm);ID;Type;Diameter;Note\r\n30; Ø6.5 mill ;End Mill;6,5;new\r\n;;;;\r\n";
        assertThat(read(text, Charset.forName(charset))).containsExactly(MILL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,kind,diameter,reach~a,drill,5,40~b,drill,five,40     | line 3: the diameter must be a number or a fraction, not "five"
            id,kind,diameter,reach~~a,drill,5,40~~a,drill,6,40      | line 5: "a" is already on line 3
            id,kind,diameter,reach~a,broach,5,40                    | it lists no tools that can be used (line 2: "broach" is no kind of tool
            id,kind,diameter,reach~a,drill,-5,40                    | line 2: the diameter must be above 0
            id,kind,diameter,reach~a,drill,5                        | line 2: the reach is missing
            id,kind,diameter,reach~a,drill,5,5,40                   | line 2: it has more cells
            id,kind,diameter,reach~a,drill,5,"1,200"                | line 2: the reach "1,200" could be read two ways
            id,kind,diameter,reach,unit~a,drill,5,40,cm             | line 2: the unit must be mm or in
            Tools~id,kind,diameter (cm),reach~a,drill,5,40          | line 2: a heading must name the columns id, kind, diameter; this one lacks diameter
            `# facegraph.tools/2~id,kind,diameter,reach`            | line 1: the schema is "facegraph.tools/2"
            id,kind,diameter,reach                                  | it lists no tools
            {"schema": "facegraph.materials/1"}                     | line 1: the schema is "facegraph.materials/1"
            {"tools": [~{"id": "a", "kind": "drill", "reach": 4}]}  | line 2: the diameter is missing
            {"tools": [~~{"id": "a"                                 | line 3: Unexpected end-of-input
            """)
    void aFaultIsNamedWithItsFileAndLine(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('~', '\n'), StandardCharsets.UTF_8))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("tools.txt: " + message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total,460,0.135", "TOTAL:,460,", ",Sum,0.135", "Grand total,460,0.135"})
    void aRowOfTotalsIsNoMaterial(String totals) throws IOException {
        Path file = Files.writeString(
                folder.resolve("materials.csv"), Files.readString(resource("materials-1.csv")) + totals);
        assertThat(MaterialTable.read(file).materials()).map(Material::name).containsExactly("6082-T6", "42CrMo4");
    }

    @Test
    void aRowOfTotalsIsNoToolButAToolMayBeCalledTotal() throws IOException {
        assertThat(read("id,kind,diameter,reach\nTotal,drill,5,40\nTotal,,5,40", StandardCharsets.UTF_8))
                .containsExactly(Tool.of("Total", Tool.Kind.DRILL, 5, 40));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,kind,diameter,reach,UOM~1,end-mill,0.25,1.5,inch",
                "id,kind,diameter,reach,unit~1,end-mill,1/4,1 1/2,in",
                "id,kind,diameter (in),reach [in]~1,end-mill,0.25,1.5",
                "Tool No,Type,Dia,Stickout~1,Flat End Mill,1/4 in,38.1 mm",
                "T#;Tool Type;Cutting Diameter;Flute Length~1;End Mill;Ø6,35;1-1/2\""
            })
    void aToolIsReadAsShopsWriteIt(String lines) throws IOException {
        assertThat(read(lines.replace('~', '\n'), StandardCharsets.UTF_8))
                .singleElement()
                .satisfies(tool -> {
                    assertThat(tool.id() + " " + tool.kind().key()).isEqualTo("1 end-mill");
                    assertThat(tool.diameter()).isCloseTo(6.35, within(1e-9));
                    assertThat(tool.reach()).isCloseTo(38.1, within(1e-9));
                });
    }

    @Test
    void whatIsIgnoredIsToldAndTheRestIsRead() throws IOException {
        ToolLibrary library = ToolLibrary.read(
                Files.writeString(
                        folder.resolve("t.csv"),
                        "id,kind,diameter,reach,Point angle,No. of flutes,Coating\n1,countersink,12,20,82,6,TiN\n2,probe,4,50,,,\n"));

        assertThat(library.tools())
                .containsExactly(Tool.of("1", Tool.Kind.COUNTERSINK, 12, 20)
                        .withAngle(82)
                        .withFlutes(6));
        assertThat(library.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("line 3", "\"probe\" is no kind of tool"),
                        warning -> assertThat(warning).contains("the column \"Coating\" is ignored"));
    }

    @Test
    void aMaterialInInchesHasFeetAMinute() throws IOException {
        Material read = MaterialTable.read(
                        Files.writeString(folder.resolve("m.csv"), "name,speed,feed,unit\n6061,1000,0.003,in\n"))
                .get("6061");

        assertThat(read.speed()).isCloseTo(304.8, within(1e-9));
        assertThat(read.feed()).isCloseTo(0.0762, within(1e-9));
    }

    @Test
    void aFusionLibraryIsReadPlainOrZipped() throws IOException {
        String json = """
                {"version": 18, "data": [
                  {"type": "chamfer mill", "unit": "inches", "post-process": {"number": 1}, "geometry": {"DC": 0.5, "LB": 2, "NOF": 2, "TA": 30}},
                  {"type": "drill", "unit": "millimeters", "post-process": {"number": 1}, "geometry": {"DC": 5, "LB": 50, "NOF": 2, "SIG": 140}}]}""";
        Path zipped = folder.resolve("library.tools");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(zipped))) {
            zip.putNextEntry(new ZipEntry("tools.json"));
            zip.write(json.getBytes(StandardCharsets.UTF_8));
        }

        assertThat(read(json, StandardCharsets.UTF_8))
                .isEqualTo(ToolLibrary.read(zipped).tools())
                .containsExactly(
                        Tool.of("T1", Tool.Kind.CHAMFER_MILL, 12.7, 50.8)
                                .withAngle(60)
                                .withFlutes(2),
                        Tool.of("T1.2", Tool.Kind.DRILL, 5, 50).withAngle(140));
    }

    @Test
    void aFreeCadLibraryIsReadWithItsBits() throws IOException {
        Path library = Files.writeString(
                Files.createDirectory(folder.resolve("Library")).resolve("Default.fctl"),
                "{\"tools\": [{\"nr\": 3, \"path\": \"drill.fctb\"}], \"version\": 1}");
        assertThatThrownBy(() -> ToolLibrary.read(library)).hasMessageContainingAll("drill.fctb", "FreeCAD");

        Files.writeString(Files.createDirectory(folder.resolve("Bit")).resolve("drill.fctb"), """
                {"version": 2, "name": "5mm Drill", "shape": "drill.fcstd",
                 "parameter": {"Diameter": "5,0000 mm", "Length": "60.00 mm", "TipAngle": "119.00 °"}}""");
        assertThat(ToolLibrary.read(library).tools())
                .containsExactly(Tool.of("T3", Tool.Kind.DRILL, 5, 45).withAngle(119));
    }

    @Test
    void aListedIdHoldsNoControlCharacters() {
        assertThat(ToolLibrary.of(List.of(Tool.of("a\u001b[31m\nb", Tool.Kind.DRILL, 5, 40)))
                        .toCsv())
                .contains("a [31m b,");
    }

    @Test
    void aHelixAngleDoesNotGiveAnEndMillAPoint() throws IOException {
        assertThat(read("id,kind,diameter,reach,angle\nØ6.5 mill,end-mill,6.5,30,45", StandardCharsets.UTF_8))
                .containsExactly(MILL);
        assertThatThrownBy(() -> MILL.withAngle(45))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("no point");
    }

    @Test
    void textInAnotherCodePageIsRefusedRatherThanGarbled() {
        assertThatThrownBy(() -> read("id,kind,diameter,reach\nСверло,drill,5,40", Charset.forName("windows-1251")))
                .hasMessageContaining("line 2: the text is not Unicode");
    }

    @Test
    void anUnknownMaterialIsRefusedWithTheKnownOnes() {
        assertThat(MaterialTable.standard().get("Aluminium").name()).isEqualTo("aluminum");
        assertThatThrownBy(() -> MaterialTable.standard().get("wood")).hasMessageContainingAll("wood", "brass");
    }
}
