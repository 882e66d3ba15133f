package ridgeline.stations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ridgeline.base.Progress;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.rules.Channels;
import ridgeline.rules.Emission;
import ridgeline.terrain.Terrain;
import ridgeline.terrain.TileFolder;
import ridgeline.testing.Shared;

/** The FCC's own files. */
class RealStationsTest {
    private static StationFile list;
    private static StationData data;
    private static Ground utah;

    @BeforeAll
    static void read(@TempDir Path cache) {
        list = read("tvq-us-2013.txt");
        data = StationData.EMPTY.with(List.of(list, read("contours-us-2013.zip")), false);
        var terrain = new Terrain(new TileFolder(Shared.data("terrain/srtm3"), cache));
        utah = (latitude, longitude) ->
                terrain.groundM(new Position(latitude, longitude)).orElse(Double.NaN);
    }

    private static StationFile read(String name) {
        return StationFile.read(Shared.data("stations/" + name), MadeUpStations.CLOCK, Progress.NONE);
    }

    @Test
    void everyExpectedStationIsFoundAndNoOtherFullPowerOne() {
        var stations = new Stations(data, List.of());
        var sites = Shared.rows(Shared.data("stations/expected-affected.csv")).stream()
                .collect(Collectors.groupingBy(row -> row.get("latitude")));
        assertThat(sites).hasSize(4);
        for (Ground ground : List.of(Ground.UNKNOWN, utah)) {
            sites.values().forEach(rows -> check(stations, rows, ground));
        }
    }

    private static void check(Stations stations, List<Map<String, String>> rows, Ground ground) {
        Map<String, String> site = rows.get(0);
        Map<String, AffectedStation> found = stations
                .affected(
                        new Position(number(site, "latitude"), number(site, "longitude")),
                        number(site, "haat_m"),
                        Emission.of(number(site, "eirp_dbm"), Channels.parse(site.get("channels"))),
                        0,
                        ground,
                        MadeUpStations.TODAY)
                .stations()
                .stream()
                .filter(station -> Set.of("DT", "DD", "DX").contains(station.service()))
                .collect(Collectors.toMap(AffectedStation::callSign, station -> station));
        assertThat(found)
                .containsOnlyKeys(rows.stream().map(row -> row.get("call_sign")).toList());
        for (var row : rows) {
            AffectedStation station = found.get(row.get("call_sign"));
            assertThat(station.channel() + " " + station.relation().label())
                    .isEqualTo(row.get("channel") + " " + row.get("relation"));
            // The expected figures leave the contours in NAD 27, some 65 m from NAD 83 here.
            assertThat(station.distanceKm()).isCloseTo(number(row, "distance_km"), within(0.07));
            assertThat(station.separationKm()).isEqualTo(number(row, "separation_km"));
            assertThat(station.contour()).isEqualTo(ContourKind.FCC);
        }
    }

    @Test
    void anEstimateHoldsTheContourThatTheFccPublished() {
        var outside = new ArrayList<String>();
        int compared = 0;
        for (ProtectedContour contour : new ContourJoin(data).contours) {
            if (contour.kind() == ContourKind.FCC) {
                compared++;
                Filing filing = contour.filing();
                Ring published = contour.ring(Ground.UNKNOWN);
                if (published.radiusKm() > Estimate.greatestRadiusKm(filing)) {
                    outside.add(filing.callSign() + " " + published.radiusKm() + " " + Estimate.greatestRadiusKm(filing)
                            + filing);
                } else if (!Double.isNaN(utah.heightM(
                        filing.position().latitude(), filing.position().longitude()))) {
                    Ring estimate = Estimate.ring(filing, utah);
                    double beyondKm = IntStream.range(0, 360)
                            .mapToDouble(
                                    i -> new Area(List.of(new Position(published.latitude(i), published.longitude(i))))
                                            .distanceKm(estimate))
                            .max()
                            .orElseThrow();
                    if (beyondKm > 0) {
                        outside.add(filing.callSign() + " with terrain " + beyondKm);
                    }
                }
            }
        }
        assertThat(compared).isEqualTo(1721);
        assertThat(outside).isEmpty();
    }

    @Test
    void everyRowOfBothLayoutsIsUsed() {
        assertThat(data.filings).hasSize(8692);
        assertThat(data.contours).hasSize(2139);
        assertThat(read("tvq-ri-2026.txt").filings).hasSize(19);
    }

    @Test
    void aListIsAsOldAsItsNewestFilingHoweverItArrived() {
        assertThat(list.date()).isEqualTo("2013-06-13");
        assertThat(list.downloaded().date()).isEqualTo("2013-06-13");
        assertThat(read("tvq-ri-2026.txt").date()).hasYear(2026).isBefore(MadeUpStations.TODAY);
    }

    /** The FCC has since converted this license's position itself, to the nearest second. */
    @Test
    void oldPositionsAreMovedFromNad27() {
        Predicate<Filing> license =
                row -> row.callSign().equals("WNAC-TV") && row.status().equals("LIC");
        Position old =
                list.filings.stream().filter(license).findFirst().orElseThrow().position();
        Position current = read("tvq-ri-2026.txt").filings.stream()
                .filter(license)
                .findFirst()
                .orElseThrow()
                .position();

        assertThat(Geodesy.distanceM(old, current)).isLessThan(16);
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    @Test
    void everyRealStateIsAcceptedByItself() {
        Clock clock = MadeUpStations.CLOCK;
        List<Filing> rows = StationFile.read(Shared.data("stations/tvq-us-2013.txt"), clock, Progress.NONE).filings;
        Map<String, List<Filing>> states = rows.stream().collect(Collectors.groupingBy(Filing::region));

        assertThat(states)
                .hasSizeGreaterThan(50)
                .allSatisfy((state, its) ->
                        ListChecks.require(StationData.EMPTY, its, Map.of(state, MadeUpStations.TODAY)));
    }
}
