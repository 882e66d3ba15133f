package ridgeline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Words;
import ridgeline.geo.Coordinates;
import ridgeline.site.Deployment;
import ridgeline.site.Verdict;
import ridgeline.workspace.operating.Watch;

@Command(
        description =
                "Report and log whether a radio may transmit now: one JSON line for each change. Ridgeline does not control the transmitter.")
final class SiteWatchCommand extends SiteAction {
    private static final long TICK_MS = 250;

    @Option(
            names = "--device",
            paramLabel = "NAME",
            description =
                    "Watch this client or vehicle, in place of the site's own radio. One that moves needs --port.")
    String device = Deployment.FIXED;

    @Mixin
    PortOptions port;

    @Option(
            names = "--stored",
            paramLabel = "LAT,LON",
            description = "The coordinates that a fixed radio shows as stored, to compare with the registered ones.")
    @Nullable
    String stored;

    @Option(
            names = "--heartbeat",
            paramLabel = "FILE",
            description = "A file that is touched at each of a Mode I client's contact signals.")
    @Nullable
    Path heartbeat;

    @Option(
            names = "--every",
            paramLabel = "SECONDS",
            description = "Ask the database this often, if that is sooner than the rules require.")
    @Nullable
    Integer everySeconds;

    @Option(names = "--once", description = "Print one result and exit, with code 3 for 'must cease'.")
    boolean once;

    @Override
    void run() {
        if (everySeconds != null && everySeconds < 1) {
            throw Problem.badInput("--every cannot be " + everySeconds + " seconds; give 1 or more.");
        }
        if (stored != null) {
            useCases().devices().checkStored(site(), Coordinates.parse(stored));
        }
        warnAbout(site());
        var subject = new Watch.Subject(
                name,
                device,
                port.receiver(this).orElse(null),
                this::heard,
                everySeconds == null ? null : Duration.ofSeconds(everySeconds));
        try (var watch = useCases().watch(subject)) {
            if (once) {
                answerOnce(watch);
            } else {
                follow(watch);
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private void follow(Watch watch) throws InterruptedException {
        List<String> trouble = List.of();
        Progress countdown = terminal().console() == null ? Progress.NONE : progress();
        // A reader that has gone, as at the end of a pipe, ends the watch.
        while (!terminal().out().checkError()) {
            Watch.State state = tickOrCease(watch);
            if (state.news() || !state.trouble().equals(trouble)) {
                countdown.report("", 1);
            }
            state.trouble().stream().filter(Predicate.not(trouble::contains)).forEach(this::warn);
            trouble = state.trouble();
            if (state.news()) {
                print(state);
                terminal()
                        .err()
                        .println((terminal().console() != null
                                                && (state.verdict() instanceof Verdict.MustCease
                                                        || state.cutback() != null)
                                        ? "\007"
                                        : "")
                                + state.verdict()
                                + (state.cutback() == null ? "" : " " + state.cutback()));
            }
            if (state.verdict() instanceof Verdict.MayTransmit may) {
                countdown.report(
                        "Good for " + Words.span(Duration.between(state.time(), may.until())) + "; Ctrl-C stops", -1);
            }
            Thread.sleep(TICK_MS);
        }
    }

    /** A program that reads the lines must not be left with "may transmit" by a watch that has failed. */
    private Watch.State tickOrCease(Watch watch) {
        try {
            return watch.tick();
        } catch (RuntimeException | Error failure) {
            print(Watch.State.unwatched(
                    workspace().clock().instant(), Problem.from(failure).getMessage()));
            throw failure;
        }
    }

    private void answerOnce(Watch watch) throws InterruptedException {
        long patienceEnds = System.nanoTime() + Duration.ofMinutes(1).toNanos();
        Watch.State state = watch.tick();
        while (state.asking() || (state.awaitingReceiver() && System.nanoTime() < patienceEnds)) {
            Thread.sleep(20);
            state = watch.tick();
        }
        state.trouble().forEach(this::warn);
        print(state);
        if (state.verdict() instanceof Verdict.MustCease) {
            throw Problem.refused(state.verdict().toString());
        }
    }

    private void print(Watch.State state) {
        ObjectNode line = Json.object()
                .putPOJO("time", state.time())
                .put("site", name)
                .put("device", device.isEmpty() ? null : device)
                .setAll(DeviceCommand.json(state.verdict()));
        json = true;
        printJson(line.put("cutback", state.cutback())
                .putPOJO("nextContact", state.nextContact())
                .putPOJO("position", state.fix() == null ? null : state.fix().nad83()));
    }

    private Optional<Instant> heard() {
        try {
            return heartbeat == null
                    ? Optional.empty()
                    : Optional.of(Files.getLastModifiedTime(heartbeat).toInstant());
        } catch (IOException notYet) {
            return Optional.empty();
        }
    }
}
