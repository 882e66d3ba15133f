package ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ridgeline.base.Network;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.practice.Landscape;
import ridgeline.rules.Emission;
import ridgeline.testing.Cli;
import ridgeline.testing.FccFiles;
import ridgeline.workspace.Home;
import ridgeline.workspace.StationStore;
import ridgeline.workspace.StationStoreSources;

class StationsCommandTest {
    private static final Position SITE = new Position(39.3, -111.7);
    private static final Object[] AFFECTED = {
        "stations", "affected", "--at", "39.3,-111.7", "--haat", "320", "--eirp", "4W", "--channels", "21", "--json"
    };

    private final Clock clock = Clock.fixed(Instant.parse("2026-12-21T19:00:00Z"), ZoneOffset.UTC);
    private final FccFiles fcc = FccFiles.national();

    @TempDir
    Path folder;

    private Home home;
    private Cli cli;
    private List<Path> files;

    @BeforeEach
    void oneStationInRange() {
        home = new Home(folder.resolve("home"), clock, new Network(true), null);
        cli = new Cli(home.folder(), clock);
        fcc.station("KIN", "DTV", 21, Geodesy.destination(SITE, 0, 80_000)).contour(60);
        files = fcc.write(folder);
    }

    private List<String> affected() {
        return cli.ok(AFFECTED).json().get("stations").findValuesAsText("callSign");
    }

    private void importBoth() {
        cli.ok("stations", "import", files.get(0), files.get(1));
    }

    @Test
    void withoutDataTheAnswerIsARefusalAndNothingIsCreated() {
        assertThat(cli.exits(3, AFFECTED).json().has("stations")).isFalse();
        cli.exits(3, "stations", "channels", "--at", "39.3,-111.7", "--haat", "30");
        assertThat(cli.ok("stations", "status").out()).contains("No station list", "https://transition.fcc.gov/");
        assertThat(home.folder()).doesNotExist();
    }

    @Test
    void theFilesMayComeOneAfterTheOther() {
        cli.ok("stations", "import", files.get(1));
        cli.exits(3, AFFECTED);
        cli.ok("stations", "import", files.get(0));

        JsonNode result = cli.ok(AFFECTED).json();
        JsonNode station = result.at("/stations/0");
        assertThat(result.get("dataDate").asText()).isEqualTo("2026-12-01");
        assertThat(Stream.of("callSign", "channel", "relation", "separationKm", "contour")
                        .map(name -> station.get(name).asText()))
                .containsExactly("KIN", "21", "cochannel", "39.7", "fcc");
        assertThat(station.get("distanceKm").asDouble()).isCloseTo(20, within(0.01));
        assertThat(cli.ok("stations", "channels", "--at", "39.3,-111.7", "--haat", "120")
                        .out())
                .contains(
                        "2026-12-01",
                        "21  28 dBm  KIN on 21 (fcc contour)",
                        "looks less congested",
                        "Only the database knows");
    }

    @Test
    void oneBadFileStopsTheWholeImport() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.txt"), "Access denied");
        cli.exits(2, "stations", "import", files.get(0), bad);
        assertThat(home.folder()).doesNotExist();

        importBoth();
        fcc.station("KNEW", "LPT", 21, SITE);
        cli.exits(2, "stations", "import", fcc.write(folder).get(0), folder.resolve("absent.zip"));
        assertThat(affected()).containsExactly("KIN");
    }

    @Test
    void anIncompleteListIsShownAsSuchAndAnEmptyOneIsRefused() {
        var utah = new FccFiles();
        utah.station("KONLY", "LPT", 21, SITE);
        cli.ok("stations", "import", utah.write(folder).get(0));

        Cli.Result partial = cli.ok(AFFECTED);
        assertThat(partial.json().get("complete").asBoolean()).isFalse();
        assertThat(partial.err()).contains("incomplete", "NV, WY");
        cli.exits(
                3, "stations", "affected", "--at", "39.3,-111.7", "--haat", "320", "--eirp", "36", "--channels", "30");
    }

    @Test
    void aStationAddedByHandOutlivesAnImportAndCanBeRemoved() {
        cli.ok("stations", "add", "k21xx-d", "--channel", 21, "--at", "39.3,-111.7", "--licensee", "A County");
        cli.exits(3, AFFECTED);
        importBoth();
        assertThat(affected()).containsExactly("K21XX-D", "KIN");

        cli.exits(2, "stations", "add", "KBAD", "--channel", 99, "--at", "39.3,-111.7");
        cli.exits(2, "stations", "add", "KBAD", "--channel", 21, "--at", "39.3,-111.7", "--erp-kw", "NaN");
        cli.exits(2, "stations", "remove", "KIN");
        cli.ok("stations", "remove", "k21xx-d");
        assertThat(affected()).containsExactly("KIN");
    }

    @Test
    void anUpdateSaysWhichSitesHaveGainedAStation() {
        Landscape.write(home.resolve("terrain"));
        importBoth();
        cli.ok(
                "site",
                "add",
                "Ridge",
                "--at",
                "44.5,-109.5",
                "--agl",
                30,
                "--eirp",
                36,
                "--channels",
                21,
                "--fcc-id",
                "ABC123",
                "--serial",
                "1",
                "--owner",
                "Owner",
                "--contact-name",
                "Pat",
                "--contact-address",
                "1 Main St",
                "--contact-email",
                "pat@example.com",
                "--contact-phone",
                "307-555-0100");
        fcc.station("KNEW", "LPT", 21, Landscape.VALLEY).state("WY");
        Path updated = fcc.write(folder).get(0);

        assertThat(cli.ok("stations", "import", updated).out()).contains("'Ridge' has gained 1 station", "KNEW");
        assertThat(cli.ok("stations", "import", updated).out()).doesNotContain("gained");
        assertThat(cli.ok("stations", "add", "KHAND", "--channel", 21, "--at", "44.5,-109.5", "--json")
                        .json()
                        .at("/gains/0/callSigns/0")
                        .asText())
                .isEqualTo("KHAND");
    }

    @Test
    void anOpenStoreNoticesAnImportMadeElsewhere() {
        importBoth();
        StationStore open = StationsCommand.store(home);
        assertThat(open.affected(SITE, 320, Emission.of(36, List.of(21)), 0).stations())
                .hasSize(1);

        fcc.station("KNEW", "LPT", 21, SITE);
        cli.ok("stations", "import", fcc.write(folder).get(0));
        assertThat(open.affected(SITE, 320, Emission.of(36, List.of(21)), 0).stations())
                .hasSize(2);
    }

    @Test
    void damagedDataIsRefusedUntilItIsImportedAgain() throws IOException {
        importBoth();
        Path stored = home.resolve("stations/fcc.bin");
        byte[] bytes = Files.readAllBytes(stored);
        bytes[bytes.length / 2] ^= 1;
        Files.write(stored, bytes);

        assertThat(cli.exits(3, AFFECTED).err()).contains("damaged");
        importBoth();
        assertThat(affected()).containsExactly("KIN");
    }

    @Test
    void fetchImportsBothFilesOrNeitherAndShowsTheLinksWhenItFails() throws IOException {
        var served = new ConcurrentHashMap<>(Map.of("/list", fcc.list()));
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String body = served.get(exchange.getRequestURI().getPath());
            exchange.sendResponseHeaders(body == null ? 403 : 200, 0);
            exchange.getResponseBody().write(String.valueOf(body).getBytes(StandardCharsets.ISO_8859_1));
            exchange.close();
        });
        server.start();
        try {
            String base = "http://localhost:" + server.getAddress().getPort();
            home.settings()
                    .set(Map.of(
                            StationStoreSources.LIST_SETTING,
                            base + "/list",
                            StationStoreSources.CONTOURS_SETTING,
                            base + "/contours"));
            assertThat(cli.exits(1, "stations", "fetch").err()).contains("403", base + "/list", "stations import");
            served.put("/contours", "<html>Try again later</html>");
            cli.exits(1, "stations", "fetch");
            cli.exits(3, AFFECTED);

            served.put("/contours", fcc.contours());
            assertThat(cli.ok("stations", "fetch", "--json")
                            .json()
                            .get("dataDate")
                            .asText())
                    .isEqualTo("2026-12-21");
            assertThat(affected()).containsExactly("KIN");
        } finally {
            server.stop(0);
        }
    }
}
