package ridgeline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.geo.Coordinates;
import ridgeline.gnss.Fix;
import ridgeline.gnss.MeasureSettings;
import ridgeline.gnss.Measurement;

@Command(
        description =
                "Read a position from a GPS receiver or a log, in NAD 83 with its 95%% uncertainty. Nothing is recorded.")
final class FixCommand extends Action {
    @Mixin
    MeasureOptions options = new MeasureOptions();

    @Option(
            names = "--log",
            paramLabel = "FILE",
            description = "Average a recorded NMEA log, which can never be registered.")
    @Nullable
    Path log;

    @Override
    void run() {
        if ((log == null) == (options.port.name == null)) {
            throw Problem.badInput(
                    "Give either --port DEV for a receiver or --log FILE for a recording; 'ridgeline ports' lists the ports.");
        }
        MeasureSettings settings = options.settings(terminal());
        if (log != null && (options.epochs != null || options.port.baud != null)) {
            warn("--epochs and --baud are for a port; every epoch of the log is used.");
        }
        Fix fix = log != null
                ? Fix.ofLog(
                        log,
                        settings.externalSourceM(),
                        settings.rtkDatum(),
                        terminal().clock())
                : Fix.take(options.receiver(this), settings, terminal().clock(), MeasureOptions.listener(this));
        Measurement found = fix.measurement();
        found.warnings().forEach(this::warn);
        if (!fix.stationary()) {
            warn("The receiver was moving (" + fix.movement() + "), so this is only the middle of its path.");
        }
        ObjectNode result = Json.MAPPER.valueToTree(found);
        if (log != null) {
            result.set("log", result.remove("port"));
        }
        printJson(result.put("stationary", fix.stationary()));
        say("NAD 83       " + found.nad83() + "  (" + Coordinates.dms(found.nad83()) + ")");
        say("Frame        " + found.frame());
        say("WGS 84       " + Words.fixed(found.wgs84().latitude(), 6) + ", "
                + Words.fixed(found.wgs84().longitude(), 6));
        say("Uncertainty  " + Words.number(found.uncertaintyM()) + " m at 95%"
                + (found.externalSourceM() == null
                        ? ""
                        : ", with " + Words.number(found.externalSourceM()) + " m to the external source"));
        say("Fix          " + found.fixType()
                + (found.satellites() == 0 ? "" : ", " + Words.count(found.satellites(), "satellite")));
        say("Epochs       " + found.epochs() + ", scatter " + Words.number(found.scatterM()) + " m, "
                + (fix.stationary() ? "standing still" : "moving"));
    }

    @Override
    Object refusalJson(Problem refusal) {
        return Json.object().put("epochs", 0).put("stationary", false).put("error", refusal.getMessage());
    }
}
