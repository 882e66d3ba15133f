package ridgeline.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.geo.Position;
import ridgeline.testing.Tiles;
import ridgeline.testing.Tool;

class FormatsTest {
    private static final Position SITE = new Position(38.5, -98.5);

    @TempDir
    static Path source;

    private static Path hgt;
    private static double expectedM;

    @TempDir
    Path folder;

    @BeforeAll
    static void writeSource() throws IOException {
        var random = new Random(5);
        hgt = Tiles.hgt(
                source,
                38,
                -99,
                (latitude, longitude) ->
                        900 + 400 * Math.sin(latitude * 40) * Math.cos(longitude * 31) + random.nextInt(200));
        expectedM = Tiles.terrain(source, source.resolve("cache"))
                .haatAboveGround(SITE, 30)
                .haatM();
    }

    private Terrain terrain() {
        return Tiles.terrain(folder, folder.resolve("cache"));
    }

    private Path translate(String name, String options) throws IOException, InterruptedException {
        Path file = folder.resolve(name);
        Tool.run(
                "gdal_translate",
                Stream.concat(Stream.of(("-q -srcwin 351 402 517 401 " + options).split(" ", -1)), Stream.of(hgt, file))
                        .toArray());
        return file;
    }

    private void assertRefused(Path file, String... words) {
        var tiles = new TileFolder(folder.resolve("workspace"), folder.resolve("cache"));
        assertThatThrownBy(() -> tiles.add(List.of(hgt, file), Progress.NONE))
                .isInstanceOfSatisfying(
                        Problem.class, problem -> assertThat(problem.kind()).isEqualTo(Problem.Kind.BAD_INPUT))
                .hasMessageContaining(file.getFileName().toString())
                .hasMessageContainingAll(words);
        assertThat(folder.resolve("workspace")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-co COMPRESS=NONE",
                "-co COMPRESS=PACKBITS -mo AREA_OR_POINT=Area",
                "-co COMPRESS=LZW -co PREDICTOR=2 -co ENDIANNESS=BIG",
                "-ot UInt16 -co COMPRESS=DEFLATE -co PREDICTOR=2 -co BLOCKYSIZE=401",
                "-ot Int32 -co COMPRESS=LZW -co PREDICTOR=2 -co TILED=YES -co BIGTIFF=YES",
                "-ot Int32 -scale 0 1000 -500 9500 -a_scale 0.1 -a_offset 50",
                "-ot Float32 -co ENDIANNESS=BIG -co BIGTIFF=YES -a_nodata nan",
                "-ot Float32 -co COMPRESS=LZW -co PREDICTOR=2 -co TILED=YES -a_srs EPSG:4269+5703",
                "-ot Float32 -of COG -co COMPRESS=LZW -co PREDICTOR=YES -co BLOCKSIZE=128 -a_srs EPSG:4269 -a_nodata -999999 -mo AREA_OR_POINT=Area",
                "-ot Float32 -of COG -co COMPRESS=DEFLATE -co PREDICTOR=YES -mo AREA_OR_POINT=Point",
                "-ot Float64 -co COMPRESS=DEFLATE -co PREDICTOR=3",
                "-ot Float64 -co COMPRESS=LZW -co ENDIANNESS=BIG",
                "-ot Float32 -of EHdr"
            })
    void everyLayoutThatGdalWritesGivesOneHaat(String options) throws Exception {
        translate(options.contains("EHdr") ? "dem.flt" : "DEM.TIF", options);
        assertThat(terrain().haatAboveGround(SITE, 30).haatM()).isCloseTo(expectedM, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "-a_srs EPSG:3566 -a_ullr 1500000 7400000 1551700 7359900, feet or meters",
        "-a_srs EPSG:26712 -a_ullr 400000 4500000 451700 4459900, NAD27",
        "-a_srs EPSG:4267, NAD27",
        "-a_srs EPSG:4269+6360, on the same ground",
        "-co COMPRESS=ZSTD, ZSTD",
        "-ot Byte, picture",
        "-outsize 10% 10%, 3 arc-seconds or finer",
        "-ot Float32 -scale 0 1000 0 3280.84, may be in feet",
        "-ot Float32 -scale 0 1500 0 255, on the same ground",
        "-a_scale 0.5 -a_offset 100 -co PROFILE=GeoTIFF, .aux.xml",
        "-b 1 -b 1, picture",
        "-co PROFILE=BASELINE, no georeferencing"
    })
    void whatIsNotSupportedIsRefusedByName(String options, String name) throws Exception {
        assertRefused(translate("odd.tif", options), name);
    }

    @Test
    void aTiffThatIsCutShortOrScrambledIsRefused() throws Exception {
        for (String compression : List.of("LZW", "DEFLATE")) {
            Path file = translate("cut.tif", "-of COG -co COMPRESS=" + compression);
            byte[] whole = Files.readAllBytes(file);
            for (int length : new int[] {0, 7, 100, 300, whole.length / 2, whole.length - 9}) {
                assertRefused(Files.write(file, Arrays.copyOf(whole, length)), "cut short or damaged");
            }
            Arrays.fill(whole, whole.length / 2, whole.length / 2 + 500, (byte) 0xff);
            assertRefused(Files.write(file, whole), "cut short or damaged");
        }
    }

    @Test
    void aScrambledTiffHeaderGivesASentenceOrATile() throws Exception {
        Path file = translate("fuzz.tif", "-co TILED=YES -co BIGTIFF=YES");
        var random = new Random(9);
        int refused = 0;
        try (var open = new RandomAccessFile(file.toFile(), "rw")) {
            byte[] header = new byte[700];
            open.readFully(header);
            for (int trial = 0; trial < 1500; trial++) {
                byte[] changed = header.clone();
                changed[random.nextInt(changed.length)] = (byte) random.nextInt();
                open.seek(0);
                open.write(changed);
                try {
                    assertThat(Rasters.open(file).get(0).grid().cells()).isBetween(4L, Raster.MAX_POSTS);
                } catch (Problem problem) {
                    assertThat(problem).hasMessageContaining("fuzz.tif");
                    refused++;
                }
            }
        }
        assertThat(refused).isGreaterThan(100);
    }

    @Test
    void anOversizedRasterIsRefusedFromItsHeader() throws Exception {
        Path file = folder.resolve("huge.tif");
        Tool.run(
                "gdal_create",
                "-outsize",
                30_000,
                30_000,
                "-ot",
                "Float32",
                "-co",
                "TILED=YES",
                "-co",
                "SPARSE_OK=YES",
                "-a_srs",
                "EPSG:4269",
                "-a_ullr",
                -99,
                39,
                -98,
                38,
                file);
        assertRefused(file, "limit of 400 million");
    }

    @ParameterizedTest
    @ValueSource(strings = {"n38w099.HGT.GZ", "N38W099.SRTMGL3.hgt.zip", "J14.zip"})
    void aPackedTileGivesTheSameHaat(String name) throws IOException {
        byte[] posts = Files.readAllBytes(hgt);
        Files.write(
                folder.resolve(name), name.endsWith("zip") ? Tiles.zip("J14/N38W099.hgt", posts) : Tiles.gzip(posts));
        assertThat(terrain().haatAboveGround(SITE, 30).haatM()).isEqualTo(expectedM);
    }

    @Test
    void aNorthernTileNeedNotBeSquare() throws IOException {
        Files.write(
                folder.resolve("N64W148.hgt"),
                Tiles.hgt(
                        64,
                        -148,
                        3601,
                        1801,
                        (latitude, longitude) -> 200 + 1800 * (longitude + 148) + 3600 * (latitude - 64)));
        assertThat(terrain().groundM(new Position(64.1234, -147.4321)).orElseThrow())
                .isCloseTo(200 + 1800 * 0.5679 + 3600 * 0.1234, within(0.001));
    }

    @Test
    void aTruncatedTileOrAnArchiveThatUnpacksTooFarIsRefused() throws IOException {
        byte[] posts = Files.readAllBytes(hgt);
        assertRefused(Files.write(folder.resolve("N10W010.hgt"), Arrays.copyOf(posts, 1_000_000)), "cut short");
        assertRefused(
                Files.write(folder.resolve("N10W010.hgt.gz"), Arrays.copyOf(Tiles.gzip(posts), 50_000)), "damaged");
        assertRefused(
                Files.write(folder.resolve("N10W010.hgt.zip"), Tiles.zip("N10W010.hgt", new byte[27_000_000])),
                "limit of 26 MB");
        assertRefused(Files.write(folder.resolve("ridge.hgt"), posts), "southwest corner");
        // Of a gzip file in two members, only the last one's size shows.
        Path twice = Files.write(folder.resolve("N11W010.hgt.gz"), Tiles.gzip(new byte[5_000_000]));
        assertRefused(
                Files.write(twice, Tiles.gzip(new byte[posts.length]), StandardOpenOption.APPEND),
                "more than it declares");
    }

    @Test
    void aGridFloatNeedsItsHeaderAndDegrees() throws IOException {
        Path file = Tiles.gridFloat(folder.resolve("a.flt"), 39, -99, 0.1, 10, (latitude, longitude) -> 1);
        Files.writeString(folder.resolve("a.prj"), "Projection STATEPLANE\nUnits FEET\n");
        assertRefused(file, "STATEPLANE");

        Files.delete(folder.resolve("a.hdr"));
        assertRefused(file, "no .hdr");
    }
}
