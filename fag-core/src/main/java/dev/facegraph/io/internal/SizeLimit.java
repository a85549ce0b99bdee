package dev.facegraph.io.internal;

import dev.facegraph.io.ModelFileException;
import dev.facegraph.io.ReadOptions;

/** How many bytes of one file may be held: what the options allow, and what the heap has room to work on. */
final class SizeLimit {
    /** Reading needs the bytes, their index and the model, which together take about this many times the bytes. */
    private static final int HEAP_PER_BYTE = 4;

    private final String name;
    private final long allowed;
    private final long room = Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE;

    SizeLimit(String name, ReadOptions options) {
        this.name = name;
        this.allowed = options.maxBytes();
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
