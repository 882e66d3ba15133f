package ridgeline.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ridgeline.base.Progress;
import ridgeline.geo.Bounds;
import ridgeline.geo.Fence;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.practice.Landscape;
import ridgeline.testing.Tiles;

class FencePeakTest {
    @TempDir
    static Path folder;

    private static Terrain terrain;

    @BeforeAll
    static void writeTerrain() {
        Landscape.write(folder);
        terrain = Tiles.terrain(folder, folder.resolve("cache"));
    }

    private static List<Position> box(double south, double west, double north, double east) {
        return List.of(
                new Position(south, west),
                new Position(south, east),
                new Position(north, east),
                new Position(north, west));
    }

    @Test
    void equalsACellByCellSearchInAConcaveFenceWithAHole() {
        // An L whose notch and hole each hide higher ground.
        var fence = new Fence(
                List.of(
                        new Position(44.5401, -109.5399),
                        new Position(44.5401, -109.5101),
                        new Position(44.5579, -109.5101),
                        new Position(44.5579, -109.5321),
                        new Position(44.5699, -109.5321),
                        new Position(44.5699, -109.5399)),
                List.of(box(44.5521, -109.5279, 44.5571, -109.5129)));
        double highestM = Double.NEGATIVE_INFINITY;
        Position highestAt = null;
        for (int row = 649; row <= 683; row++) {
            for (int column = 553; column <= 587; column++) {
                var post = new Position(44 + row / 1200.0, -110 + column / 1200.0);
                boolean inNotch = post.latitude() > 44.5579 && post.longitude() > -109.5321;
                if (!inNotch && !new Bounds(44.5521, -109.5279, 44.5571, -109.5129).contains(post)) {
                    double haatM = terrain.haatAboveGround(post, 4).haatM();
                    highestAt = haatM > highestM ? post : highestAt;
                    highestM = Math.max(highestM, haatM);
                }
            }
        }
        FencePeak peak = terrain.highestHaat(fence, 4, Progress.NONE);
        assertThat(peak.haat().haatM())
                .isCloseTo(highestM, within(1e-6))
                .isLessThan(terrain.haatAboveGround(Landscape.SUMMIT, 4).haatM());
        assertThat(Geodesy.distanceM(peak.position(), highestAt)).isLessThan(0.01);
    }

    @ParameterizedTest
    @CsvSource({"44.3, -109.7", "44.5, -109.6", "44.4, -109.45", "44.65, -109.75"})
    void aLargeFenceHasThePeakOfItsMapAndNoPostPassesItsCeiling(double south, double west) {
        Fence fence = Fence.around(box(south - 1e-4, west - 1e-4, south + 0.1501, west + 0.1501));
        HaatMap map = terrain.map(fence.bounds(), 0, false);
        float[][] heightsM = new float[map.grid().rows()][];
        map.compute(Progress.NONE, (row, haatM) -> heightsM[row] = haatM);

        double highestM = Double.NEGATIVE_INFINITY;
        for (var blocks = PeakCeilings.of(
                        new TileFolder(folder, folder.resolve("cache")).scan(), map.grid(), Progress.NONE);
                blocks.hasNext(); ) {
            PeakCeilings.Block block = blocks.next();
            Grid posts = block.posts();
            double blockM = IntStream.range(0, (int) posts.cells())
                    .mapToDouble(
                            cell -> heightsM[(int) Math.round(map.grid().row(posts.latitude(cell / posts.columns())))][
                                    (int) Math.round(map.grid().column(posts.longitude(cell % posts.columns())))])
                    .max()
                    .orElseThrow();
            assertThat(blockM).isLessThanOrEqualTo(block.ceilingM());
            highestM = Math.max(highestM, blockM);
        }
        assertThat(terrain.highestHaat(fence, 0, Progress.NONE).haat().haatM()).isCloseTo(highestM, within(0.02));
    }

    @Test
    void aVoidInsideTheFenceIsAnErrorEvenFarFromThePeak(@TempDir Path tiles) throws IOException {
        Tiles.hgt(
                tiles,
                38,
                -99,
                (latitude, longitude) -> Math.hypot(latitude - 38.45, longitude + 98.5) < 1e-6
                        ? Double.NaN
                        : 500 + 1000 * (latitude - 38) * (latitude - 38));
        assertThatThrownBy(() -> Tiles.terrain(tiles, tiles.resolve("cache"))
                        .highestHaat(Fence.around(box(38.4, -98.6, 38.6, -98.4)), 4, Progress.NONE))
                .hasMessageContainingAll("no elevation data", "38.450000, -98.500000");
    }

    @Test
    void aFenceBetweenThePostsIsJudgedByItsCorners() {
        Fence small = Fence.around(box(44.5001, -109.4999, 44.5003, -109.4997));
        assertThat(small.boundary())
                .contains(terrain.highestHaat(small, 4, Progress.NONE).position());
    }

    @Test
    void missingTerrainIsNamed() {
        assertThatThrownBy(() -> terrain.highestHaat(Fence.around(box(44.5, -109.5, 44.95, -109.05)), 4, Progress.NONE))
                .isInstanceOf(MissingTerrain.class)
                .hasMessageContaining("N44W109, N45W109, N45W110 are missing");
    }

    @Test
    void theSearchCanBeCanceled() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(
                            () -> terrain.highestHaat(Fence.around(box(44.4, -109.6, 44.6, -109.4)), 4, Progress.NONE))
                    .hasMessageContaining("Canceled");
        } finally {
            Thread.interrupted();
        }
    }
}
