package ridgeline.workspace.registering;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Words;
import ridgeline.geo.Datum;
import ridgeline.paws.Location;
import ridgeline.paws.Offer;
import ridgeline.paws.PawsFailure;
import ridgeline.paws.Query;
import ridgeline.rules.Emission;
import ridgeline.rules.Limits;
import ridgeline.rules.Separation;
import ridgeline.site.Site;
import ridgeline.site.Step;
import ridgeline.site.StepRefused;
import ridgeline.site.history.Availability;
import ridgeline.site.history.Event;
import ridgeline.workspace.Home;
import ridgeline.workspace.Sites;

/** The database check that comes before notices (15.709(g)(1)(ii)(A)). It cannot register anything. */
public final class Consulting {
    /** The uncertainty claimed for a position that has not been measured: the most that costs no separation. */
    private static final double PLANNED_UNCERTAINTY_M = Separation.ALLOWED_UNCERTAINTY_M;

    private static final double GREATEST_HAAT_M = 5000;

    /** The site with its check recorded, the database's answer, and what should be read beside it. */
    public record Result(Site site, Offer offer, List<String> warnings) {}

    private final Home home;
    private final Sites sites;
    private final Databases databases;

    public Consulting(Home home, Sites sites, Databases databases) {
        this.home = home;
        this.sites = sites;
        this.databases = databases;
    }

    /** Asks with no owner and no real serial number. A failure records nothing. */
    public Result ask(String name, String databaseId, Progress progress) {
        Database database = databases.servingSite(databaseId, sites.get(name));
        Site site = ready(name, progress);
        Location.Point point = site.measurement()
                .map(Location.Point::of)
                .orElseGet(() -> new Location.Point(
                        Datum.toWgs84(site.position(), home.clock().instant()),
                        PLANNED_UNCERTAINTY_M,
                        PLANNED_UNCERTAINTY_M,
                        0));
        progress.report("Asking the database", -1);
        Offer offer;
        try {
            offer = databases
                    .converse(database)
                    .channels(Query.planning(
                            site.plan().radio().fccId(), point, site.plan().aglM()));
        } catch (PawsFailure failure) {
            if (!failure.refused()) {
                throw failure;
            }
            throw Problem.refused(
                    failure.withoutRemedy()
                            + "; if it does not accept planning queries, ask its operator and record the response as a reference. [47 CFR 15.709(g)(1)(ii)(A)]");
        } finally {
            progress.report("Asking the database", 1);
        }
        String reference = "Planning query to " + database.id() + " at " + database.url()
                + (offer.availability().practice() ? " (PRACTICE)" : "");
        Site checked = sites.record(site, (current, files) -> {
            if (!current.position().equals(site.position()) || !current.plan().equals(site.plan())) {
                throw Problem.refused("'" + site.name()
                        + "' was changed while the database was being asked; run the database check again.");
            }
            return List.of(current.consultation(
                    reference,
                    offer.haatM(),
                    offer.availability(),
                    DatabaseEvidence.keep(offer.exchanges(), files),
                    false));
        });
        return new Result(checked, offer, warnings(checked, offer));
    }

    /** Records what the operator answered by other means, with its HAAT if it gave one. Uses no database. */
    public Site recordReference(
            String name,
            String reference,
            boolean allowed,
            @Nullable Double haatM,
            boolean confirmed,
            Progress progress) {
        if (reference.isBlank()) {
            throw Problem.badInput(
                    "The reference is empty; say who answered and when, or give the operator's ticket number.");
        }
        if (haatM != null && !(Math.abs(haatM) <= GREATEST_HAAT_M)) {
            throw Problem.badInput(
                    "No antenna has a HAAT of " + haatM + " m; check the operator's figure and its unit.");
        }
        return sites.record(ready(name, progress), (current, files) -> {
            Event.Consulted check = current.consultation(reference.strip(), haatM, null, List.of(), confirmed);
            return List.of(allowed ? check : check.asRefusal());
        });
    }

    private Site ready(String name, Progress progress) {
        Site site = sites.refreshed(name, progress);
        StepRefused.ifAny(site, site.status(home.clock()).blockersOf(Step.MEASURE));
        return site;
    }

    private List<String> warnings(Site site, Offer offer) {
        var warnings = new ArrayList<>(offer.notes());
        Availability answer = offer.availability();
        Instant now = home.clock().instant();
        Emission emission = site.plan().emission();
        List<Integer> lacking = emission.channels().stream()
                .filter(channel -> answer.offeredUntil(channel, Limits.neededDbm(emission), now)
                        .isEmpty())
                .toList();
        if (answer.channelsAt(now).isEmpty()) {
            warnings.add(
                    "The database offers no channel at this location and height; try a lower antenna or another location before you send notices.");
        } else if (!lacking.isEmpty()) {
            warnings.add("The database does not offer " + (lacking.size() == 1 ? "channel " : "channels ")
                    + Words.list(lacking) + " at " + Words.number(Limits.neededDbm(emission))
                    + " dBm; change the plan before you send notices.");
        }
        if (answer.practice() && !site.practice()) {
            warnings.add("This response came from a practice database, which authorizes nothing.");
        }
        return warnings;
    }
}
