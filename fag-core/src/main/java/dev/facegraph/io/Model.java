package dev.facegraph.io;

import dev.facegraph.topology.ModelingException;
import dev.facegraph.topology.Solid;
import java.util.ArrayList;
import java.util.List;

/** What a file holds: its bodies, and the problems met in reading it. Immutable. */
public final class Model {
    private final List<Body> bodies;
    private final List<NonManifoldBody> nonManifoldBodies;
    private final List<Problem> problems;

    private Model(List<Body> bodies, List<NonManifoldBody> nonManifoldBodies, List<Problem> problems) {
        this.nonManifoldBodies = List.copyOf(nonManifoldBodies);
        this.bodies = List.copyOf(bodies);
        this.problems = List.copyOf(problems);
    }

    /** Returns a model of some bodies. Their ids must differ if it is to be saved as JSON or as a script. */
    public static Model of(List<Body> bodies) {
        return new Model(bodies, List.of(), List.of());
    }

    /** Returns a model of one unnamed body. */
    public static Model of(Solid solid) {
        return of(List.of(Body.of("b1", "", solid)));
    }

    /** Returns a model of a non-manifold body, with each of its solid regions as a body too. */
    public static Model of(NonManifoldBody cells) {
        return of(cells.solidRegions()).withNonManifoldBodies(List.of(cells));
    }

    /** Returns this model with other {@link #nonManifoldBodies}; {@link #bodies} stay as they are. */
    public Model withNonManifoldBodies(List<NonManifoldBody> others) {
        return new Model(bodies, others, problems);
    }

    /** Returns this model with other {@link #problems}. */
    public Model withProblems(List<Problem> found) {
        return new Model(bodies, nonManifoldBodies, found);
    }

    /** Returns this model with an error in place of each body that has a {@link Body#damage}. */
    public Model withoutDamagedBodies() {
        List<Problem> found = new ArrayList<>();
        for (Body body : bodies) {
            body.damage().ifPresent(reason -> found.add(Problem.error(reason).at(body.id())));
        }
        if (found.isEmpty()) return this;
        found.addAll(problems);
        return new Model(bodies.stream().filter(body -> body.damage().isEmpty()).toList(), nonManifoldBodies, found);
    }

    /** Returns the solids. */
    public List<Body> bodies() {
        return bodies;
    }

    /** Returns the sheets and cellular models. Their solid regions are among {@link #bodies} as well. */
    public List<NonManifoldBody> nonManifoldBodies() {
        return nonManifoldBodies;
    }

    /** Returns what was left out of the file, and the warnings. */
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
