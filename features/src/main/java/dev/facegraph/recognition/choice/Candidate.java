package dev.facegraph.recognition.choice;

import dev.facegraph.features.Feature;
import dev.facegraph.recognition.breaks.EdgeBreak;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One way to explain some patches. Candidates are equal only to themselves. */
public final class Candidate {
    /** How much of a reading the faces themselves show. */
    public enum Certainty {
        /** All of it. */
        SEEN,
        /** All its faces are there, but only a solid stock shows that they were cut. */
        BY_STOCK,
        /** It needs a wall, a floor or a corner of the stock of which nothing is left. */
        ASSUMED,
        /** Only that the faces belong together; the sizes are those of the box around them. */
        LOOSE;

        /** Whether it holds only in a stock that was solid. */
        public boolean needsStock() {
            return this == BY_STOCK || this == ASSUMED;
        }
    }

    private final List<Patch> patches;
    private final List<Patch> ground;
    private final double cost;
    private final Certainty certainty;
    private final Supplier<Feature> description;
    private final @Nullable EdgeBreak link;
    private @Nullable Feature feature;

    private Candidate(
            List<Patch> patches,
            List<Patch> ground,
            double cost,
            Certainty certainty,
            Supplier<Feature> description,
            @Nullable EdgeBreak link) {
        this.patches = patches;
        this.ground = ground;
        this.cost = cost;
        this.certainty = certainty;
        this.description = description;
        this.link = link;
    }

    /**
     * Makes a candidate that assumes nothing.
     *
     * @param cost from {@link Prices}
     * @param description measures the feature; called only if the candidate is chosen, and need not give the faces
     */
    public static Candidate of(Collection<Patch> patches, double cost, Supplier<Feature> description) {
        return new Candidate(
                List.copyOf(new LinkedHashSet<>(patches)), List.of(), cost, Certainty.SEEN, description, null);
    }

    /** Makes a link of a chain of edge breaks; the chosen links are joined afterward. */
    public static Candidate link(List<Patch> patches, double cost, EdgeBreak link) {
        return new Candidate(patches, List.of(), cost, Certainty.SEEN, link::feature, link);
    }

    public Candidate with(Certainty other) {
        return new Candidate(patches, ground, cost, other, description, link);
    }

    /** The same candidate, which also explains the faces that it stands on as part of the base. */
    public Candidate standingOn(Collection<Patch> faces) {
        return new Candidate(patches, List.copyOf(faces), cost, certainty, description, link);
    }

    /** The patches that the feature owns. */
    public List<Patch> patches() {
        return patches;
    }

    /** The patches that it leaves to the base. */
    public List<Patch> ground() {
        return ground;
    }

    /** Its own patches and its ground. */
    List<Patch> explained() {
        return ground.isEmpty()
                ? patches
                : Stream.concat(patches.stream(), ground.stream()).distinct().toList();
    }

    public double cost() {
        return cost;
    }

    public Certainty certainty() {
        return certainty;
    }

    public Optional<EdgeBreak> link() {
        return Optional.ofNullable(link);
    }

    /** The measured feature, with all the faces of its patches. */
    public Feature feature() {
        if (feature == null) {
            Feature measured = description.get();
            feature = measured.withDetails(
                    measured.details().toBuilder().faces(Part.facesOf(patches)).build());
        }
        return feature;
    }
}
