package ridgeline.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import ridgeline.geo.Position;
import ridgeline.geo.Units;
import ridgeline.testing.Shared;

class ProtectedServicesTest {
    @Test
    void protectedLevelsAreThoseOf15712() {
        for (var row : table("protected-contours", 6)) {
            ProtectedLevel level =
                    row.get("service").startsWith("analog") ? ProtectedLevel.ANALOG : ProtectedLevel.DIGITAL;
            assertThat(level.dbu(Band.of(Integer.parseInt(row.get("ch_min"))))).isEqualTo(number(row, "contour_dbu"));
            assertThat(level.curve().name())
                    .isEqualTo(row.get("curve").replaceAll("[()]", "").replace(',', '_'));
        }
    }

    @Test
    void radioAstronomySitesAreThoseOf15712() {
        assertThat(RadioAstronomy.SITES)
                .extracting(site -> site.position().toString())
                .containsExactlyElementsOf(table("radio-astronomy", 14).stream()
                        .map(row ->
                                new Position(degrees(row.get("lat_dms_n")), -degrees(row.get("lon_dms_w"))).toString())
                        .toList());
    }

    @Test
    void landMobileDistancesAreThoseOf15712() {
        for (var row : table("plmrs", 6).subList(0, 3)) {
            double eirpDbm = Units.powerDbm(row.get("eirp_w_upto") + "W");
            assertThat(LandMobile.separationKm(Relation.COCHANNEL, 250, eirpDbm))
                    .isEqualTo(number(row, "co_haat_le250"));
            assertThat(LandMobile.separationKm(Relation.COCHANNEL, 251, eirpDbm))
                    .isEqualTo(number(row, "co_haat_gt250"));
            assertThat(LandMobile.separationKm(Relation.ADJACENT, 250, eirpDbm))
                    .isEqualTo(number(row, "adj_haat_le250"));
            assertThat(LandMobile.separationKm(Relation.ADJACENT, 251, eirpDbm))
                    .isEqualTo(number(row, "adj_haat_gt250"));
        }
    }

    @Test
    void modeTwoDistancesAreThoseOf15712() {
        for (var row : table("portable-mode2", 6)) {
            Relation relation = row.get("relation").equals("adjacent") ? Relation.ADJACENT : Relation.COCHANNEL;
            assertThat(PortableSeparation.km(
                            relation,
                            number(row, "eirp_dbm"),
                            row.get("communicating_with").equals("Mode I")))
                    .hasValue(number(row, "km"));
        }
        assertThat(PortableSeparation.km(Relation.ADJACENT, 16, true)).isEmpty();
    }

    private static List<Map<String, String>> table(String name, int size) {
        var rows = Shared.rows(Shared.path("rules/" + name + ".csv"));
        assertThat(rows).hasSize(size);
        return rows;
    }

    private static double degrees(String dms) {
        double[] parts =
                Arrays.stream(dms.split(" ")).mapToDouble(Double::parseDouble).toArray();
        return parts[0] + parts[1] / 60 + parts[2] / 3600;
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
