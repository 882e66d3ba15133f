package ridgeline.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.apache.commons.io.file.PathUtils;
import ridgeline.base.Progress;
import ridgeline.geo.Bounds;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.testing.Tiles;

/** Each terrain is four rasters that meet at 40 N, 105 W. */
class TerrainPropertiesTest {
    private static Path folder;
    private static Terrain plane;
    private static Terrain ramp;
    private static Terrain rough;

    private static double rampM(double latitude, double longitude) {
        return 2000 + 1200 * (latitude - 40) + 2400 * (longitude + 105);
    }

    @BeforeContainer
    static void writeTerrain() throws IOException {
        folder = Files.createTempDirectory("terrain");
        for (int corner = 0; corner < 4; corner++) {
            int south = 39 + corner / 2;
            int west = -106 + corner % 2;
            Tiles.hgt(folder.resolve("plane"), south, west, (latitude, longitude) -> 1234);
            // These share no posts, as Copernicus tiles do not.
            double north = 40 + 0.4 * (south - 39);
            double left = -105 + 0.4 * (west + 105);
            Tiles.gridFloat(
                    folder.resolve("ramp/" + corner + ".flt"), north, left, 0.001, 400, TerrainPropertiesTest::rampM);
            var random = new Random(corner);
            Tiles.gridFloat(
                    folder.resolve("rough/" + corner + ".flt"),
                    north,
                    left,
                    0.001,
                    400,
                    (latitude, longitude) -> random.nextInt(3000) == 0 ? Double.NaN : 1000 + random.nextInt(900));
        }
        plane = Tiles.terrain(folder.resolve("plane"), folder.resolve("cache"));
        ramp = Tiles.terrain(folder.resolve("ramp"), folder.resolve("cache"));
        rough = Tiles.terrain(folder.resolve("rough"), folder.resolve("cache"));
    }

    @AfterContainer
    static void removeTerrain() throws IOException {
        PathUtils.deleteDirectory(folder);
    }

    @Property(seed = "1", tries = 60)
    void aPlaneGivesTheMastsHeight(
            @ForAll @DoubleRange(min = -0.5, max = 0.5) @Scale(6) double north,
            @ForAll @DoubleRange(min = -0.5, max = 0.5) @Scale(6) double east,
            @ForAll @DoubleRange(max = 600) double aglM) {
        for (HaatMethod method : HaatMethod.values()) {
            assertThat(plane.haatAboveGround(new Position(40 + north, -105 + east), aglM, method)
                            .haatM())
                    .isCloseTo(aglM, within(1e-6));
        }
    }

    @Property(seed = "2", tries = 300)
    void aRampIsExactOnASeam(
            @ForAll @DoubleRange(min = -0.004, max = 0.004) @Scale(7) double north,
            @ForAll @DoubleRange(min = -0.004, max = 0.004) @Scale(7) double east) {
        assertThat(ramp.groundM(new Position(40 + north, -105 + east)).orElseThrow())
                .isCloseTo(rampM(40 + north, -105 + east), within(0.001));
    }

    @Property(seed = "3", tries = 150)
    void theQuickAverageEqualsThePlainOne(
            @ForAll @DoubleRange(min = -0.2, max = 0.2) @Scale(6) double north,
            @ForAll @DoubleRange(min = -0.2, max = 0.2) @Scale(6) double east) {
        var site = new Position(40 + north, -105 + east);
        Assume.that(rough.groundM(site).isPresent());
        assertThat(rough.averageTerrainM(site).orElseThrow())
                .isCloseTo(rough.haatAboveGround(site, 0).averageTerrainM(), within(0.1));
    }

    @Property(seed = "5", tries = 200)
    void theTabledOffsetsLieWithinTenCentimetersOfTheGeodesic(
            @ForAll @DoubleRange(min = -15, max = 72) @Scale(5) double latitude,
            @ForAll @IntRange(max = 7) int radial,
            @ForAll @IntRange(max = 129) int point) {
        Offsets.Ray ray = Offsets.near(latitude).ray(radial, latitude, -150);
        Position exact = Geodesy.destination(new Position(latitude, -150), 45 * radial, 3200 + 100 * point);
        assertThat(Geodesy.distanceM(
                        exact, new Position(ray.north().at(point), ray.east().at(point))))
                .isLessThan(0.1);
    }

    @Property(seed = "4", tries = 15)
    void theMapEqualsThePlainPath(
            @ForAll @DoubleRange(min = -0.2, max = 0.15) @Scale(4) double north,
            @ForAll @DoubleRange(min = -0.2, max = 0.15) @Scale(4) double east) {
        HaatMap map = rough.map(new Bounds(40 + north, -105 + east, 40.02 + north, -104.97 + east), 30, false);
        assertThat(map.grid().rows()).isBetween(20, 21);
        map.compute(Progress.NONE, (row, haatM) -> {
            Position post = map.grid().position(row, row);
            if (rough.groundM(post).isPresent()) {
                assertThat((double) haatM[row])
                        .isCloseTo(rough.haatAboveGround(post, 30).haatM(), within(0.1));
            }
        });
    }
}
