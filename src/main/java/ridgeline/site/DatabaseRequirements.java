package ridgeline.site;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.site.history.Event;
import ridgeline.site.history.Plan;
import ridgeline.site.history.RegistrationDetails;
import ridgeline.site.text.Reason;
import ridgeline.site.text.Unmet;

/** A measured position, a registration of it, and channels for it (15.711(c), 15.713(g)). */
final class DatabaseRequirements {
    private DatabaseRequirements() {}

    static Optional<Unmet> measured(Case facts) {
        Site site = facts.site();
        RegistrationDetails radio = facts.installation().details().orElse(null);
        if (radio == null) {
            return Optional.of(Reason.NOT_MEASURED.with());
        }
        if (facts.starting()) {
            return Reason.MEASURED_ELSEWHERE.when(site.ledgers().antennas.measuredElsewhere
                    && site.registration().current().isEmpty());
        }
        Position last = site.ledgers().antennas.measuredAt.get(radio.placement());
        return last == null
                ? Optional.of(Reason.MEASUREMENT_WITHDRAWN.with())
                : Reason.DRIFTED.when(Geodesy.distanceM(radio.position(), last) > RegistrationDetails.DRIFT_M);
    }

    /** Registering a planned change leaves the radio on the air with the registration that it had. */
    static Optional<Unmet> registered(Case facts) {
        if (!facts.starting()) {
            RegistrationDetails radio = facts.installation().details().orElseThrow();
            return Reason.NOT_REGISTERED_AS_IS.when(facts.site().ledgers().answers.registered.stream()
                    .map(Event.Registered::particulars)
                    .noneMatch(told -> told.sameAntenna(radio) && told.radio().sameAs(radio.radio())));
        }
        Registration registration = facts.site().registration();
        if (registration.current().isPresent()) {
            return Optional.empty();
        }
        return fieldsMissing(facts.plan())
                .or(() -> Reason.IN_OUTBOX.when(registration.outbox().isPresent()))
                .or(() -> registration.outdated().map(Reason.REGISTER_AGAIN::with))
                .or(() -> registration.refusal().map(Reason.REGISTRATION_REFUSED::with))
                .or(() -> Optional.of(Reason.NOT_REGISTERED.with()));
    }

    static Optional<Unmet> fieldsMissing(Plan plan) {
        return Optional.of(plan.missingFields()).filter(all -> !all.isEmpty()).map(Reason.FIELDS_MISSING::with);
    }

    /** Nothing is asked of a radio's channels until it is registered. */
    static Optional<Unmet> offered(Case facts) {
        return registered(facts).isEmpty() ? grant(facts).unmet() : Optional.empty();
    }

    static Verdict grant(Case facts) {
        Registration registration = facts.site().registration();
        return facts.installation().standard().mayCutBack
                ? registration.toContinue().map(it -> whatIsLeft(facts, it)).orElse(Verdict.cease(Reason.NO_ANSWER))
                : registration.toStart().map(it -> wholePlan(facts, it)).orElseGet(() -> notAsked(registration));
    }

    private static Verdict notAsked(Registration registration) {
        Unmet why = registration.refusal().map(Reason.ANSWER_REFUSED::with).orElse(Reason.NOT_ASKED.with());
        return new Verdict.MustCease(registration.byRadio() ? Reason.NOT_SHOWN.with() : why);
    }

    /** Before a start, every deadline that has passed comes to the same: ask again. */
    private static Verdict wholePlan(Case facts, Offers offers) {
        NavigableMap<Integer, Double> open = offers.usable(facts.plan().emission(), facts.now());
        Optional<Verdict> lacking = Shortfall.of(facts, offers, open).map(Verdict.MustCease::new);
        Verdict verdict = lacking.orElseGet(() -> inTime(facts, offers, open));
        boolean old = verdict.unmet().filter(why -> why.reason().deadline()).isPresent();
        return old ? Shortfall.old(facts, offers) : verdict;
    }

    /** What the database has taken away is told before how old its word is. */
    private static Verdict whatIsLeft(Case facts, Offers offers) {
        if (offers.usable(facts.plan().emission(), facts.now()).isEmpty()) {
            return Verdict.cease(Reason.WITHDRAWN, facts.plan().emission().channels());
        }
        Map<Integer, Double> left = offers.left(facts.plan(), facts.now());
        return left.isEmpty() ? Verdict.cease(Reason.CUT_TOO_LOW) : inTime(facts, offers, left);
    }

    private static Verdict inTime(Case facts, Offers offers, Map<Integer, Double> usable) {
        if (!offers.allowTogether(List.copyOf(usable.keySet()))) {
            return Verdict.cease(Reason.TOO_WIDE);
        }
        boolean narrowband = facts.plan().emission().narrowband();
        return facts.site().ledgers().answers.clockWentBack(facts.now())
                ? Verdict.cease(Reason.CLOCK_WENT_BACK)
                : offers.grant(usable, narrowband, facts.installation().standard(), facts.now(), facts.zone());
    }
}
