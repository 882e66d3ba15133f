package ridgeline.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import ridgeline.base.Folders;
import ridgeline.practice.Landscape;
import ridgeline.testing.PracticeGround;
import ridgeline.ui.Desktop;

/** How long the whole process takes to show a site in a window that can be used. It needs a display. */
public final class WindowBenchmark {
    private static final int RUNS = 7;

    private WindowBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createTempDirectory("ridgeline-bench");
        try {
            var ground = new PracticeGround(folder.resolve("home"));
            ground.add("Ridge", Landscape.RIDGE);
            var seconds = new ArrayList<Double>();
            for (int run = 0; run <= RUNS; run++) {
                seconds.add(start(ground.home));
            }
            List<Double> warm = seconds.stream().skip(1).sorted().toList();
            System.out.printf(
                    "Window usable after %.2f s (median of %d warm starts; slowest %.2f s)%n",
                    warm.get(RUNS / 2), RUNS, warm.get(RUNS - 1));
        } finally {
            Folders.delete(folder);
        }
    }

    private static double start(Path home) throws Exception {
        var launch =
                new ProcessBuilder("./ridgeline", "--offline", "--home", home.toString()).redirectErrorStream(true);
        launch.environment().put("RIDGELINE_JAVA_OPTIONS", "-D" + Desktop.END_WHEN_READY + "=true");
        long start = System.nanoTime();
        Process process = launch.start();
        try (BufferedReader said = process.inputReader(StandardCharsets.UTF_8)) {
            assertThat(said.lines().anyMatch("ready"::equals)).isTrue();
            double seconds = (System.nanoTime() - start) / 1e9;
            process.waitFor();
            return seconds;
        }
    }
}
