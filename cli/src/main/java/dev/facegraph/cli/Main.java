package dev.facegraph.cli;

import dev.facegraph.report.internal.Failures;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code facegraph} command. */
@Command(
        name = "facegraph",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        description = "Turns CAD parts into measured machining features, and models solids.",
        footer = {
            "",
            "Start with:  facegraph features part.step",
            "Each command explains itself with --help.",
            "",
            "Exit status: 0 when every input was read whole, 1 when any failed or was partial, 2 for wrong usage."
        })
public final class Main {
    /** Each is the class {@code <Name>Command}. Only the one asked for is loaded, which shortens a cold start. */
    private static final List<String> COMMANDS =
            List.of("features", "inspect", "plan", "view", "simplify", "convert", "graph", "build", "boolean", "split");

    private static final int CANCEL_SECONDS = 2;
    private static final int HELP_WIDTH = 100;

    private final Terminal terminal;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] args) {
        // Otherwise picocli loads Groovy, SQL and calendar classes that no option uses.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        CountDownLatch finished = new CountDownLatch(1);
        Thread main = Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> cancel(main, finished)));
        int status = run(Terminal.system(), args);
        finished.countDown();
        // After a signal the process is already ending, with the signal's own status.
        if (!main.isInterrupted()) System.exit(status);
    }

    /** On Ctrl-C, gives the command a moment to stop and to remove a half-written file. */
    private static void cancel(Thread main, CountDownLatch finished) {
        if (finished.getCount() == 0) return;
        main.interrupt();
        try {
            finished.await(CANCEL_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Runs a command line and returns its exit status. */
    static int run(Terminal terminal, String... args) {
        CommandLine line =
                commandLine(terminal, args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS);
        if (args.length == 0) {
            line.usage(line.getErr());
            return ExitCode.USAGE;
        }
        try {
            return line.execute(args);
        } catch (StackOverflowError | OutOfMemoryError e) {
            return fail(terminal, e);
        }
    }

    private static CommandLine commandLine(Terminal terminal, List<String> commands) {
        CommandLine line = new CommandLine(new Main(terminal));
        for (String name : commands) {
            String className = Main.class.getPackageName() + "." + Character.toUpperCase(name.charAt(0))
                    + name.substring(1) + "Command";
            Class<?> type = Class.forName(Main.class.getModule(), className);
            if (type != null) line.addSubcommand(name, type);
        }
        if (commands.size() > 1) {
            line.addSubcommand("completion", new CompletionCommand()).addSubcommand(new CommandLine.HelpCommand());
        }
        return line.setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
                .setErr(terminal.err())
                .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
                .setUsageHelpWidth(HELP_WIDTH)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((wrong, args) -> explainUsage(terminal, wrong))
                .setExecutionExceptionHandler((failure, command, parsed) -> fail(terminal, failure));
    }

    private static int explainUsage(Terminal terminal, ParameterException wrong) {
        terminal.message("facegraph: " + wrong.getMessage());
        UnmatchedArgumentException.printSuggestions(wrong, terminal.err());
        terminal.message("Try '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    private static int fail(Terminal terminal, Throwable failure) {
        String message = Thread.currentThread().isInterrupted() ? "interrupted" : Failures.describe(failure);
        // A reader such as `head` has seen all that it wants.
        if (!message.equals("Broken pipe")) terminal.message("facegraph: " + message);
        if (Boolean.getBoolean("facegraph.debug")) failure.printStackTrace(terminal.err());
        return BaseCommand.FAILED;
    }

    Terminal terminal() {
        return terminal;
    }

    /** The version in the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"facegraph " + Objects.requireNonNullElse(version, "(unpackaged)")};
        }
    }
}
