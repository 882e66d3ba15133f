package ridgeline.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ridgeline.base.Words;
import ridgeline.signing.Credential;
import ridgeline.site.Site;

@Command(description = "Write a signed zip of sites, with their letters, raw NMEA and database messages.")
final class ExportCommand extends Action {
    @Parameters(paramLabel = "SITE", description = "The sites to export (default: all).")
    List<String> names = List.of();

    @Option(names = "--out", required = true, paramLabel = "FILE.zip", description = "The file to write.")
    Path out;

    @Override
    void run() {
        var workspace = workspace();
        var exports = useCases().exports();
        List<Site> sites = exports.choose(names);
        if (names.isEmpty()) {
            exports.damaged().forEach(site -> warn("Left out: " + site.getMessage()));
        }
        workspace.credentials().requireOne();
        Credential signer = workspace.credentials().unlock(passphrase());
        exports.export(sites, out, signer, progress());
        wrote(out, Words.count(sites.size(), "site") + ", signed by " + signer.name() + ",");
    }
}
