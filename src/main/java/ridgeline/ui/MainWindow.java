package ridgeline.ui;

import static ridgeline.ui.kit.Controls.button;
import static ridgeline.ui.kit.Controls.callouts;
import static ridgeline.ui.kit.Controls.card;
import static ridgeline.ui.kit.Controls.column;
import static ridgeline.ui.kit.Controls.primary;
import static ridgeline.ui.kit.Controls.shares;
import static ridgeline.ui.kit.Controls.styled;
import static ridgeline.ui.kit.Controls.text;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.nio.file.Files;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.image.Image;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Threads;
import ridgeline.practice.PracticeWorld;
import ridgeline.ui.kit.Chooser;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.kit.Fonts;
import ridgeline.ui.kit.Latest;
import ridgeline.ui.kit.Sentences;
import ridgeline.ui.kit.Sheet;
import ridgeline.ui.session.Session;
import ridgeline.ui.session.Shell;
import ridgeline.ui.setup.SetupSheet;
import ridgeline.workspace.Home;
import ridgeline.workspace.Workspace;

/** The window: the choice between practice and real work, and then one or the other. */
public final class MainWindow implements AutoCloseable {
    /** Set once real work has been chosen; until then each start offers the choice. */
    private static final String STARTED = "window.started";

    private final Stage stage;
    private final Home home;
    private final Chooser chooser;
    private final Preferences preferences;
    private final Scene scene;
    private final Latest opening = new Latest();
    private @Nullable Workbench workbench;

    public MainWindow(Stage stage, Home home, Chooser chooser) {
        this.stage = stage;
        this.home = home;
        this.chooser = chooser;
        preferences = Preferences.of(home.settings());
        preferences
                .dark()
                .subscribe(dark -> Application.setUserAgentStylesheet(
                        (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
        Fonts.plain(13);
        scene = new Scene(new StackPane());
        Sentences.follow(scene, preferences.feet());
        scene.getStylesheets()
                .add(Objects.requireNonNull(MainWindow.class.getResource("window.css"))
                        .toExternalForm());
        stage.setScene(scene);
        stage.setTitle("Ridgeline");
        // Decoding the icon would hold the first frame up by a tenth of a second.
        Threads.daemon("icon", () -> {
                    var icon = new Image(Objects.requireNonNull(MainWindow.class.getResource("icon.png"))
                            .toExternalForm());
                    Platform.runLater(() -> stage.getIcons().add(icon));
                })
                .start();
        Placement.restore(stage, home.settings());
        stage.setOnCloseRequest(request -> {
            request.consume();
            leave(stage::close);
        });
    }

    public void show(boolean practice) {
        if (practice || home.practice()) {
            openPractice();
        } else if (home.settings().get(STARTED).isPresent()
                || Files.exists(new Workspace(home).journal().path())) {
            open(new Session(new Workspace(home), null));
        } else {
            welcome("");
        }
        stage.show();
    }

    /** The open workspace's session, dialogs and map; empty before one is open. */
    public Optional<Shell> shell() {
        return Optional.ofNullable(workbench).map(Workbench::shell);
    }

    /** Runs this after the frame in which a site is first shown. */
    void whenReady(Runnable ready) {
        var told = new AtomicBoolean();
        scene.addPostLayoutPulseListener(() -> {
            if (shell().flatMap(shell -> shell.session().chosenSite()).isPresent() && !told.getAndSet(true)) {
                Platform.runLater(ready);
            }
        });
    }

    /** Shows what nothing else has caught. */
    void report(Throwable failure) {
        shell().ifPresentOrElse(
                        shell -> shell.sheets().tell("Something went wrong", Problem.from(failure)),
                        () -> welcome(Problem.from(failure).getMessage()));
    }

    private void welcome(String trouble) {
        VBox page = column(
                text("Ridgeline", "welcome-title"),
                text(
                        "Takes a fixed TV white space radio from a pin on the map to a lawful start of service, and leaves the records that the FCC may ask for.",
                        "welcome-line"),
                shares(
                        door(
                                "Practice first",
                                "A whole installation in a few minutes, on invented land, with a simulated receiver and a practice database. Nothing leaves this computer.",
                                primary("start-practice", "Open the practice world", this::openPractice)),
                        door(
                                "Real work",
                                "Your details, your signing credential, the FCC's station data and a database. Any of them can wait until it is needed.",
                                button("start-real", "Set up for real work", this::openReal))),
                callouts(Tone.BAD, trouble.lines().toList()));
        page.setSpacing(18);
        page.setMaxSize(760, Region.USE_PREF_SIZE);
        scene.setRoot(styled(new StackPane(page), "welcome"));
    }

    private static Node door(String title, String words, Button button) {
        var gap = new Region();
        VBox.setVgrow(gap, Priority.ALWAYS);
        return styled(card(text(title, "figure"), text(words), gap, button), "door");
    }

    private void openPractice() {
        close();
        scene.setRoot(styled(new StackPane(text("Making the practice world…", "figure")), "welcome"));
        opening.compute(
                () -> {
                    PracticeWorld world = PracticeWorld.open(home, Progress.NONE);
                    if (world.workspace().sites().list().isEmpty()) {
                        world.planNetwork();
                        world.planRidge();
                    }
                    return world;
                },
                world -> open(new Session(world.workspace(), world)),
                problem -> welcome(problem.getMessage()));
    }

    private void openReal() {
        if (home.practice()) {
            throw Problem.badInput(
                    "Ridgeline was started on a practice workspace; start it again without --home for real work.");
        }
        boolean first = home.settings().get(STARTED).isEmpty();
        home.settings().set(Map.of(STARTED, "true"));
        close();
        Shell shell = open(new Session(new Workspace(home), null));
        if (first) {
            SetupSheet.lead(shell);
        }
    }

    private Shell open(Session session) {
        boolean practice = session.practice().isPresent();
        var opened = new Workbench(
                session, chooser, preferences, () -> leave(practice ? this::openReal : this::openPractice));
        workbench = opened;
        scene.setRoot(opened.shell().sheets());
        stage.titleProperty()
                .bind(opened.alarm()
                        .map(alarm -> (alarm.isEmpty() ? "" : "MUST CEASE - ") + "Ridgeline"
                                + (practice ? " (practice)" : "")));
        opened.alarm().subscribe((was, alarm) -> {
            if (was.isEmpty()) {
                stage.setIconified(false);
                stage.toFront();
            }
        });
        return opened.shell();
    }

    /** Leaves the open workspace, asking first if that would end a watch or other work. */
    private void leave(Runnable then) {
        Workbench open = workbench;
        Runnable go = () -> {
            try {
                if (stage.isShowing()) {
                    Placement.keep(stage, home.settings());
                }
            } finally {
                then.run();
            }
        };
        if (open == null || !open.busy()) {
            go.run();
            return;
        }
        Sheet sheet = open.shell().sheets().open("Something is still running").closeWord("Stay");
        sheet.add(
                        text(
                                "Leaving ends every watch, and any measurement or download that is under way. What has been recorded is kept."))
                .also("leave", "Leave", go);
    }

    /** Closes the open workspace, keeping what was typed. */
    @Override
    public void close() {
        Workbench open = workbench;
        workbench = null;
        if (open != null) {
            open.close();
        }
    }
}
