package dev.facegraph.report;

import dev.facegraph.io.Body;
import dev.facegraph.io.internal.AtomicFile;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.report.picture.PartLayout;
import dev.facegraph.report.wording.PartWords;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A PNG picture of one part from five sides, colored and labeled by feature, with a legend. Drawing it needs no
 * display, browser or font. The layout may change between versions. Immutable.
 *
 * <pre>{@code PartPicture.of("plate", Recognizer.standard().recognize(solid)).write(Path.of("plate.png"));}</pre>
 */
public final class PartPicture {
    private final String title;
    private final FeatureReport.Part part;
    private final LengthUnit unit;

    private PartPicture(String title, FeatureReport.Part part, LengthUnit unit) {
        this.title = Objects.requireNonNull(title, "title");
        this.part = Objects.requireNonNull(part, "part");
        this.unit = Objects.requireNonNull(unit, "unit");
    }

    /** Returns the picture of a part, with sizes in millimeters. */
    public static PartPicture of(String title, Recognition recognition) {
        return of(title, new FeatureReport.Part(Body.of("b1", "", recognition.solid()), recognition));
    }

    /** Returns the picture of a part of a report, whose legend also gives the threads and tolerances. */
    public static PartPicture of(String title, FeatureReport.Part part) {
        return new PartPicture(title, part, LengthUnit.MILLIMETER);
    }

    /** Sets the unit of the sizes. */
    public PartPicture withDisplayUnit(LengthUnit shown) {
        return new PartPicture(title, part, shown);
    }

    /**
     * Returns the bytes of the file, which are the same on every run.
     *
     * @throws dev.facegraph.topology.ModelingException if the solid cannot be tessellated
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public byte[] toPng() {
        return PartLayout.draw(title, new PartWords(part, unit)).toPng();
    }

    /** Writes the picture to a file, whole or not at all. */
    public void write(Path file) throws IOException {
        byte[] png = toPng();
        AtomicFile.write(file, out -> out.write(png));
    }
}
