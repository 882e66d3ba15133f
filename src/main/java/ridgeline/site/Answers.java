package ridgeline.site;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import ridgeline.geo.Position;
import ridgeline.site.history.Availability;
import ridgeline.site.history.Entry;
import ridgeline.site.history.Event;
import ridgeline.site.history.RegistrationDetails;

/** The ledger of what databases have said: registrations, channel lists and pushed updates. */
final class Answers {
    /**
     * One channel list.
     *
     * @param antenna the fixed radio that it is for
     * @param at where a roaming device asked for it; absent for its whole area
     */
    record Word(
            int turn,
            boolean own,
            String device,
            Availability answer,
            @Nullable RegistrationDetails antenna,
            @Nullable Position at) {}

    private record Push(int turn, Instant at, Event.Pushed update) {}

    private static final Duration CLOCK_JITTER = Duration.ofSeconds(2);

    /** Every registration since the database last dropped or refused the radio. */
    final List<Event.Registered> registered = new ArrayList<>();
    /** Signed since the database last answered a registration. Any of them may have arrived, and replaced that one. */
    final List<RegistrationDetails> unconfirmed = new ArrayList<>();

    Optional<Event.Queued> queued = Optional.empty();
    /** The last list since the last registration. */
    Optional<Availability> latest = Optional.empty();

    Optional<String> refusal = Optional.empty();
    /** The time of the registry that has borne out the last registration. */
    Optional<Instant> confirmed = Optional.empty();
    /** Whether the last list came from a practice database; empty until there is one. */
    Optional<Boolean> practice = Optional.empty();

    /** Newest first. */
    private final Deque<Word> words = new ArrayDeque<>();

    private final List<Push> pushes = new ArrayList<>();
    private Instant lastWritten = Instant.EPOCH;
    /** Lists up to this turn grant nothing, since their age or their standing is not known. */
    private int voidUntil;
    /** Lists up to this turn may keep a radio going, but start none. */
    private int overtakenUntil;

    /** The clock may have been set back while nothing was running to say so. */
    void takeTime(Entry entry, int turn) {
        if (!entry.imported()) {
            boolean said = entry.event() instanceof Event.ClockSetBack || entry.event() instanceof Event.Restored;
            voidUntil = said || clockWentBack(entry.at()) ? turn - 1 : voidUntil;
            lastWritten = entry.at();
        }
    }

    void take(Entry entry, Event event, int turn) {
        boolean own = !entry.imported();
        if (event instanceof Event.Queued waiting) {
            unconfirmed.add(waiting.particulars());
            queued = own ? Optional.of(waiting) : queued;
        } else if (event instanceof Event.Registered done) {
            registered.add(done);
            unconfirmed.clear();
            startAfresh(turn, Optional.empty());
        } else if (event instanceof Event.Unregistered refused) {
            registered.clear();
            voidUntil = turn;
            startAfresh(turn, Optional.of(refused.reason()));
        } else if (event instanceof Event.RegistryConfirmed seen) {
            confirmed = Optional.of(seen.registryOf());
        } else if (event instanceof Event.Answered list) {
            words.push(new Word(turn, own, Deployment.FIXED, list.answer(), list.particulars(), null));
            latest = Optional.of(list.answer());
            practice = latest.map(Availability::practice);
            refusal = Optional.empty();
        } else if (event instanceof Event.Unanswered failure && failure.reached()) {
            overtakenUntil = turn;
            refusal = Optional.of(failure.reason());
        } else if (event instanceof Event.Pushed update) {
            pushes.add(new Push(turn, entry.at(), update));
        } else if (event instanceof Event.DeviceAnswered list) {
            words.push(new Word(turn, own, list.device(), list.answer(), null, list.at()));
        } else if (event instanceof Event.DeviceAdded added) {
            words.removeIf(word -> word.device.equals(added.device().name()));
        }
    }

    private void startAfresh(int turn, Optional<String> why) {
        queued = Optional.empty();
        confirmed = Optional.empty();
        latest = Optional.empty();
        refusal = why;
        overtakenUntil = turn;
    }

    /** Whether the clock now stands before the last thing that this workspace wrote. */
    boolean clockWentBack(Instant now) {
        return lastWritten.isAfter(now.plus(CLOCK_JITTER));
    }

    /** Whether this workspace has a list that still grants, and was asked for after this time. */
    boolean anyStandingSince(Instant time) {
        return words.stream()
                .anyMatch(word -> grants(word) && word.answer.askedAt().isAfter(time));
    }

    private boolean grants(Word word) {
        return word.own && word.turn > voidUntil;
    }

    Optional<Offers> offers(RegistrationDetails antenna) {
        return offers(word -> word.antenna != null && word.antenna.sameAntenna(antenna), Instant.MAX);
    }

    /**
     * The last list that this workspace saw arrive for a device, with all that has been said since. What was imported
     * can take away, and never grants.
     *
     * @param asOf what was said later is left out
     */
    Optional<Offers> offers(Predicate<Word> applies, Instant asOf) {
        var later = new ArrayList<Word>();
        for (Word word : words) {
            if (!word.answer.askedAt().isAfter(asOf) && applies.test(word)) {
                if (word.own) {
                    return Optional.of(
                            offers(word, later.stream().map(Word::answer).toList(), asOf));
                }
                later.add(word);
            }
        }
        return later.stream().findFirst().map(newest -> offers(newest, List.of(), asOf));
    }

    private Offers offers(Word basis, List<Availability> later, Instant asOf) {
        // A push that came while the list was on its way is later than the list.
        Predicate<Push> crossed = push -> push.turn > voidUntil && push.at.isAfter(basis.answer.askedAt());
        List<Event.Pushed> pushed = pushes.stream()
                .filter(push -> !push.at.isAfter(asOf) && (push.turn > basis.turn || crossed.test(push)))
                .map(Push::update)
                .toList();
        return new Offers(basis, later, pushed, grants(basis), grants(basis) && basis.turn > overtakenUntil);
    }
}
