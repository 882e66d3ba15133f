package ridgeline.ui.kit;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Threads;

/** Runs long work off the JavaFX thread, with progress and cancel, and brings each outcome back to it. */
public final class Jobs {
    /** One piece of work under way. */
    public static final class Job implements Progress {
        private final StringProperty what;
        private final DoubleProperty fraction = new SimpleDoubleProperty(-1);
        private volatile boolean canceled;
        private volatile long shownAtNanos;

        private Job(String title) {
            what = new SimpleStringProperty(title);
        }

        @Override
        public void report(String step, double done) {
            if (done < 1 && System.nanoTime() - shownAtNanos > 50_000_000) {
                shownAtNanos = System.nanoTime();
                Platform.runLater(() -> {
                    what.set(step);
                    fraction.set(done);
                });
            }
        }

        /** A flag, since an interrupt would close the files that other work shares. */
        @Override
        public boolean canceled() {
            return canceled;
        }

        public void cancel() {
            canceled = true;
        }

        /** Its progress, and a button that cancels it. */
        public Node view() {
            var bar = Controls.styled(new ProgressBar(), Styles.SMALL);
            bar.progressProperty().bind(fraction);
            bar.accessibleTextProperty().bind(what);
            var label = new Label();
            label.textProperty().bind(what);
            var view = new HBox(8, bar, label, Controls.small("cancel-job", "Cancel", () -> {
                cancel();
                what.set("Stopping…");
            }));
            view.setAlignment(Pos.CENTER_LEFT);
            return view;
        }
    }

    private final ObservableList<Job> running = FXCollections.observableArrayList();
    private final Runnable afterEach;

    /** {@code afterEach} runs on the job's thread, before its outcome is told. */
    public Jobs(Runnable afterEach) {
        this.afterEach = afterEach;
    }

    public ObservableList<Job> running() {
        return running;
    }

    public <T> Job run(String title, Function<Progress, T> work, Consumer<T> done, Consumer<Problem> failed) {
        var job = new Job(title);
        running.add(job);
        Threads.daemon(title, () -> {
                    Runnable outcome = attempt(() -> work.apply(job), done, failed);
                    afterEach.run();
                    Platform.runLater(() -> {
                        running.remove(job);
                        outcome.run();
                    });
                })
                .start();
        return job;
    }

    /** Does the work now, and gives what tells its outcome. */
    static <T> Runnable attempt(Supplier<T> work, Consumer<T> done, Consumer<Problem> failed) {
        try {
            T result = work.get();
            return () -> done.accept(result);
        } catch (RuntimeException | Error failure) {
            return () -> failed.accept(Problem.from(failure));
        }
    }
}
