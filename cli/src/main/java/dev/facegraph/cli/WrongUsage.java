package dev.facegraph.cli;

/** A command line that makes no sense, whatever its files hold. */
final class WrongUsage extends RuntimeException {
    private static final long serialVersionUID = 1;

    WrongUsage(String message) {
        super(message);
    }
}
