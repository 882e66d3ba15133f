package ridgeline.gnss;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Remedy;
import ridgeline.base.Words;

/** Why no position is arriving, with the cause and the remedy in one sentence. */
public record Trouble(Kind kind, String message) {
    public enum Kind {
        NO_PORT(false),
        NO_PERMISSION(false),
        BUSY(false),
        CANNOT_OPEN(false),
        UNREACHABLE(false),
        UNPLUGGED(false),
        SILENCE(false),
        GARBAGE(false),
        NO_POSITIONS(true),
        NO_FIX(true),
        NOT_FROM_SATELLITES(true);

        private final boolean receiverHeard;

        Kind(boolean receiverHeard) {
            this.receiverHeard = receiverHeard;
        }

        /** The port works and the fix is lacking, as against a fault of the port or the cable. */
        public boolean receiverHeard() {
            return receiverHeard;
        }
    }

    /** Raised where the trouble ends the work: exit 3 for a lacking fix, 1 for a fault of the port. */
    public static final class Stop extends Problem {
        private static final long serialVersionUID = 1L;
        private final transient Trouble trouble;

        Stop(Trouble trouble, String preamble) {
            super(
                    trouble.kind.receiverHeard ? Problem.Kind.REFUSED : Problem.Kind.FAILED,
                    preamble + trouble.message,
                    null);
            this.trouble = trouble;
            if (trouble.kind == Trouble.Kind.NO_PORT) {
                mendedBy(Remedy.Kind.LIST_PORTS);
            }
        }

        public Trouble trouble() {
            return trouble;
        }
    }

    Stop stop() {
        return new Stop(this, "");
    }

    static Trouble noPort(String port) {
        return new Trouble(
                Kind.NO_PORT,
                "There is no serial port " + port + "; plug the cable in, and find its name in the list of ports.");
    }

    public static Trouble noPermission(String port) {
        return new Trouble(
                Kind.NO_PERMISSION,
                "You do not have permission to open " + port
                        + "; join the group that owns it ('sudo usermod -aG dialout $USER'), then log out and in again.");
    }

    /** From the system's error number: errno, or on Windows GetLastError, where a port in use is "access denied". */
    static Trouble opening(String port, int error, boolean windows) {
        if (windows ? error == 5 || error == 32 : error == 11 || error == 16 || error == 35) {
            return busy(port);
        }
        if (!windows && (error == 13 || error == 1)) {
            return noPermission(port);
        }
        return error == 2
                ? noPort(port)
                : new Trouble(
                        Kind.CANNOT_OPEN,
                        port + " cannot be opened as a serial port (system error " + error
                                + "); plug the cable in again, and check its name in the list of ports.");
    }

    static Trouble busy(String port) {
        return new Trouble(
                Kind.BUSY,
                "The port " + port
                        + " is busy: another program is using it; close that program (a terminal, gpsd, ModemManager or another Ridgeline) and try again.");
    }

    static Trouble lost(Receiver receiver) {
        return new Trouble(
                Kind.UNPLUGGED,
                receiver instanceof Receiver.Serial
                        ? "The receiver on " + receiver.name()
                                + " was unplugged or lost power; plug the cable in again."
                        : "The connection to " + receiver.name()
                                + " dropped; check the Ethernet cable and the radio's power, and that no other program is connected to it.");
    }

    static Trouble unreachable(String address, IOException cause) {
        String why = cause instanceof UnknownHostException
                ? "its name was not found"
                : cause instanceof SocketTimeoutException ? "it did not answer" : Problem.reason(cause);
        return new Trouble(
                Kind.UNREACHABLE,
                "Cannot reach " + address + " (" + why
                        + "); check the address and port, the cable, and that this laptop is on the radio's network.");
    }

    static Trouble snmpRefused(String address, boolean community, boolean portClosed) {
        return new Trouble(
                Kind.UNREACHABLE,
                portClosed
                        ? "Cannot reach SNMP at " + address
                                + ": nothing is listening there; turn SNMP on in the radio, and check the port."
                        : address + " did not accept the SNMP request; check the "
                                + (community
                                        ? "community, since a radio ignores a wrong one,"
                                        : "user, the passwords and the authentication type,")
                                + " and that the radio is on and reachable.");
    }

    static Trouble noProfile(String address, List<String> tried) {
        return new Trouble(
                Kind.NO_POSITIONS,
                address + " answers SNMP, but has no position where "
                        + (tried.size() == 1 ? "the profile " : "the profiles ") + Words.list(tried)
                        + " would find it; turn its GPS receiver on, or use a profile for this model.");
    }

    static Trouble otherProtocol(String port, String protocol) {
        return new Trouble(
                Kind.GARBAGE,
                "The receiver on " + port + " speaks " + protocol
                        + ", which Ridgeline does not read; switch it to NMEA, or read it through gpsd.");
    }

    static Trouble noPositionsFrom(String address, boolean noise) {
        return new Trouble(
                noise ? Kind.GARBAGE : Kind.SILENCE,
                address + " is connected, but sends " + (noise ? "something other than positions" : "no positions")
                        + "; check the port number, and that a receiver is attached there with its output turned on.");
    }

    static Trouble silence(String port) {
        return new Trouble(
                Kind.SILENCE,
                "The port " + port
                        + " is silent: no data is arriving; check that the radio is on, that the cable is in its GPS port, and that its NMEA output is switched on.");
    }

    static Trouble garbage(String port, @Nullable Integer baud) {
        return new Trouble(
                Kind.GARBAGE,
                "The data on " + port
                        + (baud == null
                                ? " is not NMEA at any baud rate tried; set the receiver to send NMEA 0183 with checksums, and check that this is its port."
                                : " is not NMEA at " + baud
                                        + " baud; let Ridgeline find the baud rate, or set the receiver to send NMEA 0183 with checksums."));
    }

    /** The receiver is heard, and this is what its latest position sentence said. */
    static Trouble lacking(Optional<FixType> latest) {
        if (latest.isEmpty() || latest.get().measured()) {
            return new Trouble(
                    Kind.NO_POSITIONS,
                    "There is no fix: the receiver sends NMEA but no new positions; switch on its GGA and RMC sentences, or restart it.");
        }
        return switch (latest.get()) {
            case NONE ->
                new Trouble(
                        Kind.NO_FIX,
                        "The receiver has no fix; give its antenna a clear view of the sky, and allow a few minutes after a cold start.");
            case DEAD_RECKONING ->
                new Trouble(
                        Kind.NOT_FROM_SATELLITES,
                        "There is no fix from satellites: the receiver is estimating by dead reckoning; give its antenna a clear view of the sky.");
            default ->
                new Trouble(
                        Kind.NOT_FROM_SATELLITES,
                        "There is no fix from satellites: the receiver is in "
                                + latest.get().words() + " mode; switch that mode off (15.711(c)(1)).");
        };
    }
}
