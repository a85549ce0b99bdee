package dev.facegraph.planning;

import dev.facegraph.planning.route.Caution;
import dev.facegraph.planning.table.Phrases;
import dev.facegraph.topology.Face;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something that makes a part hard to machine, or that will not come out as drawn. Immutable. */
public final class Warning {
    private final Kind kind;
    private final @Nullable String feature;
    private final List<Face> faces;
    private final String message;

    /** The kinds of warning. Later versions may add some. */
    public enum Kind {
        SHARP_CORNER,
        DEEP_HOLE,
        DEEP_POCKET,
        THIN_WALL,
        UNDERCUT,
        UNREACHABLE,
        ODD_DRILL_SIZE,
        /** No tool that reaches a hole's bottom or shoulder has its shape. */
        HOLE_BOTTOM,
        /** Inside radii that need small mills take much of the time. */
        SMALL_RADIUS,
        /** A set-up has little or nothing to hold. */
        WORKHOLDING,
        /** It needs EDM, or a tool that is made for it. */
        SPECIAL_TOOL,
        /** A hole's size suggests a thread that the file does not state. */
        THREAD,
        /** The shop does not stock the size. */
        STOCK,
        /** The price leaves something out. */
        PRICE,
        /** A sheet part is hard to cut or bend as drawn. */
        SHEET_METAL;

        /** Returns the name that reports use, such as {@code thin-wall}. */
        public String key() {
            return Phrases.key(this);
        }
    }

    Warning(Caution caution) {
        this.kind = caution.kind();
        this.feature = caution.feature();
        this.faces = caution.faces();
        this.message = caution.message();
    }

    public Kind kind() {
        return kind;
    }

    /** Returns the feature's id; there is none for base faces and unexplained faces. */
    public Optional<String> feature() {
        return Optional.ofNullable(feature);
    }

    public List<Face> faces() {
        return faces;
    }

    /** Returns the matter, for people. Its wording may change between versions. */
    public String message() {
        return message;
    }

    @Override
    public String toString() {
        return feature().orElse("faces") + ": " + message;
    }
}
