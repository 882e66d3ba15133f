package ridgeline.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import ridgeline.gnss.Receiver;
import ridgeline.gnss.SnmpLogin;
import ridgeline.workspace.Receivers;

/** The options that name a receiver. */
final class PortOptions {
    @Option(
            names = "--port",
            paramLabel = "DEV",
            description =
                    "The GPS receiver: a serial port from 'ridgeline ports', tcp://HOST:PORT, gpsd://HOST[:PORT] or snmp://HOST[:PORT].")
    @Nullable
    String name;

    @Option(names = "--baud", paramLabel = "N", description = "The baud rate (default: detected).")
    @Nullable
    Integer baud;

    @Option(
            names = "--profile",
            paramLabel = "NAME",
            description = "For SNMP: radwin, mikrotik, cambium-epmp, teltonika or one of your own (default: try each).")
    String profile = "";

    @Option(
            names = "--snmp-user",
            paramLabel = "NAME",
            description = "Use SNMP v3, with RIDGELINE_SNMP_PASSWORD and, to encrypt, RIDGELINE_SNMP_PRIVACY.")
    String user = "";

    @Option(
            names = "--snmp-auth",
            paramLabel = "sha|sha256|md5",
            description = "The SNMP v3 authentication type (default: sha).")
    SnmpLogin.Digest digest = SnmpLogin.Digest.SHA;

    Optional<Receiver> receiver(Action action) {
        Terminal terminal = action.terminal();
        return Optional.ofNullable(name)
                .map(typed -> Receivers.of(
                        action.home(),
                        typed,
                        baud,
                        profile,
                        () -> new SnmpLogin(
                                user,
                                new String(
                                        user.isEmpty()
                                                ? terminal.secret("RIDGELINE_SNMP_COMMUNITY", "The SNMP community")
                                                : terminal.secret("RIDGELINE_SNMP_PASSWORD", "The SNMP password")),
                                digest,
                                terminal.variable("RIDGELINE_SNMP_PRIVACY").orElse(""))));
    }
}
