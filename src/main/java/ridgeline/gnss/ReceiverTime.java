package ridgeline.gnss;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;

/** Makes instants of a receiver's times, which often lack a date or have one that is 1024 weeks early. */
final class ReceiverTime {
    private static final Duration ROLLOVER = Duration.ofDays(1024 * 7);
    private static final Duration DAY = Duration.ofDays(1);

    private ReceiverTime() {}

    /** The instant with this UTC time of day that is nearest to the anchor, so midnight turns the date once. */
    static Instant nearest(LocalTime timeOfDay, Instant anchor) {
        Instant sameDay = anchor.truncatedTo(ChronoUnit.DAYS).plusNanos(timeOfDay.toNanoOfDay());
        return sameDay.plus(
                DAY.multipliedBy(Math.round(Duration.between(sameDay, anchor).toSeconds() / (double) DAY.toSeconds())));
    }

    /** The epoch's time, with as many week rollovers added as leave it no later than tomorrow. */
    static Instant unrolled(Epoch epoch, Instant now) {
        Instant stated = epoch.stated();
        if (stated == null) {
            return nearest(epoch.timeOfDay(), now);
        }
        return stated.plus(ROLLOVER.multipliedBy(
                Math.max(0, Duration.between(stated, now.plus(DAY)).dividedBy(ROLLOVER))));
    }
}
