package dev.facegraph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.facegraph.io.internal.AtomicFile;
import dev.facegraph.io.step.StepText;
import dev.facegraph.measure.MassProperties;
import dev.facegraph.modeling.Solids;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFilesTest {
    private static String step(String name) {
        StepText step = new StepText();
        step.product(name, step.shape(step.brick()));
        return step.text();
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static Model read(byte[] bytes) throws IOException {
        return ModelFiles.read("upload", new ByteArrayInputStream(bytes));
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    private static byte[] zip(String... names) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (String name : names) {
                out.putNextEntry(new ZipEntry(name));
                out.write(utf8(step(name)));
            }
        }
        return packed.toByteArray();
    }

    private static void assertNamed(Model model, String name) {
        assertThat(model.problems()).isEmpty();
        assertThat(model.bodies().get(0).name()).isEqualTo(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsReadWithOrWithoutAMark(String encoding) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            assertNamed(read((mark + step("Träger").replace("\n", "\r\n")).getBytes(encoding)), "Träger");
        }
    }

    @Test
    void aStrayByteDoesNotSpoilTheRestOfUtf8Text() throws IOException {
        byte[] bytes = step("Träger Maß ?").getBytes(StandardCharsets.UTF_8);
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf('?')] = (byte) 0xD8;
        Model model = read(bytes);
        assertThat(model.bodies().get(0).name()).isEqualTo("Träger Maß Ø");
        assertThat(model.problems()).singleElement().asString().contains("is UTF-8 but for some bytes");
    }

    @Test
    void aScriptInAnotherCodePageIsToldOfTheGuess() throws IOException {
        String script = "{\"name\": \"%s\", \"steps\": [{\"op\": \"block\", \"size\": [1, 2, 3]}]}";
        InputStream chinese = new ByteArrayInputStream(script.formatted("支架").getBytes("GB18030"));
        assertThat(Scripts.run("a.json", chinese).model().problems())
                .singleElement()
                .asString()
                .contains("read as Windows-1252");
        // The second byte of this letter is a backslash.
        byte[] japanese = script.formatted("表示").getBytes("Shift_JIS");
        assertThatThrownBy(() -> read(japanese))
                .isInstanceOfSatisfying(
                        ModelFileException.class,
                        refusal ->
                                assertThat(refusal.problems()).last().asString().contains("Shift_JIS"));
    }

    @Test
    void otherTextIsWesternUnlessACharsetIsGiven() throws IOException {
        assertNamed(read(step("Träger €").getBytes("windows-1252")), "Träger €");
        byte[] chinese = step("支架").getBytes("GB18030");
        assertThat(read(chinese).problems()).singleElement().asString().contains("read as Windows-1252");
        assertNamed(
                ModelFiles.read(
                        "upload",
                        new ByteArrayInputStream(chinese),
                        ReadOptions.DEFAULT.withFallbackCharset(Charset.forName("GB18030"))),
                "支架");
    }

    @Test
    void everyFormatIsReadPackedAndInUtf16(@TempDir Path folder) throws IOException {
        for (String extension : List.of("step", "json", "obj", "off")) {
            Path file = folder.resolve("a part." + extension);
            ModelFiles.write(Model.of(Solids.block(1, 2, 3)), file);
            Model model = read(gzip(Files.readString(file).getBytes(StandardCharsets.UTF_16)));
            assertThat(MassProperties.of(model.solid()).volume()).as(extension).isCloseTo(6, within(1e-9));
        }
    }

    @Test
    void theOneModelOfAZipIsFound() throws IOException {
        assertNamed(read(zip("readme.txt", "__MACOSX/._a.stp", "parts/a.stp")), "parts/a.stp");
        assertThatThrownBy(() -> read(zip("a.stp", "b.stp"))).hasMessageContaining("2 model files (a.stp, b.stp)");
    }

    @Test
    void aDamagedArchiveIsRefused() throws IOException {
        byte[] packed = gzip(utf8(step("a")));
        assertThatThrownBy(() -> read(Arrays.copyOf(packed, packed.length / 2)))
                .isInstanceOf(ModelFileException.class)
                .hasMessageContaining("archive is damaged");
        assertThatThrownBy(() -> read(gzip(gzip(gzip(packed))))).hasMessageContaining("nested deeper");
    }

    @Test
    void theSizeLimitHoldsPackedAndUnpacked() throws IOException {
        ReadOptions small = ReadOptions.DEFAULT.withMaxBytes(5000);
        for (byte[] bytes : List.of(new byte[5001], gzip(new byte[1 << 20]))) {
            assertThatThrownBy(() -> ModelFiles.read("upload", new ByteArrayInputStream(bytes), small))
                    .hasMessage("upload: the content is larger than the limit of 5000 bytes");
        }
    }

    @Test
    void foreignFormatsAreNamed() {
        Map<String, String> starts = Map.of(
                " ".repeat(72) + "S      1\n",
                "an IGES file",
                "**ABCDEFGHIJKLMNOPQRSTUVWXYZabcdef",
                "a Parasolid file",
                "\u00D0\u00CF\u0011\u00E0",
                "a SolidWorks");
        starts.forEach((start, kind) -> assertThatThrownBy(() -> read(start.getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessageContainingAll(kind, "export the model as STEP"));
        assertThatThrownBy(() -> ModelFiles.read("a.SLDPRT", new ByteArrayInputStream(new byte[] {7, 1, 9, 4, 4})))
                .hasMessageContaining("a SolidWorks file");
        assertThatThrownBy(() -> read(new byte[0])).hasMessage("upload: the file is empty");
    }

    @Test
    void aDecimalCommaLocaleChangesNothing(@TempDir Path folder) throws IOException {
        Locale before = Locale.getDefault();
        ModelFiles.write(read(utf8(step("a"))), folder.resolve("plain.step"));
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            ModelFiles.write(read(utf8(step("a").toLowerCase(Locale.ROOT))), folder.resolve("turkish.STEP"));
        } finally {
            Locale.setDefault(before);
        }
        assertThat(folder.resolve("turkish.STEP")).hasSameBinaryContentAs(folder.resolve("plain.step"));
    }

    @Test
    void modelsInAFolderAreToldByNameOrContent(@TempDir Path folder) throws IOException {
        for (String name : List.of("a.STP", "a.stpZ", "a.step.gz", "a.stl")) {
            assertThat(ModelFiles.looksLikeModel(Files.writeString(folder.resolve(name), "")))
                    .as(name)
                    .isTrue();
        }
        assertThat(ModelFiles.looksLikeModel(Files.writeString(folder.resolve("upload.tmp"), step("a"))))
                .isTrue();
        assertThat(ModelFiles.looksLikeModel(Files.writeString(folder.resolve("report.json"), "{}")))
                .isFalse();
        assertThat(ModelFiles.looksLikeModel(Files.writeString(folder.resolve("._a.stp"), "")))
                .isFalse();
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoOther(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.step"), "old");
        Model model = Model.of(Solids.block(1, 2, 3));
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[1 << 17]);
                    throw new IOException("disk full");
                }))
                .hasMessage("disk full");
        assertThatThrownBy(() -> ModelFiles.write(model, folder.resolve("a.iges")))
                .hasMessageContaining("must end in one of .step");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.step");
    }
}
