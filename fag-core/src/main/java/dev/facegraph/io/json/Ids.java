package dev.facegraph.io.json;

import java.util.HashMap;
import java.util.Map;

/** The ids that a body declares for one kind of element, and the numbers that they stand for. */
final class Ids {
    private final String kind;
    private final Map<String, Integer> numbers = new HashMap<>();

    Ids(String kind) {
        this.kind = kind;
    }

    /** Gives an element the next number, and returns its id. */
    String declare(Json element) {
        Json id = element.get("id");
        if (id.text().isEmpty()) throw id.fault("an id cannot be empty");
        if (numbers.putIfAbsent(id.text(), numbers.size()) != null) {
            throw id.fault("the id " + id.text() + " is used twice");
        }
        return id.text();
    }

    int numberOf(Json reference) {
        return lookUp(reference, reference.text());
    }

    /** The number of a reference such as {@code +e3} or {@code -e3}. */
    int numberOfSigned(Json reference) {
        String text = reference.text();
        if (!text.startsWith("+") && !text.startsWith("-")) {
            throw reference.fault("the " + kind + " needs a sign here, as in +" + text + " or -" + text);
        }
        return lookUp(reference, text.substring(1));
    }

    static boolean isPositive(Json reference) {
        return reference.text().startsWith("+");
    }

    private int lookUp(Json reference, String id) {
        Integer number = numbers.get(id);
        if (number == null) throw reference.fault("no " + kind + " has the id " + id);
        return number;
    }
}
