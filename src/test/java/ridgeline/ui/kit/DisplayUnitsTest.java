package ridgeline.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisplayUnitsTest {
    private static final DisplayUnits METRIC = DisplayUnits.METERS_AND_DBM;
    private static final DisplayUnits US = new DisplayUnits(true, true);

    @Test
    void lengthsAreInMetersOrFeet() {
        assertThat(METRIC.length(1432.4)).isEqualTo("1,432 m");
        assertThat(METRIC.length(-0.2)).isEqualTo("0 m");
        assertThat(US.length(30.48, 1)).isEqualTo("100.0 ft");
        assertThat(METRIC.distance(16_093.44)).isEqualTo("16.1 km");
        assertThat(US.distance(16_093.44)).isEqualTo("10.0 mi");
    }

    @ParameterizedTest
    @CsvSource({
        "36, 36 dBm, 4 W",
        "33, 33 dBm, 2 W",
        "35, 35 dBm, 3.16 W",
        "40, 40 dBm, 10 W",
        "30, 30 dBm, 1 W",
        "20, 20 dBm, 100 mW",
        "16.0206, 16 dBm, 40 mW"
    })
    void powersAreInDbmOrWatts(double dbm, String inDbm, String inWatts) {
        assertThat(METRIC.power(dbm)).isEqualTo(inDbm);
        assertThat(US.power(dbm)).isEqualTo(inWatts);
    }
}
