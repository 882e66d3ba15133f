package ridgeline.cli;

import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import ridgeline.base.Words;
import ridgeline.site.Site;

@Command(description = "Take a site out of service. Its history stays.")
final class SiteRetireCommand extends SiteAction {
    @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the record.")
    String reason = "";

    @Override
    void run() {
        Site site = useCases().planning().retire(site(), reason);
        site.registration()
                .last()
                .ifPresent(registered ->
                        warn("PAWS cannot withdraw a registration; tell the operator of " + registered.database()
                                + ", which otherwise drops the radio after three months without contact."));
        List<String> customers =
                useCases().planning().customersOf(site).stream().map(Site::name).toList();
        if (!customers.isEmpty()) {
            warn("These radios reach the database through it, so they are not cleared and must cease: "
                    + Words.list(customers) + ". Give each another base station, or none.");
        }
        report(site, Map.of("customers", customers));
    }
}
