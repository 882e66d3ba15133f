package ridgeline.ui.map;

import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import ridgeline.base.Threads;

/** The map's daemon threads. Work is started, and its result taken, on the JavaFX thread. */
final class Background {
    private final ExecutorService threads =
            Executors.newCachedThreadPool(work -> Threads.daemon("ridgeline-map", work));
    private int running;

    /** Work that throws is reported as any uncaught failure is, and yields nothing. */
    <T> void run(Supplier<T> work, Consumer<Optional<T>> then) {
        if (threads.isShutdown()) {
            return;
        }
        running++;
        threads.execute(() -> {
            var result = new AtomicReference<T>();
            try {
                result.set(work.get());
            } finally {
                Platform.runLater(() -> {
                    running--;
                    if (!threads.isShutdown()) {
                        then.accept(Optional.ofNullable(result.get()));
                    }
                });
            }
        });
    }

    boolean idle() {
        return running == 0;
    }

    /** Running work is left to end: an interrupt would close terrain files that the rest of the window shares. */
    void close() {
        threads.shutdown();
    }
}
