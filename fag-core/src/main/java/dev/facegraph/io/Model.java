package dev.facegraph.io;

import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import java.util.List;

/** What a file holds: its bodies, and the problems met in reading it. Immutable. */
public final class Model {
    private final List<Body> bodies;
    private final List<Problem> problems;

    private Model(List<Body> bodies, List<Problem> problems) {
        this.bodies = List.copyOf(bodies);
        this.problems = List.copyOf(problems);
    }

    public static Model of(List<Body> bodies) {
        return new Model(bodies, List.of());
    }

    /** Returns a model of one unnamed body. */
    public static Model of(Solid solid) {
        return of(List.of(Body.of("b1", "", solid)));
    }

    public Model withProblems(List<Problem> found) {
        return new Model(bodies, found);
    }

    public List<Body> bodies() {
        return bodies;
    }

    public List<Problem> problems() {
        return problems;
    }

    /** Tells whether nothing in the file was left out. */
    public boolean isComplete() {
        return problems.stream().noneMatch(problem -> problem.severity() == Problem.Severity.ERROR);
    }

    /**
     * Returns the solid of a single part.
     *
     * @throws ModelingException if the model has no body or several, or part of its file was left out
     */
    public Solid solid() {
        for (Problem problem : problems) {
            if (problem.severity() == Problem.Severity.ERROR) {
                throw new ModelingException("part of the file was left out: " + problem);
            }
        }
        if (bodies.size() != 1) {
            throw new ModelingException("the model has " + bodies.size() + " bodies, where one is needed");
        }
        return bodies.get(0).solid();
    }
}
