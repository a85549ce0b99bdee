package dev.facegraph.report;

import dev.facegraph.features.Feature;
import dev.facegraph.io.FaceStyle;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.report.internal.Palette;
import dev.facegraph.topology.Face;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Names and colors faces by feature, so that any CAD system or mesh viewer shows what was recognized. */
public final class FeatureStyles {
    private static final FaceStyle BASE = FaceStyle.of("base", Palette.BASE);
    private static final FaceStyle UNEXPLAINED = FaceStyle.of("unexplained", Palette.UNEXPLAINED);

    private FeatureStyles() {}

    /**
     * Returns a style for every face, to pass to {@link dev.facegraph.io.WriteOptions#withFaceStyles}. A face of a
     * feature is named by the feature's id and colored by its type; the others are {@code base}, in gray, or
     * {@code unexplained}, in red. The colors are those of the {@link PartPage}, and may change between versions.
     */
    public static Map<Face, FaceStyle> of(Recognition recognition) {
        Map<Face, FaceStyle> styles = new LinkedHashMap<>();
        for (Face face : recognition.baseFaces()) styles.put(face, BASE);
        for (Face face : recognition.unexplainedFaces()) styles.put(face, UNEXPLAINED);
        for (Feature feature : recognition.features()) {
            FaceStyle style = FaceStyle.of(feature.id(), Palette.of(feature.type()));
            for (Face face : feature.faces()) styles.put(face, style);
        }
        return Collections.unmodifiableMap(styles);
    }
}
