package ridgeline.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import ridgeline.base.Json;
import ridgeline.base.Log;
import ridgeline.base.Network;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Remedy;
import ridgeline.workspace.Home;
import ridgeline.workspace.Workspace;
import ridgeline.workspace.wiring.UseCases;

/** One command: the options that all share, and how it speaks. */
abstract class Action implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(
            names = "--home",
            paramLabel = "DIR",
            description = "The workspace folder (default: RIDGELINE_HOME, or your data folder).")
    @Nullable
    Path homeFolder;

    @Option(names = "--terrain", paramLabel = "DIR", description = "Read tiles from this folder, and download none.")
    @Nullable
    Path terrainFolder;

    @Option(names = "--offline", description = "Work offline: do not connect to any other computer.")
    boolean offline;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private boolean printedJson;
    private @Nullable Workspace workspace;
    private @Nullable UseCases useCases;

    /** Does the work; a {@link Problem} sets the exit code. */
    abstract void run();

    @Override
    public final Integer call() {
        try {
            Outputs.check(spec);
            run();
            if (workspace != null && workspace.journal().written()) {
                useCases().automaticBackups().makeIfDue().ifPresent(this::warn);
            }
            return 0;
        } catch (Problem problem) {
            if (json && !printedJson && problem.kind() == Problem.Kind.REFUSED) {
                printJson(refusalJson(problem));
            }
            throw problem;
        }
    }

    /** What --json prints on exit 3, when the command has printed nothing. */
    Object refusalJson(Problem refusal) {
        return Map.of("error", refusal.getMessage());
    }

    final Terminal terminal() {
        return ((Main) spec.root().userObject()).processTerminal();
    }

    final Home home() {
        Terminal terminal = terminal();
        Path folder = homeFolder != null
                ? homeFolder
                : terminal.variable("RIDGELINE_HOME")
                        .map(Path::of)
                        .orElseGet(() -> Home.defaultFolder(terminal.environment()));
        if (Files.isRegularFile(folder)) {
            throw Problem.badInput("The workspace " + folder + " is a file; name a folder.");
        }
        boolean forbidden = offline
                || terminal.variable("RIDGELINE_OFFLINE")
                        .filter(value -> !value.equals("0"))
                        .isPresent();
        Log.keepIn(folder.toAbsolutePath());
        return new Home(folder.toAbsolutePath(), terminal.clock(), new Network(forbidden), terrainFolder)
                .behindProxies(terminal.environment());
    }

    final Workspace workspace() {
        if (workspace == null) {
            workspace = new Workspace(home());
            if (workspace.home().mixedWithPractice() && !(this instanceof PracticeLeftoversCommand)) {
                warn("This workspace holds invented practice data. To see it and remove it: "
                        + RemedyCommand.of(Remedy.Kind.REMOVE_PRACTICE_LEFTOVERS.of("")));
            }
        }
        return workspace;
    }

    final UseCases useCases() {
        if (useCases == null) {
            useCases = new UseCases(workspace());
        }
        return useCases;
    }

    /** Prints a line for a person; with --json, nothing. */
    final void say(String line) {
        if (!json) {
            terminal().out().println(line);
        }
    }

    /** With --json, prints this value on one line; otherwise nothing. */
    final void printJson(Object value) {
        if (json) {
            terminal().out().println(Json.write(value));
            printedJson = true;
        }
    }

    /** Ends a command whose result is a file. */
    final void wrote(Path file, String what) {
        printJson(Map.of("file", file.toString()));
        say("Wrote " + what + " to " + file + ".");
    }

    final void warn(String doubt) {
        terminal().err().println("Warning: " + doubt);
    }

    final char[] passphrase() {
        return terminal().secret("RIDGELINE_PASSPHRASE", "The credential's passphrase");
    }

    /** The passphrase to sign records with; none where there is no credential, or no way to ask. */
    final char @Nullable [] passphraseIfAny() {
        return workspace().credentials().exists()
                        && (terminal().console() != null
                                || terminal().variable("RIDGELINE_PASSPHRASE").isPresent())
                ? passphrase()
                : null;
    }

    final Progress progress() {
        return new ProgressLine(terminal());
    }
}
