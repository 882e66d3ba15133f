package ridgeline.cli;

import java.io.Console;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Words;
import ridgeline.geo.Units;
import ridgeline.gnss.LiveMeasurement;
import ridgeline.gnss.LiveState;
import ridgeline.gnss.MeasureListener;
import ridgeline.gnss.MeasureSettings;
import ridgeline.gnss.Patience;
import ridgeline.gnss.Receiver;
import ridgeline.gnss.RtkDatum;
import ridgeline.gnss.Trouble;

/** The options of every command that measures, and the measuring itself with its progress on standard error. */
final class MeasureOptions {
    @Mixin
    PortOptions port;

    @Option(
            names = "--epochs",
            paramLabel = "N",
            description = "How many epochs (GPS fixes) to average (default: 60; a site needs at least 30).")
    @Nullable
    Integer epochs;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description =
                    "Give up after this long without a position (default: 900 on a terminal; otherwise 15 without data and 30 without a fix).")
    @Nullable
    Integer timeoutSeconds;

    @Option(
            names = {"--external-source", "--external"},
            paramLabel = "DISTANCE",
            description = "The receiver is an approved external source, this far from the antenna (15.711(c)(1)(iii)).")
    @Nullable
    String externalSource;

    @Option(
            names = "--rtk-datum",
            paramLabel = "nad83|wgs84",
            description = "The datum of the RTK base station, if the receiver uses one.")
    RtkDatum rtkDatum = RtkDatum.UNKNOWN;

    /** Measures a site's position on --port, showing progress and then the measurement's warnings. */
    LiveMeasurement measure(Action action) {
        return measure(action, receiver(action));
    }

    /** As {@link #measure(Action)}, on a receiver of the caller's, such as the practice one. */
    LiveMeasurement measure(Action action, Receiver receiver) {
        Terminal terminal = action.terminal();
        LiveMeasurement live = LiveMeasurement.take(receiver, settings(terminal), terminal.clock(), listener(action));
        live.measurement().warnings().forEach(action::warn);
        return live;
    }

    Receiver receiver(Action action) {
        return port.receiver(action)
                .orElseThrow(
                        () -> Problem.badInput(
                                "The position must be measured live from a GPS receiver; give --port, with a name from 'ridgeline ports' or the radio's address."));
    }

    MeasureSettings settings(Terminal terminal) {
        if (timeoutSeconds != null && timeoutSeconds < 1) {
            throw Problem.badInput("The timeout cannot be " + timeoutSeconds + " seconds; give 1 or more.");
        }
        Patience patience = timeoutSeconds != null
                ? Patience.of(Duration.ofSeconds(timeoutSeconds))
                : terminal.console() == null ? Patience.UNATTENDED : Patience.ATTENDED;
        return new MeasureSettings(
                Objects.requireNonNullElse(epochs, MeasureSettings.DEFAULT_EPOCHS),
                externalSource == null ? null : Units.lengthM(externalSource),
                rtkDatum,
                patience);
    }

    static MeasureListener listener(Action action) {
        return new Display(action);
    }

    /** A line of progress, and each new trouble with its remedy. */
    private static final class Display implements MeasureListener {
        private final Action action;
        private final Progress progress;
        private @Nullable Trouble shown;

        Display(Action action) {
            this.action = action;
            progress = action.progress();
        }

        @Override
        public void show(LiveState state) {
            Trouble trouble = state.trouble();
            boolean attended = action.terminal().console() != null;
            if (trouble == null && (attended || state.epochs() > 0)) {
                progress.report(
                        "Measuring: " + state.epochs() + " of " + state.epochsWanted() + " epochs, "
                                + state.fixType().words() + ", " + Words.count(state.satellitesUsed(), "satellite")
                                + ", scatter " + Words.fixed(state.scatterM(), 1) + " m,",
                        state.fraction());
            } else if (trouble != null && attended) {
                // A script gets the trouble once, as the error, if it lasts.
                if (!trouble.equals(shown)) {
                    progress.report("", 1);
                    action.warn(trouble.message());
                }
                progress.report(
                        "Waiting, with " + Words.count(state.inView().size(), "satellite") + " in view"
                                + (state.baud() == 0 ? "" : " at " + state.baud() + " baud") + "; Ctrl-C stops",
                        -1);
            }
            shown = trouble;
        }

        @Override
        public RtkDatum askRtkDatum() {
            Console console = action.terminal().console();
            String answer = console == null
                    ? null
                    : console.readLine(
                            "These are RTK positions. Is the base station in NAD 83, as most US networks are? [y = NAD 83, n = WGS 84, Enter = not sure] ");
            String word = answer == null ? "" : answer.strip().toLowerCase(Locale.ROOT);
            return switch (word) {
                case "y", "yes", "nad83", "nad 83" -> RtkDatum.NAD83;
                case "n", "no", "wgs84", "wgs 84" -> RtkDatum.WGS84;
                default -> RtkDatum.UNKNOWN;
            };
        }
    }
}
