package ridgeline.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import ridgeline.site.Site;

@Command(description = "Hide a site from the lists, or bring it back. Its history stays.")
final class SiteArchiveCommand extends SiteAction {
    @Option(names = "--undo", description = "Bring it back.")
    boolean undo;

    @Override
    void run() {
        Site site = useCases().siteFiling().archive(site(), !undo);
        if (site.archived() && site.registration().running().isPresent()) {
            warn("Its radio is still in service; retire the site if it is off the air.");
        }
        say(
                undo
                        ? "It is back in the lists."
                        : "Archived. 'site list --archived' shows it, and --undo brings it back.");
        report(site);
    }
}
