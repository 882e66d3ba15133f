package ridgeline.gnss;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Threads;

/** Keeps a receiver's bytes flowing into a parser: finds the baud rate, reopens after an unplug, names the trouble. */
final class Feed implements AutoCloseable {
    /** Commonest first. */
    static final List<Integer> BAUD_RATES = List.of(9600, 4800, 115_200, 38_400, 57_600, 19_200, 230_400, 460_800);
    /** A little over the second between epochs. Later rounds wait twice as long, for receivers that speak every 2 s. */
    private static final Duration LISTEN_AT_EACH_RATE = Duration.ofMillis(1200);
    /** After this long without a sentence the epoch is complete. */
    private static final Duration PAUSE = Duration.ofMillis(900);
    /** Longer than the slowest receiver's interval. */
    private static final Duration TROUBLE_AFTER = Duration.ofSeconds(3);

    /** After a longer gap in reading, what waits is a backlog. */
    private static final Duration UNREAD = Duration.ofSeconds(5);

    /** A network is not tried again at every poll. */
    private static final Duration BETWEEN_CONNECTIONS = Duration.ofSeconds(1);

    private final Receiver receiver;
    private final @Nullable Integer givenBaud;
    private final NmeaParser parser;
    private final byte[] buffer = new byte[4096];
    private final Freshness freshness = new Freshness();
    private final Since lastPoll = new Since();
    private final Since lastByte = new Since();
    private final Since lastSentence = new Since();
    private final Since lastEpoch = new Since();
    private final Since lastRateChange = new Since();
    private @Nullable Line line;
    private @Nullable CompletableFuture<Line> opening;
    private @Nullable Trouble whileClosed;
    private int ratesTried;
    private boolean noiseSinceSentence;
    /** A peer that accepts and hangs up must not look merely silent in the moment after each reconnection. */
    private boolean droppedSinceByte;

    /** A stopwatch in real time, since a cable does not follow the workspace's clock. */
    private static final class Since {
        private long nanos = System.nanoTime();

        void now() {
            nanos = System.nanoTime();
        }

        boolean over(Duration limit) {
            return Duration.ofNanos(System.nanoTime() - nanos).compareTo(limit) > 0;
        }
    }

    /** Opens the port; one that is missing, busy or forbidden at the start is a {@link Trouble.Stop}. {@code stale} runs when the epochs so far turn out to have been old. */
    Feed(Receiver receiver, NmeaParser.Sink sink, Runnable stale) {
        this.receiver = receiver;
        givenBaud = receiver instanceof Receiver.Serial serial ? serial.baud() : null;
        parser = new NmeaParser((epoch, sentences) -> {
            if (freshness.leaps(epoch)) {
                stale.run();
            }
            if (!freshness.draining()) {
                lastEpoch.now();
                sink.accept(epoch, sentences);
            }
        });
        line = Line.open(receiver, baud());
        freshness.drain(line.backlog());
        List.of(lastPoll, lastByte, lastSentence, lastEpoch, lastRateChange).forEach(Since::now);
    }

    /** Reads what has arrived, waiting {@link Line#POLL} at most. */
    void poll() {
        Line open = line;
        if (open == null) {
            reopen();
            return;
        }
        if (lastPoll.over(UNREAD)) {
            freshness.drain(open.backlog());
        }
        int count = open.read(buffer);
        lastPoll.now();
        if (count < 0) {
            close();
            whileClosed = Trouble.lost(receiver);
            droppedSinceByte = true;
        } else if (count > 0) {
            take(open, count);
        }
        if (freshness.emptiedBy(count)) {
            parser.endEpoch();
            freshness.drain(Duration.ZERO);
        }
        if (count < 0 || lastSentence.over(PAUSE)) {
            parser.endEpoch();
        }
        if (count >= 0 && wantsAnotherRate()) {
            ratesTried++;
            lastRateChange.now();
            open.setBaud(baud());
        }
        parser.requireWgs84();
    }

    private void take(Line from, int count) {
        long before = parser.sentences();
        from.decode(buffer, count, parser);
        lastByte.now();
        droppedSinceByte = false;
        if (parser.sentences() > before) {
            lastSentence.now();
        }
        // The rest of a sentence or a binary message can follow the last sentence at once; later bytes are noise.
        noiseSinceSentence = parser.sentences() == 0 || lastSentence.over(PAUSE);
    }

    /** Until the first sentence, and again if a receiver that was understood turns to noise. */
    private boolean wantsAnotherRate() {
        boolean lost = parser.sentences() == 0 || (noiseSinceSentence && lastSentence.over(TROUBLE_AFTER));
        return receiver instanceof Receiver.Serial
                && givenBaud == null
                && lost
                && lastRateChange.over(LISTEN_AT_EACH_RATE.multipliedBy(ratesTried < BAUD_RATES.size() ? 1 : 2));
    }

    /** On another thread, since connecting to a radio that is off takes seconds. */
    private void reopen() {
        Line.pause(Line.POLL);
        if (opening == null && (receiver instanceof Receiver.Serial || lastPoll.over(BETWEEN_CONNECTIONS))) {
            int rate = baud();
            opening = CompletableFuture.supplyAsync(
                    () -> Line.open(receiver, rate),
                    work -> Threads.daemon("receiver", work).start());
        }
        if (opening == null || !opening.isDone()) {
            return;
        }
        try {
            line = opening.join();
            freshness.drain(line.backlog());
            whileClosed = null;
        } catch (CompletionException failure) {
            boolean held = failure.getCause() instanceof Trouble.Stop stop
                    && List.of(Trouble.Kind.BUSY, Trouble.Kind.NO_PERMISSION)
                            .contains(stop.trouble().kind());
            whileClosed =
                    held && failure.getCause() instanceof Trouble.Stop stop ? stop.trouble() : Trouble.lost(receiver);
        }
        opening = null;
        lastPoll.now();
    }

    Instant receiverNow(Instant laptop) {
        return freshness.receiverNow(laptop);
    }

    int baud() {
        return !(receiver instanceof Receiver.Serial)
                ? 0
                : givenBaud != null ? givenBaud : BAUD_RATES.get(ratesTried % BAUD_RATES.size());
    }

    NmeaParser parser() {
        return parser;
    }

    /** What is wrong now, once it has lasted long enough to be more than the gap between epochs. */
    Optional<Trouble> trouble() {
        boolean fixDenied = parser.fixType().filter(type -> !type.measured()).isPresent();
        return whileClosed != null || fixDenied || lastEpoch.over(TROUBLE_AFTER)
                ? Optional.of(diagnosis(TROUBLE_AFTER))
                : Optional.empty();
    }

    /** The likeliest reason why no epochs come; {@code quiet} is how long counts as hearing nothing. */
    private Trouble diagnosis(Duration quiet) {
        if (whileClosed != null) {
            return whileClosed;
        }
        if (parser.sentences() > 0 && !lastSentence.over(quiet)) {
            return Trouble.lacking(parser.fixType());
        }
        // At a wrong rate a port may give nothing at all, so noise at any rate outweighs silence at this one.
        boolean noise = noiseSinceSentence && (parser.sentences() == 0 || !lastByte.over(quiet));
        if (noise && parser.otherProtocol().isPresent()) {
            return Trouble.otherProtocol(receiver.name(), parser.otherProtocol().get());
        }
        if (!(receiver instanceof Receiver.Serial)) {
            return droppedSinceByte ? Trouble.lost(receiver) : Trouble.noPositionsFrom(receiver.name(), noise);
        }
        return noise ? Trouble.garbage(receiver.name(), givenBaud) : Trouble.silence(receiver.name());
    }

    /** The trouble, if it has outlasted the patience for its kind. */
    Optional<Trouble> outlasted(Patience patience) {
        Duration shorter =
                Collections.min(List.of(TROUBLE_AFTER, patience.forPort().dividedBy(2)));
        if (lastSentence.over(patience.forPort())) {
            // A receiver whose last word was "no fix" lacks a fix, whatever else is wrong.
            boolean fixDenied = whileClosed == null
                    && parser.fixType().filter(type -> !type.measured()).isPresent();
            return Optional.of(fixDenied ? Trouble.lacking(parser.fixType()) : diagnosis(shorter));
        }
        return lastEpoch.over(patience.forFix()) ? Optional.of(diagnosis(TROUBLE_AFTER)) : Optional.empty();
    }

    @Override
    public void close() {
        if (opening != null) {
            var unused = opening.thenAccept(Line::close);
            opening = null;
        }
        if (line != null) {
            line.close();
            line = null;
        }
    }
}
