package ridgeline.site;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import ridgeline.site.history.Entry;
import ridgeline.site.history.Event;
import ridgeline.site.history.History;
import ridgeline.site.history.SentTime;

/**
 * Which notices were recorded by a clock that was behind, and so may have gone later than they say. That shows as an
 * entry older than one before it, or as a receiver's or database's time ahead of the laptop's.
 */
final class NoticeTimes {
    /** Clocks may differ by this much. */
    static final Duration SLACK = Duration.ofMinutes(5);

    /** By entry: the time that a right clock had passed when it was written. */
    private final Map<String, Instant> passed = new HashMap<>();
    /** The notices since the laptop's clock was last seen to be right. */
    private final Set<String> unchecked = new HashSet<>();
    /** By doubtful notice: when it had surely gone; never, until an outside clock has been seen since. */
    private final Map<String, Instant> goneBy = new HashMap<>();

    void take(Entry entry, History history) {
        Event event = entry.event();
        Instant latest = event instanceof Event.ClockSetBack back && back.from() != null ? back.from() : entry.at();
        for (String parent : entry.parents()) {
            latest = later(latest, passed.getOrDefault(parent, latest));
        }

        Instant witness = outsideTime(event, entry.at());
        if (event instanceof Event.Notified) {
            unchecked.add(entry.hash());
            if (behind(entry, latest)) {
                goneBy.put(entry.hash(), Instant.MAX);
            }
        } else if (witness != null && !witness.isBefore(entry.at().minus(SLACK))) {
            // A time behind the laptop's is no witness: receivers repeat old ones.
            boolean slow = behind(entry, witness);
            if (slow) {
                unchecked.forEach(notice -> goneBy.put(notice, Instant.MAX));
            }
            if (goneBy.containsValue(Instant.MAX)) {
                Set<String> before = history.ancestry(entry);
                goneBy.replaceAll(
                        (notice, by) -> by.equals(Instant.MAX) && before.contains(notice) ? witness.plus(SLACK) : by);
            }
            unchecked.clear();
            latest = slow ? Instant.MAX : entry.at();
        }
        passed.put(entry.hash(), latest);
    }

    private static boolean behind(Entry entry, Instant time) {
        return entry.at().plus(SLACK).isBefore(time);
    }

    /** An answer is kept only when the database's clock agrees with the laptop's. */
    private static @Nullable Instant outsideTime(Event event, Instant at) {
        if (event instanceof Event.Measured measured && !measured.measurement().simulated()) {
            return measured.measurement().receiverTime();
        }
        boolean answered = (event instanceof Event.Answered list && list.shownOn() == null)
                || (event instanceof Event.Consulted check && check.answer() != null);
        return answered ? at : event instanceof Event.Unanswered failure ? failure.databaseTime() : null;
    }

    boolean inDoubt(Notices.Sent one) {
        return goneBy.containsKey(one.hash());
    }

    /** When four days from a notice end; never, while its time is in doubt and nothing bounds it. */
    Instant served(Notices.Sent one) {
        SentTime sent = one.notice().sent();
        Instant by = later(sent.instant(), goneBy.getOrDefault(one.hash(), Instant.MIN));
        return by.equals(Instant.MAX) ? by : new SentTime(by, sent.zone(), false).fourDaysLater();
    }

    private static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
