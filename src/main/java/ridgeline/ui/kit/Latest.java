package ridgeline.ui.kit;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import ridgeline.base.Problem;
import ridgeline.base.Threads;

/** Works things out in the background, and tells only the result of the last request: a stale figure never arrives. */
public final class Latest {
    private static final ExecutorService WORKER =
            Executors.newFixedThreadPool(2, work -> Threads.daemon("forecast", work));

    private final AtomicInteger wanted = new AtomicInteger();

    public <T> void compute(Supplier<T> work, Consumer<T> done, Consumer<Problem> failed) {
        int request = wanted.incrementAndGet();
        WORKER.execute(() -> {
            if (request == wanted.get()) {
                Runnable outcome = Jobs.attempt(work, done, failed);
                Platform.runLater(() -> {
                    if (request == wanted.get()) {
                        outcome.run();
                    }
                });
            }
        });
    }

    public void drop() {
        wanted.incrementAndGet();
    }
}
