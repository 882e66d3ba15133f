package ridgeline.site;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import ridgeline.rules.Separation;
import ridgeline.site.history.Availability;
import ridgeline.site.history.Event;
import ridgeline.site.history.RegistrationDetails;

/** Where a site stands with the database: its registration, its outbox, the last answer and the running radio. */
public final class Registration {
    /** How old an answer may be and still clear a site (15.711(h)(1)(i)). */
    public static final Duration FRESH = Standard.TO_START.answerLasts;

    /** Past the longest deadline of 15.711(h). */
    private static final Duration NO_LONGER_USEFUL = Duration.ofDays(4);

    /**
     * An installation that has commenced and has not been taken down.
     *
     * @param commenced as it commenced, with any correction since
     * @param changePlanned the site's plan, position or HAAT has since moved on from it
     */
    public record Running(Instant since, Event.Commenced commenced, boolean changePlanned) {}

    private final Site site;
    private final Answers ledger;

    Registration(Site site) {
        this.site = site;
        ledger = site.ledgers().answers;
    }

    /** The last registration, whether or not it still holds. */
    public Optional<Event.Registered> last() {
        return Ledgers.last(ledger.registered, any -> true);
    }

    /** The registration, if it holds for the site as it stands. */
    public Optional<Event.Registered> current() {
        return last().filter(done -> outdated().isEmpty());
    }

    /** Whether the last registration is the installer's word that the radio registered itself. */
    public boolean byRadio() {
        return last().filter(Event.Registered::vouched).isPresent();
    }

    /** The time of the public registry that has borne out the last registration. */
    public Optional<Instant> confirmed() {
        return ledger.confirmed;
    }

    /** Who says that the radio is registered, in a sentence. */
    public Optional<String> inWords() {
        String registry = confirmed()
                .map(time -> LocalDate.ofInstant(time, ZoneOffset.UTC))
                .map(day -> "The database's public registry of " + day + " confirms it.")
                .orElse("No public registry has confirmed that yet.");
        return last().map(done -> done.vouched()
                ? done.signer() + " stated that the radio registered itself. " + registry
                : "Registered with '" + done.database() + "'.");
    }

    /** Why the last registration no longer holds, if there was one. */
    public Optional<String> outdated() {
        return last().map(Event.Registered::particulars).flatMap(this::outdated);
    }

    private Optional<String> outdated(RegistrationDetails told) {
        RegistrationDetails now = site.particulars().orElse(null);
        if (now == null) {
            String gone =
                    site.retired() ? "the site has been taken out of service" : "the radio has been moved or replaced";
            return Optional.of(told.placement().equals(site.placement()) ? "its measurement has been withdrawn" : gone);
        }
        return told.outdatedBy(now).or(() -> Ledgers.last(
                        ledger.unconfirmed, signed -> signed.outdatedBy(now).isPresent())
                .map(signed -> "another registration was signed and may have reached the database"));
    }

    /** The signed registration that waits to go, unless the site has changed since it was signed. */
    public Optional<Event.Queued> outbox() {
        return ledger.queued.filter(waiting -> site.particulars().equals(Optional.of(waiting.particulars())));
    }

    /** What the database said when it last refused, if nothing has gone right since. */
    public Optional<String> refusal() {
        return ledger.refusal;
    }

    /** The last answer since the last registration, however old. */
    public Optional<Availability> lastAnswer() {
        return ledger.latest;
    }

    /** The last answer, if it was given here for the site as it stands and nothing has been said since. */
    public Optional<Availability> standingAnswer() {
        return toStart()
                .filter(it -> it.later().isEmpty() && it.pushes().isEmpty())
                .map(Offers::answer);
    }

    /** What a start can rest on: an answer for these very fields, and for a position as near and as sure. */
    Optional<Offers> toStart() {
        Optional<RegistrationDetails> registered = current().flatMap(done -> site.particulars());
        return registered.flatMap(now -> ledger.offers(now).filter(offers -> starts(offers, now)));
    }

    private static boolean starts(Offers offers, RegistrationDetails now) {
        RegistrationDetails asked = Objects.requireNonNull(offers.basis().antenna());
        Double maxMoveM = offers.answer().maxLocationChangeM();
        double nowM = now.measurement().uncertaintyM();
        return offers.starts()
                && asked.outdatedBy(now).isEmpty()
                && (maxMoveM == null || asked.distanceM(now) <= maxMoveM)
                && (nowM <= Separation.ALLOWED_UNCERTAINTY_M
                        || nowM <= asked.measurement().uncertaintyM());
    }

    /** What the radio on the air can go on with: an answer for its place and height. */
    Optional<Offers> toContinue() {
        return site.ledgers().onAir.flatMap(Installation::details).flatMap(ledger::offers);
    }

    /** The channels and powers that the database's last word, however old, leaves the radio on the air. */
    Optional<Map<Integer, Double>> left(Instant now) {
        return toContinue().map(offers -> offers.left(site.operating().plan(), now));
    }

    /** Whether an answer, to the radio or to a device, might still permit something. */
    public boolean hasRecentAnswer(Instant now) {
        return ledger.anyStandingSince(now.minus(NO_LONGER_USEFUL));
    }

    public Optional<Running> running() {
        return site.ledgers().onAir.map(on -> {
            RegistrationDetails radio = on.details().orElseThrow();
            boolean same = site.particulars().filter(radio::sameAntenna).isPresent()
                    && on.plan().emission().equals(site.plan().emission())
                    && Objects.equals(on.plan().gateway(), site.plan().gateway())
                    && !new NoticeStatus(site, on).outgrown();
            Instant since = site.ledgers().antennas.start.orElseThrow().at();
            return new Running(since, new Event.Commenced(radio, on.plan()), !same);
        });
    }

    /** Whether the radio is on the air as it is planned. */
    boolean settled() {
        return running().filter(on -> !on.changePlanned).isPresent();
    }

    /** Where the radio is taken to stand: as it commenced, or before that as it was measured. */
    public Optional<RegistrationDetails> placed() {
        return site.operating().details();
    }
}
