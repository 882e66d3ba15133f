package ridgeline.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import ridgeline.geo.Units;
import ridgeline.rules.Channels;
import ridgeline.site.Site;

@Command(
        description =
                "Record an update pushed by the database that withdraws channels or lowers their power. It applies immediately.")
final class SitePushedCommand extends SiteAction {
    @Option(names = "--channels", required = true, paramLabel = "LIST", description = "The channels.")
    String channels;

    @Option(
            names = "--eirp",
            paramLabel = "P",
            description = "Their new maximum EIRP (without this, they are withdrawn).")
    @Nullable
    String eirp;

    @Option(names = "--source", paramLabel = "TEXT", description = "How you got the update, for the record.")
    String source = "";

    @Override
    void run() {
        Site site = useCases()
                .devices()
                .pushed(site(), Channels.parse(channels), eirp == null ? null : Units.powerDbm(eirp), source);
        warnAbout(site);
        report(site);
    }
}
