package ridgeline.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import ridgeline.base.Words;
import ridgeline.geo.Position;
import ridgeline.rules.Emission;
import ridgeline.testing.Fx;
import ridgeline.testing.MapWorlds;
import ridgeline.ui.map.MapView;
import ridgeline.workspace.Workspace;

/** The map on the Utah terrain with 21 real contours, drawn in software. Run it with -Xmx512m. */
public final class MapBenchmark {
    private static final int FRAMES = 300;

    private MapBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("ridgeline-map");
        try {
            measure(MapWorlds.utah(folder));
        } finally {
            Platform.exit();
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private static void measure(Workspace workspace) {
        Position site = MapWorlds.UTAH_RIDGE;
        var contours = MapWorlds.contours(workspace, site, Emission.of(42, List.of(29, 33)));
        MapView map = MapWorlds.open(workspace);
        long start = System.nanoTime();
        MapWorlds.change(map, () -> {
            map.content().pin().set(site);
            map.show(site);
        });
        System.out.println("map, first view of a site with relief and HAAT: "
                + Words.fixed((System.nanoTime() - start) / 1e6, 0) + " ms");
        report("map, frame while panning over new ground", () -> pan(map));

        report("map, HAAT layer after a change of mast height", () -> raiseMast(map));

        MapWorlds.change(map, () -> {
            map.content().contours().set(contours);
            map.content().selectedCallSign().set("KUPX-TV");
            map.showEverything();
        });
        report("map, frame while panning with " + contours.size() + " contours", () -> pan(map));
        System.gc();
        Runtime runtime = Runtime.getRuntime();
        System.out.println(
                "map, heap in use afterwards: " + ((runtime.totalMemory() - runtime.freeMemory()) >> 20) + " MB");
        MapWorlds.close(map);
    }

    private static double[] raiseMast(MapView map) {
        double[] changesMs = new double[30];
        for (int change = 0; change < changesMs.length; change++) {
            double aglM = 10 + change;
            long asked = System.nanoTime();
            MapWorlds.change(map, () -> map.content().mastAglM().set(aglM));
            // A snapshot waits for the renderer, so the time runs until the pixels exist.
            Fx.run(() -> map.snapshot(null, null));
            changesMs[change] = (System.nanoTime() - asked) / 1e6;
        }
        return changesMs;
    }

    /** Drags round a circle, once a pulse. A pulse waits for the last one's rendering, and comes at most every 16 ms. */
    private static double[] pan(MapView map) {
        var done = new CompletableFuture<double[]>();
        Fx.run(() -> {
            Node canvas = map.lookup("#map-canvas");
            mouse(canvas, MouseEvent.MOUSE_PRESSED, 0);
            new AnimationTimer() {
                private final double[] framesMs = new double[FRAMES];
                private long last = System.nanoTime();
                private int frame;

                @Override
                public void handle(long pulse) {
                    long now = System.nanoTime();
                    framesMs[frame++] = (now - last) / 1e6;
                    last = now;
                    mouse(canvas, MouseEvent.MOUSE_DRAGGED, frame);
                    if (frame == FRAMES) {
                        stop();
                        mouse(canvas, MouseEvent.MOUSE_RELEASED, frame);
                        done.complete(framesMs);
                    }
                }
            }.start();
        });
        double[] framesMs = done.join();
        MapWorlds.change(map, () -> {});
        return framesMs;
    }

    private static void mouse(Node canvas, EventType<MouseEvent> type, int frame) {
        double angle = 2 * Math.PI * frame / FRAMES;
        double x = 300 + 300 * Math.sin(angle);
        double y = 400 - 300 * Math.cos(angle);
        canvas.fireEvent(new MouseEvent(
                type,
                x,
                y,
                x,
                y,
                MouseButton.PRIMARY,
                1,
                false,
                false,
                false,
                false,
                true,
                false,
                false,
                false,
                false,
                false,
                null));
    }

    private static void report(String what, Supplier<double[]> trial) {
        double beforeMs = drawingMs();
        double[] timesMs = trial.get();
        double eachMs = (drawingMs() - beforeMs) / timesMs.length;
        Arrays.sort(timesMs);
        System.out.println(what + ": median " + Words.fixed(timesMs[timesMs.length / 2], 1) + " ms, 95th percentile "
                + Words.fixed(timesMs[timesMs.length * 95 / 100], 1) + " ms, worst "
                + Words.fixed(timesMs[timesMs.length - 1], 1) + " ms; processor time to draw " + Words.fixed(eachMs, 1)
                + " ms");
    }

    /** The processor time of the two threads that draw, which other programs disturb less than the clock. */
    private static double drawingMs() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().matches("JavaFX Application Thread|QuantumRenderer.*"))
                .mapToDouble(thread -> ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()) / 1e6)
                .sum();
    }
}
