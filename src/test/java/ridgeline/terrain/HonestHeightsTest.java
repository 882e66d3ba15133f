package ridgeline.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ridgeline.base.Progress;
import ridgeline.base.Remedy;
import ridgeline.geo.Position;
import ridgeline.testing.Tiles;

class HonestHeightsTest {
    private static final Position KANSAS = new Position(38.5, -98.5);

    @TempDir
    Path folder;

    private Terrain terrain() {
        return Tiles.terrain(folder.resolve("tiles"), folder.resolve("cache"));
    }

    private Terrain hgt(int south, int west, DoubleBinaryOperator heightM) throws IOException {
        Tiles.hgt(folder.resolve("tiles"), south, west, heightM);
        return terrain();
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, 32767, -32767, -9999})
    void aVoidOrSpikeNeverBlendsIntoAHeight(double bad) throws IOException {
        Terrain terrain =
                hgt(38, -99, (latitude, longitude) -> Math.hypot(latitude - 38.6, longitude + 98.5) < 1e-6 ? bad : 500);
        assertThat(terrain.groundM(new Position(38.6004, -98.4996))).isEmpty();
        assertThat(terrain.groundM(new Position(38.6 + 1 / 1200.0, -98.5))).hasValue(500);
        Haat haat = terrain.haatAboveGround(KANSAS, 30);
        assertThat(haat.haatM()).isCloseTo(30, within(1e-9));
        assertThat(haat.voidSamples()).isBetween(1, 2);
    }

    @Test
    void tooManyVoidsIsAnErrorThatSaysWhere() throws IOException {
        Terrain terrain = hgt(
                38,
                -99,
                (latitude, longitude) ->
                        (longitude > -98.4 && Math.abs(latitude - 38.5) < 0.01) || latitude > 38.55 ? Double.NaN : 500);
        assertThatThrownBy(() -> terrain.haatAboveGround(KANSAS, 30))
                .hasMessageContainingAll("no elevation data", "0 degree radial", "38.55", "N38W099.hgt");
        assertThat(terrain.averageTerrainM(KANSAS)).isEmpty();
        assertThatThrownBy(() -> terrain.haatAboveGround(new Position(38.7, -98.5), 30))
                .hasMessageContaining("at the site itself");
    }

    @Test
    void aCoarserSourceFillsTheVoidsOfAFinerOne() throws IOException {
        Tiles.gridFloat(
                folder.resolve("tiles/fine.flt"),
                38.52,
                -98.52,
                0.0002,
                200,
                (latitude, longitude) -> latitude > 38.5 ? Double.NaN : 560);
        Terrain terrain = hgt(38, -99, (latitude, longitude) -> 500);
        assertThat(terrain.groundM(new Position(38.49, -98.5))).hasValue(560);
        assertThat(terrain.groundM(new Position(38.51, -98.5))).hasValue(500);
    }

    @ParameterizedTest
    @CsvSource({
        "the Pacific, 36.5, -122.5, -2000, 0",
        "Death Valley, 36.25, -116.82, -85, -85",
        "the Salton Sea, 33.3, -115.8, -70, -70",
        "Laguna Salada in Mexico, 32.36, -115.65, -10, -10",
        "Lake Superior, 47.5, -87.5, -100, 183",
        "Lake Michigan, 43.5, -87.1, 40, 176",
        "Lake Ontario, 43.7, -77.9, 10, 74"
    })
    void waterLiesLevelAndBasinsStayNegative(
            String place, double latitude, double longitude, double storedM, double groundM) throws IOException {
        Tiles.gridFloat(
                folder.resolve("tiles/low.flt"),
                latitude + 0.01,
                longitude - 0.01,
                0.001,
                20,
                (north, east) -> storedM);
        assertThat(terrain().groundM(new Position(latitude, longitude)))
                .as(place)
                .hasValue(groundM);
    }

    @Test
    void noDataIsSeaOffTheCoastAndAVoidAcrossTheBorder() throws IOException {
        Tiles.gridFloat(folder.resolve("tiles/sea.flt"), 36.6, -122.6, 0.001, 200, (latitude, longitude) -> Double.NaN);
        Tiles.gridFloat(
                folder.resolve("tiles/border.flt"), 49.1, -110.1, 0.001, 200, (latitude, longitude) -> Double.NaN);
        assertThat(terrain().groundM(new Position(36.5, -122.5))).hasValue(0);
        for (double latitude = 48.95; latitude < 49.05; latitude += 0.005) {
            assertThat(terrain().groundM(new Position(latitude, -110))).isEmpty();
        }
    }

    @Test
    void foreignMountainsAreDroppedForTheSecondFigureWhichThenDecides() throws IOException {
        Tiles.hgt(folder.resolve("tiles"), 49, -111, (latitude, longitude) -> latitude > 49.015 ? 1800 : 1000);
        Haat haat = hgt(48, -111, (latitude, longitude) -> 1000).haatAboveGround(new Position(48.998, -110.5), 30);
        assertThat(haat.haatM()).isCloseTo(30 - 3 * 800 / 8.0, within(0.01));
        assertThat(haat.decidingM()).isCloseTo(30, within(0.01));
    }

    @Test
    void zerosThatFillARasterAreRefusedAndADeltaAtSeaLevelIsNot() throws IOException {
        Tiles.gridFloat(
                folder.resolve("tiles/merged.flt"),
                38.7,
                -98.7,
                0.001,
                400,
                (latitude, longitude) -> latitude > 38.6 ? 0 : 500);
        assertThatThrownBy(() -> terrain().haatAboveGround(KANSAS, 30))
                .hasMessageContainingAll("merged.flt", "filled with zeros");

        Tiles.gridFloat(
                folder.resolve("tiles/delta.flt"),
                38.2,
                -121.6,
                0.001,
                400,
                (latitude, longitude) -> Math.max(0, 300 * (38.1 - latitude)));
        assertThat(terrain().groundM(new Position(38.15, -121.4))).hasValue(0);
    }

    @Test
    void aSlopeMapThatOutranksTheTerrainBesideItGivesNoHaatByAnyPath() throws IOException {
        Tiles.gridFloat(folder.resolve("tiles/slope.flt"), 38.7, -98.7, 1 / 1200.0, 480, (latitude, longitude) -> 12);
        Terrain terrain = hgt(38, -99, (latitude, longitude) -> 500);
        List<ThrowingCallable> paths = List.of(
                () -> terrain.haatAboveGround(KANSAS, 30),
                () -> terrain.groundAboveAverageM(List.of(KANSAS), Progress.NONE),
                () -> terrain.map(Terrain.around(KANSAS, 500), 30, false).compute(Progress.NONE, (row, haatM) -> {}));
        paths.forEach(path -> assertThatThrownBy(path).hasMessageContainingAll("slope.flt", "N38W099.hgt", "488 m"));
    }

    @Test
    void theCalculatorsMethodStartsAtThreeKilometers() throws IOException {
        // Of its 51 points only the first, at 3 km, stands on this block to the north.
        Terrain terrain = hgt(
                38,
                -99,
                (latitude, longitude) ->
                        latitude > 38.526 && latitude < 38.528 && Math.abs(longitude + 98.5) < 0.005 ? 908 : 500);
        assertThat(terrain.haatAboveGround(KANSAS, 30, HaatMethod.FCC_CALCULATOR)
                        .haatM())
                .isCloseTo(30 - 408.0 / 51 / 8, within(0.001));
        assertThat(terrain.haatAboveGround(KANSAS, 30).haatM()).isCloseTo(30, within(0.001));
    }

    @Test
    void everyMissingTileIsNamedAndOneAddedLaterIsFound() throws IOException {
        Terrain terrain = hgt(38, -99, (latitude, longitude) -> 500);
        assertThatThrownBy(() -> terrain.haatAboveGround(new Position(38.95, -98.05), 30))
                .isInstanceOfSatisfying(MissingTerrain.class, missing -> assertThat(missing.remedy())
                        .contains(Remedy.Kind.FETCH_TERRAIN_AT.of("38.950000,-98.050000")))
                .hasMessageContaining("N38W098, N39W098, N39W099 are missing");
        var edge = new Position(38.95, -98.5);
        assertThat(terrain.averageTerrainM(edge)).isEmpty();
        Tiles.hgt(folder.resolve("tiles"), 39, -99, (latitude, longitude) -> 500);
        assertThat(terrain.haatAboveGround(edge, 30).haatM()).isCloseTo(30, within(1e-9));
    }

    @Test
    void aReplacedTileIsConvertedAgain() throws IOException {
        Terrain terrain = hgt(38, -99, (latitude, longitude) -> 500);
        assertThat(terrain.haatAboveGround(KANSAS, 30).groundM()).isEqualTo(500);
        Tiles.hgt(folder.resolve("tiles"), 38, -99, (latitude, longitude) -> 700);
        assertThat(terrain.haatAboveGround(KANSAS, 30).groundM()).isEqualTo(700);
        assertThat(folder.resolve("cache").toFile().list()).hasSize(1);
    }

    @Test
    void profilesRunFromTheSiteOutwards() throws IOException {
        List<Profile> profiles = hgt(38, -99, (latitude, longitude) -> 500 + 1200 * (latitude - 38))
                .profiles(KANSAS);
        assertThat(profiles).extracting(Profile::azimuth).containsExactly(0, 45, 90, 135, 180, 225, 270, 315);
        // A degree of latitude is 111.01 km here.
        assertThat(profiles.get(0).points().get(161).groundM()).isCloseTo(1100 + 1200 * 16.1 / 111.01, within(0.05));
    }
}
