package dev.facegraph.planning.table;

import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * A column of a table, with the headings under which shops keep it.
 *
 * @param headings in {@link TableRow#plain} form and without a unit; of several in one file, the first listed is read
 */
public record Column(String name, List<String> headings) {
    /** Takes the other headings with spaces between them. */
    public static Column of(String name, String otherHeadings) {
        return new Column(
                name,
                List.of((TableRow.plain(name) + " " + otherHeadings).strip().split(" ", -1)));
    }

    /** Returns the heading, of those that a file has, which stands for this column. */
    Optional<String> among(Collection<String> found) {
        for (String wanted : headings) {
            for (String heading : found) {
                if (TableRow.plain(heading).equals(wanted)
                        || Unit.of(heading, wanted).isPresent()) {
                    return Optional.of(heading);
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the unit that a heading of this column names. */
    Optional<Unit> unitIn(String heading) {
        return headings.stream()
                .flatMap(wanted -> Unit.of(heading, wanted).stream())
                .findFirst();
    }
}
