package ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ridgeline.base.Network;
import ridgeline.testing.Cli;
import ridgeline.testing.FileServer;
import ridgeline.testing.Tiles;
import ridgeline.testing.Tool;
import ridgeline.workspace.Home;
import ridgeline.workspace.TerrainStore;

class TerrainCommandTest {
    private static final String PRIMARY = "/3dep/USGS_1_n39w099.tif";
    private static final String FALLBACK = "/skadi/N38/N38W099.hgt.gz";
    private static byte[] fallbackTile;

    @TempDir
    Path folder;

    private FileServer server;
    private Path home;
    private Cli cli;

    @BeforeAll
    static void makeTile() throws IOException {
        fallbackTile = Tiles.gzip(Tiles.hgt(38, -99, 1201, 1201, (latitude, longitude) -> 500));
    }

    @BeforeEach
    void serve() throws IOException {
        server = new FileServer();
        home = folder.resolve("home");
        cli = new Cli(home, Clock.systemUTC());
        new Home(home, Clock.systemUTC(), new Network(true), null)
                .settings()
                .set(Map.of(
                        TerrainStore.PRIMARY_KEY,
                        server.address("/3dep/USGS_1_{usgs}.tif"),
                        TerrainStore.FALLBACK_KEY,
                        server.address("/skadi/{band}/{tile}.hgt.gz")));
        server.files.put(FALLBACK, fallbackTile);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private void servePrimary(int side, int heightM) throws Exception {
        Path file = folder.resolve("made.tif");
        Tool.run(
                "gdal_create",
                "-outsize",
                side,
                side,
                "-ot",
                "Int16",
                "-burn",
                heightM,
                "-a_nodata",
                -9999,
                "-co",
                "COMPRESS=DEFLATE",
                "-a_srs",
                "EPSG:4269",
                "-a_ullr",
                -99,
                39,
                -98,
                38,
                file);
        server.files.put(PRIMARY, Files.readAllBytes(file));
    }

    private JsonNode haat() {
        return cli.ok("haat", "--at", "38.5,-98.5", "--agl", 30, "--json").json();
    }

    @Test
    void threeDepIsFetchedFirstAndOnlyOnce() throws Exception {
        servePrimary(3600, 600);
        assertThat(cli.ok("terrain", "fetch", "--at", "38.5,-98.5", "--radius", "20km")
                        .out())
                .contains("Fetched USGS_1_n39w099.tif: USGS 3DEP, 1 arc-second");
        assertThat(cli.ok("terrain", "fetch", "--at", "38.5,-98.5").out()).contains("already have that terrain");
        assertThat(haat().get("groundM").asDouble()).isEqualTo(600);
        assertThat(server.requests).containsExactly(PRIMARY);
    }

    @Test
    void aTileIsFetchedOnDemandFromTheFallbackAfterA404() {
        assertThat(haat().get("source").asText()).contains("N38W099.hgt.gz");
        assertThat(server.requests).containsExactly(PRIMARY, FALLBACK);
    }

    @Test
    void aMomentsFailureIsRetriedAndAStandInIsNamedAndLaterReplaced() throws Exception {
        servePrimary(3600, 600);
        server.statuses.put(PRIMARY, new ArrayDeque<>(List.of(503, 503, 503, 500)));
        assertThat(cli.ok("terrain", "fetch", "--at", "38.5,-98.5").err())
                .contains("The USGS download failed for N38W099", "fallback");
        assertThat(cli.ok("terrain", "fetch", "--at", "38.5,-98.5").err()).doesNotContain("fallback");
        assertThat(haat().get("groundM").asDouble()).isEqualTo(600);
    }

    @Test
    void theFallbackFillsWhatThreeDepLeavesVoid() throws Exception {
        servePrimary(3600, -9999);
        server.files.put(FALLBACK, new byte[10]);
        cli.exits(1, "terrain", "fetch", "--at", "38.5,-98.5");
        server.files.put(FALLBACK, fallbackTile);
        cli.ok("terrain", "fetch", "--at", "38.5,-98.5");
        assertThat(haat().get("groundM").asDouble()).isEqualTo(500);
        assertThat(server.requests).containsExactly(PRIMARY, FALLBACK, FALLBACK);
    }

    @Test
    void aTableFetchesWhatItsRowsNeed() throws IOException {
        Path sites = Files.writeString(
                folder.resolve("sites.csv"), "name,latitude,longitude,agl_m\nA,38.5,-98.5,30\nB,38.6,-98.4,40\n");
        assertThat(cli.ok("haat", "--sites", sites).out()).endsWith("A,38.5,-98.5,30,30.00\nB,38.6,-98.4,40,40.00\n");
        assertThat(server.requests).containsExactly(PRIMARY, FALLBACK);
    }

    @Test
    void noHalfFileAndNoErrorPageIsTakenForATile() {
        server.files.put(PRIMARY, "<html>Sign in to this network</html>".getBytes(StandardCharsets.UTF_8));
        server.files.put(FALLBACK, Arrays.copyOf(fallbackTile, 2000));
        assertThat(cli.exits(1, "terrain", "fetch", "--at", "38.5,-98.5").err()).contains("N38W099 was not fetched");
        server.files.remove(PRIMARY);
        server.files.put(FALLBACK, fallbackTile);
        server.fault = FileServer.Fault.TRUNCATE;
        assertThat(cli.exits(1, "terrain", "fetch", "--at", "38.5,-98.5").err()).contains("N38W099 was not fetched");
        assertThat(home.resolve("terrain")).doesNotExist();
        server.fault = FileServer.Fault.NONE;
        cli.ok("terrain", "fetch", "--bounds", "38.4,-98.6,38.6,-98.4");
        assertThat(server.requests).last().asString().startsWith(FALLBACK + " bytes=");
    }

    @Test
    void aTileThatNeitherServerHasIsNamed() {
        assertThat(cli.exits(1, "terrain", "fetch", "--at", "40.5,-98.5").err())
                .contains("Neither terrain server has tile N40W099");
    }

    @Test
    void nothingIsFetchedWithAGivenFolderOrInPractice() throws IOException {
        cli.exits(2, "haat", "--at", "38.5,-98.5", "--agl", 30, "--terrain", folder);
        cli.exits(2, "terrain", "fetch", "--at", "38.5,-98.5", "--terrain", folder);
        Files.createFile(home.resolve(Home.PRACTICE_MARKER));
        cli.exits(2, "haat", "--at", "38.5,-98.5", "--agl", 30);
        cli.exits(2, "terrain", "fetch", "--at", "38.5,-98.5");
        assertThat(server.requests).isEmpty();
    }

    @Test
    void addedTilesOutliveTheirOriginalsAndNamesakesAreBothKept() throws IOException {
        Path coarse = Tiles.hgt(folder.resolve("coarse"), 38, -99, (latitude, longitude) -> 500);
        Path fine = Files.write(
                folder.resolve("N38W099.hgt"), Tiles.hgt(38, -99, 3601, 1201, (latitude, longitude) -> 510));
        cli.ok("terrain", "add", fine, coarse.getParent());
        cli.ok("terrain", "add", coarse);
        Files.delete(coarse);
        Files.delete(fine);
        assertThat(cli.ok("terrain", "list", "--json").json().get("tiles").findValuesAsText("source"))
                .containsExactly("SRTM-format tiles, 1 arc-second", "SRTM-format tiles, 3 arc-seconds");
        assertThat(haat().get("groundM").asDouble()).isEqualTo(510);
        assertThat(home.resolve("cache/terrain").toFile().list()).hasSize(2);

        assertThat(cli.exits(2, "terrain", "remove", "N38W099.hgt").err()).contains("Several");
        cli.exits(2, "terrain", "remove", "../settings.properties");
        cli.ok("terrain", "remove", home.resolve("terrain/N38W099.hgt"));
        assertThat(haat().get("groundM").asDouble()).isEqualTo(500);
    }
}
