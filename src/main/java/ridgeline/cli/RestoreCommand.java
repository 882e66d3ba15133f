package ridgeline.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import ridgeline.base.Json;
import ridgeline.workspace.sharing.Backups;

@Command(description = "Restore a backup. The files that it replaces are kept in the workspace.")
final class RestoreCommand extends Action {
    @Parameters(paramLabel = "FILE", description = "A backup, or a copy of a journal.")
    Path file;

    @Override
    void run() {
        if (!terminal()
                .confirm(
                        "Unless the journal is damaged, entries made since this backup will no longer appear. Restore it?")) {
            say("Nothing was changed.");
            return;
        }
        Backups.Restored restored = useCases().backups().restore(file);
        printJson(Json.object()
                .put("sites", restored.sites())
                .putPOJO("setBack", restored.setBack())
                .putPOJO("losses", restored.losses())
                .put("keptIn", restored.keptIn().map(Path::toString).orElse(null)));
        say(restored.toString());
    }
}
