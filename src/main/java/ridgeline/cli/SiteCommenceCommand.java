package ridgeline.cli;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import ridgeline.base.Words;
import ridgeline.rules.Emission;
import ridgeline.site.Site;
import ridgeline.workspace.registering.Commencing;

@Command(description = "Ask the database again and, if the site is cleared, record the start of service.")
final class SiteCommenceCommand extends SiteAction {
    @Override
    void run() {
        Commencing.Asked asked = useCases().commencing().commence(name, progress());
        Site site = asked.site();
        Emission emission = site.plan().emission();
        asked.notes().forEach(this::warn);
        warnAbout(site);
        say("Cleared" + site.practiceMark() + ": "
                + (emission.channels().size() == 1 ? "channel " : "channels ") + Words.list(emission.channels())
                + " at " + Words.number(emission.eirpDbm()) + " dBm.");
        Instant until = site.status(workspace().clock()).clearedUntil();
        if (until != null) {
            say("This channel list is valid until "
                    + Words.time(until, workspace().clock().getZone()) + "; the radio must ask again by then.");
        }
        report(
                site,
                Map.of(
                        "offered",
                        DatabaseAnswer.standing(site, workspace().clock())
                                .map(DatabaseAnswer::channels)
                                .orElse(List.of())));
    }
}
