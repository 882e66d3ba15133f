package ridgeline.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import ridgeline.testing.Shared;

class CurveTest {
    @Test
    void reproducesTheDistancesOfTheFccsCalculator() {
        var rows = Shared.rows(Shared.path("rules/curves/published-distances.csv"));
        assertThat(rows).hasSize(22);
        for (var row : rows) {
            Curve curve = Curve.valueOf(row.get("curve").replaceAll("[()]", "").replace(',', '_'));
            double km = curve.at(Band.of(Integer.parseInt(row.get("channel"))), number(row, "haat_m"))
                    .distanceKm(number(row, "field_dbu"), number(row, "erp_kw"));
            assertThat(km).as("%s", row).isCloseTo(number(row, "published_distance_km"), within(0.1));
        }
    }

    @Test
    void takesFreeSpaceUnderOneAndAHalfKilometers() {
        assertThat(Curve.F50_90.at(Band.UHF, 300).fieldDbu(1)).isCloseTo(106.92, within(1e-9));
    }

    @Test
    void holdsHeightBetween30And1600Meters() {
        assertThat(Curve.F50_50.at(Band.UHF, -200).fieldDbu(40))
                .isEqualTo(Curve.F50_50.at(Band.UHF, 30).fieldDbu(40));
        assertThat(Curve.F50_50.at(Band.UHF, 3000).fieldDbu(40))
                .isEqualTo(Curve.F50_50.at(Band.UHF, 1600).fieldDbu(40));
    }

    /** An estimate at the greatest possible height is only generous if this holds. */
    @Property(seed = "73699", tries = 500)
    void aHigherOrStrongerStationNeverReachesLessFar(
            @ForAll Band band,
            @ForAll ProtectedLevel level,
            @ForAll @DoubleRange(min = 30, max = 1600) double haatM,
            @ForAll @DoubleRange(min = 0, max = 500) double riseM,
            @ForAll @DoubleRange(min = -30, max = 30) double erpDbk) {
        double erpKw = Math.pow(10, erpDbk / 10);
        Curve.Profile profile = level.curve().at(band, haatM);
        double km = profile.distanceKm(level.dbu(band), erpKw);
        assertThat(profile.distanceKm(level.dbu(band), erpKw * 1.2)).isGreaterThanOrEqualTo(km);
        assertThat(level.curve().at(band, haatM + riseM).distanceKm(level.dbu(band), erpKw))
                .isGreaterThan(km - 0.3);
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
