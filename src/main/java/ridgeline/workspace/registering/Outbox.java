package ridgeline.workspace.registering;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.paws.Conversation;
import ridgeline.paws.Exchange;
import ridgeline.paws.PawsFailure;
import ridgeline.paws.SignedRegistration;
import ridgeline.site.Blocker;
import ridgeline.site.RegistrationForm;
import ridgeline.site.Site;
import ridgeline.site.StepRefused;
import ridgeline.site.history.Attachment;
import ridgeline.site.history.Event;
import ridgeline.workspace.Home;
import ridgeline.workspace.Sites;

/** Signed registrations that wait for a network. Sending needs no passphrase. */
public final class Outbox {
    /** A signed registration that has not gone. A stale one never will, since its site has changed. */
    public record Waiting(String site, String database, Instant signedAt, String signer, boolean stale) {}

    /**
     * What came of one sending.
     *
     * @param site as it stands afterward
     * @param problem why it is not registered; or, if it is, why its planned channels are not known to be offered
     */
    public record Sent(
            Site site, boolean registered, @Nullable Problem problem, List<String> notes) {}

    /** The window's timer and its button must not send the same registration at once. */
    static final Object SENDING = new Object();

    private final Home home;
    private final Sites sites;
    private final Commencing commencing;
    private final Databases databases;

    public Outbox(Home home, Sites sites, Commencing commencing, Databases databases) {
        this.home = home;
        this.sites = sites;
        this.commencing = commencing;
        this.databases = databases;
    }

    /** Oldest first. */
    public List<Waiting> list() {
        var waiting = new ArrayList<Waiting>();
        for (Site site : sites.list()) {
            site.history()
                    .last(event -> event instanceof Event.Queued
                            || event instanceof Event.Registered
                            || event instanceof Event.Unregistered)
                    .ifPresent(entry -> {
                        if (entry.event() instanceof Event.Queued queued && !entry.imported() && !site.retired()) {
                            waiting.add(new Waiting(
                                    site.name(),
                                    queued.database(),
                                    entry.at(),
                                    queued.signer(),
                                    site.registration().outbox().isEmpty()));
                        }
                    });
        }
        waiting.sort(Comparator.comparing(Waiting::signedAt));
        return waiting;
    }

    /** Tries every registration that is not stale. While no database can be reached it records nothing, so call it as often as you like. */
    public List<Sent> sendAll(Progress progress) {
        synchronized (SENDING) {
            return list().stream()
                    .filter(waiting -> !waiting.stale())
                    .map(waiting -> send(waiting.site(), progress))
                    .toList();
        }
    }

    /** Checks the rules once more, registers, and asks for the channels. */
    public Sent send(String name, Progress progress) {
        synchronized (SENDING) {
            Site site = sites.get(name);
            progress.report("Registering", -1);
            try {
                return askChannels(register(sites.refreshed(name, progress)));
            } catch (Problem problem) {
                return new Sent(sites.get(site.name()), false, problem, List.of());
            } finally {
                progress.report("Registering", 1);
            }
        }
    }

    private Site register(Site site) {
        RegistrationForm form = site.registrationForm(home.clock());
        Event.Queued queued = site.registration()
                .outbox()
                .orElseThrow(() -> Problem.refused("The outbox has no signed registration that matches '" + site.name()
                        + "' as it is now; register it."));
        Database database = databases.servingSite(queued.database(), site);

        SignedRegistration signed = DatabaseEvidence.signed(queued, sites);
        if (!database.answersFor(signed.database())) {
            throw Problem.refused("The registration of '" + site.name() + "' was signed for " + signed.database()
                    + ", which is no longer the address of '" + database.id() + "'; register again.");
        }
        if (!signed.statesNoticesOf(form)) {
            throw Problem.refused("The notices of '" + site.name()
                    + "' have changed since its registration was signed; register again.");
        }
        Conversation conversation = databases.converse(database);
        Double haatM;
        try {
            haatM = conversation.register(signed).orElse(null);
        } catch (PawsFailure failure) {
            keep(site, database, failure, conversation.exchanges());
            throw failure.refused()
                    ? failure
                    : Problem.failed(
                            failure.getMessage().replaceFirst("\\.$", "")
                                    + " (the signed registration is waiting in the outbox).",
                            failure);
        }
        return sites.record(site, (current, files) -> {
            List<Attachment> kept = DatabaseEvidence.keep(conversation.exchanges(), files);
            String reference = "HAAT given by " + database.id() + " with the registration";
            var events = new ArrayList<Event>();
            events.add(new Event.Registered(queued.particulars(), queued.database(), queued.signer(), kept));
            current.databaseHaat(queued.particulars(), haatM, reference, null, kept)
                    .ifPresent(events::add);
            return events;
        });
    }

    /** A refusal empties the outbox. Any other failure leaves it, and is noted once if anything came back. */
    private void keep(Site site, Database database, PawsFailure failure, List<Exchange> exchanges) {
        if (!failure.reached() && exchanges.size() < 2) {
            return;
        }
        sites.recordAtOnce(site, (current, files) -> {
            if (failure.refused()) {
                return List.of(new Event.Unregistered(
                        database.id(), failure.getMessage(), DatabaseEvidence.keep(exchanges, files)));
            }
            boolean noted = current.history()
                    .last(event -> true)
                    .filter(last ->
                            last.event() instanceof Event.Unanswered earlier && earlier.reached() == failure.reached())
                    .isPresent();
            return noted
                    ? List.of()
                    : List.of(new Event.Unanswered(
                            database.id(),
                            failure.getMessage(),
                            failure.reached(),
                            DatabaseEvidence.keep(exchanges, files)));
        });
    }

    private Sent askChannels(Site registered) {
        Site site = registered;
        List<String> notes = List.of();
        try {
            Commencing.Asked asked = commencing.ask(site);
            site = asked.site();
            notes = asked.notes();
            if (asked.failure() != null) {
                throw asked.failure();
            }
            boolean freeToChoose = site.plan().emission().channels().isEmpty()
                    && site.registration()
                            .standingAnswer()
                            .filter(answer ->
                                    !answer.channelsAt(home.clock().instant()).isEmpty())
                            .isPresent();
            if (!freeToChoose) {
                StepRefused.ifAny(
                        site,
                        site.status(home.clock()).blockers().stream()
                                .filter(blocker -> blocker.code() == Blocker.Code.NO_CHANNEL)
                                .toList());
            }
            return new Sent(site, true, null, notes);
        } catch (Problem problem) {
            return new Sent(site, site.registration().current().isPresent(), problem, notes);
        }
    }
}
