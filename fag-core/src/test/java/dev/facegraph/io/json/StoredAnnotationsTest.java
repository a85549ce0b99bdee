package dev.facegraph.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.facegraph.annotation.Annotation;
import dev.facegraph.annotation.Pmi;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.io.Body;
import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Solid;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredAnnotationsTest {
    private static final Path PIN = Path.of("src/test/resources/annotation/pin-model-2.json");

    private static String written(Model model, String name) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ModelFiles.write(model, name, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pin.json", "pin.step"})
    void everyKindOfAnnotationComesBackTheSame(String name) throws IOException {
        Model pin = ModelFiles.read(PIN);
        Model back = JsonFiles.read(written(pin, name));
        assertThat(back.problems()).isEmpty();
        assertThat(pin.bodies().get(0).pmi().annotations()).hasSize(16);
        assertThat(back.bodies().get(0).pmi())
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> a.distance(b) < 1e-12, Vec3.class)
                .isEqualTo(pin.bodies().get(0).pmi());
    }

    @Test
    void aModelIsWrittenInTheOldestFormThatHoldsIt() throws IOException {
        Model pin = ModelFiles.read(PIN);
        Model bare = Model.of(pin.solid());
        assertThat(written(pin, "a.step")).contains("AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF");
        assertThat(written(bare, "a.step")).contains("AUTOMOTIVE_DESIGN");
        assertThat(written(pin, "a.json")).contains("facegraph.model/2");
        assertThat(written(bare, "a.json")).contains("facegraph.model/1");
        assertThat(JsonFiles.violations("model", written(pin, "a.json"))).isEmpty();
    }

    @Test
    void bodiesOfOnePartKeepTheirOwnMaterials() throws IOException {
        Solid block = Solids.block(1, 2, 3);
        Model two = Model.of(List.of(
                Body.of("a", "a", block).withPmi(Pmi.NONE.withMaterial("brass").withPartNumber("7")),
                Body.of("b", "b", block).withPmi(Pmi.NONE.withMaterial("nylon"))));
        assertThat(JsonFiles.read(written(two, "a.step")).bodies())
                .extracting(
                        body -> body.pmi().material().orElse(""),
                        body -> body.pmi().partNumber().orElse(""))
                .containsExactly(tuple("brass", "7"), tuple("nylon", ""));
    }

    @Test
    void anAnnotationOnAFaceThatIsNotThereIsRefused() throws IOException {
        String text = Files.readString(PIN).replace("\"to\": {\"faces\": [\"#8\"]}", "\"to\": {\"faces\": [\"#80\"]}");
        assertThatThrownBy(() -> JsonFiles.read(text))
                .hasMessageContaining("annotations[5].to.faces[0]: none of the faces has the id #80");
    }

    @Test
    void annotationsGoWithTheirFacesAndWithTheirDatums() throws IOException {
        Body pin = ModelFiles.read(PIN).bodies().get(0);
        Solid withoutBase =
                JsonFiles.read(Files.readString(PIN).replace("#7", "#70")).solid();
        assertThat(pin.pmi().droppedOn(withoutBase))
                .extracting(Annotation::id)
                .containsExactly("#22", "#23", "#31", "#32", "#35", "#40", "#41");
        Pmi kept = pin.withSolid(withoutBase).withPmi(pin.pmi()).pmi();
        assertThat(kept.annotations().get(1).anchor().faces()).containsExactly("#8");
        assertThat(kept.faceColors()).containsOnlyKeys("#8", "#9");
    }
}
