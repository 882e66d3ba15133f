package ridgeline.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import ridgeline.base.Json;
import ridgeline.site.Site;
import ridgeline.site.history.MakerDuty;

@Command(description = "Show or confirm the radio manufacturer's duties. The record prints them.")
final class SiteChecklistCommand extends SiteAction {
    @Option(
            names = "--confirm",
            split = ",",
            paramLabel = "DUTY",
            description = "Any of identification, security, antennas, exposure.")
    Set<MakerDuty> confirm = EnumSet.noneOf(MakerDuty.class);

    @Override
    void run() {
        Site site = site();
        if (!confirm.isEmpty()) {
            site = useCases()
                    .devices()
                    .confirm(
                            site,
                            Stream.concat(
                                            confirm.stream(),
                                            site
                                                    .deployment()
                                                    .confirmedDuties(site.plan().radio())
                                                    .stream())
                                    .collect(Collectors.toSet()));
        }
        List<MakerDuty> confirmed =
                site.deployment().confirmedDuties(site.plan().radio());
        ObjectNode result = Json.object();
        ArrayNode duties = result.putArray("duties");
        for (MakerDuty duty : MakerDuty.values()) {
            String word = duty.name().toLowerCase(Locale.ROOT);
            duties.addObject()
                    .put("duty", word)
                    .put("rule", duty.rule())
                    .put("statement", duty.statement())
                    .put("confirmed", confirmed.contains(duty));
            say((confirmed.contains(duty) ? "[x] " : "[ ] ") + word + ": " + duty.statement() + " (" + duty.rule()
                    + ")");
        }
        printJson(result);
    }
}
