package org.stillair.launch.command;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code stillair completion}. */
@Command(
        name = "completion",
        description = "Print the script that completes commands and options in bash and zsh.",
        footer = "%nTo use it: source <(stillair completion)")
final class CompletionCommand implements Runnable {
    private final CommandLine stillair;

    CompletionCommand(CommandLine stillair) {
        this.stillair = stillair;
    }

    @Override
    public void run() {
        System.out.print(AutoComplete.bash(stillair.getCommandName(), stillair));
    }
}
