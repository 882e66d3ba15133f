package ridgeline.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ridgeline.base.Json;
import ridgeline.site.Site;
import ridgeline.site.text.Timeline;
import ridgeline.testing.Cli;
import ridgeline.testing.TestClock;

/**
 * What a released Ridgeline stored must open, whole, in every later one. The samples in src/test/resources/formats are a
 * backup and an export of one invented site (format 1 with each of its kinds of event), and its history as printed. Never
 * make them again: add new ones.
 */
class StoredFormatsTest {
    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void open() {
        cli = new Cli(
                folder.resolve("home"),
                new TestClock(Instant.parse("2027-01-04T15:00:00Z"), ZoneId.of("America/Denver")));
    }

    private static Path sample(String name) {
        return Path.of("src/test/resources/formats", name);
    }

    private Site site() {
        return new Journal(folder.resolve("home/journal.db"))
                .read(List.<Site>of(), Transaction::sites)
                .get(0);
    }

    private void assertWhole(int format) throws IOException {
        assertThat(Timeline.of(site().history()).stream()
                        .map(line -> line.hash() + " " + line.at() + " " + line.withdrawn()))
                .containsExactlyElementsOf(Files.readAllLines(sample("format-" + format + "-entries.txt")));
        assertThat(new Journal(folder.resolve("home/journal.db")).check()).isEqualTo(1);
        // Written back, each event is the JSON that was stored: no member has been dropped or renamed.
        for (StoredEntry stored : new Journal(folder.resolve("home/journal.db"))
                .read(List.<StoredEntry>of(), contents -> contents.stored(site().id()))) {
            assertThat(Json.MAPPER.readTree(Json.write(stored.read(site().id()).event())))
                    .isEqualTo(Json.MAPPER.readTree(stored.body()).get("event"));
        }
        cli.ok("site", "record", site().name(), "--out", folder.resolve("record.pdf"));
    }

    @Test
    void aFormatOneWorkspaceOpensWhole() throws IOException {
        cli.ok("restore", sample("format-1-backup.zip"));
        assertWhole(1);
        assertThat(site().history().entries().stream()
                        .map(entry -> entry.event().getClass())
                        .distinct())
                .hasSize(29);
        assertThat(cli.ok("site", "list").out()).contains("Peña ridge", "354 m", "out of service");
        assertThat(cli.ok("contacts", "list").out()).contains("jose@station.example");
        assertThat(cli.ok("database", "list").out()).contains("practice");
        assertThat(cli.ok("stations", "status").out()).contains("ZADD");
    }

    @Test
    void aFormatOneExportVerifiesAndImportsWhole() throws IOException {
        cli.ok("verify", sample("format-1-export.zip"));
        cli.ok("import", sample("format-1-export.zip"));
        assertWhole(1);
    }

    @ParameterizedTest
    @CsvSource({"restore, format-2-backup.zip", "import, format-2-export.zip"})
    void aRadioThatRegisteredItselfOpensWholeInFormatTwo(String command, String file) throws IOException {
        cli.ok(command, sample(file));
        assertWhole(2);
        assertThat(site().registration().byRadio()).isTrue();
        assertThat(site().registration().confirmed()).isPresent();
    }

    @ParameterizedTest
    @CsvSource({"restore, format-3-backup.zip", "import, format-3-export.zip"})
    void aNoteAndItsPhotoOpenWholeInFormatThree(String command, String file) throws IOException {
        cli.ok(command, sample(file));
        assertWhole(3);
        assertThat(cli.ok("site", "show", site().name()).out()).contains("Peña's mast, north leg", "Photo: mast.jpg");
    }
}
