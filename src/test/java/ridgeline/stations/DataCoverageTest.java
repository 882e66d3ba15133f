package ridgeline.stations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ridgeline.base.Progress;
import ridgeline.geo.Position;
import ridgeline.rules.Emission;
import ridgeline.testing.FccFiles;

class DataCoverageTest extends MadeUpStations {
    private static void assertMissing(StationData data, String words) {
        var stations = new Stations(data, List.of());
        assertThatThrownBy(() -> affected(stations, Ground.UNKNOWN))
                .isInstanceOf(MissingStations.class)
                .hasMessageContaining(words);
        assertThatThrownBy(() -> stations.forecast(
                        List.of(SITE),
                        new DeviceProfile.Fixed(320, Emission.of(36, List.of()), 0),
                        Ground.UNKNOWN,
                        TODAY))
                .isInstanceOf(MissingStations.class);
    }

    private StationData withStates(StationData before, String... codes) {
        var files = new FccFiles();
        for (String code : codes) {
            files.station("K" + code, "DTV", 30, north(300)).state(code);
            files.station("K30" + code, "LPT", 30, north(300)).state(code);
        }
        return imported(before, files.write(folder));
    }

    @Test
    void noDataIsNeverNoStations() {
        assertMissing(StationData.EMPTY, "No TV station data");
    }

    @Test
    void contoursWithoutAListAreNeverNoStations() {
        fcc.station("KIN", "DTV", 21, north(10)).contour(60);
        assertMissing(
                imported(StationData.EMPTY, fcc.write(folder).subList(1, 2)), "station list has not been imported");
    }

    @Test
    void aListWithoutContoursIsEstimatedAndSaysSo() {
        fcc.station("KIN", "DTV", 21, north(60));
        StationList list = affected(stations(), Ground.UNKNOWN);

        assertThat(list.stations()).hasSize(1);
        assertThat(list.warnings()).singleElement().asString().contains("contour file has not been imported");
    }

    @Test
    void everyStateWithinReachMustBeThereAndStatesAddUp() {
        assertMissing(withStates(StationData.EMPTY, "RI"), "UT");
        StationData utah = withStates(StationData.EMPTY, "UT");
        assertMissing(utah, "NV, WY");

        var stations = new Stations(withStates(utah, "NV", "WY"), List.of());
        assertThat(affected(stations, Ground.UNKNOWN).stations()).isEmpty();
    }

    @Test
    void aListOfOneServiceIsNotEnough() {
        var files = new FccFiles();
        FccFiles.STATES.forEach(
                code -> files.station("K" + code, "DTV", 30, north(300)).state(code));
        assertMissing(imported(StationData.EMPTY, files.write(folder)), "no low-power station");
    }

    @Test
    void aPlaceAbroadIsNotCovered() {
        assertThatThrownBy(() -> stations()
                        .forecast(List.of(new Position(39.3, 111.7)), Forecaster.YARDSTICK, Ground.UNKNOWN, TODAY))
                .isInstanceOf(MissingStations.class)
                .hasMessageContaining("minus sign");
    }

    @Test
    void dataIsOldAfterThirtyDaysAndAsOldAsTheOldestStateInReach() {
        fcc.station("KIN", "DTV", 21, north(10)).contour(60);
        StationData national = imported(StationData.EMPTY, fcc.write(folder));
        assertThat(affected(new Stations(national, List.of()), Ground.UNKNOWN).warnings())
                .isEmpty();

        var nevada = new FccFiles();
        nevada.station("KNV", "DTV", 30, north(300)).state("NV").set(13, "BLCDT-20261120AAA");
        StationList list = affected(new Stations(imported(national, nevada.write(folder)), List.of()), Ground.UNKNOWN);

        assertThat(list.dataDate()).isEqualTo("2026-11-20");
        assertThat(list.warnings()).singleElement().asString().contains("31 days old");
    }

    @Test
    void aStoredListGrowsOld() {
        fcc.station("KIN", "DTV", 21, north(10)).contour(60);
        var stored = affected(stations(), Ground.UNKNOWN);
        var later = new StationList(stored.stations(), stored.dataDate(), stored.warningsOn(TODAY.plusDays(20)));

        assertThat(stored.warningsOn(TODAY)).isEmpty();
        assertThat(later.warningsOn(TODAY.plusDays(80)))
                .singleElement()
                .asString()
                .contains("100 days old");
    }

    @Test
    void anExtractDoesNotQuietlyReplaceAState() {
        IntStream.range(0, 30).forEach(i -> fcc.station("K" + i, "LPT", 21, north(i)));
        StationData whole = imported(StationData.EMPTY, fcc.write(folder));

        assertThatThrownBy(() -> withStates(whole, "UT"))
                .hasMessageContaining("2 rows for UT", "replace the current list");
    }

    @Test
    void anOlderListDoesNotQuietlyReplaceANewerOne() {
        StationData present = imported(StationData.EMPTY, fcc.write(folder));
        var old = new FccFiles();
        old.station("KUT", "DTV", 30, north(300)).set(13, "BLCDT-20261031AAA");
        List<Path> files = old.write(folder);

        assertThatThrownBy(() -> imported(present, files))
                .hasMessageContaining("from 2026-10-31", "2026-12-01", "replace the current list");
        assertThat(present.with(List.of(StationFile.read(files.get(0), CLOCK, Progress.NONE)), true).dates)
                .containsEntry("UT", LocalDate.parse("2026-10-31"));
    }

    @ParameterizedTest
    @CsvSource({
        "DTV, DTV, 2, 36, no low-power station or translator in UT",
        "LPT, LPD, 2, 36, no full-power station in UT",
        "DTV, LPT, 2, 31, no station from channel 32 up in UT",
        "DTV, LPT, 19, 36, no station up to channel 18 in UT"
    })
    void aStateListThatWasNarrowedIsRefused(String one, String other, int first, int last, String words) {
        var files = new FccFiles();
        IntStream.range(0, 35)
                .forEach(i ->
                        files.station("K" + i, i % 2 == 0 ? one : other, first + i % (last - first + 1), north(i)));

        assertThatThrownBy(() -> imported(StationData.EMPTY, files.write(folder)))
                .hasMessageContaining(words);
    }
}
