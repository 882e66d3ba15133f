package ridgeline.cli;

import java.util.Map;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(description = "Print a script that completes commands in bash and zsh: source <(ridgeline completion).")
final class CompletionCommand extends Action {
    @Override
    void run() {
        String script = AutoComplete.bash(spec.root().name(), spec.root().commandLine());
        printJson(Map.of("script", script));
        say(script);
    }
}
