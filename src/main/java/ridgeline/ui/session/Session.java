package ridgeline.ui.session;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Threads;
import ridgeline.base.Words;
import ridgeline.journal.DamagedSite;
import ridgeline.journal.SiteRows;
import ridgeline.practice.PracticeWorld;
import ridgeline.site.Site;
import ridgeline.site.Status;
import ridgeline.ui.kit.Drafts;
import ridgeline.ui.kit.Jobs;
import ridgeline.workspace.Workspace;
import ridgeline.workspace.registering.Outbox;
import ridgeline.workspace.wiring.UseCases;

/** One open workspace as the window sees it. It follows the journal, whoever writes it, and tries the outbox now and then. */
public final class Session implements AutoCloseable {
    /** A site with its status at the last look. */
    public record Row(Site site, Status status) {
        /** What it is waiting for. A real site says so when only a practice database has answered it. */
        public String summary() {
            return status.summary() + (site.practice() ? "" : site.practiceMark());
        }
    }

    /** Every status is worked out again this often; the chosen site's every second. */
    private static final Duration RESTATE = Duration.ofSeconds(20);

    private static final Duration OUTBOX_REST = Duration.ofSeconds(30);

    private final Workspace workspace;
    private final UseCases useCases;
    private final @Nullable PracticeWorld practice;
    private final ScheduledExecutorService timer =
            Executors.newScheduledThreadPool(2, work -> Threads.daemon("session", work));
    private final Drafts drafts;
    private final KeptPassphrase passphrase;
    private final Jobs jobs = new Jobs(this::look);

    private final ObjectProperty<List<Row>> rows = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<@Nullable Row> chosen = new SimpleObjectProperty<>();
    private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.PLAN);
    private final BooleanProperty planningNew = new SimpleBooleanProperty();
    private final ObjectProperty<Instant> now;
    private final IntegerProperty revision = new SimpleIntegerProperty();
    private final StringProperty news = new SimpleStringProperty("");
    private final StringProperty trouble = new SimpleStringProperty("");

    private final ObjectProperty<List<String>> damaged = new SimpleObjectProperty<>(List.of());

    private List<Site> sites = List.of();
    private volatile boolean queued;
    private List<Long> stamp = List.of();
    private Instant outboxTriedAt;
    private Instant statedAt = Instant.MIN;

    public Session(Workspace workspace, @Nullable PracticeWorld practice) {
        this.workspace = workspace;
        useCases = new UseCases(workspace);
        this.practice = practice;
        passphrase = new KeptPassphrase(workspace);
        drafts = new Drafts(workspace.home().drafts());
        outboxTriedAt = workspace.clock().instant();
        now = new SimpleObjectProperty<>(outboxTriedAt);
    }

    /** Starts following the journal; {@code loaded} runs once the sites are first there. */
    public void start(Runnable loaded) {
        timer.execute(() -> {
            look();
            Platform.runLater(loaded);
        });
        var unusedLooking = timer.scheduleWithFixedDelay(this::look, 1, 1, TimeUnit.SECONDS);
        var unusedBackups = timer.scheduleWithFixedDelay(
                () -> useCases.automaticBackups().makeIfDue().ifPresent(why -> Platform.runLater(() -> news.set(why))),
                1,
                1,
                TimeUnit.MINUTES);
        var unusedSending = timer.scheduleWithFixedDelay(this::sendOutbox, 1, 1, TimeUnit.SECONDS);
    }

    private synchronized void look() {
        try {
            Clock clock = workspace.clock();
            Instant time = clock.instant();
            List<Long> latest = workspace.sites().stamp();
            boolean written = !latest.equals(stamp);
            if (written) {
                SiteRows all = workspace.sites().all();
                sites = all.sound();
                Platform.runLater(() -> damaged.set(
                        all.damaged().stream().map(DamagedSite::name).toList()));
                queued = sites.stream()
                        .anyMatch(site -> site.registration().outbox().isPresent());
            }
            stamp = latest;
            if (written || Duration.between(statedAt, time).abs().compareTo(RESTATE) > 0) {
                statedAt = time;
                List<Row> fresh = sites.stream()
                        .map(site -> new Row(site, site.status(clock)))
                        .toList();
                Platform.runLater(() -> rows.set(fresh));
            }
            Platform.runLater(this::tick);
            drafts.write();
            Platform.runLater(() -> trouble.set(""));
        } catch (RuntimeException | Error failure) {
            // A timer that has thrown never runs again.
            stamp = List.of();
            Platform.runLater(() -> {
                trouble.set(Problem.from(failure).getMessage());
                tick();
            });
        }
    }

    private void tick() {
        now.set(workspace.clock().instant());
        chosenSite().ifPresent(site -> restate(site.id()));
    }

    private void restate(String siteId) {
        chosen.set(rows.get().stream()
                .map(Row::site)
                .filter(site -> site.id().equals(siteId))
                .findFirst()
                .map(site -> new Row(site, site.status(workspace.clock())))
                .orElse(null));
    }

    private void sendOutbox() {
        try {
            Instant time = workspace.clock().instant();
            if (!queued) {
                outboxTriedAt = time;
            } else if (Duration.between(outboxTriedAt, time).abs().compareTo(OUTBOX_REST) >= 0) {
                outboxTriedAt = time;
                List<String> sent = useCases.outbox().sendAll(Progress.NONE).stream()
                        .filter(Outbox.Sent::registered)
                        .map(each -> each.site().name())
                        .toList();
                if (!sent.isEmpty()) {
                    Platform.runLater(() -> news.set("Sent from the outbox and registered: " + Words.list(sent) + "."));
                }
            }
        } catch (RuntimeException | Error failure) {
            Platform.runLater(() -> news.set(Problem.from(failure).getMessage()));
        }
    }

    /** Chooses a site, and opens the step at which it has something to do. */
    public void choose(String siteId) {
        restate(siteId);
        planningNew.set(false);
        goOn();
    }

    /** Opens the chosen site's next step. */
    public void goOn() {
        Optional.ofNullable(chosen.get())
                .ifPresent(row -> view.set(
                        row.site().retired()
                                ? View.PAPERS
                                : View.of(row.status().next())));
    }

    public void planNew() {
        planningNew.set(true);
        chosen.set(null);
        view.set(View.PLAN);
    }

    /** Says that terrain, stations, contacts or other set-up have changed, which the journal does not show. */
    public void revise() {
        revision.set(revision.get() + 1);
    }

    public Optional<Site> chosenSite() {
        return Optional.ofNullable(chosen.get()).map(Row::site);
    }

    public UseCases useCases() {
        return useCases;
    }

    public Workspace workspace() {
        return workspace;
    }

    public Optional<PracticeWorld> practice() {
        return Optional.ofNullable(practice);
    }

    public KeptPassphrase passphrase() {
        return passphrase;
    }

    public Drafts drafts() {
        return drafts;
    }

    public Jobs jobs() {
        return jobs;
    }

    public ObservableValue<List<Row>> rows() {
        return rows;
    }

    /** The names of the sites that cannot be read. */
    public ObservableValue<List<String>> damaged() {
        return damaged;
    }

    public ObservableValue<@Nullable Row> chosen() {
        return chosen;
    }

    public ObjectProperty<View> view() {
        return view;
    }

    public BooleanProperty planningNew() {
        return planningNew;
    }

    public ObservableValue<Instant> now() {
        return now;
    }

    public ObservableValue<Number> revision() {
        return revision;
    }

    /** The last thing worth a line at the foot of the window. */
    public StringProperty news() {
        return news;
    }

    /** Why the workspace cannot be read or written just now; empty if it can. */
    public ObservableValue<String> trouble() {
        return trouble;
    }

    @Override
    public void close() {
        timer.shutdown();
        jobs.running().forEach(Jobs.Job::cancel);
        practice().ifPresent(PracticeWorld::close);
        drafts.write();
    }
}
