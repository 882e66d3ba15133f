package ridgeline.gnss;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
                throw Problem.badInput("The port's name is empty; find it in the list of ports.");
            }
            if (baud != null && (baud < 300 || baud > 4_000_000)) {
                throw Problem.badInput(baud
                        + " is not a baud rate; give one such as 4800, 9600 or 115200, or leave it out to detect it.");
            }
        }
    }

    /** What the record should say about how far this source can be trusted. */
    default Optional<String> caution() {
        return Optional.empty();
    }

    /** A receiver or radio on the network. */
    record Networked(Protocol protocol, String host, int port) implements Receiver {
        public enum Protocol {
            TCP,
            GPSD
        }

        @Override
        public String name() {
            return protocol.name().toLowerCase(Locale.ROOT) + "://" + host + ":" + port;
        }

        @Override
        public Optional<String> caution() {
            return Optional.of(UNAUTHENTICATED);
        }
    }

    /** A radio's own receiver, polled by SNMP with the first of these profiles that it answers. */
    record Snmp(String host, int port, SnmpLogin login, List<SnmpProfile> profiles) implements Receiver {
        @Override
        public String name() {
            return "snmp://" + host + ":" + port;
        }

        @Override
        public Optional<String> caution() {
            return Optional.of(
                            "Positions polled by SNMP come with no error estimate, so the uncertainty is a conservative minimum. "
                                    + (login.user().isEmpty() ? UNAUTHENTICATED : ""))
                    .map(String::strip);
        }
    }

    String UNAUTHENTICATED =
            "Ridgeline cannot tell which device answered, because this connection is not authenticated. Check that the address is this radio's.";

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
