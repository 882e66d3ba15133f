package ridgeline.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import ridgeline.testing.Shared;

class DatumTest {
    @Test
    void shiftsMatchProjWithinACentimeterBothWays() {
        List<Map<String, String>> rows = Shared.rows(Shared.data("gnss/nad83-vectors.csv")).stream()
                .filter(row -> row.get("source_frame").equals("ITRF2020"))
                .toList();
        assertThat(rows).hasSizeGreaterThan(25);
        for (Map<String, String> row : rows) {
            Instant when = Instant.parse("2010-01-01T00:00:00Z")
                    .plusSeconds(Math.round((number(row, "epoch") - 2010) * 365.25 * 86_400));
            var given = new Wgs84(number(row, "in_lat"), number(row, "in_lon"));
            var expected = new Position(number(row, "out_lat"), number(row, "out_lon"));

            assertThat(Geodesy.distanceM(Datum.toNad83(given, when), expected))
                    .as("%s", row)
                    .isLessThan(0.01);
            Wgs84 back = Datum.toWgs84(expected, when);
            assertThat(back.latitude()).isCloseTo(given.latitude(), within(5e-8));
            assertThat(back.longitude()).isCloseTo(given.longitude(), within(5e-8));
            assertThat(Datum.at(given.latitude(), given.longitude()).title().replace(" ", ""))
                    .isEqualTo(row.get("target"));
        }
    }

    @Test
    void americanSamoaIsOnThePacificPlate() {
        assertThat(Datum.at(-14.28, -170.70)).isEqualTo(Datum.NAD83_PA11);
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
