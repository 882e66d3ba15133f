package ridgeline.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import ridgeline.base.Words;
import ridgeline.workspace.sharing.Papers;

@Command(description = "Print the record of every site that is not archived, signed with your credential.")
final class SiteRecordsCommand extends Action {
    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder to write them to.")
    Path out;

    @Option(names = "--unsigned", description = "Print unsigned copies, without asking for the passphrase.")
    boolean unsigned;

    @Override
    void run() {
        char[] passphrase = unsigned ? null : passphraseIfAny();
        boolean signed = passphrase != null;
        Papers.Saved saved = useCases().papers().writeRecords(out, passphrase, progress());
        List<Path> files = saved.files();
        saved.warnings().forEach(this::warn);
        printJson(Map.of("files", files.stream().map(Path::toString).toList(), "signed", signed));
        say("Wrote " + Words.count(files.size(), signed ? "signed record" : "unsigned record") + " to " + out + ".");
    }
}
