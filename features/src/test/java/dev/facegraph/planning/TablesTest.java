package dev.facegraph.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
            id,kind,diameter,reach~a,drill,5,40~b,drill,five,40     | line 3: the diameter must be a plain number, not "five"
            id,kind,diameter,reach~~a,drill,5,40~~a,drill,6,40      | line 5: "a" is already on line 3
            id,kind,diameter,reach~a,reamer,5,40                    | line 2: "reamer" is no kind of tool
            id,kind,diameter,reach~a,drill,-5,40                    | line 2: the diameter must be above 0
            id,kind,diameter,reach~a,drill,5                        | line 2: the reach is missing
            id,kind,diameter,reach~a,drill,5,5,40                   | line 2: it has more cells
            id,kind,diameter,reach~a,drill,5,"1,200"                | line 2: the reach "1,200" could be read two ways
            id,kind,diameter,reach,unit~a,drill,5,40,cm             | line 2: the unit must be mm or in
            Tools~id,kind,diameter (in),reach~a,drill,5,40          | line 2: a heading must name the columns id, kind, diameter, reach; this one lacks diameter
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
