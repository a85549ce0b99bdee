package dev.facegraph.io.step.pmi;

import dev.facegraph.annotation.Anchor;
import dev.facegraph.annotation.Annotation;
import dev.facegraph.annotation.Datum;
import dev.facegraph.annotation.DatumTarget;
import dev.facegraph.annotation.Deviations;
import dev.facegraph.annotation.GeometricTolerance;
import dev.facegraph.annotation.Modifier;
import dev.facegraph.annotation.Note;
import dev.facegraph.annotation.Pmi;
import dev.facegraph.annotation.StatedDimension;
import dev.facegraph.geometry.internal.Cancellation;
import dev.facegraph.io.step.exchange.InstanceWriter;
import dev.facegraph.io.step.exchange.InstanceWriter.Part;
import dev.facegraph.io.step.exchange.InstanceWriter.Ref;
import dev.facegraph.io.step.exchange.InstanceWriter.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the annotations and properties of one body, as {@link PmiReader} reads them. Annotations keep their labels. */
public final class PmiWriter {
    private static final Set<String> QUALIFIERS = Set.of(Modifier.MAXIMUM, Modifier.MINIMUM, "average");
    private static final Pattern SIMPLE_FIT = Pattern.compile("([A-Za-z]{1,2})(\\d{1,2})");

    private final InstanceWriter out;
    private final AspectWriter aspects;
    private final AspectWriter.Site site;
    private final Measures measures;
    private final Map<String, Ref> datums = new HashMap<>();

    /** Writes lengths and angles in the file's units. */
    public record Measures(InstanceWriter out, Ref millimeter, Ref radian) {
        Ref length(double value) {
            return plain(value, false);
        }

        Ref plain(double value, boolean angle) {
            return out.add(quantity(angle) + "_WITH_UNIT", number(value, angle), angle ? radian : millimeter);
        }

        Ref item(String name, double value, boolean angle, List<Ref> qualifiers) {
            List<Part> parts = new ArrayList<>(List.of(
                    Part.of(quantity(angle) + "_WITH_UNIT"),
                    Part.of("MEASURE_REPRESENTATION_ITEM"),
                    Part.of("MEASURE_WITH_UNIT", number(value, angle), angle ? radian : millimeter),
                    Part.of("REPRESENTATION_ITEM", name)));
            if (!qualifiers.isEmpty()) parts.add(Part.of("QUALIFIED_REPRESENTATION_ITEM", qualifiers));
            return out.addComplexFor("", parts);
        }

        private static String quantity(boolean angle) {
            return angle ? "PLANE_ANGLE_MEASURE" : "LENGTH_MEASURE";
        }

        private static Part number(double value, boolean angle) {
            return Part.of(quantity(angle), angle ? Math.toRadians(value) : value);
        }
    }

    public PmiWriter(InstanceWriter out, AspectWriter aspects, AspectWriter.Site site, Measures measures) {
        this.out = out;
        this.aspects = aspects;
        this.site = site;
        this.measures = measures;
    }

    /** A body that is {@code alone} in its part has its part number in the product, and its properties on it. */
    public void properties(Pmi pmi, boolean alone) {
        Optional<String> partNumber = pmi.partNumber().filter(any -> !alone);
        if (pmi.material().isEmpty() && partNumber.isEmpty() && pmi.revision().isEmpty()) return;
        Ref subject = alone ? site.definition() : aspects.aspect(Anchor.WHOLE_PART);
        pmi.material().ifPresent(name -> text("", "material property", ProductProperties.MATERIAL, subject, name));
        partNumber.ifPresent(number -> text("", ProductProperties.PART_NUMBER, "", subject, number));
        pmi.revision().ifPresent(letter -> text("", ProductProperties.REVISION, "", subject, letter));
    }

    private void text(String id, String name, String description, Ref subject, String text) {
        Ref item = out.add("DESCRIPTIVE_REPRESENTATION_ITEM", description.isEmpty() ? name : text, text);
        out.add(
                "PROPERTY_DEFINITION_REPRESENTATION",
                out.addFor(id, "PROPERTY_DEFINITION", name, description, subject),
                out.add("REPRESENTATION", description, List.of(item), site.context()));
    }

    public void annotations(List<Annotation> all) {
        for (Annotation each : all) {
            if (each instanceof Datum datum) datum(datum, all);
        }
        ToleranceWriter tolerances = new ToleranceWriter(out, aspects, site, measures, this::datumNamed);
        for (Annotation each : all) {
            Cancellation.check();
            if (each instanceof DatumTarget target) target(target);
            if (each instanceof StatedDimension dimension) dimension(dimension);
            if (each instanceof GeometricTolerance tolerance) tolerances.add(tolerance);
            if (each instanceof Note) {
                text(each.id(), ProductProperties.NOTE, "", aspects.aspect(each.anchor()), each.name());
            }
        }
        tolerances.joinRows();
    }

    private void datum(Datum datum, List<Annotation> all) {
        Ref written = out.addFor(datum.id(), "DATUM", "", "", site.aspects(), false, datum.name());
        datums.putIfAbsent(datum.name(), written);
        Optional<Anchor> targets = all.stream()
                .filter(each ->
                        each instanceof DatumTarget target && target.datum().equals(datum.name()))
                .map(Annotation::anchor)
                .reduce(Anchor::and);
        if (targets.equals(Optional.of(datum.anchor()))) return;
        out.add("SHAPE_ASPECT_RELATIONSHIP", "", "", aspects.datumFeature(datum.anchor()), written);
    }

    /** A datum that is on another body, or nowhere, is written with no feature. */
    private Ref datumNamed(String letter) {
        return datums.computeIfAbsent(letter, key -> out.add("DATUM", "", "", site.aspects(), false, key));
    }

    private void target(DatumTarget target) {
        String type = target.frame().isPresent() ? "PLACED_DATUM_TARGET_FEATURE" : "DATUM_TARGET";
        Ref written = out.addFor(target.id(), type, "", target.shape(), site.aspects(), true, target.number());
        out.add("SHAPE_ASPECT_RELATIONSHIP", "", "", written, datumNamed(target.datum()));
        if (!target.anchor().equals(Anchor.NONE)) {
            out.add("FEATURE_FOR_DATUM_TARGET_RELATIONSHIP", "", "", aspects.aspect(target.anchor()), written);
        }
        if (target.frame().isEmpty()) return;
        List<Ref> items = new ArrayList<>(List.of(aspects.frame(target.frame().get())));
        int first = target.shape().startsWith("circ") ? 0 : 1;
        for (int i = 0; i < target.sizes().size(); i++) {
            items.add(measures.item(
                    PmiReader.TARGET_SIZES.get(first + i), target.sizes().get(i), false, List.of()));
        }
        out.add(
                "SHAPE_DEFINITION_REPRESENTATION",
                out.add("PROPERTY_DEFINITION", "", "", written),
                out.add("SHAPE_REPRESENTATION_WITH_PARAMETERS", "", items, site.context()));
    }

    private void dimension(StatedDimension dimension) {
        List<Ref> ends = dimension.ends().stream().map(aspects::aspect).toList();
        String name = dimension.name().replace('-', ' ');
        List<Object> values = new ArrayList<>(
                ends.size() == 1 ? List.of(ends.get(0), name) : List.of(name, "", ends.get(0), ends.get(1)));
        if (dimension.isAngle()) values.add(new Token(".EQUAL."));
        String type = (dimension.isAngle() ? "ANGULAR_" : "DIMENSIONAL_") + (ends.size() == 1 ? "SIZE" : "LOCATION");
        Ref written = out.addFor(dimension.id(), type, values.toArray());
        boolean limits = dimension.has(Modifier.LIMITS)
                && dimension.deviations().isPresent()
                && dimension.value().isPresent();
        List<Ref> items = items(dimension, limits);
        if (!items.isEmpty()) {
            out.add(
                    "DIMENSIONAL_CHARACTERISTIC_REPRESENTATION",
                    written,
                    out.add("SHAPE_DIMENSION_REPRESENTATION", "", items, site.context()));
        }
        dimension.fit().ifPresent(fit -> out.add("PLUS_MINUS_TOLERANCE", fit(fit), written));
        dimension
                .deviations()
                .filter(band -> !limits)
                .ifPresent(band -> out.add(
                        "PLUS_MINUS_TOLERANCE",
                        out.add(
                                "TOLERANCE_VALUE",
                                measures.plain(band.lower(), dimension.isAngle()),
                                measures.plain(band.upper(), dimension.isAngle())),
                        written));
    }

    private List<Ref> items(StatedDimension dimension, boolean limits) {
        List<Ref> items = new ArrayList<>();
        List<Ref> qualifiers = new ArrayList<>();
        for (Modifier modifier : dimension.modifiers()) {
            String name = modifier.name();
            if (QUALIFIERS.contains(name) && dimension.value().isPresent() && !limits) {
                qualifiers.add(out.add("TYPE_QUALIFIER", name));
            } else if (!name.equals(Modifier.LIMITS)) {
                items.add(note(name));
            }
        }
        double value = dimension.value().orElse(0);
        if (limits) {
            Deviations band = dimension.deviations().orElseThrow();
            items.add(0, measures.item("lower limit", value + band.lower(), dimension.isAngle(), List.of()));
            items.add(0, measures.item("upper limit", value + band.upper(), dimension.isAngle(), List.of()));
        } else if (dimension.value().isPresent()) {
            items.add(0, measures.item("nominal value", value, dimension.isAngle(), qualifiers));
        }
        return items;
    }

    private Ref note(String modifier) {
        for (Map.Entry<String, String> word : DimensionDecoder.MODIFIERS.entrySet()) {
            if (word.getValue().equals(modifier)) {
                return out.add("DESCRIPTIVE_REPRESENTATION_ITEM", "dimensional note", word.getKey());
            }
        }
        String words = modifier.matches("[a-z-]+") ? modifier.replace('-', ' ') : modifier;
        Ref item = out.add("DESCRIPTIVE_REPRESENTATION_ITEM", "dimensional note", words);
        return out.add("COMPOUND_REPRESENTATION_ITEM", "modifiers", Part.of("SET_REPRESENTATION_ITEM", List.of(item)));
    }

    private Ref fit(String fit) {
        Matcher parts = SIMPLE_FIT.matcher(fit);
        if (!parts.matches()) return out.add("LIMITS_AND_FITS", fit, "", "", "");
        String zone = Character.isUpperCase(fit.charAt(0)) ? "hole" : "shaft";
        return out.add("LIMITS_AND_FITS", parts.group(1), zone, parts.group(2), "");
    }
}
