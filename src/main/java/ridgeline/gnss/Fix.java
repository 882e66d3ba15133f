package ridgeline.gnss;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Words;

/**
 * A position to look at, from a port or a log. It cannot be registered; see {@link LiveMeasurement}.
 *
 * @param movement the evidence that the receiver moved, if it did
 */
public record Fix(Measurement measurement, @Nullable String movement) {
    public boolean stationary() {
        return movement == null;
    }

    /** Reads a receiver for as many epochs as the settings say. A moving receiver is reported, not refused. */
    public static Fix take(Receiver receiver, MeasureSettings settings, Clock clock, MeasureListener listener) {
        return Observation.run(receiver, settings, clock, listener).fix();
    }

    /** Averages a log, counting each time once; one epoch is enough. */
    public static Fix ofLog(Path file, @Nullable Double externalSourceM, RtkDatum rtkDatum, Clock clock) {
        NmeaLog log = NmeaLog.read(file);
        Instant now = clock.instant();
        Instant recorded = ReceiverTime.unrolled(log.epochs().get(log.epochs().size() - 1), now);
        var byTime = new LinkedHashMap<Object, Epoch>();
        log.epochs().forEach(epoch -> byTime.put(Objects.requireNonNullElse(epoch.stated(), epoch.timeOfDay()), epoch));
        var warnings = new ArrayList<String>();
        Average.skipped(log.unmeasuredEpochs()).ifPresent(warnings::add);
        if (byTime.size() < log.epochs().size()) {
            warnings.add("The log's time goes backward, and "
                    + Words.count(log.epochs().size() - byTime.size(), "epoch")
                    + " had to be replaced by later data with the same time.");
        }
        var average = new Average(List.copyOf(byTime.values()), rtkDatum, recorded.isAfter(now) ? now : recorded);
        return new Fix(
                average.measurement(
                        file.toString(),
                        externalSourceM,
                        false,
                        warnings,
                        log.epochs().get(log.epochs().size() - 1).stated() == null ? null : recorded),
                Motion.evidence(log.epochs()).orElse(null));
    }
}
