package ridgeline.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import ridgeline.base.Problem;
import ridgeline.workspace.sharing.Repairs;

@Command(description = "Repair a damaged site from the automatic backups, or from a backup or export that you name.")
final class SiteRepairCommand extends SiteAction {
    @Option(names = "--from", paramLabel = "FILE.zip", description = "A backup or an export that has the site.")
    @Nullable
    Path from;

    @Option(
            names = "--set-aside",
            description = "Take the site out of the journal instead. Its rows are kept in a file.")
    boolean setAside;

    @Override
    void run() {
        if (setAside && from != null) {
            throw Problem.badInput("Give --from or --set-aside, not both.");
        }
        if (setAside) {
            wrote(useCases().repairs().setAside(name), "the rows of '" + name + "'");
            return;
        }
        Repairs.Repaired repaired = useCases().repairs().repair(name, from, progress());
        printJson(repaired);
        say(repaired.toString());
    }
}
