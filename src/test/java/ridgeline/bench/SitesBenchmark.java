package ridgeline.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ridgeline.base.Folders;
import ridgeline.testing.PracticeGround;

/** Imports and lists fleets of sites as whole processes, on the practice landscape with its stations. */
public final class SitesBenchmark {
    private SitesBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createTempDirectory("ridgeline-bench");
        try {
            for (int count : List.of(1000, 10_000)) {
                var random = new Random(count);
                Path list = Files.writeString(
                        folder.resolve("sites.csv"),
                        IntStream.range(0, count)
                                .mapToObj(i -> String.format(
                                        Locale.ROOT,
                                        "Site %d,%.6f,%.6f,30,36,21 22,SN-%d",
                                        i,
                                        44.2 + 0.6 * random.nextDouble(),
                                        -109.75 + 0.5 * random.nextDouble(),
                                        i))
                                .collect(Collectors.joining(
                                        "\n", "name,latitude,longitude,agl_m,eirp_dbm,channels,serial\n", "\n")));
                var imports = new ArrayList<Double>();
                var lists = new ArrayList<Double>();
                long high = 0;
                for (int run = 0; run < 3; run++) {
                    var ground = new PracticeGround(folder.resolve(count + "-" + run));
                    imports.add(seconds("site", "import", list, "--home", ground.home));
                    lists.add(seconds("site", "list", "--home", ground.home));
                    high = ground.workspace().sites().list().stream()
                            .filter(site -> site.notification().needed())
                            .count();
                }
                System.out.printf(
                        "%d sites (%d above 250 m): import %.2f s, list %.2f s (medians of 3)%n",
                        count,
                        high,
                        imports.stream().sorted().toList().get(1),
                        lists.stream().sorted().toList().get(1));
            }
        } finally {
            Folders.delete(folder);
        }
    }

    private static double seconds(Object... arguments) throws Exception {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(Stream.concat(
                                Stream.of("./ridgeline", "--offline"),
                                Arrays.stream(arguments).map(String::valueOf))
                        .toList())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(process.waitFor()).isZero();
        return (System.nanoTime() - start) / 1e9;
    }
}
