package dev.facegraph.io.step.exchange;

import dev.facegraph.io.Problem;

/** A fault in a STEP file, located where that is possible. It carries no stack trace: it is about the file. */
public final class StepException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;
    private final boolean fatal;

    StepException(Problem problem) {
        this(problem, false);
    }

    private StepException(Problem problem, boolean fatal) {
        super(problem.toString(), null, false, false);
        this.problem = problem;
        this.fatal = fatal;
    }

    /** A fault that ends the reading of the whole file, not just of one body. */
    public static StepException fatal(Problem problem) {
        return new StepException(problem, true);
    }

    /** Returns the problem so that reading can go on without the part at fault; rethrows a fatal one. */
    public Problem recover() {
        if (fatal) throw this;
        return problem;
    }

    public Problem problem() {
        return problem;
    }
}
