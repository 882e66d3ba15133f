package ridgeline.ui;

import static ridgeline.ui.kit.Controls.live;
import static ridgeline.ui.kit.Controls.named;
import static ridgeline.ui.kit.Controls.small;
import static ridgeline.ui.kit.Controls.spring;
import static ridgeline.ui.kit.Controls.styled;

import java.io.File;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import ridgeline.site.Site;
import ridgeline.ui.kit.Chooser;
import ridgeline.ui.kit.Jobs;
import ridgeline.ui.kit.Sentences;
import ridgeline.ui.kit.Sheets;
import ridgeline.ui.map.MapView;
import ridgeline.ui.operate.Watching;
import ridgeline.ui.papers.Transfers;
import ridgeline.ui.session.Session;
import ridgeline.ui.session.Shell;

/** The window's content while a workspace is open: the sites, the map, the steps, and the line at the foot. */
final class Workbench implements AutoCloseable {
    private final Shell shell;
    private final Watching watching;
    private final Subscription preferred;

    Workbench(Session session, Chooser chooser, Preferences preferences, Runnable switchWorld) {
        var map = new MapView(session.workspace());
        shell = new Shell(session, new Sheets(session.jobs(), session.drafts()), chooser, map);
        shell.sheets().offerRemedies(remedy -> RemedyButtons.of(shell, remedy));
        preferred = preferences.applyTo(map.content());
        watching = new Watching(shell);
        var sites = new SiteList(shell);
        var menus = new Menus(shell, preferences, sites, switchWorld);
        HBox.setHgrow(menus, Priority.ALWAYS);
        HBox bar = styled(new HBox(menus), "top-bar");
        if (shell.practice()) {
            bar.getChildren()
                    .addAll(
                            styled(new Label("PRACTICE: nothing here is real"), "practice-badge"),
                            small("real-work", "Go to real work", switchWorld));
        }
        var frame = new BorderPane(
                map,
                new VBox(bar, named("alarm", banner(watching.alarm())), named("trouble", banner(session.trouble()))),
                new SitePanel(shell, watching),
                foot(),
                sites);
        shell.sheets().getChildren().add(frame);
        NarrowLayout.follow(frame, session, map.content());
        Stream.<EventType<? extends InputEvent>>of(KeyEvent.KEY_PRESSED, MouseEvent.MOUSE_PRESSED)
                .forEach(type -> shell.sheets()
                        .addEventFilter(type, event -> session.passphrase().touch()));
        frame.setOnDragOver(drag -> {
            if (drag.getDragboard().hasFiles()) {
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        frame.setOnDragDropped(drop -> {
            new Transfers(shell)
                    .take(drop.getDragboard().getFiles().stream()
                            .map(File::toPath)
                            .toList());
            drop.setDropCompleted(true);
        });
        session.start(this::reopen);
        LeftoversSheet.openIfAny(shell);
    }

    Shell shell() {
        return shell;
    }

    boolean busy() {
        return watching.any() || !shell.session().jobs().running().isEmpty();
    }

    ObservableValue<String> alarm() {
        return watching.alarm();
    }

    /** Goes back to a plan that was being typed, else to the site that was last worked on. */
    private void reopen() {
        Session session = shell.session();
        if (session.drafts().any("plan/new")) {
            session.planNew();
            Optional.ofNullable(shell.map().content().pin().get()).ifPresent(shell.map()::show);
        } else {
            session.rows().getValue().stream()
                    .map(Session.Row::site)
                    .max(Comparator.comparing(Workbench::lastWritten)
                            .thenComparing(site -> site.haatM().orElse(0.0)))
                    .ifPresent(site -> session.choose(site.id()));
        }
    }

    private static Label banner(ObservableValue<String> text) {
        Label banner = live(text, "banner");
        banner.setMaxWidth(Double.MAX_VALUE);
        return banner;
    }

    private Node foot() {
        Session session = shell.session();
        var news = named("news", new Label());
        Sentences.show(news, session.news());
        var work = new HBox();
        session.jobs().running().subscribe(() -> work.getChildren()
                .setAll(session.jobs().running().stream()
                        .limit(1)
                        .map(Jobs.Job::view)
                        .toList()));
        var clock = styled(new Label(), "note");
        clock.textProperty()
                .bind(session.now()
                        .map(now ->
                                (shell.workspace().home().network().offline() ? "Offline · " : "") + shell.time(now)));
        clock.setMinWidth(Region.USE_PREF_SIZE);
        return styled(new HBox(12, news, spring(), work, clock), "foot");
    }

    @Override
    public void close() {
        preferred.unsubscribe();
        watching.close();
        shell.map().dispose();
        shell.session().close();
    }

    private static Instant lastWritten(Site site) {
        return site.history().entries().get(site.history().entries().size() - 1).at();
    }
}
