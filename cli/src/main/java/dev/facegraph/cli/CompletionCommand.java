package dev.facegraph.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        mixinStandardHelpOptions = true,
        description = "Prints the tab completion script for bash and zsh.",
        footer = {"", "Example:", "  source <(facegraph completion)"})
@SuppressWarnings("NullAway.Init") // picocli fills the field.
final class CompletionCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        spec.commandLine()
                .getOut()
                .append(AutoComplete.bash("facegraph", spec.root().commandLine()))
                .flush();
    }
}
