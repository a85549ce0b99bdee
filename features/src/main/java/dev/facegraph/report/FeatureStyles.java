package dev.facegraph.report;

import dev.facegraph.features.Feature;
import dev.facegraph.io.FaceStyle;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.topology.Face;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Names and colors faces by feature, so that any CAD system or mesh viewer shows what was recognized. */
public final class FeatureStyles {
    private static final FaceStyle BASE = new FaceStyle("base", 0xC8CCD0);
    private static final FaceStyle UNEXPLAINED = new FaceStyle("unexplained", 0xE6194B);

    private FeatureStyles() {}

    /**
     * Returns a style for every face, to pass to {@link dev.facegraph.io.WriteOptions#withFaceStyles}. A face of a feature is named by
     * the feature's id and colored by its type; the others are {@code base}, in gray, or {@code unexplained}, in red.
     */
    public static Map<Face, FaceStyle> of(Recognition recognition) {
        Map<Face, FaceStyle> styles = new LinkedHashMap<>();
        for (Face face : recognition.baseFaces()) styles.put(face, BASE);
        for (Face face : recognition.unexplainedFaces()) styles.put(face, UNEXPLAINED);
        for (Feature feature : recognition.features()) {
            FaceStyle style = new FaceStyle(feature.id(), color(feature.type()));
            for (Face face : feature.faces()) styles.put(face, style);
        }
        return Collections.unmodifiableMap(styles);
    }

    private static int color(String type) {
        return switch (type) {
            case "hole" -> 0x0072B2;
            case "pocket" -> 0xE69F00;
            case "passage" -> 0x56B4E9;
            case "slot" -> 0x009E73;
            case "step" -> 0xCC79A7;
            case "groove" -> 0x7B52AB;
            case "boss" -> 0xD55E00;
            case "chamfer" -> 0xF0E442;
            case "fillet" -> 0x9ACD32;
            case "rib" -> 0x8C564B;
            case "flat" -> 0x17BECF;
            case "handle" -> 0x808000;
            case "void" -> 0x1A237E;
            default -> 0x5F6B76;
        };
    }
}
