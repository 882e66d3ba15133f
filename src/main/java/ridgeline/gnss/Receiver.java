package ridgeline.gnss;

import java.time.Clock;
import java.time.Duration;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.geo.Position;

/** Where live positions come from. A log is not a receiver, and neither is a typed position. */
public sealed interface Receiver {
    /** For messages and records. */
    String name();

    /** A serial port by its name or path. With no baud rate, Ridgeline finds it. */
    record Serial(String name, @Nullable Integer baud) implements Receiver {
        public Serial {
            if (name.isBlank()) {
                throw Problem.badInput("The port's name is empty; find it with 'ridgeline ports'.");
            }
            if (baud != null && (baud < 300 || baud > 4_000_000)) {
                throw Problem.badInput(
                        baud + " is not a baud rate; give one such as 4800, 9600 or 115200, or none to have it found.");
            }
        }
    }

    /**
     * The practice receiver. It speaks NMEA to the same parser, and whatever is measured on it is marked simulated.
     *
     * @param route where it is, by the second since it was opened
     * @param clock gives the time of its first epoch
     * @param pace real time between epochs, which are a second apart by their own times
     */
    record Simulated(LongFunction<Position> route, Clock clock, Duration pace) implements Receiver {
        @Override
        public String name() {
            return "simulated receiver";
        }
    }
}
