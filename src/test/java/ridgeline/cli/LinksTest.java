package ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ridgeline.base.Network;
import ridgeline.base.Progress;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.propagation.LossMap;
import ridgeline.propagation.Polarization;
import ridgeline.testing.Cli;
import ridgeline.testing.ExportFiles;
import ridgeline.testing.Shared;
import ridgeline.testing.TestClock;
import ridgeline.testing.Tool;
import ridgeline.workspace.Home;
import ridgeline.workspace.Workspace;
import ridgeline.workspace.linking.LinkEnd;
import ridgeline.workspace.linking.LinkOptions;
import ridgeline.workspace.wiring.UseCases;

/** Links, ranking and coverage on the Utah terrain. */
class LinksTest {
    private static final Position BASE = new Position(40.5331, -111.9);

    @TempDir
    Path folder;

    private Cli cli;
    private Path tiles;

    @BeforeEach
    void open() {
        cli = new Cli(folder.resolve("home"), new TestClock());
        tiles = Shared.data("terrain/srtm3");
    }

    private Cli.Result ok(Object... arguments) {
        return cli.ok(Stream.concat(Arrays.stream(arguments), Stream.of("--terrain", tiles))
                .toArray());
    }

    private void network() {
        ok("radio", "add", "Mine", "--fcc-id", "2AB12-WS100", "--eirp", "16W", "--gain", 10, "--sensitivity", -107);
        ok(
                "site",
                "add",
                "Base",
                "--at",
                "39.99247,-111.47198",
                "--agl",
                30,
                "--channels",
                33,
                "--model",
                "mine",
                "--eirp",
                36,
                "--serial",
                "B1",
                "--owner",
                "Ridge Wireless");
        ok(
                "site",
                "add",
                "Farm",
                "--customer-of",
                "Base",
                "--at",
                "39.98959,-111.52316",
                "--agl",
                6,
                "--serial",
                "C1",
                "--model",
                "mine");
    }

    /** The path is one of utah-paths.csv, where NTIA's program gives 155.929 dB. */
    @Test
    void aLinkHasItsLossMarginsAtLawfulPowerAndAim() {
        network();
        JsonNode link = ok("link", "Base", "Farm", "--json").json();
        assertThat(link.path("pathLossDb").asDouble()).isCloseTo(155.929, within(0.1));
        assertThat(link.path("azimuthTrue").asDouble()).isCloseTo(265.832, within(0.001));
        assertThat(link.path("azimuthMagnetic").asDouble()).isCloseTo(265.832 - 10.5, within(0.3));
        assertThat(link.path("fresnelClearance").asDouble()).isNegative();
        // Without station data nothing shows that the customer's 42 dBm is allowed, so both ends count 36.
        assertThat(List.of(
                        link.path("downMarginDb").asDouble(),
                        link.path("upMarginDb").asDouble()))
                .allSatisfy(db -> assertThat(db).isCloseTo(36 - 155.929 + 10 + 107, within(0.1)));
        assertThat(ok("link", "Base", "Farm", "--clutter", 20, "--json")
                        .json()
                        .path("pathLossDb")
                        .asDouble())
                .isGreaterThan(156);
        assertThat(ok("site", "show", "Farm", "--json")
                        .json()
                        .path("plan")
                        .path("owner")
                        .asText())
                .isEqualTo("Ridge Wireless");

        double leastM = link.path("leastHeightM").asDouble();
        ok("site", "change", "Farm", "--agl", leastM);
        assertThat(ok("site", "customers", "Base").out()).contains("Farm", "to spare");
        ok("site", "change", "Farm", "--agl", leastM - 1);
        assertThat(ok("site", "customers", "Base").out()).contains("short");
    }

    @Test
    void changingABaseSaysWhatItDoesToItsCustomers() {
        network();
        assertThat(ok("site", "change", "Base", "--channels", 21, "--agl", 40, "--dry-run")
                        .out())
                .contains("Customer 'Farm' loses its link", "Aim it at 85.8° true");
        assertThat(ok(
                                "site",
                                "add",
                                "Barn",
                                "--via",
                                "Base",
                                "--at",
                                "39.99,-111.5",
                                "--agl",
                                6,
                                "--eirp",
                                36,
                                "--channels",
                                6)
                        .out())
                .contains("shares no channel");
    }

    @Test
    void missingTerrainIsNamedAndAShortPathIsFreeSpace() {
        assertThat(cli.exits(
                                2,
                                "link",
                                "--from",
                                "40.5,-111.2",
                                "--from-agl",
                                30,
                                "--to",
                                "40.5,-110.8",
                                "--to-agl",
                                6,
                                "--channel",
                                21,
                                "--terrain",
                                tiles)
                        .err())
                .contains("N40W111");
        assertThat(cli.exits(
                                2,
                                "coverage",
                                "--at",
                                "40.5,-111.05",
                                "--agl",
                                30,
                                "--channel",
                                21,
                                "--rx-agl",
                                6,
                                "--radius-km",
                                6,
                                "--out",
                                folder.resolve("a.tif"),
                                "--terrain",
                                tiles)
                        .err())
                .contains("N40W111");
        assertThat(ok(
                                "link",
                                "--from",
                                "40.5,-111.2",
                                "--from-agl",
                                30,
                                "--to",
                                "40.504,-111.2",
                                "--to-agl",
                                6,
                                "--channel",
                                21)
                        .err())
                .contains("free-space");
    }

    @ParameterizedTest
    @CsvSource({"40.5331, -111.9, 21", "39.4195, -111.7287, 9", "40.76, -111.55, 33"})
    void theMapsCellsAgreeWithLinksToTheSamePlaces(double latitude, double longitude, int channel) {
        var workspace = new Workspace(new Home(folder, new TestClock(), new Network(true), tiles));
        var useCases = new UseCases(workspace);
        var center = new Position(latitude, longitude);
        LossMap map = useCases.coverageMaps()
                .complete(
                        new LossMap.Question(center, 30, 6, 30_000, channel, Polarization.HORIZONTAL),
                        false,
                        Progress.NONE);
        var random = new Random(1);
        double[] errorsDb = DoubleStream.generate(() -> {
                    int row = random.nextInt(map.grid().rows());
                    int column = random.nextInt(map.grid().columns());
                    return Float.isNaN(map.row(row)[column])
                            ? Double.NaN
                            : Math.abs(map.row(row)[column]
                                    - useCases.links()
                                            .between(
                                                    LinkEnd.bare(center, 30),
                                                    LinkEnd.bare(map.grid().position(row, column), 6),
                                                    new LinkOptions(channel, Polarization.HORIZONTAL, 50, 90, 0))
                                            .loss()
                                            .db());
                })
                .filter(Double::isFinite)
                .limit(1000)
                .sorted()
                .toArray();
        assertThat(errorsDb[500]).isLessThan(0.5);
        assertThat(errorsDb[900]).isLessThan(3);
    }

    @Test
    void gdalReadsTheGeoTiffAndTheKmz() throws Exception {
        for (String name : List.of("loss.tif", "loss.kmz")) {
            ok(
                    "coverage",
                    "--at",
                    ExportFiles.at(BASE),
                    "--agl",
                    30,
                    "--channel",
                    21,
                    "--rx-agl",
                    6,
                    "--radius-km",
                    5,
                    "--out",
                    folder.resolve(name));
            assertThat(Tool.run("gdalinfo", folder.resolve(name))).contains("-111.90", "Pixel Size = (0.000833");
        }
        assertThat(Double.parseDouble(
                        Tool.run("gdallocationinfo", "-valonly", "-geoloc", folder.resolve("loss.tif"), -111.9, 40.55)
                                .strip()))
                .isCloseTo(
                        ok(
                                        "link",
                                        "--from",
                                        ExportFiles.at(BASE),
                                        "--from-agl",
                                        30,
                                        "--to",
                                        "40.55,-111.9",
                                        "--to-agl",
                                        6,
                                        "--channel",
                                        21,
                                        "--json")
                                .json()
                                .path("pathLossDb")
                                .asDouble(),
                        within(1.0));
    }

    @Test
    void aStationsSignalFollowsItsPowerAndPatternAndSpoilsItsChannel() throws IOException {

        cli.ok(
                "stations",
                "import",
                Files.writeString(
                        folder.resolve("s.csv"),
                        ExportFiles.national(0)
                                + ExportFiles.station(
                                        1,
                                        "KNEAR",
                                        "USA",
                                        30,
                                        Geodesy.destination(BASE, 0, 900),
                                        1,
                                        0,
                                        "0,\"0:1,90:0.1,180:0.1,270:0.1\"")
                                + ExportFiles.station(2, "KOFF", "USA", 8, new Position(40.5, -110.5), 1, 3000, ",")));
        JsonNode forecast = ok("stations", "channels", "--at", ExportFiles.at(BASE), "--agl", 10, "--json")
                .json();
        double freeSpaceDb = 32.45 + 20 * Math.log10(569) + 20 * Math.log10(0.9);
        assertThat(forecast.path("channels").path(28).path("interferenceDbm").asDouble())
                .isCloseTo(62.15 - 20 - freeSpaceDb, within(0.3));
        assertThat(forecast.path("channels").path(29).path("interferenceDbm").asDouble())
                .isCloseTo(62.15 - 20 - freeSpaceDb - 40, within(0.3));
        assertThat(forecast.path("leftOut").toString()).contains("KOFF");
    }

    @Test
    void aNetworksChannelsAreRankedByWhatIsAllowedAndThenByMargin() {
        network();
        ok("stations", "import", Shared.data("stations/tvq-us-2013.txt"), Shared.data("stations/contours-us-2013.zip"));
        List<JsonNode> ranked = ok("site", "channels", "Base", "--json")
                .json()
                .path("channels")
                .valueStream()
                .toList();
        assertThat(ranked)
                .hasSize(35)
                .extracting(each -> each.path("closedAt").size())
                .isSorted()
                .contains(0, 2);
        assertThat(ranked.stream()
                        .filter(each -> each.has("marginDb"))
                        .map(each -> -each.path("marginDb").asDouble())
                        .toList())
                .hasSizeGreaterThan(1)
                .isSorted();

        // Mount Nebo's summit is far above 500 m HAAT.
        cli.run(
                "site",
                "add",
                "Summit",
                "--customer-of",
                "Base",
                "--at",
                "39.8219,-111.7603",
                "--agl",
                6,
                "--terrain",
                Shared.data("terrain/srtm3"));
        JsonNode withSummit = ok("site", "channels", "Base", "--json").json();
        assertThat(withSummit.path("channels")).containsExactlyElementsOf(ranked);
        assertThat(withSummit.toString()).contains("No channel looks open at 'Summit'");
    }
}
