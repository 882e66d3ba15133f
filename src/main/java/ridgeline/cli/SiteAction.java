package ridgeline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Parameters;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.site.Blocker;
import ridgeline.site.Site;
import ridgeline.site.Status;
import ridgeline.site.StepRefused;

/** A command about one site. */
abstract class SiteAction extends Action {
    @Parameters(index = "0", paramLabel = "NAME", description = "The site's name.")
    String name;

    final Site site() {
        return workspace().sites().get(name);
    }

    /** Ends a command: the site's JSON with these further members, or its status and what it waits for. */
    final void report(Site site, Map<String, ?> more) {
        Status status = site.status(workspace().clock());
        ObjectNode members = SiteJson.of(site, status);
        more.forEach(members::putPOJO);
        printJson(members);
        say(site.name() + ": " + status.summary() + site.practiceMark());
        status.blockers().stream()
                .filter(blocker ->
                        blocker.code().step() == status.next() || blocker.code() == Blocker.Code.WAITING_PERIOD)
                .forEach(blocker -> say("  " + blocker));
        status.remedy(site).ifPresent(remedy -> say("Next: " + RemedyCommand.of(remedy)));
    }

    final void report(Site site) {
        report(site, Map.of());
    }

    final void warnAbout(Site site) {
        site.status(workspace().clock()).warnings().forEach(this::warn);
    }

    @Override
    final Object refusalJson(Problem refusal) {
        Optional<Site> site = refusal instanceof StepRefused refused
                ? Optional.of(refused.site())
                : workspace().sites().find(name);
        return site.map(found -> SiteJson.of(found, found.status(workspace().clock())))
                .orElseGet(Json::object)
                .put("error", refusal.getMessage());
    }
}
