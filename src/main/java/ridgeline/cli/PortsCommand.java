package ridgeline.cli;

import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import ridgeline.gnss.Ports;

@Command(description = "List this computer's serial ports.")
final class PortsCommand extends Action {
    @Override
    void run() {
        List<Ports.Port> ports = Ports.list();
        printJson(Map.of("ports", ports));
        int width = ports.stream().mapToInt(port -> port.name().length()).max().orElse(0);
        ports.forEach(port -> say(port.name() + " ".repeat(width - port.name().length() + 2) + port.description()));
        if (ports.isEmpty()) {
            say(
                    "No serial port was found; plug in the receiver's cable, and install its adapter's driver if it needs one.");
        }
    }
}
