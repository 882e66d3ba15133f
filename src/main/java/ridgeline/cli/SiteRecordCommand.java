package ridgeline.cli;

import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import ridgeline.paperwork.Printed;
import ridgeline.site.Site;

@Command(description = "Print a site's record as a PDF, at any stage, signed with your credential.")
final class SiteRecordCommand extends SiteAction {
    @Option(names = "--out", paramLabel = "FILE.pdf", required = true, description = "Where to write it.")
    Path out;

    @Option(names = "--unsigned", description = "Print an unsigned copy, without asking for the passphrase.")
    boolean unsigned;

    @Override
    void run() {
        Site site = site();
        char[] passphrase = unsigned ? null : passphraseIfAny();
        boolean signed = passphrase != null;
        Printed record = useCases().papers().writeRecord(site, out, passphrase);
        record.warnings().forEach(this::warn);
        say("Wrote the " + (signed ? "signed" : "unsigned") + " record to " + out + ".");
        report(site, Map.of("file", out.toString(), "signed", signed));
    }
}
