package ridgeline.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import ridgeline.gnss.Receiver;

/** The options that name a receiver's serial port. */
final class PortOptions {
    @Option(names = "--port", paramLabel = "DEV", description = "The receiver's serial port; see 'ridgeline ports'.")
    @Nullable
    String name;

    @Option(names = "--baud", paramLabel = "N", description = "The baud rate (else it is found).")
    @Nullable
    Integer baud;

    Optional<Receiver> receiver() {
        return Optional.ofNullable(name).map(port -> new Receiver.Serial(port, baud));
    }
}
