package ridgeline.site;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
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
        return ledger.registered.stream().reduce((earlier, later) -> later);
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
        return Optional.ofNullable(ledger.confirmed);
    }

    /** Who says that the radio is registered, in a sentence. */
    public Optional<String> inWords() {
        return last().map(done -> !done.vouched()
                ? "Registered with '" + done.database() + "'."
                : done.signer() + " stated that the radio registered itself. "
                        + confirmed()
                                .map(time -> "The database's public registry of "
                                        + LocalDate.ofInstant(time, ZoneOffset.UTC) + " confirms it.")
                                .orElse("No public registry has confirmed that yet."));
    }

    /** Why the last registration no longer holds, if there was one. */
    public Optional<String> outdated() {
        RegistrationDetails now = site.particulars().orElse(null);
        return last().map(Event.Registered::particulars).flatMap(told -> {
            if (now == null) {
                return Optional.of(
                        told.placement().equals(site.placement())
                                ? "its measurement has been withdrawn"
                                : site.retired()
                                        ? "the site has been taken out of service"
                                        : "the radio has been moved or replaced");
            }
            boolean inDoubt = ledger.unconfirmed.stream()
                    .anyMatch(signed -> signed.outdatedBy(now).isPresent());
            return told.outdatedBy(now)
                    .or(() -> Optional.of("another registration was signed and may have reached the database")
                            .filter(why -> inDoubt));
        });
    }

    /** The signed registration that waits to go, unless the site has changed since it was signed. */
    public Optional<Event.Queued> outbox() {
        return Optional.ofNullable(ledger.queued)
                .filter(waiting ->
                        site.particulars().filter(waiting.particulars()::equals).isPresent());
    }

    /** What the database said when it last refused, if nothing has gone right since. */
    public Optional<String> refusal() {
        return Optional.ofNullable(ledger.refusal);
    }

    /** The last answer since the last registration, however old. */
    public Optional<Availability> lastAnswer() {
        return Optional.ofNullable(ledger.latest);
    }

    /** The last answer, if it was given here for the site as it stands and nothing has been said since. */
    public Optional<Availability> standingAnswer() {
        return toStart()
                .filter(offers -> offers.lists().size() == 1 && offers.pushes().isEmpty())
                .map(offers -> offers.basis().answer());
    }

    /** What a start can rest on: an answer for these very fields, and for a position as near and as sure. */
    Optional<Offers> toStart() {
        return current().flatMap(done -> site.particulars()).flatMap(now -> ledger.offers(now)
                .filter(offers -> {
                    RegistrationDetails asked =
                            Objects.requireNonNull(offers.basis().antenna());
                    Double maxMoveM = offers.basis().answer().maxLocationChangeM();
                    return offers.starts()
                            && asked.outdatedBy(now).isEmpty()
                            && (maxMoveM == null || asked.distanceM(now) <= maxMoveM)
                            && now.measurement().uncertaintyM()
                                    <= Math.max(
                                            Separation.ALLOWED_UNCERTAINTY_M,
                                            asked.measurement().uncertaintyM());
                }));
    }

    /** Whether an answer, to the radio or to a device, might still permit something. */
    public boolean hasRecentAnswer(Instant now) {
        return ledger.anyStandingSince(now.minus(NO_LONGER_USEFUL));
    }

    /** Whether the clock now stands before the last thing that this workspace wrote. */
    public boolean clockWentBack(Instant now) {
        return ledger.clockWentBack(now);
    }

    public Optional<Running> running() {
        return site.onAir().map(on -> {
            RegistrationDetails details = on.details().orElseThrow();
            var notices = new NoticeStatus(site, on);
            boolean same = site.particulars().filter(details::sameAntenna).isPresent()
                    && on.plan().emission().equals(site.plan().emission())
                    && Objects.equals(on.plan().gateway(), site.plan().gateway())
                    && !(notices.needed() && notices.stationList().isEmpty());
            return new Running(Objects.requireNonNull(on.start()).at(), new Event.Commenced(details, on.plan()), !same);
        });
    }

    /** Where the radio is taken to stand: as it commenced, or before that as it was measured. */
    public Optional<RegistrationDetails> placed() {
        return site.operating().details();
    }
}
