package dev.facegraph.io.step.pmi;

import dev.facegraph.annotation.Characteristic;
import dev.facegraph.annotation.DatumReference;
import dev.facegraph.annotation.GeometricTolerance;
import dev.facegraph.annotation.Modifier;
import dev.facegraph.io.step.exchange.InstanceWriter;
import dev.facegraph.io.step.exchange.InstanceWriter.Part;
import dev.facegraph.io.step.exchange.InstanceWriter.Ref;
import dev.facegraph.io.step.exchange.InstanceWriter.Token;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Writes the geometric tolerances of one body, as {@link ToleranceDecoder} reads them. */
final class ToleranceWriter {
    /** The modifiers that STEP holds in instances of their own, and not in the list of symbols. */
    private static final Set<String> STRUCTURAL = Set.of(
            Modifier.ALL_AROUND,
            Modifier.PROJECTED,
            Modifier.MAXIMUM_VALUE,
            Modifier.UNEQUALLY_DISPOSED,
            Modifier.PER_LENGTH,
            Modifier.PER_WIDTH,
            Modifier.PER_CIRCLE);

    /** The kinds that are no subtype of a tolerance with datums, and so need a complex instance to have any. */
    private static final Set<Characteristic> DATUMS_OPTIONAL = EnumSet.of(
            Characteristic.POSITION,
            Characteristic.LINE_PROFILE,
            Characteristic.SURFACE_PROFILE,
            Characteristic.FLATNESS,
            Characteristic.STRAIGHTNESS,
            Characteristic.ROUNDNESS,
            Characteristic.CYLINDRICITY);

    private final InstanceWriter out;
    private final AspectWriter aspects;
    private final AspectWriter.Site site;
    private final PmiWriter.Measures measures;
    private final Function<String, Ref> datums;
    private final Map<String, Ref> written = new HashMap<>();
    private final Map<Ref, String> rowsAbove = new LinkedHashMap<>();

    ToleranceWriter(
            InstanceWriter out,
            AspectWriter aspects,
            AspectWriter.Site site,
            PmiWriter.Measures measures,
            Function<String, Ref> datums) {
        this.out = out;
        this.aspects = aspects;
        this.site = site;
        this.measures = measures;
        this.datums = datums;
    }

    void add(GeometricTolerance tolerance) {
        Ref subject = tolerance.modifier(Modifier.ALL_AROUND).isPresent()
                ? aspects.allAround(tolerance.anchor())
                : aspects.aspect(tolerance.anchor());
        Object value = tolerance.value().isPresent()
                ? measures.length(tolerance.value().getAsDouble())
                : Token.UNSET;
        List<Object> common = new ArrayList<>(List.of("", "", value, subject));
        List<Ref> system = tolerance.datums().isEmpty() ? List.of() : List.of(system(tolerance.datums()));
        List<Part> parts = modifiers(tolerance);
        String type = ToleranceDecoder.typeOf(tolerance.characteristic());
        Ref ref;
        if (parts.isEmpty() && (system.isEmpty() || !DATUMS_OPTIONAL.contains(tolerance.characteristic()))) {
            if (!DATUMS_OPTIONAL.contains(tolerance.characteristic())) common.add(system);
            ref = out.addFor(tolerance.id(), type, common.toArray());
        } else {
            parts.addAll(List.of(Part.of(type), new Part(ToleranceDecoder.TOLERANCE, common)));
            if (!system.isEmpty()) parts.add(Part.of(ToleranceDecoder.WITH_DATUMS, system));
            ref = out.addComplexFor(tolerance.id(), parts);
        }
        zone(tolerance, ref, subject);
        written.put(tolerance.id(), ref);
        tolerance.refines().ifPresent(above -> rowsAbove.put(ref, above));
    }

    /** Links the rows of composite frames, once all are written. */
    void joinRows() {
        rowsAbove.forEach((row, above) -> {
            Ref upper = written.get(above);
            if (upper != null) out.add("GEOMETRIC_TOLERANCE_RELATIONSHIP", "composite", "", upper, row);
        });
    }

    private List<Part> modifiers(GeometricTolerance tolerance) {
        List<Part> parts = new ArrayList<>();
        List<Token> symbols = tolerance.modifiers().stream()
                .filter(modifier -> !STRUCTURAL.contains(modifier.name()))
                .map(ToleranceWriter::symbol)
                .toList();
        if (!symbols.isEmpty()) parts.add(Part.of(ToleranceDecoder.WITH_MODIFIERS, symbols));
        for (Map.Entry<String, String> length : ToleranceDecoder.LENGTHS) {
            tolerance
                    .modifier(length.getKey())
                    .ifPresent(each -> parts.add(Part.of(length.getValue(), lengthOf(each))));
        }
        tolerance
                .modifier(Modifier.PER_WIDTH)
                .map(width -> Part.of(ToleranceDecoder.WITH_AREA, new Token(".RECTANGULAR."), lengthOf(width)))
                .or(() -> tolerance
                        .modifier(Modifier.PER_CIRCLE)
                        .map(circle -> Part.of(ToleranceDecoder.WITH_AREA, new Token(".CIRCULAR."), Token.UNSET)))
                .ifPresent(parts::add);
        return parts;
    }

    private Ref lengthOf(Modifier modifier) {
        return measures.length(modifier.value().orElse(0));
    }

    /** A name may come from a user's JSON, so all that an enumeration cannot hold is replaced. */
    private static Token symbol(Modifier modifier) {
        return new Token("." + modifier.name().toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]|^$", "_") + ".");
    }

    private void zone(GeometricTolerance tolerance, Ref ref, Ref subject) {
        Optional<Modifier> projected = tolerance.modifier(Modifier.PROJECTED);
        if (tolerance.zone().isEmpty() && projected.isEmpty()) return;
        Ref form = out.add("TOLERANCE_ZONE_FORM", tolerance.zone().orElse("unknown"));
        Ref zone = out.add("TOLERANCE_ZONE", "", "", site.aspects(), false, List.of(ref), form);
        projected.ifPresent(length -> out.add("PROJECTED_ZONE_DEFINITION", zone, List.of(), subject, lengthOf(length)));
    }

    private Ref system(List<DatumReference> references) {
        List<Ref> compartments = references.stream()
                .map(each -> reference("DATUM_REFERENCE_COMPARTMENT", each))
                .toList();
        return out.add("DATUM_SYSTEM", "", "", site.aspects(), false, compartments);
    }

    private Ref reference(String type, DatumReference reference) {
        Object base = reference.members().isEmpty()
                ? datums.apply(reference.name())
                : Part.of(
                        "COMMON_DATUM_LIST",
                        reference.members().stream()
                                .map(member -> reference("DATUM_REFERENCE_ELEMENT", member))
                                .toList());
        List<Object> modifiers = new ArrayList<>();
        for (Modifier modifier : reference.modifiers()) {
            modifiers.add(
                    modifier.value().isPresent()
                            ? out.add("DATUM_REFERENCE_MODIFIER_WITH_VALUE", symbol(modifier), lengthOf(modifier))
                            : Part.of("SIMPLE_DATUM_REFERENCE_MODIFIER", symbol(modifier)));
        }
        return out.add(type, "", "", site.aspects(), false, base, modifiers.isEmpty() ? Token.UNSET : modifiers);
    }
}
