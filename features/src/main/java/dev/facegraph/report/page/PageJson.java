package dev.facegraph.report.page;

import dev.facegraph.report.LengthUnit;
import dev.facegraph.report.internal.ReportJson;
import dev.facegraph.report.wording.PlanWords;
import dev.facegraph.topology.Face;
import java.util.List;
import java.util.function.Function;

/** The kinds of field that the parts of the page's data share. */
final class PageJson {
    private final ReportJson json;

    /** A line of the pane that describes the selection. */
    record Fact(String term, Function<LengthUnit, String> value) {
        static Fact volume(String term, double cubicMillimeters) {
            return new Fact(
                    term,
                    unit -> PlanWords.in(unit).volume(cubicMillimeters) + " "
                            + PlanWords.in(unit).volumeUnit());
        }
    }

    PageJson(ReportJson json) {
        this.json = json;
    }

    /** Writes a text in millimeters and in inches, or just once if it reads the same in both. */
    PageJson worded(String name, Function<LengthUnit, String> wording) {
        String metric = wording.apply(LengthUnit.MILLIMETER);
        String inch = wording.apply(LengthUnit.INCH);
        if (metric.equals(inch)) json.text(name, metric);
        else json.texts(name, List.of(metric, inch));
        return this;
    }

    PageJson facts(List<Fact> facts) {
        json.objects("facts", facts, fact -> {
            json.text("term", fact.term());
            worded("value", fact.value());
        });
        return this;
    }

    /** Writes faces as their places in the body's list. */
    PageJson faces(List<Face> faces) {
        return indices("faces", faces.stream().map(Face::index).toList());
    }

    PageJson indices(String name, List<Integer> indices) {
        json.numbers(name, indices.stream().map(Integer::doubleValue).toList());
        return this;
    }
}
