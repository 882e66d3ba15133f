package ridgeline.gnss;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Gives one epoch of NMEA for each read. */
final class SimulatedLine implements Line {
    private final Receiver.Simulated receiver;
    private final Instant start;
    private long second;
    private long dueNanos = System.nanoTime();

    SimulatedLine(Receiver.Simulated receiver) {
        this.receiver = receiver;
        start = receiver.clock().instant().truncatedTo(ChronoUnit.SECONDS);
    }

    @Override
    public int read(byte[] buffer) {
        Duration wait = Duration.ofNanos(dueNanos - System.nanoTime());
        if (wait.compareTo(POLL) > 0) {
            Line.pause(POLL);
            return 0;
        }
        if (!wait.isNegative()) {
            Line.pause(wait);
        }
        dueNanos = System.nanoTime() + receiver.pace().toNanos();
        byte[] bytes = NmeaWriter.epoch(
                        start.plusSeconds(second),
                        receiver.route().apply(second),
                        receiver.route().apply(second + 1))
                .getBytes(StandardCharsets.US_ASCII);
        second++;
        System.arraycopy(bytes, 0, buffer, 0, bytes.length);
        return bytes.length;
    }
}
