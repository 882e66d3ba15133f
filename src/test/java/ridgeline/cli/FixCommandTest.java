package ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ridgeline.geo.Position;
import ridgeline.gnss.NmeaWriter;
import ridgeline.testing.Cli;
import ridgeline.testing.PseudoTerminal;
import ridgeline.testing.TestClock;

class FixCommandTest {
    private static final Position MAST = new Position(40.7253, -111.594);

    @TempDir
    Path folder;

    private final Clock clock = new TestClock();
    private Cli cli;

    @BeforeEach
    void open() {
        cli = new Cli(folder.resolve("home"), clock);
    }

    @Test
    void readsAPortAndRecordsNothing() {
        try (var port = PseudoTerminal.still(MAST, clock)) {
            JsonNode fix = cli.ok(
                            "fix",
                            "--port",
                            port.path(),
                            "--baud",
                            4800,
                            "--epochs",
                            5,
                            "--external-source",
                            "100ft",
                            "--json")
                    .json();

            assertThat(fix.get("epochs").asInt()).isEqualTo(5);
            assertThat(fix.at("/nad83/latitude").asDouble()).isCloseTo(40.7253, within(1e-7));
            assertThat(fix.at("/wgs84/longitude").asDouble()).isCloseTo(-111.594017, within(1e-6));
            assertThat(fix.get("uncertaintyM").asDouble()).isEqualTo(35.48);
            assertThat(fix.get("stationary").asBoolean()).isTrue();
        }
        assertThat(folder.resolve("home")).doesNotExist();
    }

    @Test
    void aMovingReceiverIsReportedWithAWarning() {
        try (var port = PseudoTerminal.moving(MAST, 0, 20, clock)) {
            Cli.Result result = cli.ok("fix", "--port", port.path(), "--json");

            assertThat(result.json().get("stationary").asBoolean()).isFalse();
            assertThat(result.err()).contains("was moving");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
    void aLogOfOneEpochGivesAPositionInAnyEncoding(String encoding) throws IOException {
        Path log = Files.writeString(
                folder.resolve("one.log"),
                "\ufeff12:00:01 " + NmeaWriter.epoch(clock.instant(), MAST, MAST),
                Charset.forName(encoding));

        assertThat(cli.ok("fix", "--log", log).out()).contains("40.725300, -111.594000", "5 m at 95%");
    }

    @Test
    void noFixIsExit3AndStillJson() throws IOException {
        Path log = Files.writeString(folder.resolve("cold.log"), "$GPRMC,,V,,,,,,,,,,N*53\r\n");

        assertThat(cli.exits(3, "fix", "--log", log, "--json")
                        .json()
                        .get("epochs")
                        .asInt())
                .isZero();
    }

    @Test
    void aFileIsNotAPortAndBadOptionsAreNamed() throws IOException {
        Path log = Files.writeString(folder.resolve("one.log"), NmeaWriter.epoch(clock.instant(), MAST, MAST));

        assertThat(cli.exits(2, "fix", "--port", log).err()).contains("not a serial port");
        assertThat(cli.exits(2, "fix").err()).contains("--port", "--log");
        assertThat(cli.exits(2, "fix", "--log", folder.resolve("absent")).err()).contains("There is no file");
        assertThat(cli.exits(2, "fix", "--log", folder).err()).contains("is a folder");
        assertThat(cli.exits(2, "fix", "--port", "COM3", "--epochs", 0).err()).contains("epochs");
        assertThat(cli.exits(2, "fix", "--port", "COM3", "--baud", 7).err()).contains("baud");
        assertThat(cli.exits(2, "fix", "--port", "COM3", "--timeout", 0).err()).contains("timeout");
        cli.exits(2, "fix", "--log", log, "--external-source=-3");
    }

    @Test
    void faultsOfThePortAreExit1InOneSentence() {
        try (var port = new PseudoTerminal()) {
            assertThat(cli.exits(1, "fix", "--port", port.path(), "--timeout", 1)
                            .err())
                    .contains("silent")
                    .hasLineCount(1);
            port.unplug();
            assertThat(cli.exits(1, "fix", "--port", port.path()).err())
                    .contains("no serial port", "Next: ridgeline ports")
                    .hasLineCount(2);
        }
    }

    @Test
    void portsAreListedAsJson() {
        assertThat(cli.ok("ports", "--json").json().get("ports").isArray()).isTrue();
    }
}
