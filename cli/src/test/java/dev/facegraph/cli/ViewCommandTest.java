package dev.facegraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.report.FeatureReport;
import dev.facegraph.report.LengthUnit;
import dev.facegraph.report.PartPage;
import dev.facegraph.report.PartPicture;
import dev.facegraph.topology.ModelingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViewCommandTest {
    @TempDir
    private Path folder;

    @Test
    void writesTheSamePageAsTheLibraryAndKeepsTheFolderOutOfIt() throws IOException {
        Path input = Files.copy(
                Run.sample("shaft"),
                Files.createDirectory(folder.resolve("confidential")).resolve("shaft.step"));
        Path byCommand = folder.resolve("command.html");
        Path byLibrary = folder.resolve("library.html");
        assertThat(Run.of("view", input, "--inch", "-o", byCommand)).isEqualTo(new Run(0, "", ""));
        assertThat(PartPage.of("shaft.step", ModelFiles.read(input))
                        .withDisplayUnit(LengthUnit.INCH)
                        .write(byLibrary))
                .isEmpty();
        assertThat(byCommand).hasSameBinaryContentAs(byLibrary);
        assertThat(Files.readString(byCommand))
                .contains("<title>shaft.step</title>")
                .doesNotContain("confidential");
    }

    @Test
    void leavesOutOtherBodiesAndThePlanOnRequest() throws IOException {
        byte[] model = Files.readAllBytes(ViewedParts.save(folder.resolve("set.json"), ViewedParts.assembly()));
        assertThat(Run.withInput(model, "view", "-", "-o", "-").out()).contains("anvil", "\"setups\"");
        assertThat(Run.withInput(model, "view", "-", "-o", "-", "--body", "tray", "--no-plan")
                        .out())
                .contains("pocket-1")
                .doesNotContain("anvil", "\"setups\"");
    }

    @Test
    void aBodyThatCannotBePlannedIsStillShownAndTheOmissionIsReported() {
        Run run = Run.of("view", Run.sample("bracket"), "--stock", "10x10x10", "-o", "-");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("bracket.step", "the page has no plan", "does not fit");
        assertThat(run.out()).contains("pocket-1", "Body #15 has no plan");
    }

    @Test
    void anUnreadableInputLeavesAnEarlierPageAlone() throws IOException {
        Path page = Files.writeString(folder.resolve("page.html"), "earlier");
        Run run = Run.of("view", Files.writeString(folder.resolve("notes.step"), "not a model"), "-o", page);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("notes.step");
        assertThat(page).hasContent("earlier");
    }

    @Test
    void refusesToWriteThePageOverAModel() throws IOException {
        Path model = Files.copy(Run.sample("shaft"), folder.resolve("shaft.step"));
        Run run = Run.of("view", model, "-o", model);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("must end in .html");
        assertThat(model).hasSameBinaryContentAs(Run.sample("shaft"));
    }

    @Test
    void thePageTellsOfEachStageOfItsWork() throws IOException {
        List<String> stages = new ArrayList<>();
        PartPage.of("set", Model.of(List.of(ViewedParts.assembly())))
                .withProgress(stages::add)
                .toHtml(omission -> {});
        assertThat(stages).startsWith("recognizing features").contains("body 2 of 2: making the plan");
    }

    @Test
    void aPictureIsTheLibrarysAndNeedsNoDesktopModule() throws IOException {
        Path picture = folder.resolve("shaft.PNG");
        assertThat(Run.of("view", Run.sample("shaft"), "-o", picture)).isEqualTo(new Run(0, "", ""));
        FeatureReport report = FeatureReport.of("shaft.step", ModelFiles.read(Run.sample("shaft")));
        assertThat(picture)
                .hasBinaryContent(
                        PartPicture.of("shaft.step", report.parts().get(0)).toPng());
        assertThat(Path.of("../features/src/main/java/module-info.java"))
                .content()
                .doesNotContain("java.desktop");
    }

    @Test
    void aFolderMakesAContactSheetEvenIfOneOfItsFilesIsBad() throws IOException {
        Path parts = Files.createDirectory(folder.resolve("parts"));
        Files.copy(Run.sample("shaft"), parts.resolve("shaft.step"));
        Files.writeString(parts.resolve("cut.step"), "ISO-10303-21;\nHEADER;");
        Run run = Run.of("view", parts, "-o", folder.resolve("parts.png"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("cut.step", "1 ok", "1 failed");
        assertThat(folder.resolve("parts.png")).isNotEmptyFile();
        assertThat(Run.of("view", parts, "-o", folder.resolve("parts.html")).status())
                .isEqualTo(2);
    }

    @Test
    void aModelWithoutBodiesHasNoPage() {
        assertThatThrownBy(() -> PartPage.of("void.step", Model.of(List.of())).write(folder.resolve("void.html")))
                .isInstanceOf(ModelingException.class)
                .hasMessageStartingWith("void.step: there is no body to show");
        assertThat(folder).isEmptyDirectory();
    }
}
