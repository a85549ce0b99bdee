package dev.facegraph.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.facegraph.io.Model;
import dev.facegraph.io.ModelFiles;
import dev.facegraph.io.Problem;
import dev.facegraph.modeling.Solids;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.recognition.Recognizer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartPictureTest {
    private static final IntPredicate BLUE = color -> (color & 0xFF) > (color >> 16) + 90;
    private static final IntPredicate RED = color -> (color >> 16) > (color & 0xFF) + 120 && (color >> 8 & 0xFF) < 60;

    /** The unfiltered rows of a PNG file that has one data chunk. */
    private record Image(int width, int height, byte[] rows) {
        static Image of(byte[] png) throws DataFormatException {
            ByteBuffer file = ByteBuffer.wrap(png);
            assertThat(file.getLong()).isEqualTo(0x89504E470D0A1A0AL);
            Image image =
                    new Image(file.getInt(16), file.getInt(20), new byte[file.getInt(20) * (1 + 3 * file.getInt(16))]);
            Inflater inflater = new Inflater();
            inflater.setInput(png, 41, file.getInt(33));
            assertThat(inflater.inflate(image.rows)).isEqualTo(image.rows.length);
            inflater.end();
            return image;
        }

        int count(int left, int top, int right, int bottom, IntPredicate test) {
            int count = 0;
            for (int y = top; y < bottom; y++) {
                for (int x = left; x < right; x++) {
                    int at = y * (1 + 3 * width) + 1 + 3 * x;
                    int color = (rows[at] & 0xFF) << 16 | (rows[at + 1] & 0xFF) << 8 | rows[at + 2] & 0xFF;
                    if (test.test(color)) count++;
                }
            }
            return count;
        }
    }

    private static Recognition manifold() throws IOException {
        return Recognizer.standard()
                .recognize(ModelFiles.read(Path.of("../samples/manifold.step")).solid());
    }

    @Test
    void holesShowInEveryViewAndTheLegendAndNothingIsRed() throws Exception {
        Image image = Image.of(PartPicture.of("manifold", manifold()).toPng());

        assertThat(image.count(0, 80, 660, 680, BLUE)).as("from above").isGreaterThan(500);
        assertThat(image.count(660, 80, 1320, 680, BLUE)).as("turned over").isGreaterThan(500);
        assertThat(image.count(0, 680, 1320, 1080, BLUE)).as("seen through").isGreaterThan(3000);
        assertThat(image.count(1320, 80, 1800, 1000, BLUE)).as("legend").isGreaterThan(500);
        assertThat(image.count(0, 0, 1800, 1000, RED)).isZero();
    }

    @Test
    void thePictureIsTheSameOnEveryRunAndChangesWithTheUnit() throws IOException {
        PartPicture picture = PartPicture.of("équerre 零件 \0" + "long ".repeat(200), manifold());
        assertThat(picture.toPng())
                .isEqualTo(picture.toPng())
                .isNotEqualTo(picture.withDisplayUnit(LengthUnit.INCH).toPng());
    }

    @Test
    void aContactSheetShowsAFailedFileAndGoesOnToASecondPage(@TempDir Path folder) throws Exception {
        ContactSheet sheet = ContactSheet.in(LengthUnit.MILLIMETER);
        assertThat(sheet.add(FeatureReport.of("block", Model.of(Solids.block(3, 2, 1)))))
                .isEmpty();
        for (int i = 0; i < 12; i++) sheet.add(FeatureReport.failed("bad", List.of(Problem.error("cut short"))));

        List<Path> pages = sheet.write(folder.resolve("parts.png"));

        assertThat(pages).containsExactly(folder.resolve("parts.png"), folder.resolve("parts-2.png"));
        Image first = Image.of(Files.readAllBytes(pages.get(0)));
        assertThat(first.count(0, 50, 630, 290, color -> color != 0xFFFFFF)).isGreaterThan(30_000);
        assertThat(first.count(0, 0, 640, 340, RED)).isZero();
        assertThat(first.count(640, 0, 1280, 340, RED)).isPositive();
        assertThat(Image.of(Files.readAllBytes(pages.get(1))).width()).isEqualTo(640);
    }
}
