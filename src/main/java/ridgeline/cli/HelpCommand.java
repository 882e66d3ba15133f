package ridgeline.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Parameters;
import ridgeline.base.Problem;

@Command(description = "Show the commands, or the options of one.")
final class HelpCommand extends Action {
    @Parameters(paramLabel = "COMMAND", description = "A command, such as: site add.")
    List<String> words = new ArrayList<>();

    @Override
    void run() {
        CommandLine command = spec.root().commandLine();
        for (String word : words) {
            CommandLine next = command.getSubcommands().get(word);
            if (next == null) {
                throw Problem.badInput("There is no command '" + String.join(" ", words) + "'; see '"
                        + command.getCommandSpec().qualifiedName() + " --help'.");
            }
            command = next;
        }
        printJson(Map.of("help", command.getUsageMessage(Ansi.OFF)));
        if (!json) {
            command.usage(terminal().out());
        }
    }
}
