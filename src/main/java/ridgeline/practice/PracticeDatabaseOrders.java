package ridgeline.practice;

import java.time.Instant;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The trouble that the practice database has been told to make. */
final class PracticeDatabaseOrders {
    /** Channels, with the time from which each is gone. */
    final Map<Integer, Instant> withdrawn = new ConcurrentHashMap<>();

    final Map<Integer, Double> loweredDbm = new ConcurrentHashMap<>();
    volatile boolean silent;
    volatile boolean refusing;

    void clear() {
        withdrawn.clear();
        loweredDbm.clear();
        silent = false;
        refusing = false;
    }

    /** What is left of these channels at a time. */
    SortedMap<Integer, Double> applied(SortedMap<Integer, Double> open, Instant time) {
        var left = new TreeMap<>(open);
        left.keySet().removeIf(channel -> !time.isBefore(withdrawn.getOrDefault(channel, Instant.MAX)));
        left.replaceAll((channel, dbm) -> Math.min(dbm, loweredDbm.getOrDefault(channel, dbm)));
        return left;
    }
}
