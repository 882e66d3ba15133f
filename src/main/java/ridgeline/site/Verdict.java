package ridgeline.site;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import ridgeline.base.Words;
import ridgeline.rules.Channels;
import ridgeline.site.text.Reason;
import ridgeline.site.text.Unmet;

/** What 15.711 requires of a device at one moment. */
public sealed interface Verdict {
    /** The paragraph that it rests on. */
    String rule();

    static Verdict cease(Reason reason, Object... details) {
        return new MustCease(reason.with(details));
    }

    /** Why it must cease, if it must. */
    default Optional<Unmet> unmet() {
        return this instanceof MustCease cease ? Optional.of(cease.why) : Optional.empty();
    }

    /** The same, unless that is only a {@link Reason#lapse}. */
    default Optional<Unmet> barred() {
        return unmet().filter(why -> !why.reason().lapse());
    }

    /** The same, with any leave ending no later than this. */
    default Verdict notPast(Instant deadline, String deadlineRule) {
        return this instanceof MayTransmit may && deadline.isBefore(may.until)
                ? new MayTransmit(may.eirpDbm, deadline, deadlineRule)
                : this;
    }

    /** Whether the two differ in no more than the time until which they hold. */
    default boolean sameAs(Verdict other) {
        return this instanceof MayTransmit may
                ? other instanceof MayTransmit same && may.eirpDbm.equals(same.eirpDbm)
                : equals(other);
    }

    /**
     * It may transmit on these channels, each at up to this EIRP.
     *
     * @param until the first moment at which this no longer holds, unless something renews it
     */
    record MayTransmit(NavigableMap<Integer, Double> eirpDbm, Instant until, String rule) implements Verdict {

        @Override
        public String toString() {
            Map<Double, List<Integer>> byPower = eirpDbm.keySet().stream()
                    .collect(Collectors.groupingBy(eirpDbm::get, TreeMap::new, Collectors.toList()));
            return "May transmit on "
                    + byPower.entrySet().stream()
                            .map(power ->
                                    Channels.inWords(power.getValue()) + " at " + Words.number(power.getKey()) + " dBm")
                            .collect(Collectors.joining("; "))
                    + ".";
        }
    }

    record MustCease(Unmet why) implements Verdict {
        @Override
        public String rule() {
            return why.rule();
        }

        /** The cause and the remedy, in a sentence. */
        public String reason() {
            return why.message();
        }

        @Override
        public String toString() {
            return "Must cease. " + why;
        }
    }
}
