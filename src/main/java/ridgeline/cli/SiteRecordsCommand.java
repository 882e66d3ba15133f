package ridgeline.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import ridgeline.base.Words;

@Command(description = "Print the record of every site that is not archived, signed with your credential.")
final class SiteRecordsCommand extends Action {
    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder to write them to.")
    Path out;

    @Option(names = "--unsigned", description = "Print unsigned copies, without asking for the passphrase.")
    boolean unsigned;

    @Override
    void run() {
        List<Path> files = useCases()
                .papers()
                .writeRecords(out, unsigned ? null : workspace().credentials().unlock(passphrase()), progress());
        printJson(Map.of("files", files.stream().map(Path::toString).toList(), "signed", !unsigned));
        say("Wrote " + Words.count(files.size(), unsigned ? "unsigned record" : "signed record") + " to " + out + ".");
    }
}
