package ridgeline.gnss;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ridgeline.base.Problem;
import ridgeline.base.Words;

/** One reading of a receiver: its result, and the sentences that it rests on. */
record Observation(Fix fix, String sentences) {
    private static final Duration CLOCK_TOLERANCE = Duration.ofMinutes(2);
    private static final long SHOW_EVERY_NANOS = 50_000_000;

    static Observation run(Receiver receiver, MeasureSettings settings, Clock clock, MeasureListener listener) {
        var epochs = new ArrayList<Epoch>();
        var text = new StringBuilder();
        var warnings = new ArrayList<String>();
        Instant receiverNow;
        try (var feed = new Feed(
                receiver,
                (epoch, sentences) -> {
                    if (epochs.size() < settings.epochs()) {
                        epochs.add(epoch);
                        text.append(sentences);
                    }
                },
                () -> {
                    if (epochs.size() < settings.epochs()) {
                        epochs.clear();
                        text.setLength(0);
                    }
                })) {
            gather(feed, epochs, settings, listener);
            Average.skipped(feed.parser().unmeasuredEpochs()).ifPresent(warnings::add);
            receiverNow = feed.receiverNow(clock.instant());
        }
        receiver.caution().ifPresent(warnings::add);
        boolean simulated = receiver instanceof Receiver.Simulated;
        Instant now = clock.instant();

        Duration disagreement = Duration.between(receiverNow, now);
        if (!simulated
                && !(receiver instanceof Receiver.Snmp)
                && disagreement.abs().compareTo(CLOCK_TOLERANCE) > 0) {
            warnings.add("This computer's clock is " + Words.span(disagreement.abs())
                    + (disagreement.isNegative() ? " behind" : " ahead of") + " the receiver's, which says "
                    + Words.time(receiverNow, clock.getZone())
                    + "; check the clock, because it times notices and database responses.");
        }
        boolean ask = settings.rtkDatum() == RtkDatum.UNKNOWN
                && epochs.stream().anyMatch(epoch -> epoch.type().rtk());
        // Both kinds of clock fail into the past: a flat battery in one, a week rollover in the other.
        Instant datumEpoch = receiverNow.isAfter(now) ? receiverNow : now;
        Measurement measurement = new Average(epochs, ask ? listener.askRtkDatum() : settings.rtkDatum(), datumEpoch)
                .measurement(
                        receiver.name(),
                        settings.externalSourceM(),
                        simulated,
                        warnings,
                        simulated || epochs.get(epochs.size() - 1).stated() == null ? null : receiverNow);
        return new Observation(new Fix(measurement, Motion.evidence(epochs).orElse(null)), text.toString());
    }

    /** Polls until the feed has put enough into {@code epochs}. */
    private static void gather(Feed feed, List<Epoch> epochs, MeasureSettings settings, MeasureListener listener) {
        long shownAtNanos = System.nanoTime() - SHOW_EVERY_NANOS;
        while (epochs.size() < settings.epochs()) {
            if (listener.canceled()) {
                throw Problem.failed(
                        "The measurement was canceled and nothing was recorded; measure again when ready.");
            }
            Optional<Trouble> outlasted = feed.outlasted(settings.patience());
            if (outlasted.isPresent()) {
                throw new Trouble.Stop(
                        outlasted.get(),
                        epochs.isEmpty()
                                ? ""
                                : "Stopped at " + epochs.size() + " of " + Words.count(settings.epochs(), "epoch")
                                        + ". ");
            }
            feed.poll();
            boolean done = epochs.size() == settings.epochs();
            if (done || System.nanoTime() - shownAtNanos >= SHOW_EVERY_NANOS) {
                shownAtNanos = System.nanoTime();
                NmeaParser parser = feed.parser();
                listener.show(new LiveState(
                        epochs.size(),
                        settings.epochs(),
                        parser.fixType().orElse(FixType.NONE),
                        parser.satellitesUsed(),
                        parser.inView(),
                        Offset.fromCenter(epochs.stream().map(Epoch::place).toList()),
                        feed.baud(),
                        done ? null : feed.trouble().orElse(null)));
            }
        }
    }
}
