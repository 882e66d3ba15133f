package ridgeline.cli;

import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import ridgeline.base.Words;
import ridgeline.site.Site;
import ridgeline.workspace.linking.ChannelRanking;
import ridgeline.workspace.linking.Link;

@Command(description = "Rank the channels for a site together with its customers.")
final class SiteChannelsCommand extends SiteAction {
    @Override
    void run() {
        Site site = site();
        List<Site> customers = useCases().planning().customersOf(site);
        ChannelRanking.Result ranking = useCases().channelRanking().rank(site, customers, progress());
        printJson(ranking);
        say("Channels for '" + site.name() + "' and " + Words.count(customers.size(), "customer") + ", best first.");
        ranking.channels().forEach(each -> say(String.format(Locale.ROOT, "%4d  %s", each.channel(), each)));
        say(Link.LABEL);
        ranking.cautions().forEach(this::warn);
    }
}
