package ridgeline.workspace.operating;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Threads;
import ridgeline.gnss.Receiver;
import ridgeline.gnss.TrackPoint;
import ridgeline.journal.BusyJournal;
import ridgeline.paws.PawsFailure;
import ridgeline.site.Deployment;
import ridgeline.site.Observed;
import ridgeline.site.Permission;
import ridgeline.site.PositionCheck;
import ridgeline.site.Site;
import ridgeline.site.Verdict;
import ridgeline.site.history.Event;
import ridgeline.site.history.NetworkDevice;
import ridgeline.site.text.Reason;
import ridgeline.workspace.Home;
import ridgeline.workspace.Sites;
import ridgeline.workspace.registering.Commencing;

/**
 * Follows one device: asks the database when that is due, reads its receiver, and logs each change of verdict. All that
 * it knows between ticks is in the journal, so a restart loses nothing. For one thread at a time.
 */
public final class Watch implements AutoCloseable {

    /** A permission that was renewed is announced again this long before the announced one ends. */
    private static final Duration RENEWAL = Duration.ofSeconds(30);

    /** Not at every tick, since a busy journal holds each try up. */
    private static final Duration LOG_RETRY = Duration.ofSeconds(30);

    /**
     * What to watch, and with what.
     *
     * @param device {@link Deployment#FIXED} for the site's own radio
     * @param heard when a Mode I client last had its contact verification signal
     * @param every ask the database at least this often, even where the rules do not
     */
    public record Subject(
            String site,
            String device,
            @Nullable Receiver receiver,
            Supplier<Optional<Instant>> heard,
            @Nullable Duration every) {}

    /**
     * How things stand after a tick.
     *
     * @param cutback the channels or power that must be given up, where it may transmit on less than it wants
     * @param news the verdict differs from the last one announced, or renews it
     * @param trouble what is wrong with the database or the receiver; empty if nothing is
     */
    public record State(
            Instant time,
            Verdict verdict,
            @Nullable String cutback,
            boolean news,
            boolean asking,
            boolean awaitingReceiver,
            @Nullable Instant nextContact,
            @Nullable TrackPoint fix,
            List<String> trouble) {
        /** What holds once a watch has failed. */
        public static State unwatched(Instant time, String why) {
            return new State(
                    time,
                    new Verdict.MustCease(Reason.NOT_WATCHED.with(why)),
                    null,
                    true,
                    false,
                    false,
                    null,
                    null,
                    List.of());
        }
    }

    private final Home home;
    private final Sites sites;

    private final Commencing commencing;
    private final Devices devices;
    private final Subject subject;

    private final @Nullable WatchedReceiver receiver;

    private Site lastRead;
    private Site site;
    private @Nullable NetworkDevice device;
    private Permission permission;
    private List<Long> stamp = List.of();

    private @Nullable CompletableFuture<Void> asking;
    private @Nullable Instant lastAsked;
    private @Nullable String databaseTrouble;
    private @Nullable Verdict announced;
    private @Nullable String logTrouble;
    private Instant lastLogged = Instant.EPOCH;
    /** The last asking failed only in saving what the database said. */
    private boolean askedUnsaved;

    public Watch(Home home, Sites sites, Commencing commencing, Devices devices, Subject subject) {
        this.home = home;
        this.sites = sites.impatient();

        this.commencing = commencing;
        this.devices = devices;
        this.subject = subject;
        lastRead = sites.get(subject.site);
        site = lastRead;
        device = subject.device.equals(Deployment.FIXED) ? null : Devices.get(site, subject.device);
        permission = new Permission(site, device, home.clock().getZone());
        if (subject.receiver == null && device != null && device.kind() != NetworkDevice.Kind.MODE1) {
            throw Problem.badInput(
                    "A " + device.kind().title() + " checks its position every 60 seconds; give its receiver's port.");
        }
        if (subject.receiver instanceof Receiver.Simulated && !site.practice()) {
            throw Problem.refused(
                    "A simulated receiver works only for practice devices; connect the device's own receiver.");
        }
        receiver = subject.receiver == null ? null : new WatchedReceiver(subject.receiver, home.clock());
    }

    /** Looks once. It never waits for the database, so a silent one cannot delay a "cease". */
    public State tick() {
        if (receiver != null) {
            receiver.read();
        }
        finishAsking();
        reload();
        checkPosition();
        Instant now = home.clock().instant();
        if (lastAsked != null && now.isBefore(lastAsked)) {
            lastAsked = null;
        }
        var seen = new Observed(
                receiver == null ? null : receiver.latest(),
                subject.heard.get().orElse(null),
                device == null && receiver != null && !receiver.hasChecked());
        Optional<Instant> next = permission.nextContact(seen, now).map(due -> paced(due, now));
        if (asking == null && next.filter(due -> !due.isAfter(now)).isPresent()) {
            startAsking(seen.fix(), now);
        }
        Verdict verdict = permission.decide(seen, now);
        // A new watch gives no leave on an old answer while it is asking for a new one.
        boolean news = !(announced == null && asking != null && verdict instanceof Verdict.MayTransmit)
                && isNews(verdict, now);
        var trouble = new ArrayList<>(Stream.concat(
                        Stream.ofNullable(databaseTrouble),
                        receiver == null ? Stream.empty() : receiver.trouble().stream())
                .toList());
        if (news) {
            announced = verdict;
            log(verdict);
        }
        if (logTrouble == null
                ? asking == null || news
                : Duration.between(lastLogged, now).abs().compareTo(LOG_RETRY) >= 0) {
            lastLogged = now;
            logTrouble = sites.saveHeld().map(Problem::getMessage).orElse(null);
            if (askedUnsaved && logTrouble == null) {
                askedUnsaved = false;
                databaseTrouble = null;
            }
        }
        if (logTrouble != null) {
            trouble.add(logTrouble);
        }
        return new State(
                now,
                verdict,
                permission.cutback(verdict).orElse(null),
                news,
                asking != null,
                seen.positionUnchecked() || (receiver != null && seen.fix() == null),
                next.orElse(null),
                seen.fix(),
                trouble);
    }

    private boolean isNews(Verdict verdict, Instant now) {
        if (announced == null || !verdict.sameAs(announced)) {
            return true;
        }
        if (!(verdict instanceof Verdict.MayTransmit may && announced instanceof Verdict.MayTransmit was)
                || may.until().equals(was.until())) {
            return false;
        }
        return may.until().isBefore(was.until())
                || may.until().isAfter(was.until().plus(RENEWAL))
                || now.isAfter(was.until().minus(RENEWAL));
    }

    private void log(Verdict verdict) {
        var decided = new Event.Decided(
                device == null ? Deployment.FIXED : device.name(),
                verdict instanceof Verdict.MayTransmit,
                verdict.toString());
        if (!site.deployment().lastLogged(decided)) {
            note(decided);
        }
    }

    /** It counts at once and is saved later, so a journal that cannot be written keeps no verdict from being told. */
    private void note(Event event) {
        sites.hold(site, (current, files) -> List.of(event));
    }

    private void reload() {
        try {
            List<Long> latest = sites.stamp();
            if (latest.equals(stamp)) {
                return;
            }
            lastRead = sites.again(site);
            site = lastRead;
            stamp = latest;
        } catch (BusyJournal locked) {
            // Nobody else can add to it meanwhile either.
            site = sites.withHeld(lastRead);
        }
        device = device == null ? null : Devices.get(site, subject.device);
        permission = new Permission(site, device, home.clock().getZone());
    }

    private void checkPosition() {
        if (receiver == null || device != null) {
            return;
        }
        receiver.takeEpochs()
                .flatMap(epochs ->
                        site.registration().placed().flatMap(placed -> PositionCheck.ofReceiver(placed, epochs)))
                .ifPresent(moved -> {
                    note(moved);
                    reload();
                });
    }

    /** At once on starting, as at power-up; then when due, but never hammering a database that fails. */
    private Instant paced(Instant due, Instant now) {
        if (lastAsked == null) {
            return now;
        }
        boolean roaming = device != null && device.kind() != NetworkDevice.Kind.MODE1;
        Duration rest =
                databaseTrouble == null ? Duration.ofSeconds(roaming ? 1 : 10) : Duration.ofSeconds(roaming ? 15 : 120);
        Instant paced = Collections.max(List.of(due, lastAsked.plus(rest)));
        return subject.every == null ? paced : Collections.min(List.of(paced, lastAsked.plus(subject.every)));
    }

    private void startAsking(@Nullable TrackPoint fix, Instant now) {
        lastAsked = now;
        Site about = site;
        NetworkDevice roamer = device == null || device.kind() == NetworkDevice.Kind.MODE1 ? null : device;
        asking = CompletableFuture.runAsync(
                roamer == null ? () -> askForSite(about) : () -> devices.ask(about, roamer, fix),
                task -> Threads.daemon("database re-check", task).start());
    }

    private void askForSite(Site about) {
        PawsFailure failure = commencing.askRunning(about).failure();
        if (failure != null) {
            throw failure;
        }
    }

    private void finishAsking() {
        if (asking == null || !asking.isDone()) {
            return;
        }
        try {
            asking.join();
            databaseTrouble = null;
        } catch (CompletionException failure) {
            askedUnsaved = sites.anyHeld() && !(failure.getCause() instanceof PawsFailure);
            databaseTrouble = Problem.reason(Objects.requireNonNullElse(failure.getCause(), failure));
        }
        asking = null;
    }

    @Override
    public void close() {
        if (receiver != null) {
            receiver.close();
        }
    }
}
