package dev.facegraph.benchmarks.structures;

import dev.facegraph.modeling.Contour;
import dev.facegraph.modeling.Solids;
import dev.facegraph.topology.Solid;
import java.util.Locale;
import org.openjdk.jol.info.GraphLayout;

/** Prints the bytes a face of each structure on a prism, where e = 3f and v = 2f, as JOL finds them on the heap. */
public final class StorageSizes {
    private static final int FACES = 50_000;

    private StorageSizes() {}

    public static void main(String[] args) {
        // JOL cannot look into records otherwise.
        System.setProperty("jol.magicFieldOffset", "true");
        Solid prism = Solids.prism(Contour.regularPolygon(FACES - 2, 1000), 10);
        System.out.println("| Structure | Bytes a face |\n|---|--:|");
        for (Structure.Kind kind : Structure.Kind.values()) {
            if (kind == Structure.Kind.STORE_THROUGH_HANDLES) continue;
            // Every link of every structure is in an int or a byte array, and no geometry is.
            GraphLayout layout = GraphLayout.parseInstance(kind.of(prism));
            print(
                    kind.toString(),
                    layout.getClassSizes().count(int[].class)
                            + layout.getClassSizes().count(byte[].class));
        }
        print("STORE with its geometry", GraphLayout.parseInstance(prism).totalSize());
    }

    private static void print(String what, long bytes) {
        System.out.printf(Locale.ROOT, "| %s | %.1f |%n", what, (double) bytes / FACES);
    }
}
