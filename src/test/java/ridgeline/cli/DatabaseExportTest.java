package ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static ridgeline.testing.ExportFiles.at;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.testing.Cli;
import ridgeline.testing.ExportFiles;
import ridgeline.testing.FccFiles;
import ridgeline.testing.FileServer;
import ridgeline.testing.Shared;
import ridgeline.testing.TestClock;

/** The database's public files, in the forecast and the list to notify. Distances are those of 47 CFR 15.712. */
class DatabaseExportTest {
    private static final Position HERE = new Position(40, -114.5);
    private static final String THIS_YEAR =
            "BEGIN:VEVENT\\nDTSTART:20260101T000000Z\\nDTEND:20270101T000000Z\\nEND:VEVENT";

    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void open() {
        cli = new Cli(folder.resolve("home"), new TestClock());
    }

    private Cli.Result take(String name, String text) throws IOException {
        return cli.ok("stations", "import", Files.writeString(folder.resolve(name + ".csv"), text));
    }

    private void protect(String file, String row) throws IOException {
        FccFiles fcc = FccFiles.national();
        fcc.station("KFAR", "DTV", 30, Geodesy.destination(HERE, 90, 150_000)).contour(100);
        cli.ok(
                "stations",
                "import",
                Files.writeString(folder.resolve("list.txt"), fcc.list()),
                Files.writeString(folder.resolve("contours.txt"), fcc.contours()));
        take(file, ExportFiles.HEADERS.get(file) + row + "\n");
    }

    /** The greatest EIRP, or 0 where the channel is closed. */
    private double open(int channel, double azimuth, double km) {
        JsonNode forecast = cli.ok(
                        "stations",
                        "channels",
                        "--at",
                        at(Geodesy.destination(HERE, azimuth, km * 1000)),
                        "--haat",
                        3,
                        "--json")
                .json();
        return forecast.path("channels")
                .valueStream()
                .filter(each -> each.path("channel").asInt() == channel)
                .findFirst()
                .orElseThrow()
                .path("maxEirpDbm")
                .asDouble();
    }

    private void assertEdge(int channel, double azimuth, double km, double inside, double outside) {
        assertThat(List.of(open(channel, azimuth, km - 0.05), open(channel, azimuth, km + 0.05)))
                .as("channel %d at %s km", channel, km)
                .containsExactly(inside, outside);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "permanent_bas_link | 41,-114.5,40,-114.5,21,WLINK",
                "tv_receive_site | K20AB,40,-114.5,21,KNONE,41,-114.5",
                "temporary_bas_link | 21,WLINK,41,-114.5,40,-114.5," + THIS_YEAR
            })
    void aReceiverKeepsACircleAndAnArc(String file, String row) throws IOException {
        protect(file, row);
        assertEdge(21, 180, 8, 0, 36);
        assertEdge(21, 180, 10.2, 36, 42);
        assertEdge(22, 180, 2, 0, 36);
        assertEdge(20, 180, 2.5, 36, 42);
        assertEdge(21, 0, 80, 0, 42);
        assertEdge(22, 10, 20, 0, 42);
        assertThat(List.of(
                        open(21, 29.8, 40),
                        open(21, 30.2, 40),
                        open(21, 330.2, 40),
                        open(21, 329.8, 40),
                        open(23, 0, 1)))
                .containsExactly(0.0, 42.0, 0.0, 42.0, 42.0);
    }

    @Test
    void aCableSitesArcPointsAtItsStationAndEndsAtTheContour() throws IOException {
        protect("mvpd_receive_site", "30,kfar-tv,40,-114.5,Desert Cable");
        // The contour is 50 km away, so 25 degrees off the line the arc ends well short of it.
        assertEdge(30, 270, 8, 0, 36);
        assertThat(List.of(open(30, 118, 49), open(30, 119, 51), open(30, 122, 30)))
                .containsExactly(0.0, 36.0, 42.0);
    }

    @Test
    void landMobileStationsKeepTheirDistances() throws IOException {
        protect("mobile_radio_base_station", "40,-114.5,16,WRTX821");
        assertEdge(16, 0, 54, 0, 36);
        assertEdge(16, 0, 56, 36, 42);
        assertEdge(17, 0, 51, 0, 36);
        assertEdge(15, 0, 51.5, 36, 42);
    }

    @ParameterizedTest
    @CsvSource({
        "20261221T150000Z, 20261221T160000Z, '', 0",
        "20261101T000000Z, 20261102T000000Z, '', 42",
        "20261207T150000Z, 20261207T160000Z, RRULE:FREQ=WEEKLY;UNTIL=20270101T000000Z, 0",
        "20261204T150000Z, 20261204T160000Z, RRULE:FREQ=WEEKLY, 42",
        "20261201T150000Z, 20261201T160000Z, RRULE:FREQ=DAILY;COUNT=5, 42",
        "someday, never, '', 0"
    })
    void microphonesCloseOneKilometerOnTheirDays(String start, String end, String rule, double inside)
            throws IOException {
        protect(
                "licensed_low_power_auxiliary_station",
                "WQQS429,\"18,21\",40,-114.5,BEGIN:VEVENT\\nDTSTART:" + start + "\\nDTEND:" + end + "\\n" + rule
                        + "\\nEND:VEVENT");
        assertEdge(21, 0, 1, inside, 42);
        assertThat(open(22, 0, 0.1)).isEqualTo(42);
    }

    @Test
    void itsStationsServeAloneAndAPatternShortensOnlyTheForecast() throws IOException {
        take(
                "stations",
                ExportFiles.national(0)
                        + ExportFiles.station(
                                7, "KAIM", "USA", 21, HERE, 100, 2000, "90,\"0:1,20:0.03,340:0.03,180:0.03\""));
        assertThat(List.of(open(21, 90, 70), open(21, 270, 70))).containsExactly(0.0, 42.0);
        JsonNode list = cli.ok(
                        "stations",
                        "affected",
                        "--at",
                        at(Geodesy.destination(HERE, 270, 70_000)),
                        "--haat",
                        260,
                        "--eirp",
                        36,
                        "--channels",
                        21,
                        "--json")
                .json();
        assertThat(list.path("complete").asBoolean()).isTrue();
        assertThat(list.findValuesAsText("callSign")).containsExactly("KAIM");
    }

    @Test
    void aFewRowsCannotServeAlone() throws IOException {
        take("stations", ExportFiles.STATIONS + ExportFiles.station(7, "KAIM", "USA", 21, HERE, 100, 2000, ","));
        assertThat(cli.exits(3, "stations", "channels", "--at", at(HERE), "--haat", 3)
                        .err())
                .contains("does not cover the whole country");
    }

    @Test
    void aCanadianStationIsProtectedOnlyInCanada() throws IOException {
        take(
                "stations",
                ExportFiles.national(0)
                        + ExportFiles.station(0, "CBAB", "CAN", 21, new Position(49.1, -110), 100, 1300, ","));
        Function<Double, String> at =
                latitude -> cli.ok("stations", "channels", "--at", latitude + ",-110", "--haat", 3)
                        .out();
        assertThat(at.apply(48.995)).contains("CBAB");
        assertThat(at.apply(48.7)).doesNotContain("CBAB");
    }

    @Test
    void everySampleImportsAloneAndIsJoinedToTheFccsByFacility() throws IOException {
        try (Stream<Path> files = Files.list(Shared.data("database-export"))) {
            files.forEach(file ->
                    assertThat(cli.ok("stations", "import", file).out()).contains("From the database's export"));
        }
        assertThat(cli.ok("stations", "import", Shared.data("database-export/mobile_radio_base_station.csv"))
                        .err())
                .contains("WPLY931", "no position");
        cli.ok(
                "stations",
                "import",
                Shared.data("stations/tvq-us-2013.txt"),
                Shared.data("stations/contours-us-2013.zip"));
        JsonNode ktvx = cli.ok(
                        "stations",
                        "affected",
                        "--at",
                        "40.6,-112.1",
                        "--haat",
                        260,
                        "--eirp",
                        36,
                        "--channels",
                        30,
                        "--json")
                .json()
                .path("stations")
                .valueStream()
                .filter(each -> each.path("facilityId").asText().equals("68889"))
                .findFirst()
                .orElseThrow();
        // It moved to channel 30 after 2013, and only the FCC names its licensee.
        assertThat(ktvx.path("channel").asInt()).isEqualTo(30);
        assertThat(ktvx.path("licensee").asText()).isNotEmpty();
    }

    @Test
    void aStrayQuoteSpoilsNoOtherRowHoweverTheFileIsSaved() throws IOException {
        String text = "Saved today\r\n\r\n"
                + (ExportFiles.HEADERS.get("mvpd_receive_site").toUpperCase(Locale.ROOT)
                                + "30,KFAR,40,-114,\"Joe\u001b[2J\n30,KFAR,41,-114,B\n30,KFAR,0,0,C\n")
                        .replace(',', ';');
        assertThat(cli.ok(
                                "stations",
                                "import",
                                Files.writeString(folder.resolve("x.txt"), text, StandardCharsets.UTF_16))
                        .out())
                .contains("2 rows and 1 unusable");
    }

    @Test
    void theExportStandsInWhenTheFccRefusesAndABrokenDownloadChangesNothing() throws IOException {
        try (var server = new FileServer()) {
            cli.ok("settings", "stations.listUrl", server.address("/fcc"));
            cli.ok("settings", "stations.exportUrl", server.address("/{name}.csv"));
            server.statuses.put("/fcc", new ArrayDeque<>(List.of(403)));
            server.statuses.put("/fcc_tv_station.csv", new ArrayDeque<>(List.of(503)));
            server.files.put("/fcc_tv_station.csv", ExportFiles.national(0).getBytes(StandardCharsets.UTF_8));
            Cli.Result fetched = cli.ok("stations", "fetch");
            assertThat(fetched.out()).contains("the whole country", "8000 stations");
            assertThat(fetched.err()).contains("HTTP 403", "tv_receive_site");

            server.fault = FileServer.Fault.TRUNCATE;
            assertThat(cli.exits(1, "stations", "fetch").err()).contains("export failed too");
            server.fault = FileServer.Fault.STALL;
            cli.ok("settings", "stations.timeoutSeconds", 1);
            assertThat(cli.exits(1, "stations", "fetch").err()).contains("stopped responding");
            assertThat(cli.ok("stations", "status").out()).contains("8000 stations");
        }
    }

    @Test
    void theDatabasesLikelyHaatIsShownAndWarnsAcrossALimit() {
        Path tiles = Shared.data("terrain/srtm3");
        assertThat(cli.ok("haat", "--at", "40.167294,-111.498988", "--agl", 2, "--terrain", tiles, "--json")
                        .json()
                        .path("likelyDatabaseHaatM")
                        .asDouble())
                .isCloseTo(-446.4, within(0.2));
        assertThat(cli.ok("haat", "--at", "39.4195,-111.7287", "--agl", 30, "--terrain", tiles)
                        .err())
                .isEmpty();
        assertThat(cli.ok("haat", "--at", "39.4195,-111.7287", "--agl", 10, "--terrain", tiles)
                        .err())
                .contains("268 m", "239 m", "250 m limit");
    }
}
