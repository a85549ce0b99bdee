package dev.facegraph.recognition.family;

import dev.facegraph.geometry.Vec3;
import dev.facegraph.recognition.base.Base;
import dev.facegraph.recognition.base.BaseFinder;
import dev.facegraph.recognition.part.Border;
import dev.facegraph.recognition.part.Decomposition;
import dev.facegraph.recognition.part.Part;
import dev.facegraph.recognition.part.Patch;
import dev.facegraph.recognition.part.Spindle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What the families know of a part, and the candidates that they have offered so far. */
public final class Survey {
    private final Part part;
    private final Decomposition decomposition;
    private final List<Spindle> spindles;
    private final Base base;
    private final Blends blends;
    private final BitSet taken = new BitSet();
    private final List<Candidate> settled = new ArrayList<>();
    private final List<Candidate> offered = new ArrayList<>();

    public Survey(Part part) {
        this.part = part;
        this.decomposition = new Decomposition(part);
        this.spindles = Spindle.all(part);
        this.blends = new Blends(part);
        Set<Patch> hidden = new HashSet<>();
        for (Candidate cavity : Cavities.find(part)) {
            hidden.addAll(cavity.patches());
            settle(cavity);
        }
        this.base = BaseFinder.find(part, decomposition, spindles, hidden);
        for (Patch patch : base.sure()) taken.set(patch.index());
    }

    public Part part() {
        return part;
    }

    public Decomposition decomposition() {
        return decomposition;
    }

    public List<Spindle> spindles() {
        return spindles;
    }

    public Base base() {
        return base;
    }

    /** The fillet or chamfer that a patch looks like, judged by its neighbors alone. */
    public Optional<Blend> blend(Patch patch) {
        return blends.of(patch);
    }

    /** Whether a patch is still to be explained. */
    public boolean isFree(Patch patch) {
        return !taken.get(patch.index());
    }

    public boolean isBase(Patch patch) {
        return base.sure().contains(patch) || base.likely().contains(patch);
    }

    /** Whether a milled feature may take a patch: it is free, and was not made on the lathe. */
    public boolean isMillable(Patch patch) {
        return isFree(patch) && (base.lathe() == null || !base.likely().contains(patch));
    }

    public void offer(Candidate candidate) {
        offered.add(candidate);
    }

    /** Accepts a candidate that has no rival, so that later families need not look at its patches. */
    public void settle(Candidate candidate) {
        settled.add(candidate);
        for (Patch patch : candidate.patches()) taken.set(patch.index());
    }

    public List<Candidate> settled() {
        return settled;
    }

    /** The candidates that no settled one has overruled. */
    public List<Candidate> offered() {
        return offered.stream()
                .filter(candidate -> candidate.patches().stream().allMatch(this::isFree))
                .toList();
    }

    /** The height along {@code up} of the face that walls open on, which is above them if a blend lies between. */
    public double mouth(Collection<Patch> walls, Vec3 up) {
        double top = part.extent(walls, up).max();
        double mouth = top;
        for (Patch wall : walls) {
            for (Border border : wall.borders()) {
                Patch other = border.other();
                if (!border.concave()
                        && blend(other)
                                .filter(edging ->
                                        edging.convex() && edging.normal().dot(up) > 0)
                                .isPresent()
                        && other.range(up).min() >= top - part.margin()) {
                    mouth = Math.max(mouth, other.range(up).max());
                }
            }
        }
        return mouth;
    }
}
