package ridgeline.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import ridgeline.geo.Units;
import ridgeline.rules.Channels;
import ridgeline.site.Site;

@Command(description = "Record the channels and power that a self-registered radio shows.", sortOptions = false)
final class SiteOfferedCommand extends SiteAction {
    @Option(
            names = "--channels",
            required = true,
            paramLabel = "LIST",
            description = "The channels that the database offers it.")
    String channels;

    @Option(names = "--eirp", required = true, paramLabel = "P", description = "The maximum EIRP on all of them.")
    String eirp;

    @Option(
            names = "--source",
            required = true,
            paramLabel = "TEXT",
            description = "Where you read them, for the record.")
    String source;

    @Override
    void run() {
        Site site = useCases()
                .selfRegistration()
                .offered(name, Channels.parse(channels), Units.powerDbm(eirp), source, progress());
        warnAbout(site);
        report(site);
    }
}
