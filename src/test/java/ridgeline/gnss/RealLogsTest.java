package ridgeline.gnss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.testing.Shared;
import ridgeline.testing.TestClock;

class RealLogsTest {
    private static final Position KK1446 = new Position(39.821661942, -105.095164914);
    private static final String HUMMINBIRD = "humminbird-M37.log";

    private final Clock clock = new TestClock();

    private Fix fix(String file, RtkDatum datum) {
        return Fix.ofLog(Shared.data("gnss/" + file), null, datum, clock);
    }

    @Test
    void everyLogAgreesWithGpsd() {
        List<Map<String, String>> rows = Shared.rows(Shared.data("gnss/logs/expected.csv"));
        assertThat(rows).hasSize(33);
        for (Map<String, String> row : rows) {
            String file = row.get("file");
            int epochs = Integer.parseInt(row.get("valid_epochs"));
            if (epochs == 0) {
                assertThatThrownBy(() -> fix("logs/" + file, RtkDatum.UNKNOWN))
                        .hasMessageStartingWith("There is no fix in");
                continue;
            }
            Measurement found = fix("logs/" + file, RtkDatum.UNKNOWN).measurement();
            var mean = new Position(Double.parseDouble(row.get("mean_lat")), Double.parseDouble(row.get("mean_lon")));
            // An epoch more or less moves the mean by at most its distance over the count; gpsd also has one stray in
            // the Ericsson log.
            double toleranceM = 0.01 + 2.1 * Double.parseDouble(row.get("max_dist_from_mean_m")) / epochs;

            assertThat(found.epochs()).as(file).isCloseTo(epochs, within(file.equals(HUMMINBIRD) ? 2 : 1));
            assertThat(Geodesy.distanceM(
                            mean,
                            new Position(found.wgs84().latitude(), found.wgs84().longitude())))
                    .as(file)
                    .isLessThan(toleranceM);
        }
    }

    /** gpsd counts 22, but the file has a sound position for each second from 19:41:01 to 19:41:24, and nine of them twice. */
    @Test
    void aLogWhoseTimeGoesBackCountsEachTimeOnce() {
        Measurement found = fix("logs/" + HUMMINBIRD, RtkDatum.UNKNOWN).measurement();

        assertThat(found.epochs()).isEqualTo(24);
        assertThat(found.warnings()).anyMatch(warning -> warning.contains("goes backward, and 9 epochs"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"kk1446-rtk-23min.log", "kk1446-uncorrected-23min.log"})
    void theSurveyedMarkLiesInsideTheStatedUncertainty(String log) {
        for (RtkDatum datum : RtkDatum.values()) {
            Measurement found = fix("stationary/" + log, datum).measurement();
            assertThat(Geodesy.distanceM(found.nad83(), KK1446)).isLessThan(found.uncertaintyM());
            assertThat(found.uncertaintyM()).isBetween(2.0, 5.0);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "co-bu353n5-6min",
                "kk1446-rtk-23min",
                "kk1446-uncorrected-23min",
                "tahoe-nv-garmin-4min",
                "tahoe-nv-garmin-8min"
            })
    void aStillReceiverIsNeverCalledMovingWheneverTheMeasurementStarts(String log) {
        List<Epoch> epochs =
                NmeaLog.read(Shared.data("gnss/stationary/" + log + ".log")).epochs();
        for (int length : List.of(30, 60, epochs.size())) {
            for (int start = 0; start + length <= epochs.size(); start++) {
                assertThat(Motion.evidence(epochs.subList(start, start + length)))
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"haicom-305N.log", HUMMINBIRD, "garmin-midnight.log"})
    void walkingBoatingAndDrivingAreMovement(String log) {
        assertThat(fix("logs/" + log, RtkDatum.UNKNOWN).stationary()).isFalse();
    }

    @Test
    void aDriveAcrossMidnightRunsForwardOntoTheNextDay() {
        List<Instant> times = Track.ofLog(Shared.data("gnss/logs/garmin-midnight.log"), clock).stream()
                .map(TrackPoint::time)
                .toList();
        Instant first = times.get(0);
        Instant last = times.get(times.size() - 1);

        assertThat(times).isSorted().doesNotHaveDuplicates();
        assertThat(Duration.between(first, last)).isLessThan(Duration.ofMinutes(2));
        assertThat(last.truncatedTo(ChronoUnit.DAYS)).isAfter(first);
    }
}
