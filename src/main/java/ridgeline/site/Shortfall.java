package ridgeline.site;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import ridgeline.base.Words;
import ridgeline.rules.Channels;
import ridgeline.rules.Emission;
import ridgeline.rules.Limits;
import ridgeline.site.history.Availability;
import ridgeline.site.text.Reason;
import ridgeline.site.text.Unmet;

/** Where a database offers less than the whole plan: what is lacking, and what would work instead. */
final class Shortfall {
    private Shortfall() {}

    /** Empty if every planned channel is usable at the planned power. */
    static Optional<Unmet> of(Case facts, Offers offers, Map<Integer, Double> usable) {
        Emission wanted = facts.installation().plan().emission();
        if (wanted.channels().isEmpty()) {
            return Optional.of(Reason.NO_CHANNEL_PLANNED.with(whatWouldWork(facts, offers)));
        }
        // Too much power is the limit's to report.
        List<Integer> lacking = wanted.channels().stream()
                .filter(channel -> !usable.containsKey(channel)
                        || usable.get(channel) < Math.min(wanted.eirpDbm(), Limits.maxEirpDbm(channel, true)))
                .toList();
        return lacking.isEmpty()
                ? Optional.empty()
                : Optional.of(Reason.NOT_OFFERED.with(
                        Channels.inWords(lacking),
                        Words.number(Limits.neededDbm(wanted)),
                        wanted.narrowband()
                                ? ", as a narrowband radio needs"
                                : offers.pushes().isEmpty() ? "" : " since its pushed update",
                        whatWouldWork(facts, offers)));
    }

    /** Before a start, every deadline that has passed comes to the same: ask again. */
    static Verdict forStart(Case facts, Offers offers, Verdict verdict) {
        if (!(verdict instanceof Verdict.MustCease cease) || cease.why().reason() == Reason.CLOCK_WENT_BACK) {
            return verdict;
        }
        boolean settled = facts.site()
                .registration()
                .running()
                .filter(running -> !running.changePlanned())
                .isPresent();
        return new Verdict.MustCease(Reason.ANSWER_OLD.with(
                Words.span(Duration.between(offers.basis().answer().askedAt(), facts.now())),
                settled
                        ? "while in service, the radio re-checks the database itself."
                        : facts.site().registration().byRadio()
                                ? "record the radio's channel list again."
                                : "commence to request a new one."));
    }

    private static String whatWouldWork(Case facts, Offers offers) {
        Installation installation = facts.installation();
        Emission wanted = installation.plan().emission();
        double neededDbm = Limits.neededDbm(wanted);
        Availability answer = offers.basis().answer();
        Optional<String> later = answer.schedule().stream()
                .map(Availability.Slot::start)
                .filter(start ->
                        start.isAfter(facts.now()) && !wanted.channels().isEmpty())
                .filter(start -> wanted.channels().stream()
                        .allMatch(channel ->
                                answer.offeredUntil(channel, neededDbm, start).isPresent()))
                .findFirst()
                .map(start -> "ask again at " + Words.time(start.plusSeconds(59), facts.zone())
                        + ", when the database's schedule allows it");
        NavigableMap<Integer, Double> offered = offers.lastWord(facts.now());
        offered.keySet()
                .removeIf(channel -> PlanLimits.channelBar(channel, installation.position(), wanted)
                                .isPresent()
                        || installation.haatM().orElse(0.0) > Limits.maxHaatM(channel, true));
        List<Integer> atFullPower = offered.entrySet().stream()
                .filter(open -> open.getValue() >= neededDbm - Availability.ROUNDING_DB)
                .map(Map.Entry::getKey)
                .toList();
        if (offered.isEmpty() || (wanted.narrowband() && atFullPower.isEmpty())) {
            return later.orElse("no channel is available here now, so try a lower antenna or another location");
        }
        var ways = new ArrayList<String>();
        if (!wanted.narrowband()
                && !wanted.channels().isEmpty()
                && offered.keySet().containsAll(wanted.channels())) {
            ways.add("lower the power to "
                    + Words.number(Math.floor(wanted.channels().stream()
                                            .mapToDouble(offered::get)
                                            .min()
                                            .orElseThrow()
                                    * 10)
                            / 10)
                    + " dBm");
        }
        if (!atFullPower.isEmpty()) {
            ways.add("choose from " + Channels.inWords(atFullPower));
        } else if (ways.isEmpty()) {
            Map.Entry<Integer, Double> best = Collections.max(offered.entrySet(), Map.Entry.comparingByValue());
            ways.add("the highest power available is " + Words.number(best.getValue()) + " dBm, on channel "
                    + best.getKey());
        }
        later.ifPresent(ways::add);
        return String.join(", or ", ways);
    }
}
