package dev.facegraph.recognition;

import dev.facegraph.features.Feature;
import dev.facegraph.geometry.Frame;
import dev.facegraph.geometry.Vec3;
import dev.facegraph.measure.Extents;
import dev.facegraph.sheet.SheetPart;
import dev.facegraph.topology.Face;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.StoredSolid;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What was found in a solid. Each face is in exactly one feature, in the base shape, or unexplained. Immutable. */
public final class Recognition {
    private final Solid solid;
    private final List<Feature> features;
    private final List<Face> baseFaces;

    private final List<FeaturePattern> patterns;
    private final Assessment assessment;
    private final List<Face> unexplainedFaces;
    private final @Nullable Feature[] owners;
    private final Map<String, Feature> byId = new HashMap<>();

    /** Measured on first use, since it visits every face. Threads that race for it get equal values. */
    private volatile @Nullable Vec3 overallSize;

    Recognition(
            Solid solid,
            List<Feature> features,
            List<Face> baseFaces,
            List<FeaturePattern> patterns,
            Assessment assessment) {
        this.solid = solid;
        this.features = List.copyOf(features);
        this.baseFaces = List.copyOf(baseFaces);

        this.patterns = List.copyOf(patterns);
        this.assessment = assessment;
        this.owners = new Feature[solid.faces().size()];
        BitSet explained = new BitSet();
        for (Face face : baseFaces) explained.set(face.index());
        for (Feature feature : features) {
            byId.put(feature.id(), feature);
            for (Face face : feature.faces()) {
                owners[face.index()] = feature;
                explained.set(face.index());
            }
        }
        this.unexplainedFaces = solid.faces().stream()
                .filter(face -> !explained.get(face.index()))
                .toList();
    }

    public Solid solid() {
        return solid;
    }

    /** Returns the features, each after its parent. */
    public List<Feature> features() {
        return features;
    }

    /** Returns the feature with an id such as {@code hole-3}. */
    public Optional<Feature> feature(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /**
     * Returns the feature that owns a face.
     *
     * @throws dev.facegraph.topology.ModelingException if the face is of another solid
     */
    public Optional<Feature> featureOf(Face face) {
        return Optional.ofNullable(owners[StoredSolid.indexIn(solid, face)]);
    }

    public BaseShape baseShape() {
        return assessment.baseShape();
    }

    /** Returns the faces of the main shape, in the solid's order. */
    public List<Face> baseFaces() {
        return baseFaces;
    }

    /** Returns the faces that are neither in a feature nor in the base shape. */
    public List<Face> unexplainedFaces() {
        return unexplainedFaces;
    }

    /** Returns how a shop would make the part. */
    public ManufacturingProcess process() {
        return assessment.process();
    }

    /** Returns the reasons why a person should look before trusting the list; none if all of it was verified. */
    public List<ReviewItem> review() {
        return assessment.review();
    }

    /** Returns the part as sheet metal, if it has one thickness and could be cut from sheet, whatever its process. */
    public Optional<SheetPart> sheet() {
        return assessment.sheet();
    }

    /** Returns the extent of the whole part, protrusions included, along the x, y and z of the base shape's frame. */
    public Vec3 overallSize() {
        Vec3 size = overallSize;
        if (size == null) {
            size = measureOverallSize();
            overallSize = size;
        }
        return size;
    }

    private Vec3 measureOverallSize() {
        Frame frame = baseShape().frame();
        return new Vec3(
                Extents.along(solid, frame.x()).length(),
                Extents.along(solid, frame.y()).length(),
                Extents.along(solid, frame.z()).length());
    }

    /** Returns the size of a base shape that is hexagon or octagon bar. */
    public OptionalDouble acrossFlats() {
        return baseShape().kind() == BaseShape.Kind.HEXAGON_BAR || baseShape().kind() == BaseShape.Kind.OCTAGON_BAR
                ? OptionalDouble.of(
                        Math.min(baseShape().size().x(), baseShape().size().y()))
                : OptionalDouble.empty();
    }

    /** Returns the rows, grids and bolt circles. Their members are among the features too. */
    public List<FeaturePattern> patterns() {
        return patterns;
    }

    /** Returns the axis and profile of a part whose envelope is revolved. */
    public Optional<TurnedProfile> turnedProfile() {
        return assessment.turnedProfile();
    }
}
