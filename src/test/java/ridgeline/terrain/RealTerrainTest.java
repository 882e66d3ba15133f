package ridgeline.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ridgeline.base.Progress;
import ridgeline.geo.Bounds;
import ridgeline.geo.Position;
import ridgeline.testing.Shared;
import ridgeline.testing.Tiles;

class RealTerrainTest {
    private static final Position WASATCH = new Position(40.725341, -111.593954);

    @TempDir
    static Path cache;

    private static Terrain terrain(String folder) {
        return Tiles.terrain(Shared.data("terrain/" + folder), cache);
    }

    @Test
    void everyExpectedHaatIsWithinItsTolerance() {
        Terrain terrain = terrain("srtm3");
        var rows = Shared.rows(Shared.data("terrain/expected-haat.csv"));
        assertThat(rows).hasSize(14);
        for (Map<String, String> row : rows) {
            ToDoubleFunction<String> number = column -> Double.parseDouble(row.get(column));
            var site = new Position(number.applyAsDouble("latitude"), number.applyAsDouble("longitude"));
            Haat haat = row.get("agl_m").isEmpty()
                    ? terrain.haatAboveSea(site, number.applyAsDouble("amsl_m"))
                    : terrain.haatAboveGround(site, number.applyAsDouble("agl_m"));
            assertThat(haat.haatM())
                    .as(row.get("name"))
                    .isCloseTo(number.applyAsDouble("haat_m"), within(number.applyAsDouble("tolerance_m")));
            if (!row.get("ground_m").isEmpty()) {
                assertThat(haat.groundM()).isCloseTo(number.applyAsDouble("ground_m"), within(0.1));
                assertThat(haat.radials().stream()
                                .mapToDouble(Haat.Radial::averageTerrainM)
                                .toArray())
                        .containsExactly(
                                Arrays.stream(row.get("radial_terrain_m").split(";", -1))
                                        .mapToDouble(Double::parseDouble)
                                        .toArray(),
                                within(0.1));
            }
        }
    }

    @Test
    void theThreeDepLayoutGivesTheSameRidge() {
        Haat haat = terrain("geotiff").haatAboveGround(WASATCH, 30);
        assertThat(haat.haatM()).isCloseTo(129.5, within(1.0));
        assertThat(haat.source()).contains("GeoTIFF", "arc-second", "wasatch-3dep-layout.tif");
    }

    @Test
    void aRasterWithoutGeoreferencingIsRefusedByName() {
        assertThat(new TileFolder(Shared.data("terrain/geotiff"), cache).refusals())
                .singleElement()
                .asString()
                .contains("USGS_13_n38w077_dir5.tiff", "no georeferencing");
    }

    @ParameterizedTest
    @CsvSource({"srtm3/N22W160.hgt.zip, 4279", "geotiff/N49W123_srtm3_canada.tif, 34926"})
    void everyVoidOfARealTileIsFound(String file, int voids) throws IOException {
        var found = new AtomicInteger();
        Rasters.open(Shared.data("terrain/" + file))
                .get(0)
                .read(row -> found.addAndGet((int) IntStream.range(0, row.length)
                        .filter(column -> Float.isNaN(row[column]))
                        .count()));
        assertThat(found).hasValue(voids);
    }

    @Test
    void voidsAreCountedAndNeverReadAsHeights() {
        Haat haat = terrain("srtm3").haatAboveGround(new Position(22.19, -159.6), 30);
        assertThat(haat.voidSamples()).isPositive();
        assertThat(haat.radials()).allMatch(radial -> radial.averageTerrainM() >= 0 && radial.averageTerrainM() < 1600);
    }

    @Test
    void theFinerSourceWinsAndEverySourceIsNamed() {
        assertThat(terrain("").haatAboveGround(new Position(41.5, -112.5), 30).source())
                .isEqualTo("SRTM-format tiles, 1 arc-second (N41W113.hgt.gz)");
        assertThat(terrain("").haatAboveGround(new Position(41.5, -112.05), 30).source())
                .contains("1 arc-second (N41W113.hgt.gz)", "3 arc-seconds (N41W112.hgt)");
    }

    @Test
    void radialsOverTheSeaGiveASecondFigure() {
        Haat shore = terrain("srtm3").haatAboveGround(new Position(36.6, -121.9), 30);
        assertThat(shore.overWaterHaatM()).isLessThan(shore.haatM() - 10);
        assertThat(shore.decidingM()).isEqualTo(shore.haatM());
        assertThat(terrain("srtm3").haatAboveGround(WASATCH, 30).overWaterHaatM())
                .isNull();
    }

    /** Seams between like tiles and between 1" and 3", and voids. */
    @ParameterizedTest
    @CsvSource({"srtm3, 39.9, -112.1, 0.2", "'', 40.97, -112.03, 0.06", "srtm3, 22.16, -159.64, 0.06"})
    void aMapEqualsThePlainPath(String folder, double south, double west, double side) {
        Terrain terrain = terrain(folder);
        HaatMap map = terrain.map(new Bounds(south, west, south + side, west + side), 30, false);
        var random = new Random(1);
        var compared = new AtomicInteger();
        map.compute(Progress.NONE, (row, haatM) -> {
            int column = row % 3 == 0 ? haatM.length / 2 - 2 + random.nextInt(5) : random.nextInt(haatM.length);
            Position post = map.grid().position(row, column);
            if (Float.isNaN(haatM[column])) {
                assertThatThrownBy(() -> terrain.haatAboveGround(post, 30)).hasMessageContaining("no elevation data");
            } else {
                assertThat((double) haatM[column])
                        .as("%s", post)
                        .isCloseTo(terrain.haatAboveGround(post, 30).haatM(), within(0.1));
                compared.incrementAndGet();
            }
        });
        assertThat(compared).hasValueGreaterThan(50);
    }
}
