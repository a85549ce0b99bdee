package dev.facegraph.hierarchy.internal.skin;

import dev.facegraph.topology.Element;
import dev.facegraph.topology.Solid;
import dev.facegraph.topology.internal.Tag;
import java.util.List;

/** Makes names that no element of a solid has. Its elements come after the solid's own. */
public final class FreshNames {
    private static final int LONGEST_SERIAL = 9;

    private int last;

    public FreshNames(Solid solid) {
        for (List<? extends Element> elements : List.of(solid.faces(), solid.edges(), solid.vertices())) {
            last = Math.max(last, elements.size());
            for (Element element : elements) last = Math.max(last, serial(element.id()));
        }
    }

    public FreshNames(int last) {
        this.last = last;
    }

    private static int serial(String id) {
        boolean numbered = id.length() > 1
                && id.length() <= LONGEST_SERIAL + 1
                && "fev".indexOf(id.charAt(0)) >= 0
                && id.chars().skip(1).allMatch(c -> c >= '0' && c <= '9');
        return numbered ? Integer.parseInt(id.substring(1)) : 0;
    }

    public ElementName next(char prefix) {
        last++;
        return new ElementName(prefix + Integer.toString(last), Tag.NONE, last);
    }

    public int last() {
        return last;
    }
}
