package ridgeline.cli;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import ridgeline.base.Words;
import ridgeline.journal.SiteRows;
import ridgeline.site.Site;

@Command(description = "List the sites, and what each is waiting for.")
final class SiteListCommand extends Action {
    @Option(names = "--archived", description = "List the archived sites too.")
    boolean archived;

    @Override
    void run() {
        Clock clock = workspace().clock();
        SiteRows all = workspace().sites().all();
        List<Site> sites = all.sound().stream()
                .filter(site -> archived || site.inSight(clock))
                .toList();
        all.damaged()
                .forEach(site -> warn(site.getMessage() + " Next: "
                        + RemedyCommand.of(site.remedy().orElseThrow())));
        if (json) {
            printJson(Map.of(
                    "sites",
                    Stream.concat(
                                    sites.parallelStream().map(site -> SiteJson.brief(site, site.status(clock))),
                                    all.damaged().stream().map(SiteJson::damaged))
                            .toList()));
            return;
        }
        int width = sites.stream().mapToInt(site -> site.name().length()).max().orElse(0);
        int hidden = all.sound().size() - sites.size();
        List<String> lines = Stream.concat(
                        sites.parallelStream().map(site -> line(site, width, clock)),
                        all.damaged().stream().map(site -> site.name() + "  damaged; not cleared"))
                .toList();
        if (!lines.isEmpty() || hidden == 0) {
            say(
                    lines.isEmpty()
                            ? "There are no sites yet; add one with 'ridgeline site add'."
                            : String.join(System.lineSeparator(), lines));
        }
        if (hidden > 0) {
            say("(" + Words.count(hidden, "archived site") + "; --archived lists them.)");
        }
    }

    private static String line(Site site, int width, Clock clock) {
        String haat = site.haatM().map(haatM -> Words.fixed(haatM, 0)).orElse("?");
        return site.name() + " ".repeat(width - site.name().length()) + "  HAAT"
                + " ".repeat(Math.max(1, 5 - haat.length())) + haat + " m  "
                + site.summary(clock) + (site.archived() ? " (archived)" : "")
                + site.practiceMark();
    }
}
