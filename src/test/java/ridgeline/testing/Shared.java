package ridgeline.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;

/** The real inputs beside the checkout. A test that asks for one is skipped where they are absent, except in CI. */
public final class Shared {
    private static final Path ROOT = Path.of("..", "shared").toAbsolutePath().normalize();

    private Shared() {}

    public static Path path(String relative) {
        Path path = ROOT.resolve(relative);
        if (System.getenv("RIDGELINE_REQUIRE_ALL") != null) {
            assertThat(path).exists();
        }
        assumeTrue(Files.exists(path), () -> "Skipped: the real input " + path + " is absent");
        return path;
    }

    public static Path data(String relative) {
        return path("data/" + relative);
    }

    /** The rows of a CSV file, by its header. */
    public static List<Map<String, String>> rows(Path csv) {
        try (var parser = CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(csv))) {
            return parser.stream().map(row -> row.toMap()).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
