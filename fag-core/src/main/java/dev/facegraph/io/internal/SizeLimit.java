package dev.facegraph.io.internal;

import dev.facegraph.geometry.internal.Heap;
import dev.facegraph.io.ModelFileException;
import dev.facegraph.io.ReadOptions;

/** How many bytes of one file may be held: what the options allow, and what the heap has room to work on. */
public final class SizeLimit {
    /** A facet takes about this many bytes while its mesh is welded and merged into faces. */
    public static final long MOST_FACETS = Math.min(5_000_000, Heap.roomFor(1024));

    /** STL has three points for each facet. */
    public static final long MOST_MESH_POINTS = Math.min(5_000_000, 3 * MOST_FACETS);
    /** Reading needs the bytes, their index and the model, which together take about this many times the bytes. */
    private static final int HEAP_PER_BYTE = 4;

    private final String name;
    private final long allowed;
    private final long room = Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE;

    SizeLimit(String name, ReadOptions options) {
        this.name = name;
        this.allowed = options.maxBytes();
    }

    /** The refusal of a mesh with too many {@code points} or {@code facets}. */
    public static String tooMany(String what) {
        long limit = what.equals("points") ? MOST_MESH_POINTS : MOST_FACETS;
        return "the mesh has more than the limit of " + limit + " " + what
                + (limit < 5_000_000 ? " " + Heap.ADVICE : "");
    }

    int bytes() {
        return (int) Math.min(allowed, room);
    }

    void check(long size) throws ModelFileException {
        if (size > allowed) {
            throw FileSource.refusal(name, "the content is larger than the limit of " + describe(allowed));
        }
        if (size > room) {
            throw FileSource.refusal(
                    name,
                    "the content is larger than the limit of " + describe(room)
                            + " that this Java heap sets; give it more with -Xmx");
        }
    }

    private static String describe(long bytes) {
        return bytes >= 1 << 20 ? (bytes >> 20) + " MiB" : bytes + " bytes";
    }
}
