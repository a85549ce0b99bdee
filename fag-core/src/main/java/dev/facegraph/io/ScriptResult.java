package dev.facegraph.io;

import dev.facegraph.io.json.ScriptRunner;
import dev.facegraph.topology.Face;
import java.util.Collections;
import java.util.List;

/** What a script built, and which of its steps made each face. Immutable. */
public final class ScriptResult {
    private final Model model;
    private final List<Step> steps;

    /** One step of the script. */
    public static final class Step {
        private final ScriptRunner.Trace trace;

        private Step(ScriptRunner.Trace trace) {
            this.trace = trace;
        }

        /** Returns the step's {@code op}, such as {@code pocket}. */
        public String operator() {
            return trace.operator();
        }

        /** Returns the step's {@code name}, or the empty string. */
        public String name() {
            return trace.name();
        }

        /**
         * Returns the faces of one of the result's bodies that this step made. Each face belongs to one step; those that
         * the tool of a set operation leaves belong to that operation.
         */
        public List<Face> faces(Body body) {
            return Collections.unmodifiableList(trace.faces().getOrDefault(body.id(), List.of()));
        }
    }

    ScriptResult(Model model, List<ScriptRunner.Trace> traces) {
        this.model = model;
        steps = traces.stream().map(Step::new).toList();
    }

    /** Returns the solids that the script leaves, each with the hierarchy of its steps. */
    public Model model() {
        return model;
    }

    /** Returns the steps in the script's order. */
    public List<Step> steps() {
        return steps;
    }
}
