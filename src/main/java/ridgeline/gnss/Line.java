package ridgeline.gnss;

import java.time.Duration;

/** An open connection to a receiver. */
interface Line extends AutoCloseable {
    /** The longest that a read waits, and so how soon a cancel is noticed. */
    Duration POLL = Duration.ofMillis(100);

    static Line open(Receiver receiver, int baud) {
        return receiver instanceof Receiver.Simulated simulated
                ? new SimulatedLine(simulated)
                : SerialLine.open(receiver.name(), baud);
    }

    /** The number of bytes read: 0 if none came in time, negative once the device is gone. */
    int read(byte[] buffer);

    default void setBaud(int baud) {}

    @Override
    default void close() {}

    static void pause(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
