package ridgeline.workspace.planning;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Words;
import ridgeline.geo.Geodesy;
import ridgeline.gnss.LiveMeasurement;
import ridgeline.gnss.Measurement;
import ridgeline.journal.Journal;
import ridgeline.paws.RadioLabels;
import ridgeline.site.Blocker;
import ridgeline.site.ChangeCost;
import ridgeline.site.Fleet;
import ridgeline.site.Site;
import ridgeline.site.history.Entry;
import ridgeline.site.history.Event;
import ridgeline.site.history.Plan;
import ridgeline.site.history.Radio;
import ridgeline.site.history.RegistrationDetails;
import ridgeline.site.text.Reason;
import ridgeline.terrain.Haat;
import ridgeline.workspace.Home;
import ridgeline.workspace.Sites;
import ridgeline.workspace.TerrainStore;
import ridgeline.workspace.linking.Links;

/** Adding a site, changing it, and mending its history. */
public final class Planning {
    /**
     * A change that has been costed and not yet saved.
     *
     * @param stranded the customers that it leaves with no channel in common with this base
     */
    public record Proposal(
            Site site,
            Event.Changed change,
            ChangeCost cost,
            double haatM,
            List<Blocker> blockersAfter,
            List<String> effects,
            List<Site> stranded) {
        public List<String> lostLinks() {
            return stranded.stream()
                    .map(customer -> "Customer '" + customer.name()
                            + "' loses its link, because it has none of the new channels.")
                    .toList();
        }

        /** What it does to the customers of this site. */
        public List<String> customers() {
            return Stream.concat(lostLinks().stream(), effects.stream()).toList();
        }

        public boolean changesNothing() {
            return !change.moved()
                    && !change.corrects()
                    && !site.retired()
                    && change.plan().equals(site.plan());
        }
    }

    /** A pin that was clicked on a map is seldom further off. */
    private static final double FAR_FROM_PLAN_M = 200;

    private final Home home;
    private final Sites sites;
    private final Journal journal;
    private final Links links;
    private final TerrainStore terrainStore;

    public Planning(Home home, Sites sites, Journal journal, TerrainStore terrainStore, Links links) {
        this.links = links;
        this.home = home;
        this.sites = sites;
        this.journal = journal;
        this.terrainStore = terrainStore;
    }

    /** Reads typed fields, over an earlier plan if there is one. */
    public PlanForm form(@Nullable Plan earlier, Map<PlanField, String> typed) {
        return new PlanForm(earlier, typed, this::radioAt);
    }

    public Radio radioAt(String siteName) {
        Radio radio = sites.get(siteName).plan().radio();
        if (radio.fccId().isEmpty() || radio.serial().isEmpty()) {
            throw Problem.badInput(
                    "The radio at '" + siteName + "' has no FCC ID or serial number yet; add them to that site first.");
        }
        return radio;
    }

    public Site add(String typedName, Plan plan, Progress progress) {
        String name = PlanForm.name(typedName);
        requireNoLoop(plan);
        // Missing terrain must stop this before a journal is made.
        Haat haat = terrainStore.covering(plan.position(), progress).haatAboveGround(plan.position(), plan.aglM());
        return journal.write(contents -> sites.create(contents, name, plan, haat));
    }

    private void requireNoLoop(Plan plan) {
        if (plan.gateway() != null && Fleet.loops(sites.list(), plan)) {
            throw Problem.badInput(Reason.GATEWAY_LOOP.with().message());
        }
    }

    /** The sites that reach the database through this one. */
    public List<Site> customersOf(Site base) {
        return sites.list().stream().filter(site -> site.customerOf(base)).toList();
    }

    /** What a change would cost. {@code moved} declares that the radio has been relocated; a new position alone only plans a move. */
    public Proposal propose(Site site, Plan plan, boolean moved, Progress progress) {
        return propose(site, new Event.Changed(plan, moved), progress);
    }

    public Proposal propose(Site site, Event.Changed change, Progress progress) {
        requireNoLoop(change.plan());
        Site after = sites.supposing(site, change, progress);
        List<Site> customers = customersOf(site);
        return new Proposal(
                site,
                change,
                ChangeCost.of(site, after, home.clock()),
                after.terms().haatM(),
                after.status(home.clock()).blockers(),
                links.effects(site, after, customers),
                customers.stream()
                        .filter(customer ->
                                after.willShareNoChannelWith(customer.plan()).isPresent())
                        .toList());
    }

    public Site save(Proposal proposal) {
        return proposal.changesNothing()
                ? proposal.site()
                : sites.recordTogether(List.of(recording(proposal))).get(0);
    }

    private static Sites.Recording recording(Proposal proposal) {
        return new Sites.Recording(proposal.site(), (current, files) -> {
            if (!current.plan().equals(proposal.site().plan())) {
                throw Problem.failed(
                        "Another Ridgeline changed '" + current.name()
                                + "' at the same time, so this change was not saved; check the site and make the change again.");
            }
            return List.of(proposal.change());
        });
    }

    /** Saves a base's change, and plans its new channels for each customer that it would strand. All are saved, or none. */
    public Site saveWithCustomers(Proposal base, Progress progress) {
        Map<PlanField, String> channels = Map.of(
                PlanField.CHANNELS, Words.list(base.change().plan().emission().channels()));
        List<Proposal> following = base.stranded().stream()
                .map(customer ->
                        propose(customer, form(customer.plan(), channels).plan(), false, progress))
                .toList();
        List<Sites.Recording> changes = Stream.concat(Stream.of(base), following.stream())
                .filter(proposal -> !proposal.changesNothing())
                .map(Planning::recording)
                .toList();
        List<Site> saved = changes.isEmpty() ? List.of() : sites.recordTogether(changes);
        return base.changesNothing() ? base.site() : saved.get(0);
    }

    public Optional<String> mistypedSerial(Site site) {
        return RadioLabels.mistyped(
                site.plan().radio(),
                sites.list().stream().map(other -> other.plan().radio()).toList());
    }

    /** The other sites, not out of service, that have this site's radio. */
    public List<Site> sharingRadio(Site site) {
        Radio radio = site.plan().radio();
        return radio.serial().isEmpty()
                ? List.of()
                : sites.list().stream()
                        .filter(other -> !other.id().equals(site.id())
                                && !other.retired()
                                && !(other.archived()
                                        && other.registration().running().isEmpty())
                                && other.plan().radio().sameAs(radio))
                        .toList();
    }

    /** Records that a site's radio has been taken from another, which goes out of service. */
    public Site takeRadioFrom(Site from, Site to) {
        return retire(from, "Its radio was taken to '" + to.name() + "'.");
    }

    public Site retire(Site site, String reason) {
        return sites.record(
                site, (current, files) -> current.retired() ? List.of() : List.of(new Event.Retired(reason.strip())));
    }

    /** Whether an entry can be withdrawn: what the installer entered can be, what a database said cannot. */
    public static boolean correctable(Site site, Entry entry) {
        Event event = entry.event();
        if (site.history().isWithdrawn(entry)) {
            return false;
        }
        if (event instanceof Event.Changed || event instanceof Event.Retired) {
            // Each change holds the whole plan, so withdrawing an earlier one would undo nothing.
            return site.history()
                    .last(each -> each instanceof Event.Changed || each instanceof Event.Retired)
                    .filter(entry::equals)
                    .isPresent();
        }
        if (event instanceof Event.Consulted check) {
            // Only a check that a database answered itself keeps its messages.
            return check.databaseHaatM() == null || check.attachments().isEmpty() || check.practice();
        }
        return event instanceof Event.Noted
                || event instanceof Event.Notified
                || event instanceof Event.Bounced
                || event instanceof Event.Replied
                || event instanceof Event.TimesSent
                || event instanceof Event.Measured
                || event instanceof Event.Commenced
                || (event instanceof Event.Pushed && !fromDatabase(site, entry));
    }

    /** An update that Ridgeline heard itself is written along with the reply that carried it. */
    private static boolean fromDatabase(Site site, Entry push) {
        List<Entry> entries = site.history().entries();
        int first = entries.indexOf(push);
        while (entries.get(first - 1).event() instanceof Event.Pushed
                || entries.get(first - 1).event() instanceof Event.Consulted) {
            first--;
        }
        Entry before = entries.get(first - 1);
        return (before.event() instanceof Event.Unanswered || before.event() instanceof Event.Unregistered)
                && Duration.between(before.at(), push.at()).abs().toSeconds() < 5;
    }

    /** Withdraws a mistaken entry by a further one. */
    public Site correct(Site site, String entryId, String reason) {
        if (reason.isBlank()) {
            throw Problem.badInput("A correction needs a reason; say what was wrong.");
        }
        List<Site> sharing = sharingRadio(site);
        return sites.record(site, (current, files) -> {
            Entry entry = current.history().entries().stream()
                    .filter(each -> entryId.length() >= 6 && each.hash().startsWith(entryId.toLowerCase(Locale.ROOT)))
                    .findFirst()
                    .orElseThrow(() -> Problem.badInput("'" + current.name() + "' has no entry " + entryId
                            + "; its history gives each entry's id."));
            if (!correctable(current, entry)) {
                throw Problem.badInput(
                        "Entry " + entry.id()
                                + " cannot be withdrawn; change the site or repeat the step instead. You can withdraw only a note, check, notice, bounce, reply, measurement, start, typed update or the latest change, and each only once. You cannot withdraw a response from a database.");
            }
            if (entry.event() instanceof Event.Retired && !sharing.isEmpty()) {
                throw Problem.refused(
                        "The radio of '" + current.name() + "' is now at '"
                                + sharing.get(0).name()
                                + "'; take that site out of service first, or change this one's plan to bring it back (15.711(c)(1)).");
            }
            return List.of(new Event.Corrected(entry.hash(), reason.strip()));
        });
    }

    public Site reconcile(Site site, String note) {
        return sites.record(site, (current, files) -> {
            if (!current.needsReview()) {
                throw Problem.badInput("'" + current.name() + "' has one history, so there is nothing to reconcile.");
            }
            return List.of(new Event.Reconciled(note.strip()));
        });
    }

    /** What to ask before saving a measurement that may be of another site; empty if it is near enough. */
    public static Optional<String> farFrom(Site site, Measurement measurement) {
        double awayM = Geodesy.distanceM(site.position(), measurement.nad83());
        return awayM <= (site.measurement().isPresent() ? RegistrationDetails.DRIFT_M : FAR_FROM_PLAN_M)
                ? Optional.empty()
                : Optional.of("This position is "
                        + (awayM < 2000 ? Words.fixed(awayM, 0) + " m" : Words.fixed(awayM / 1000, 1) + " km")
                        + " from where '" + site.name() + "' "
                        + (site.measurement().isPresent() ? "was last measured" : "is planned")
                        + ". Are you at the right site?");
    }

    /** Records a live measurement. It is kept even where the terrain around it cannot be had. */
    public Site recordMeasurement(Site site, LiveMeasurement live, Progress progress) {
        Site measured = sites.record(site, (current, files) -> {
            if (!current.placement().equals(site.placement())) {
                throw Problem.refused(
                        "'" + site.name()
                                + "' was moved or taken out of service while it was being measured; measure it again (15.711(c)(1)).");
            }
            return List.of(current.measured(live, files.keep("sentences.nmea", live.rawSentences())));
        });
        try {
            return measured.survey().isPresent() ? measured : sites.refreshed(site.name(), progress);
        } catch (Problem noTerrain) {
            return measured;
        }
    }
}
