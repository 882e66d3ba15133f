package ridgeline.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import ridgeline.base.Folders;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Words;
import ridgeline.practice.PracticeWorld;
import ridgeline.practice.Rehearsal;
import ridgeline.ui.Desktop;

@Command(
        description =
                "Open the window on the practice world, where nothing is real; or run a whole installation there.",
        subcommands = {PracticeDatabaseCommand.class, PracticeLeftoversCommand.class})
final class PracticeCommand extends Action {
    @Option(
            names = "--headless",
            description = "Run one installation without a window, in a temporary practice workspace.")
    boolean headless;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "With --headless: where its letters and record go (default: practice-papers).")
    Path out = Path.of("practice-papers");

    @Override
    void run() {
        if (!headless) {
            Desktop.open(home(), true);
            return;
        }
        Path scratch = scratchFolder();
        try (PracticeWorld world = PracticeWorld.open(home().at(scratch), Progress.NONE)) {
            say("PRACTICE: the land, the stations and the database are invented.");
            Rehearsal.Result result =
                    Rehearsal.run(world, out, (step, text) -> say(String.format("%-9s %s", step.title(), text)));
            printJson(SiteJson.of(result.site(), result.status())
                    .putPOJO(
                            "files", result.files().stream().map(Path::toString).toList()));
            say("Wrote " + Words.list(result.files()) + ".");
        } finally {
            try {
                Folders.delete(scratch);
            } catch (IOException stillMapped) {
                // Windows keeps a mapped tile until the process ends; the folder is a temporary one.
            }
        }
    }

    private static Path scratchFolder() {
        try {
            return Files.createTempDirectory("ridgeline-practice-");
        } catch (IOException e) {
            throw Problem.cannotWrite(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }
}
