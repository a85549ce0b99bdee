package dev.facegraph.report;

import dev.facegraph.features.Feature;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.geometry.internal.Kinds;
import dev.facegraph.hierarchy.Attribute;
import dev.facegraph.hierarchy.Hierarchy;
import dev.facegraph.measure.internal.FaceRegion;
import dev.facegraph.recognition.FeaturePattern;
import dev.facegraph.recognition.Recognition;
import dev.facegraph.recognition.TurnedProfile;
import dev.facegraph.report.PageJson.Fact;
import dev.facegraph.report.internal.ReportJson;
import dev.facegraph.topology.Face;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Writes what the page says about one body's features and faces. */
final class PageFeatures {
    private final ReportJson json;
    private final PageJson fields;
    private final FeatureReport.Part part;
    private final @Nullable Hierarchy hierarchy;

    PageFeatures(ReportJson json, FeatureReport.Part part, @Nullable Hierarchy hierarchy) {
        this.json = json;
        this.fields = new PageJson(json);
        this.part = part;
        this.hierarchy = hierarchy;
    }

    void write() {
        Recognition found = part.recognition();
        json.object(
                "base",
                found.baseShape(),
                shape -> fields.faces(found.baseFaces())
                        .worded("size", unit -> Callouts.in(unit).size(shape)));
        json.object(
                "unexplained",
                part.unexplainedArea(),
                area -> fields.faces(found.unexplainedFaces()).worded("area", unit -> unit.formatArea(area)));
        json.objects("features", found.features(), this::feature);
        json.objects("patterns", found.patterns(), this::pattern);
        json.objects("turned", found.turnedProfile().map(TurnedProfile::outer).orElse(List.of()), this::segment);
        json.objects("faces", found.solid().faces(), this::face);
    }

    private void feature(Feature feature) {

        Callouts words = Callouts.in(LengthUnit.MILLIMETER);
        json.text("id", feature.id()).text("type", feature.type()).text("kind", words.kind(feature));
        json.text("parent", feature.parent().orElse(null)).texts("crosses", feature.crosses());
        json.point("position", feature.position()).direction("direction", feature.direction());
        json.texts("evidence", feature.evidence());
        List<String> access =
                feature.accessDirections().stream().map(words::direction).toList();
        List<Fact> facts = new ArrayList<>(List.of(
                place("Position", feature.position()),
                new Fact("Direction", unit -> words.direction(feature.direction())),
                new Fact("Open along", unit -> String.join(" or ", access))));
        if (hierarchy != null) {
            hierarchy.attribute(feature.id()).flatMap(PageFeatures::healing).ifPresent(facts::add);
        }
        fields.faces(feature.faces())
                .worded("size", unit -> Callouts.in(unit).size(feature))
                .facts(facts);
    }

    /** Says why a feature is in every level of detail, or else its volume, if that is its own alone. */
    private static Optional<Fact> healing(Attribute attribute) {
        OptionalDouble volume = attribute.volume();
        if (volume.isEmpty()) return attribute.obstacle().map(reason -> new Fact("Kept because", unit -> reason));
        if (!attribute.companions().isEmpty()) return Optional.empty();
        return Optional.of(Fact.volume(volume.getAsDouble() > 0 ? "Adds" : "Removes", Math.abs(volume.getAsDouble())));
    }

    private void pattern(FeaturePattern pattern) {
        json.text("id", pattern.id());
        json.texts("members", pattern.members().stream().map(Feature::id).toList());
        fields.worded("size", unit -> Callouts.in(unit).size(pattern))
                .facts(List.of(place("Center", pattern.center())));
    }

    private static Fact place(String term, Vec3 point) {
        return new Fact(term, unit -> Callouts.in(unit).point(point) + " " + unit.symbol());
    }

    private void segment(TurnedProfile.Segment segment) {
        fields.faces(segment.faces())
                .worded("name", unit -> Callouts.in(unit).size(segment))
                .worded(
                        "note",
                        unit -> unit.format(segment.end() - segment.start()) + " long, from "
                                + unit.format(segment.start()) + " to " + unit.format(segment.end()));
    }

    private void face(Face face) {
        double area = FaceRegion.of(part.recognition().solid(), face).area();
        json.text("id", face.id()).text("name", face.name()).text("surface", Kinds.of(face.surface()));
        fields.worded("area", unit -> unit.formatArea(area));
    }
}
