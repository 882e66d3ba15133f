package ridgeline.geo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaseMapTest {
    @ParameterizedTest
    @CsvSource({
        "40.76, -111.89, Utah",
        "41.1, -112.5, Utah",
        "64.84, -147.72, Alaska",
        "52.9, 172.9, Alaska",
        "22.07, -159.5, Hawaii",
        "18.2, -66.5, Puerto Rico",
        "13.45, 144.76, Guam"
    })
    void knowsEachState(double latitude, double longitude, String state) {
        assertThat(BaseMap.stateAt(new Position(latitude, longitude))).hasValue(state);
    }

    @ParameterizedTest
    @CsvSource({
        "Monterey Bay, 36.8, -121.95, true",
        "Lake Michigan, 43.5, -87.1, true",
        "Canada's side of Lake Huron, 44.5, -81.9, true",
        "Toronto, 43.75, -79.4, false",
        "Tijuana, 32.45, -116.9, false"
    })
    void tellsWaterFromForeignLand(String place, double latitude, double longitude, boolean water) {
        var position = new Position(latitude, longitude);
        assertThat(BaseMap.nearUs(position)).as(place).isFalse();
        assertThat(BaseMap.offshore(position)).as(place).isEqualTo(water);
        assertThat(BaseMap.inland(position)).as(place).isEqualTo(!water);
    }

    @Test
    void aViewHoldsOnlyWhatShowsInIt() {
        var view = new Bounds(40.5, -112.1, 40.9, -111.7);
        assertThat(BaseMap.states(view)).extracting(BaseMapArea::name).containsExactly("Utah");
        assertThat(BaseMap.counties(view))
                .extracting(BaseMapArea::name)
                .contains("Salt Lake", "Davis")
                .hasSizeLessThan(9);

        assertThat(BaseMap.neighbors(view)).isEmpty();
        assertThat(BaseMap.places(view, 3))
                .extracting(BaseMap.Place::name)
                .hasSize(3)
                .contains("Salt Lake City");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "moab|Moab, UT",
                "Portland, me|Portland, ME",
                "salt lake c|Salt Lake City, UT",
                "saint george ut|St. George, UT",
                "espanola nm|Española, NM",
                "coeur dalene|Coeur d'Alene, ID"
            })
    void findsPlacesAsPeopleTypeThem(String typed, String place) {
        assertThat(BaseMap.search(typed, 5).get(0)).hasToString(place);
    }

    @Test
    void everyRingIsClosedSoThatAnyPlaceCanBeLookedUp() {
        var world = new Bounds(-90, -180, 90, 180);
        assertThat(Stream.of(BaseMap.states(world), BaseMap.counties(world), BaseMap.neighbors(world))
                        .flatMap(List::stream)
                        .flatMap(area -> area.rings().stream()))
                .hasSizeGreaterThan(3000)
                .allMatch(ring -> ring.latitude(0) == ring.latitude(ring.size() - 1)
                        && ring.longitude(0) == ring.longitude(ring.size() - 1));
        assertThat(BaseMap.stateAt(new Position(39.80, -89.65))).hasValue("Illinois");
    }
}
