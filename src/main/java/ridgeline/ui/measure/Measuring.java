package ridgeline.ui.measure;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.gnss.LiveMeasurement;
import ridgeline.gnss.LiveState;
import ridgeline.gnss.MeasureListener;
import ridgeline.gnss.MeasureSettings;
import ridgeline.gnss.Receiver;
import ridgeline.gnss.RtkDatum;
import ridgeline.site.Site;
import ridgeline.ui.kit.Controls;
import ridgeline.ui.kit.Sheet;
import ridgeline.ui.session.Shell;
import ridgeline.workspace.Workspace;
import ridgeline.workspace.planning.Planning;

/** The one measurement that may be under way. It carries on while other pages and sites are looked at. */
public final class Measuring {
    /** How a site's last attempt is going, or how it ended. */
    record Attempt(
            String siteId,
            boolean running,
            @Nullable LiveState live,
            @Nullable Problem failure) {}

    private final Shell shell;
    private final ObjectProperty<Attempt> attempt = new SimpleObjectProperty<>(new Attempt("", false, null, null));
    private Runnable stop = () -> {};

    public Measuring(Shell shell) {
        this.shell = shell;
    }

    ObservableValue<Attempt> attempt() {
        return attempt;
    }

    void stop() {
        stop.run();
    }

    void start(Site site, Receiver receiver, MeasureSettings settings) {
        Workspace workspace = shell.workspace();
        attempt.set(new Attempt(site.id(), true, null, null));
        stop = shell.session()
                .jobs()
                .run(
                        "Measuring " + site.name(),
                        progress -> shell.useCases()
                                .planning()
                                .recordMeasurement(
                                        site,
                                        confirmed(
                                                site,
                                                LiveMeasurement.take(
                                                        receiver,
                                                        settings,
                                                        workspace.clock(),
                                                        listener(site, progress))),
                                        progress),
                        measured -> attempt.set(new Attempt(site.id(), false, attempt.get().live, null)),
                        problem -> attempt.set(new Attempt(site.id(), false, null, problem)))::cancel;
    }

    /** Waits, on the job's thread, for the installer's word on a position that is far from the site. */
    private LiveMeasurement confirmed(Site site, LiveMeasurement live) {
        Planning.farFrom(site, live.measurement()).ifPresent(question -> {
            var save = new CompletableFuture<Boolean>();
            Platform.runLater(() -> {
                Sheet sheet = shell.sheets().open("Is this the right site?").closeWord("Discard it");
                sheet.onClosed(() -> save.complete(false));
                sheet.add(Controls.text(question)).also("save-far", "Save it for this site", () -> {
                    save.complete(true);
                    sheet.close();
                });
            });
            if (!save.join()) {
                throw Problem.refused("The measurement was not saved; choose the right site and measure again.");
            }
        });
        return live;
    }

    private MeasureListener listener(Site site, Progress progress) {
        return new MeasureListener() {
            @Override
            public void show(LiveState state) {
                progress.report("Measuring " + site.name(), state.fraction());
                Platform.runLater(() -> attempt.set(new Attempt(site.id(), true, state, null)));
            }

            @Override
            public boolean canceled() {
                return progress.canceled();
            }

            @Override
            public RtkDatum askRtkDatum() {
                var answer = new CompletableFuture<RtkDatum>();
                Platform.runLater(() -> ask(answer));
                return answer.join();
            }
        };
    }

    private void ask(CompletableFuture<RtkDatum> answer) {
        Sheet sheet = shell.sheets().open("Which datum does the RTK base use?").closeWord("Not sure");
        Consumer<RtkDatum> give = datum -> {
            answer.complete(datum);
            sheet.close();
        };
        sheet.onClosed(() -> answer.complete(RtkDatum.UNKNOWN));
        sheet.add(
                        Controls.text(
                                "These are RTK positions, and NMEA does not say their datum. Most US networks use NAD 83. If you are not sure, the gap between the two is added to the uncertainty."))
                .also("wgs84", "WGS 84", () -> give.accept(RtkDatum.WGS84))
                .confirm("NAD 83", () -> give.accept(RtkDatum.NAD83));
    }
}
