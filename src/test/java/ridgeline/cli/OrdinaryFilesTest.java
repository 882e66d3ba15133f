package ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ridgeline.base.Network;
import ridgeline.base.Progress;
import ridgeline.geo.Bounds;
import ridgeline.geo.Coordinates;
import ridgeline.geo.Fence;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.geo.Units;
import ridgeline.site.history.SentTime;
import ridgeline.terrain.Terrain;
import ridgeline.testing.Cli;
import ridgeline.testing.NoticeGround;
import ridgeline.testing.Shared;
import ridgeline.testing.TestClock;
import ridgeline.testing.Tiles;
import ridgeline.testing.Tool;
import ridgeline.workspace.Home;
import ridgeline.workspace.TerrainStore;

/** Files and values as installers have them. The right results are those listed with the inputs. */
class OrdinaryFilesTest {
    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void open() {
        cli = new Cli(folder.resolve("home"), new TestClock());
    }

    private Cli.Result list(int exit, Path file, Object... more) {
        return cli.exits(
                exit,
                Stream.concat(
                                Stream.of(
                                        "site",
                                        "import",
                                        file,
                                        "--dry-run",
                                        "--json",
                                        "--terrain",
                                        Shared.data("terrain/srtm3")),
                                Arrays.stream(more))
                        .toArray());
    }

    private static Path input(String name) {
        return Shared.data("inputs/" + name);
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        number-formats.xlsx   | /plan/aglM               | 30.48       | 0
        number-formats.xlsx   | /plan/emission/eirpDbm   | 36          | 0
        cbrs-amsl.csv         | /plan/aglM               | 30          | 0.05
        cbrs-amsl.csv         | /haatM                   | -12.23      | 0.05
        nad27-column.csv      | /plan/position/latitude  | 40.76073    | 0.00005
        nad27-column.csv      | /plan/position/longitude | -111.89179  | 0.00005
        heading-nad83.csv     | /plan/position/longitude | -111.891    | 0
        heading-split-dms.csv | /plan/position/latitude  | 40.760833   | 0.000001
        heading-split-dms.csv | /plan/position/longitude | -111.891111 | 0.000001
        ft-dot.csv            | /plan/aglM               | 30.48       | 0
        linkplanner.csv       | /plan/position/longitude | -111.59389  | 0
        pins.kml              | /plan/position/latitude  | 40.7608     | 0
        pins.kmz              | /plan/aglM               | 12          | 0
        """)
    void aFigureIsWhatThePersonSees(String name, String member, double right, double tolerance) {
        JsonNode sites = list(0, input(name), "--agl", 12, "--eirp", 20).json().path("sites");
        assertThat(sites).hasSize(1);
        assertThat(sites.get(0).at(member).asDouble()).isCloseTo(right, within(tolerance + 1e-9));
    }

    @Test
    void textKeepsItsZerosAndItsParts() {
        assertThat(list(0, input("number-formats.xlsx"))
                        .json()
                        .at("/sites/0/plan/radio/serial")
                        .asText())
                .isEqualTo("000123");
        assertThat(list(0, input("zip.xlsx"))
                        .json()
                        .at("/sites/0/plan/contact/address")
                        .asText())
                .isEqualTo("1 Main St, Machias, ME 04654");
    }

    @Test
    void powerBesideAGainIsRefusedUntilItsHeadingSaysWhich() throws IOException {
        assertThat(list(2, input("power-is-not-eirp.csv"), "--eirp", 36).err()).contains("'TX power' or 'EIRP'");
        Path clear = file(
                "tx.csv",
                Files.readString(input("power-is-not-eirp.csv")).replace("Power (dBm)", "Transmit Power (dBm)"));
        assertThat(list(0, clear).json().at("/sites/0/plan/emission/eirpDbm").asDouble())
                .isEqualTo(32);
    }

    @Test
    void noRowAppearsOrVanishesUnnamed() throws IOException {
        Cli.Result hidden = list(0, input("hidden.xlsx"));
        assertThat(hidden.json().path("sites")).hasSize(1);
        assertThat(hidden.err()).contains("hidden row 3", "hidden sheet 'old'");
        assertThat(list(0, input("ditto.csv")).json().findValuesAsText("owner"))
                .containsExactly("Ridge Wireless", "Ridge Wireless", "Ridge Wireless", "x");
        assertThat(cli.ok("haat", "--sites", input("ditto.csv"), "--terrain", Shared.data("terrain/srtm3"))
                        .out())
                .hasLineCount(5);
        assertThat(list(2, file("a.csv", Files.readString(input("ditto.csv")).replaceFirst("\"", "\"Joe")))
                        .err())
                .contains("row 3");
    }

    @Test
    void theHaatTableReadsTheSameWay() {
        assertThat(cli.ok("haat", "--sites", input("haat-feet.csv"), "--terrain", Shared.data("terrain/srtm3"))
                        .out())
                .contains(",30.48,-170.19");
        assertThat(cli.ok("haat", "--sites", input("cbrs-amsl.csv"), "--terrain", Shared.data("terrain/srtm3"))
                        .out())
                .contains("-12.23")
                .doesNotContain(",63,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Height,Height Units | 100,ft | UTF-16 | ;",
                "Antenna Height [ft] | 100 | windows-1252 | ,",
                "AGL in feet | 100 | UTF-8 | ;",
                "Height in metres | 30.48 | UTF-8 | ;",
                "Height (m) | 100 ft | UTF-16LE | ,"
            })
    void aUnitCountsWhereverItStandsAndHoweverTheFileIsSaved(
            String heading, String cell, String encoding, String separator) throws IOException {
        String text = ("Our sites\r\n\r\n" + ("Name,Lat,Long,EIRP (W)," + heading).toUpperCase(Locale.ROOT)
                        + "\r\nPeña,40.7608,-111.891,4," + cell + "\r\n,,\r\n")
                .replace(",", separator);
        JsonNode plan = list(0, Files.writeString(folder.resolve("a.csv"), text, Charset.forName(encoding)))
                .json()
                .at("/sites/0/plan");
        assertThat(List.of(
                        plan.path("aglM").asDouble(),
                        plan.at("/emission/eirpDbm").asDouble()))
                .containsExactly(30.48, 36.0);
    }

    @Test
    void mapFilesGiveSitesWithTheInstallersDetailsAndLoadNoEntity() throws IOException {
        cli.ok("settings", "installer.company", "Ridge Wireless");
        Cli.Result gpx = list(
                0,
                file(
                        "a.gpx",
                        "<gpx><wpt lat='40.76' lon='-111.89'><ele>1300</ele><name>A</name></wpt><trk><name>Drive</name></trk></gpx>"),
                "--agl",
                6,
                "--eirp",
                36);
        assertThat(gpx.out()).contains("Ridge Wireless");
        assertThat(gpx.err()).contains("not pins", "Drive");
        assertThat(list(
                                0,
                                file(
                                        "a.geojson",
                                        "{'type':'Feature','properties':{'Name':'A','agl_ft':100},'geometry':{'type':'Point','coordinates':[-111.89,40.76]}}"
                                                .replace('\'', '"')),
                                "--eirp",
                                36)
                        .out())
                .contains("30.48");
        Path outside = file("outside.txt", "OUTSIDE");
        assertThat(list(
                                2,
                                file(
                                        "b.kml",
                                        "<!DOCTYPE kml [<!ENTITY x SYSTEM '" + outside.toUri()
                                                + "'>]><kml><Placemark><name>&x;</name><Point><coordinates>-111.89,40.76</coordinates></Point></Placemark></kml>"),
                                "--agl",
                                6,
                                "--eirp",
                                36)
                        .toString())
                .doesNotContain("OUTSIDE");
        assertThat(list(2, file("big.gpx", " ".repeat(21 << 20))).err()).contains("limit of 20 MB");
        assertThat(list(2, file("a.ods", "PK")).err()).contains("OpenDocument");
    }

    @ParameterizedTest
    @ValueSource(strings = {"commas.kml", "esri.json"})
    void otherProgramsFencesAreRead(String name) {
        Terrain terrain = Tiles.terrain(Shared.data("terrain/srtm3"), folder);
        assertThat(terrain.highestHaat(Fence.read(input(name)), 3, Progress.NONE)
                        .haat()
                        .haatM())
                .isCloseTo(-74.1, within(0.1));
    }

    @Test
    void contactsComeWholeAndNeverReplaceAFullerOne() throws IOException {
        Stream.of("outlook-po-box.csv", "android-soft-break.vcf", "country.vcf", "google-two-emails.csv")
                .forEach(name -> cli.ok("contacts", "import", input(name)));
        cli.ok(
                "contacts",
                "import",
                file("poor.csv", "Organization,Display Name,Work City,Work State\nBox TV Inc,Sam,Manti,UT\n"));
        assertThat(cli.ok("contacts", "list").out())
                .contains(
                        "Sam Roe; sam@box.example; PO Box 77, Manti, UT 84642; 435-555-0101",
                        "Televisión Valle Norte\n",
                        "22010, Mexico",
                        "a@two.example")
                .doesNotContain("b@two");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\u202a40.725278,-111.593889\u202c",
                "https://www.google.com/maps/@40.725278,-111.593889,15z",
                "404331N 1113538W",
                "12T 449844 4508431",
                "Lat: 40.725278 Long: -111.593889",
                "lon=-111.593889, lat=40.725278",
                "https://www.google.com/maps/place/X/@40.1,-111.1,9z/data=!3d40.725278!4d-111.593889",
                "https://maps.apple.com/?ll=40.725278%2C-111.593889"
            })
    void aPastedPositionIsRead(String text) {
        assertThat(Geodesy.distanceM(Coordinates.parse(text), new Position(40.725278, -111.593889)))
                .isLessThan(3);
    }

    @Test
    void typedValuesAreReadOrQuestioned() {
        assertThat(Units.gainDbi("7.85 dBd")).isEqualTo(10);
        assertThat(Units.lengthM("1,025 ft")).isCloseTo(312.42, within(1e-9));
        assertThatThrownBy(() -> Units.powerDbm("4 MW")).hasMessageContaining("megawatts");
        assertThat(Stream.of("12/19/2026 9:00 AM", "12/1/26 12:05 pm")
                        .map(text -> SentTime.parse(text, new TestClock()).toString()))
                .containsExactly("Sat, Dec 19, 2026 09:00 MST", "Tue, Dec 1, 2026 12:05 MST");
    }

    @Test
    void aLetterAmongASerialsDigitsIsQuestioned() throws IOException {
        assertThat(list(
                                0,
                                file(
                                        "a.csv",
                                        "name,lat,lon,serial\nA,40.76,-111.89,A2FOJ666\nB,40.77,-111.89,A2F0J670\n"),
                                "--agl",
                                6,
                                "--eirp",
                                36)
                        .err())
                .contains("A2FOJ666 has the letter O");
    }

    @Test
    void aPemKeyWithItsCertificateIsACredential() throws Exception {
        Path pem = folder.resolve("me.pem");
        Tool.run(
                "openssl",
                "req",
                "-x509",
                "-newkey",
                "ec",
                "-pkeyopt",
                "ec_paramgen_curve:P-256",
                "-passout",
                "pass:correct horse battery",
                "-subj",
                "/CN=Ana Ruiz",
                "-days",
                4000,
                "-keyout",
                folder.resolve("key.pem"),
                "-out",
                pem);
        Files.writeString(pem, Files.readString(folder.resolve("key.pem")), StandardOpenOption.APPEND);
        assertThat(cli.ok("credential", "import", pem).out()).contains("Ana Ruiz");
    }

    @Test
    void projectedTerrainIsReadAndItsFeetAreNeverGuessed() {
        cli.exits(2, "terrain", "add", input("state-plane-feet.tif"));
        cli.ok("terrain", "add", "--heights", "feet", input("state-plane-feet.tif"));
        assertThat(cli.ok("haat", "--at", "36.2,-119.8", "--agl", 30, "--json")
                        .json()
                        .path("haatM")
                        .asDouble())
                .isCloseTo(60.5, within(0.1));
        assertThat(cli.exits(2, "terrain", "add", input("zstd.tif")).err()).containsIgnoringCase("zstd");
    }

    @ParameterizedTest
    @ValueSource(strings = {"utm.tif", "alpha.tif"})
    void levelGroundIsReadFromUtmAndUnderAnAlphaBand(String name) {
        cli.ok("terrain", "add", input(name));
        var store = new TerrainStore(new Home(folder.resolve("home"), new TestClock(), new Network(true), null));
        Bounds box = store.list().get(0).bounds();
        assertThat(store.terrain()
                        .groundM(new Position((box.south() + box.north()) / 2, (box.west() + box.east()) / 2)))
                .hasValueCloseTo(1000.0, within(0.01));
    }

    @Test
    void mailGoesFromTheLoginWithTheContactAsReplyToAndDraftsOpenInAppleMail() throws IOException {
        var ground = new NoticeGround(Files.createDirectory(folder.resolve("notices"))).consulted();
        ground.ground.cli.ok("mail", "setup", "--host", "127.0.0.1", "--user", "office@wisp.example");
        ground.ground.cli.ok("site", "notify", "Ridge", "--drafts", folder.resolve("drafts"));
        try (Stream<Path> drafts = Files.list(folder.resolve("drafts"))) {
            assertThat(Files.readString(drafts.findFirst().orElseThrow()))
                    .contains("<office@wisp.example>", "Reply-To: ana@example.com", "com.apple.mail-draft");
        }
    }
}
