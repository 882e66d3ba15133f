package ridgeline.site;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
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

    /** Empty if every planned channel is usable at the planned power. Too much power is the limit's to report. */
    static Optional<Unmet> of(Case facts, Offers offers, Map<Integer, Double> usable) {
        Emission wanted = facts.plan().emission();
        IntToDoubleFunction fullDbm = channel -> Math.min(wanted.eirpDbm(), Limits.maxEirpDbm(channel, true));
        List<Integer> lacking = wanted.channels().stream()
                .filter(each -> !usable.containsKey(each) || usable.get(each) < fullDbm.applyAsDouble(each))
                .toList();
        if (lacking.isEmpty() && !wanted.channels().isEmpty()) {
            return Optional.empty();
        }
        String instead = whatWouldWork(facts, offers, wanted, Limits.neededDbm(wanted));
        String pushed = offers.pushes().isEmpty() ? "" : " since its pushed update";
        String because = wanted.narrowband() ? ", as a narrowband radio needs" : pushed;
        return lacking.isEmpty()
                ? Optional.of(Reason.NO_CHANNEL_PLANNED.with(instead))
                : Optional.of(Reason.NOT_OFFERED.with(lacking, Limits.neededDbm(wanted), because, instead));
    }

    static Verdict old(Case facts, Offers offers) {
        Registration registration = facts.site().registration();
        String ask =
                registration.byRadio() ? "record the radio's channel list again." : "commence to request a new one.";
        String then = registration.settled() ? "while in service, the radio re-checks the database itself." : ask;
        return Verdict.cease(Reason.ANSWER_OLD, Duration.between(offers.answer().askedAt(), facts.now()), then);
    }

    private static String whatWouldWork(Case facts, Offers offers, Emission wanted, double neededDbm) {
        Installation planned = facts.installation();
        NavigableMap<Integer, Double> offered = offers.lastWord(facts.now());
        offered.keySet().removeIf(channel -> PlanLimits.channelBar(channel, planned.position(), wanted)
                .isPresent());
        offered.keySet().removeIf(channel -> planned.haatM().orElse(0.0) > Limits.maxHaatM(channel, true));
        var atFullPower = new TreeMap<>(offered);
        atFullPower.values().removeIf(dbm -> dbm < neededDbm - Availability.ROUNDING_DB);
        List<Integer> channels = wanted.channels();
        var ways = new ArrayList<String>();
        if (!wanted.narrowband() && !channels.isEmpty() && offered.keySet().containsAll(channels)) {
            double dbm = Math.floor(
                            Collections.min(channels.stream().map(offered::get).toList()) * 10)
                    / 10;
            boolean tooHigh = planned.plan().aglM() > Limits.maxAglM(Emission.of(dbm, channels));
            ways.add("lower the power to " + Words.number(dbm) + " dBm" + (tooHigh ? " and the antenna to 10 m" : ""));
        }
        if (!atFullPower.isEmpty()) {
            ways.add("choose from " + Channels.inWords(List.copyOf(atFullPower.keySet())));
        } else if (ways.isEmpty() && !wanted.narrowband() && !offered.isEmpty()) {
            Map.Entry<Integer, Double> best = Collections.max(offered.entrySet(), Map.Entry.comparingByValue());
            ways.add("the highest power available is " + Words.number(best.getValue()) + " dBm, on channel "
                    + best.getKey());
        }
        Availability answer = offers.answer();
        answer.schedule().stream()
                .map(Availability.Slot::start)
                .filter(start -> start.isAfter(facts.now()) && !channels.isEmpty())
                .filter(start -> channels.stream().allMatch(each -> answer.offeredUntil(each, neededDbm, start)
                        .isPresent()))
                .findFirst()
                .map(start -> Words.time(start.plusSeconds(59), facts.zone()))
                .ifPresent(time -> ways.add("ask again at " + time + ", when the database's schedule allows it"));
        String none = "no channel is available here now, so try a lower antenna or another location";
        return ways.isEmpty() ? none : String.join(", or ", ways);
    }
}
