package ridgeline.workspace.planning;

import java.util.List;
import ridgeline.base.Problem;
import ridgeline.geo.Geodesy;
import ridgeline.journal.Journal;
import ridgeline.journal.Transaction;
import ridgeline.site.NoticeStatus;
import ridgeline.site.Site;
import ridgeline.site.history.Entry;
import ridgeline.site.history.Event;
import ridgeline.site.history.NotifiedParameters;
import ridgeline.workspace.Home;
import ridgeline.workspace.Sites;

/** Renaming, archiving and merging sites. No history is ever removed. */
public final class SiteFiling {
    private final Home home;
    private final Sites sites;
    private final Journal journal;

    public SiteFiling(Home home, Sites sites, Journal journal) {
        this.home = home;
        this.sites = sites;
        this.journal = journal;
    }

    public Site rename(Site site, String typedName) {
        String name = PlanForm.name(typedName);
        if (name.equals(site.name())) {
            return site;
        }
        journal.write(contents -> {
            if (contents.nameTaken(name, site.id())) {
                throw Problem.badInput("There is already a site '" + name + "'; choose another name.");
            }
            contents.rename(site.id(), name);
            return append(contents, site, new Event.Renamed(name));
        });
        return sites.get(name);
    }

    public Site archive(Site site, boolean archived) {
        return sites.record(
                site,
                (current, files) ->
                        current.archived() == archived ? List.of() : List.of(new Event.Archived(archived, "")));
    }

    /** Copies a duplicate's database checks, notices, replies and notes into the site that is kept, and archives the duplicate. */
    public Site merge(Site copy, Site kept) {
        requireDuplicate(copy, kept);
        journal.write(contents -> {
            Site into = contents.withId(kept.id()).orElseThrow();
            List<Event> known =
                    into.history().entries().stream().map(Entry::event).toList();
            for (Entry entry :
                    contents.withId(copy.id()).orElseThrow().history().standing()) {
                if (travels(entry.event()) && !known.contains(entry.event())) {
                    into = contents.append(
                            into,
                            entry.event(),
                            home.clock().instant(),
                            entry.by() + ", merged from '" + copy.name() + "'");
                }
            }
            sites.surveyedIfPossible(contents, into, false);
            return append(contents, copy, new Event.Archived(true, "Merged into '" + kept.name() + "'."));
        });
        return sites.get(kept.name());
    }

    private static void requireDuplicate(Site copy, Site kept) {
        if (copy.id().equals(kept.id())) {
            throw Problem.badInput("A site cannot be merged into itself; name its other copy.");
        }
        if (Geodesy.distanceM(copy.plan().position(), kept.plan().position()) > NotifiedParameters.MOVE_M) {
            throw Problem.badInput(
                    "'" + copy.name() + "' and '" + kept.name()
                            + "' are more than 100 m apart, so they are not copies of one site; archive the one that you do not need.");
        }
        if (copy.registration().running().isPresent()
                || (copy.measurement().isPresent() && kept.measurement().isEmpty())) {
            throw Problem.refused(
                    "'" + copy.name()
                            + "' has a measurement or a start, which cannot move to another site; merge the other way, or retire it first.");
        }
        if (copy.needsReview() || copy.notification().duties().stream().anyMatch(NoticeStatus.Duty::timeInDoubt)) {
            throw Problem.refused("'" + copy.name()
                    + "' has a history to review, or a notice whose time needs confirming; fix that first.");
        }
    }

    private static boolean travels(Event event) {
        return event instanceof Event.Noted
                || event instanceof Event.Consulted
                || event instanceof Event.Notified
                || event instanceof Event.Bounced
                || event instanceof Event.Replied
                || event instanceof Event.TimesSent;
    }

    private Site append(Transaction contents, Site site, Event event) {
        return contents.append(
                contents.withId(site.id()).orElseThrow(), event, home.clock().instant(), home.installer());
    }
}
