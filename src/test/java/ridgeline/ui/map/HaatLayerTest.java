package ridgeline.ui.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ridgeline.geo.Bounds;
import ridgeline.geo.Position;
import ridgeline.terrain.Terrain;
import ridgeline.terrain.TileFolder;
import ridgeline.testing.Fx;
import ridgeline.testing.MapWorlds;
import ridgeline.testing.Shared;
import ridgeline.testing.Tiles;

class HaatLayerTest {
    @ParameterizedTest
    @CsvSource({
        "-40, LOW",
        "106, LOW",
        "106.1, NO_MODE1",
        "250, NO_MODE1",
        "250.1, NOTICE",
        "500, NOTICE",
        "500.1, TOO_HIGH",
        "NaN, UNKNOWN"
    })
    void aHaatOnALimitIsWithinIt(double haatM, HaatBand band) {
        assertThat(HaatBand.of(haatM)).isEqualTo(band);
    }

    @Test
    void eachBandIsDarkerThanTheOneBelowOnLightGround() {
        double below = Double.MAX_VALUE;
        for (HaatBand band : List.of(HaatBand.LOW, HaatBand.NO_MODE1, HaatBand.NOTICE, HaatBand.TOO_HIGH)) {
            int over = band.argb(1, 1);
            double gray = 0.21 * (over >> 16 & 255)
                    + 0.72 * (over >> 8 & 255)
                    + 0.07 * (over & 255)
                    + 230 * (1 - (over >>> 24) / 255.0);
            assertThat(gray).isLessThan(below - (band == HaatBand.NO_MODE1 ? 5 : 25));
            below = gray;
        }
    }

    @ParameterizedTest
    @CsvSource({"16, 25", "19, 10", "22, 3", "26, 1", "34, 1"})
    void theLayerAgreesWithTheFullMethodInTheUtahMountains(int step, double toleranceM, @TempDir Path cache) {
        Fx.start();
        Terrain terrain = Tiles.terrain(Shared.data("terrain/srtm3"), cache);
        var coverage = new TerrainExtent(
                List.of(new TileFolder.Entry("Utah", cache, "SRTM", new Bounds(39, -113, 42, -111), false)));
        TileKey key = TileKey.showing(Viewport.centered(MapWorlds.UTAH_RIDGE, step, 2, 2))
                .get(0);
        var tile = new HaatTile(terrain, coverage, key, () -> 30);
        var random = new Random(1);
        var errorsM = new ArrayList<Double>();
        while (errorsM.size() < 200) {
            int x = random.nextInt(TileKey.SIZE);
            int y = random.nextInt(TileKey.SIZE);
            Position at = key.view().position(x + 0.5, y + 0.5);
            if (terrain.missing(Terrain.around(at, 3000)).isEmpty()) {
                errorsM.add(Math.abs(
                        tile.haatM(x, y, 30) - terrain.haatAboveGround(at, 30).haatM()));
            }
        }

        assertThat(Collections.max(errorsM)).isLessThan(toleranceM);
    }
}
