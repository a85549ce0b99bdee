package dev.facegraph.hierarchy.internal.skin;

import dev.facegraph.geometry.Box;
import dev.facegraph.geometry.Vec3;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;

/** Finds things by their boxes, in the order in which they were added. */
public final class BoxIndex<T> {
    private final Quadtree tree = new Quadtree();
    private final List<T> items = new ArrayList<>();
    private final List<Box> boxes = new ArrayList<>();
    private final Vec3 size;

    /** The tree is flat, and looks along the shortest side of the space. */
    public BoxIndex(Box space) {
        this.size = space.size();
    }

    public void add(Box box, T item) {
        if (box.isEmpty()) return;
        tree.insert(shadow(box), items.size());
        items.add(item);
        boxes.add(box);
    }

    int size() {
        return items.size();
    }

    /** Forgets what was added since there were so many things. */
    void truncate(int count) {
        for (int last = items.size() - 1; last >= count; last--) {
            tree.remove(shadow(boxes.remove(last)), last);
            items.remove(last);
        }
    }

    public Set<T> overlapping(Box box) {
        if (box.isEmpty()) return Set.of();
        IntStream.Builder found = IntStream.builder();
        tree.query(shadow(box), item -> {
            if (boxes.get((Integer) item).overlaps(box)) found.add((Integer) item);
        });
        Set<T> near = new LinkedHashSet<>();
        found.build().sorted().forEach(index -> near.add(items.get(index)));
        return near;
    }

    private Envelope shadow(Box box) {
        Vec3 min = box.min();
        Vec3 max = box.max();
        if (size.x() < Math.min(size.y(), size.z())) return new Envelope(min.y(), max.y(), min.z(), max.z());
        if (size.y() < size.z()) return new Envelope(min.x(), max.x(), min.z(), max.z());
        return new Envelope(min.x(), max.x(), min.y(), max.y());
    }
}
