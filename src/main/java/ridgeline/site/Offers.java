package ridgeline.site;

import static ridgeline.site.history.Availability.ROUNDING_DB;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import ridgeline.rules.Channels;
import ridgeline.rules.Emission;
import ridgeline.rules.Limits;
import ridgeline.site.history.Availability;
import ridgeline.site.history.Event;
import ridgeline.site.history.Plan;
import ridgeline.site.text.Reason;
import ridgeline.site.text.Unmet;

/**
 * What a database lets one device use, and for how long (15.711(c)(2), (h), (i)).
 *
 * @param basis the list that everything else can only take from
 * @param later the lists that came after it
 * @param grants the basis arrived here, and its age is known
 * @param starts it grants, and came since the last registration and the last garbled reply
 */
record Offers(Answers.Word basis, List<Availability> later, List<Event.Pushed> pushes, boolean grants, boolean starts) {
    private static final Duration HOUR = Duration.ofHours(1);
    private static final Duration DAY = Duration.ofDays(1);
    private static final Duration AFTER_EXPIRED = Duration.ofMinutes(10);
    private static final double CLOSED = Double.NEGATIVE_INFINITY;

    private record Deadline(Instant at, Unmet why) {}

    Availability answer() {
        return basis.answer();
    }

    /** The same, bounded by one more list. */
    Offers within(Availability list) {
        return new Offers(basis, Stream.concat(later.stream(), Stream.of(list)).toList(), pushes, grants, starts);
    }

    /** The greatest EIRP on each open channel by the database's last word, however old. */
    NavigableMap<Integer, Double> lastWord(Instant now) {
        var open = new TreeMap<>(answer().lastWordAt(now));
        for (Availability list : later) {
            Map<Integer, Double> theirs = list.lastWordAt(now);
            open.replaceAll((channel, dbm) -> Math.min(dbm, theirs.getOrDefault(channel, CLOSED)));
        }
        for (Event.Pushed push : pushes) {
            double limit = Objects.requireNonNullElse(push.maxEirpDbm(), CLOSED);
            push.channels().forEach(channel -> open.computeIfPresent(channel, (same, dbm) -> Math.min(dbm, limit)));
        }
        open.values().removeIf(dbm -> dbm == CLOSED);
        return open;
    }

    /** The wanted channels that are open, each at the wanted power or at what the database has lowered it to. */
    NavigableMap<Integer, Double> usable(Emission wanted, Instant now) {
        NavigableMap<Integer, Double> open = lastWord(now);
        open.keySet().retainAll(wanted.channels());
        open.values().removeIf(dbm -> wanted.narrowband() && dbm < Limits.NARROWBAND_SPACING_DBM - ROUNDING_DB);
        open.replaceAll((channel, dbm) -> dbm < wanted.eirpDbm() - ROUNDING_DB ? dbm : wanted.eirpDbm());
        open.replaceAll((channel, dbm) -> Math.min(dbm, Limits.maxEirpDbm(channel, true)));
        return open;
    }

    /** Of those, the ones that a fixed radio on its mast may use together (15.709(g)(1)(i)). */
    NavigableMap<Integer, Double> left(Plan plan, Instant now) {
        NavigableMap<Integer, Double> open = usable(plan.emission(), now);
        return plan.aglM() > Limits.LOW_POWER_AGL_M ? Limits.aboveTenMeters(open) : open;
    }

    boolean allowTogether(List<Integer> channels) {
        return answer().allowsTogether(channels) && later.stream().allMatch(list -> list.allowsTogether(channels));
    }

    /** Those of some usable channels whose deadlines have not passed, until the first of those deadlines. */
    Verdict grant(Map<Integer, Double> usable, boolean narrowband, Standard standard, Instant now, ZoneId zone) {
        if (!grants || now.isBefore(answer().askedAt())) {
            return Verdict.cease(grants ? Reason.CLOCK_WENT_BACK : Reason.NO_ANSWER);
        }
        var ends = new TreeMap<Integer, Deadline>();
        usable.forEach((channel, dbm) -> {
            Deadline recheck = recheck(channel, narrowband, standard, zone);
            Instant scheduled = scheduledUntil(channel, narrowband ? Limits.NARROWBAND_SPACING_DBM : dbm, now);
            boolean sooner = now.isBefore(recheck.at) && scheduled.isBefore(recheck.at);
            ends.put(channel, sooner ? new Deadline(scheduled, Reason.SCHEDULE_ENDED.with()) : recheck);
        });
        Unmet whyNone =
                ends.isEmpty() ? Reason.NONE_OFFERED.with() : ends.firstEntry().getValue().why;
        ends.values().removeIf(end -> !now.isBefore(end.at));
        if (ends.isEmpty()) {
            return new Verdict.MustCease(whyNone);
        }
        var good = new TreeMap<>(usable);
        good.keySet().retainAll(ends.keySet());
        Deadline first = Collections.min(ends.values(), Comparator.comparing(Deadline::at));
        String rule = first.why.reason() == Reason.SCHEDULE_ENDED ? "15.711(h)(1)(i)" : first.why.rule();
        return new Verdict.MayTransmit(good, first.at, rule);
    }

    /** The basis counts to the end of its schedule; a later list only where it takes the channel away. */
    private Instant scheduledUntil(int channel, double dbm, Instant now) {
        Instant until = answer().offeredUntil(channel, dbm, now).orElse(now);
        for (Availability list : later) {
            Instant end = list.offeredUntil(channel, dbm, now).orElse(until);
            if (end.isBefore(until) && list.lastWordAt(end).getOrDefault(channel, CLOSED) < dbm - ROUNDING_DB) {
                until = end;
            }
        }
        return until;
    }

    private Deadline recheck(int channel, boolean narrowband, Standard standard, ZoneId zone) {
        Instant asked = answer().askedAt();
        Duration interval = standard.mayCutBack ? interval(channel, narrowband) : standard.answerLasts;
        Duration theirs = answer().recheckWithin(interval);
        if (theirs.compareTo(interval) < 0) {
            return new Deadline(asked.plus(theirs), Reason.POLLING_MISSED.with(theirs));
        }
        if (standard.mayCutBack && channel > Channels.LAST_TV) {
            // The day after the last contact is the day of the failure, and operation may go on through the next.
            LocalDate lastDay = LocalDate.ofInstant(asked, zone).plusDays(2);
            return new Deadline(lastDay.atTime(23, 59).atZone(zone).toInstant(), Reason.NEXT_DAY.with());
        }
        return standard.mayCutBack && narrowband
                ? new Deadline(asked.plus(DAY), Reason.ONE_DAY.with())
                : new Deadline(asked.plus(standard.answerLasts), Reason.TWO_HOURS.with());
    }

    private static Duration interval(int channel, boolean narrowband) {
        return channel > Channels.LAST_TV || narrowband ? DAY : HOUR;
    }

    /** When to ask again: a little before the re-check is due, or before the schedule runs out. */
    Instant nextContact(List<Integer> wanted, boolean narrowband, Instant now) {
        Instant asked = answer().askedAt();
        if (!grants || now.isBefore(asked)) {
            return now;
        }
        Duration within =
                answer().recheckWithin(wanted.isEmpty() ? HOUR : interval(Collections.min(wanted), narrowband));
        List<Availability.Slot> slots = answer().schedule();
        if (!slots.isEmpty()) {
            Instant stop = slots.get(slots.size() - 1).stop();
            // Asking again at once for a schedule that came expired would only bring the same one.
            Duration scheduled = stop.isAfter(asked) ? Duration.between(asked, stop) : AFTER_EXPIRED;
            within = Collections.min(List.of(within, scheduled));
        }
        return asked.plus(within).minus(Collections.min(List.of(within.dividedBy(4), Duration.ofMinutes(2))));
    }
}
