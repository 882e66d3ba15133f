package ridgeline.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import picocli.CommandLine.Command;
import ridgeline.base.Json;
import ridgeline.site.Site;
import ridgeline.site.Status;
import ridgeline.workspace.linking.Link;

@Command(description = "List a base station's customers, each with its status and predicted link.")
final class SiteCustomersCommand extends SiteAction {
    @Override
    void run() {
        Site base = site();
        ObjectNode result = Json.object();
        ArrayNode rows = result.putArray("customers");
        for (Site customer : useCases().planning().customersOf(base)) {
            Status status = customer.status(workspace().clock());
            String link = useCases().links().summary(base, customer);
            rows.add(SiteJson.brief(customer, status).put("link", link));
            say(customer.name() + ": " + status.summary() + "; " + link);
        }
        say(rows.isEmpty() ? "'" + base.name() + "' has no customers." : Link.LABEL);
        printJson(result);
    }
}
