package ridgeline.workspace.registering;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Remedy;
import ridgeline.paws.Conversation;
import ridgeline.paws.Exchange;
import ridgeline.paws.Master;
import ridgeline.paws.Offer;
import ridgeline.paws.PawsError;
import ridgeline.paws.PawsFailure;
import ridgeline.paws.Query;
import ridgeline.paws.SignedRegistration;
import ridgeline.rules.Channels;
import ridgeline.rules.Emission;
import ridgeline.rules.Limits;
import ridgeline.site.Blocker;
import ridgeline.site.Registration;
import ridgeline.site.Site;
import ridgeline.site.Status;
import ridgeline.site.Step;
import ridgeline.site.StepRefused;
import ridgeline.site.history.Attachment;
import ridgeline.site.history.Availability;
import ridgeline.site.history.Entry;
import ridgeline.site.history.Event;
import ridgeline.site.history.RegistrationDetails;
import ridgeline.workspace.Home;
import ridgeline.workspace.Sites;

/** Asking the database for a registered site's channels, and starting service on its answer. */
public final class Commencing {
    /**
     * What came of asking. Exactly one of {@code answer} and {@code failure} is there.
     *
     * @param site with the outcome recorded
     */
    public record Asked(
            Site site,
            @Nullable Availability answer,
            @Nullable PawsFailure failure,
            List<Exchange> exchanges,
            List<String> notes) {}

    /** Which failures go into the history. */
    private enum Noting {
        ALL,
        REPLIES,
        /** A watch tries every two minutes, for days if need be. */
        REPEATS_HOURLY
    }

    private static final Event.Pushed REFUSED = new Event.Pushed(
            IntStream.rangeClosed(Channels.FIRST, Channels.LAST).boxed().toList(),
            null,
            "The database refused the radio.");

    private final Home home;
    private final Sites sites;
    private final Databases databases;
    /** Kept, so that a locked journal cannot keep a watch from asking. */
    private final Map<Event.Queued, SignedRegistration> signedAs = new ConcurrentHashMap<>();

    public Commencing(Home home, Sites sites, Databases databases) {
        this.home = home;
        this.sites = sites;
        this.databases = databases;
    }

    /** Asks the database with which the site is registered, and records the answer or the failure. Throws only where it may not ask. */
    public Asked ask(Site site) {
        Site current = sites.get(site.name());
        return askAbout(current, registered(current), current.particulars().orElseThrow(), Noting.ALL);
    }

    /** As {@link #ask}, for the installation that is on the air, which a planned change has not yet altered. */
    public Asked askRunning(Site current) {
        current.gatewayFault(home.clock()).ifPresent(fault -> {
            throw Problem.refused(fault.toString());
        });
        Optional<RegistrationDetails> onAir = current.registration().running().map(running -> running.commenced()
                .particulars());
        Optional<Event.Registered> last = current.registration().last();
        if (onAir.isEmpty() || last.isEmpty()) {
            return ask(current);
        }
        RegistrationDetails registered = last.get().particulars();
        if (!registered.sameAntenna(onAir.get())) {
            throw Problem.refused(
                    "'" + current.name()
                            + "' is registered at a different position or height from the radio on the air, so Ridgeline cannot ask for its channels. If you have carried out a planned change, commence again. If not, make the plan match the radio and register again. [47 CFR 15.711(c)(1)]");
        }
        RegistrationDetails radio = Stream.concat(current.particulars().stream(), onAir.stream())
                .filter(each -> each.sameAntenna(onAir.get())
                        && registered.outdatedBy(each).isEmpty())
                .findFirst()
                .orElse(registered);
        return askAbout(current, last.get(), radio, Noting.REPEATS_HOURLY);
    }

    /** Asks again and, if nothing then stands in the way, records the start of service. Anything else is a {@link Problem}. */
    public Asked commence(String name, Progress progress) {
        Site site = sites.refreshed(name, progress);
        if (site.registration().byRadio()) {
            Site commenced = start(site);
            return new Asked(
                    commenced, commenced.registration().lastAnswer().orElseThrow(), null, List.of(), List.of());
        }
        StepRefused.ifAny(
                site,
                site.status(home.clock()).blockersOf(Step.COMMENCE).stream()
                        .filter(blocker -> blocker.code() != Blocker.Code.NO_CHANNEL)
                        .toList());

        progress.report("Asking the database", -1);
        Asked asked = askAbout(site, registered(site), site.particulars().orElseThrow(), Noting.REPLIES);
        progress.report("Asking the database", 1);
        if (asked.failure() != null) {
            throw asked.failure();
        }
        return new Asked(start(site), asked.answer(), null, asked.exchanges(), asked.notes());
    }

    private Site start(Site site) {
        return sites.record(site, (current, files) -> {
            Status status = current.status(home.clock());
            StepRefused.ifAny(current, status.blockersOf(Step.COMMENCE));
            var start = new Event.Commenced(current.particulars().orElseThrow(), current.plan());
            return current.registration()
                            .running()
                            .filter(running -> running.commenced().equals(start)
                                    && !running.changePlanned()
                                    && status.cease() == null)
                            .isPresent()
                    ? List.of()
                    : List.of(start);
        });
    }

    /** The site's registration, or a refusal that says why there is none. */
    public Event.Registered registered(Site site) {
        if (site.registration().current().isEmpty()) {
            StepRefused.ifAny(site, site.status(home.clock()).blockers());
        }
        return site.registration().current().orElseThrow();
    }

    /** The database that holds this registration. An id that now names another address does not. */
    public Database holding(Site site, Event.Registered registered) {
        if (registered.vouched()) {
            throw Problem.refused(
                            "'" + site.name()
                                    + "' registered itself, so Ridgeline has no database to ask; record the channels that the radio shows, or register it with a database account.")
                    .mendedBy(Remedy.Kind.RECORD_OFFERED.of(site.name()));
        }
        Database database = databases.servingSite(registered.database(), site);
        Event.Queued signed = null;
        for (Entry entry : site.history().standing()) {
            if (entry.event().equals(registered)) {
                break;
            }
            if (entry.event() instanceof Event.Queued queued
                    && queued.database().equals(registered.database())) {
                signed = queued;
            }
        }
        if (signed != null
                && !database.answersFor(
                        signedAs.computeIfAbsent(signed, queued -> DatabaseEvidence.signed(queued, sites))
                                .database())) {
            throw Problem.refused("'" + site.name() + "' was registered at a different address from the one that '"
                    + database.id() + "' has now; register it again. [47 CFR 15.713(g)]");
        }
        return database;
    }

    private Asked askAbout(Site site, Event.Registered registered, RegistrationDetails radio, Noting noting) {
        Database database = holding(site, registered);
        Conversation conversation = databases.converse(database);
        Offer offer;
        try {
            offer = conversation.channels(Query.fixed(radio, Master.gatewayOf(site)));
        } catch (PawsFailure failure) {
            Site after = noting == Noting.REPLIES && !failure.reached()
                    ? site
                    : sites.recordAtOnce(
                            site,
                            (current, files) -> noting == Noting.REPEATS_HOURLY && justNoted(current, failure)
                                    ? List.of()
                                    : failed(
                                            current,
                                            radio,
                                            database,
                                            failure,
                                            DatabaseEvidence.keep(conversation.exchanges(), files)));
            return new Asked(after, null, failure, conversation.exchanges(), List.of());
        }
        Availability answer = offer.availability();
        Site after = sites.recordAtOnce(site, (current, files) -> {
            List<Attachment> kept = DatabaseEvidence.keep(offer.exchanges(), files);
            if (overtaken(site, current, answer)) {
                return List.of(new Event.Unanswered(
                        database.id(), "Ignored this response because a newer one arrived.", false, kept));
            }
            String reference = "HAAT given by " + database.id() + " with its channels";
            var events = new ArrayList<Event>();
            current.databaseHaat(radio, offer.haatM(), reference, answer, kept).ifPresent(events::add);
            events.add(new Event.Answered(radio, answer, kept));
            return events;
        });
        return new Asked(after, answer, null, offer.exchanges(), offer.notes());
    }

    private static List<Event> failed(
            Site site, RegistrationDetails asked, Database database, PawsFailure failure, List<Attachment> kept) {
        Event outcome = failure.is(PawsError.NOT_REGISTERED)
                ? new Event.Unregistered(database.id(), failure.getMessage(), kept)
                : new Event.Unanswered(
                        database.id(),
                        failure.getMessage(),
                        failure.reached(),
                        kept,
                        failure.saidOutOfTime()
                                .map(PawsFailure.OutOfTime::stamped)
                                .orElse(null));
        var events = new ArrayList<>(List.of(outcome));
        failure.saidOutOfTime()
                .flatMap(said -> site.databaseHaat(asked, said.haatM(), "HAAT given by " + database.id(), null, kept))
                .filter(check -> check.terms().haatM() > check.ownHaatM())
                .ifPresent(events::add);
        site.registration()
                .running()
                .map(Registration.Running::commenced)
                .filter(on -> on.particulars().sameAntenna(asked))
                .ifPresent(on -> events.addAll(takenAway(on.plan().emission(), failure)));
        return events;
    }

    /**
     * A refusal is the database's word that nothing is available, and an answer that the clocks disagree on can still
     * take channels away. Any other failure is only a missed contact.
     */
    private static List<Event> takenAway(Emission onAir, PawsFailure failure) {
        if (failure.refused()) {
            return List.of(REFUSED);
        }
        return failure.saidOutOfTime().map(PawsFailure.OutOfTime::eirpDbm).stream()
                .<Event>flatMap(offered -> onAir.channels().stream()
                        .filter(channel -> offered.getOrDefault(channel, Double.NEGATIVE_INFINITY)
                                < Limits.neededDbm(onAir) - Availability.ROUNDING_DB)
                        .map(channel -> new Event.Pushed(
                                List.of(channel),
                                offered.get(channel),
                                "This came from a response whose time did not match the laptop's clock.")))
                .toList();
    }

    /** Whether the last word on the database is a failure of this kind, from within the hour. */
    private boolean justNoted(Site site, PawsFailure failure) {
        Instant hourAgo = home.clock().instant().minus(Registration.FRESH);
        boolean inEffect = !failure.refused()
                || site.history()
                        .last(event -> event instanceof Event.Answered
                                || (event instanceof Event.Pushed push
                                        && push.maxEirpDbm() == null
                                        && push.channels().equals(REFUSED.channels())))
                        .filter(entry -> entry.event() instanceof Event.Pushed)
                        .isPresent();
        return inEffect
                && !failure.is(PawsError.NOT_REGISTERED)
                && failure.saidOutOfTime().isEmpty()
                && site.history()
                        .last(event -> event instanceof Event.Answered || event instanceof Event.Unanswered)
                        .filter(entry -> entry.at().isAfter(hourAgo)
                                && entry.event() instanceof Event.Unanswered earlier
                                && earlier.reached() == failure.reached())
                        .isPresent();
    }

    /** A slow answer must not give back what the database has since taken away in another window. */
    private static boolean overtaken(Site before, Site now, Availability answer) {
        Set<String> known = before.history().entries().stream().map(Entry::hash).collect(Collectors.toSet());
        return now.history().entries().stream()
                .filter(entry -> !known.contains(entry.hash()))
                .map(Entry::event)
                .anyMatch(event -> event instanceof Event.Registered
                        || event instanceof Event.Unregistered
                        || event instanceof Event.Pushed
                        || (event instanceof Event.Unanswered failed && failed.reached())
                        || (event instanceof Event.Answered other
                                && !other.answer().askedAt().isBefore(answer.askedAt())
                                && !offersNoLess(other.answer(), answer)));
    }

    private static boolean offersNoLess(Availability later, Availability earlier) {
        Instant when = later.askedAt().plusSeconds(1);
        return earlier.channelsAt(when).entrySet().stream()
                .allMatch(open ->
                        later.offeredUntil(open.getKey(), open.getValue(), when).isPresent());
    }
}
