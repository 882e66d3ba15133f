package ridgeline.gnss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.testing.TestClock;

class UncertaintyTest {
    private static final Position AS_SENT = new Position(40, -105.27);

    @TempDir
    Path folder;

    private Fix fix(String log, Double externalM, RtkDatum datum) throws IOException {
        return Fix.ofLog(Files.write(folder.resolve("log"), Nmea.bytes(log)), externalM, datum, new TestClock());
    }

    private Measurement measure(String log) throws IOException {
        return fix(log, null, RtkDatum.WGS84).measurement();
    }

    @ParameterizedTest
    @CsvSource({"1, 5", "2, 3", "5, 2.5", "4, 2"})
    void eachFixTypeHasAFloorThatAveragingDoesNotLower(int quality, double floorM) throws IOException {
        assertThat(measure(Nmea.still(0, 1, quality)).uncertaintyM()).isEqualTo(floorM);
        assertThat(measure(Nmea.still(0, 1000, quality)).uncertaintyM()).isEqualTo(floorM);
    }

    @Test
    void aFixOnNoSatellitesIsDoubtedUnlessNoneAreCounted() throws IOException {
        String counted = Nmea.sentence("GPGGA,150000.00,4000.0,N,10516.2,W,1,00,0.0,1655.0,M,-21.0,M,,");
        assertThat(measure(counted).warnings().toString()).contains("no satellite");
        assertThat(measure(Nmea.rmc(0, "211226")).warnings().toString()).doesNotContain("satellite");
    }

    @Test
    void theWeakestEpochSetsTheFloor() throws IOException {
        assertThat(measure(Nmea.still(0, 50, 4) + Nmea.still(50, 1, 1)).uncertaintyM())
                .isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 600})
    void scatterCountsAsThatOfOneEpoch(int epochs) throws IOException {
        Measurement found = measure(IntStream.range(0, epochs)
                .mapToObj(i -> Nmea.gga(i, 1, i % 2 * 8))
                .collect(Collectors.joining()));

        assertThat(found.scatterM()).isCloseTo(4, within(0.02));
        assertThat(found.uncertaintyM()).isCloseTo(4 * 2.448, within(0.05));
    }

    @Test
    void theReceiversOwnEllipseIsScaledTo95Percent() throws IOException {
        Measurement found = measure(Nmea.gga(0, 1, 0) + Nmea.sentence("GPGST,150000.00,1,10,4,120,6.1,8.9,9"));

        assertThat(found.semiMajorM()).isCloseTo(24.48, within(0.02));
        assertThat(found.semiMinorM()).isCloseTo(9.79, within(0.02));
        assertThat(found.orientation()).isEqualTo(120);
    }

    @Test
    void anEllipseAtOddsWithItsOwnDeviationsGivesWayToThem() throws IOException {
        assertThat(measure(Nmea.gga(0, 1, 0) + Nmea.sentence("GPGST,150000.00,1,39,10,11,3,2,4"))
                        .uncertaintyM())
                .isCloseTo(3 * 2.448, within(0.02));
    }

    @Test
    void anExternalSourcesDistanceIsAdded() throws IOException {
        Measurement found = fix(Nmea.still(0, 30, 1), 48.0, RtkDatum.UNKNOWN).measurement();

        assertThat(List.of(found.uncertaintyM(), found.semiMinorM(), found.externalSourceM()))
                .containsExactly(53.0, 53.0, 48.0);
        assertThat(found.warnings()).singleElement().asString().contains("exceeds 50 m");
    }

    /** PROJ puts the shift at this place and time at 1.448 m. */
    @Test
    void rtkIsShiftedOnlyIfItIsNotNad83AlreadyAndDoubtCoversBoth() throws IOException {
        String log = Nmea.still(0, 30, 4);
        Measurement unknown = fix(log, null, RtkDatum.UNKNOWN).measurement();

        assertThat(Geodesy.distanceM(
                        fix(log, null, RtkDatum.NAD83).measurement().nad83(), AS_SENT))
                .isLessThan(0.001);
        assertThat(Geodesy.distanceM(measure(log).nad83(), AS_SENT)).isCloseTo(1.448, within(0.01));
        assertThat(unknown.uncertaintyM()).isCloseTo(2 + 1.448, within(0.02));
        assertThat(unknown.warnings()).singleElement().asString().contains("--rtk-datum");
    }

    @Test
    void aRolledOverDateIsNotTheDatumEpoch() throws IOException {
        assertThat(Geodesy.distanceM(measure(Nmea.rmc(0, "070507")).nad83(), AS_SENT))
                .isCloseTo(1.448, within(0.01));
    }

    @Test
    void aReceiverOnThe180thMeridianStaysThere() throws IOException {
        Fix fix = fix(
                Nmea.sentence("GPGLL,5130.0,N,17959.9995,E,150000,A")
                        + Nmea.sentence("GPGLL,5130.0,N,17959.9995,W,150001,A"),
                null,
                RtkDatum.UNKNOWN);

        assertThat(Math.abs(fix.measurement().wgs84().longitude())).isCloseTo(180, within(1e-6));
        assertThat(fix.stationary()).isTrue();
    }

    @Test
    void movementShowsInPositionsAloneWhereNoSpeedIsGiven() throws IOException {
        String walk = IntStream.range(0, 30).mapToObj(i -> Nmea.gga(i, 1, i)).collect(Collectors.joining());

        assertThat(fix(walk, null, RtkDatum.UNKNOWN).movement()).contains("drifted 23 m");
        assertThat(fix(Nmea.still(0, 30, 1) + Nmea.gga(30, 1, 90) + Nmea.still(31, 30, 1), null, RtkDatum.UNKNOWN)
                        .movement())
                .contains("strayed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GPDTM,999,,0.08,N,0.07,E,-47.7,W84", "GPDTM,P90,,0,N,0,E,0,W84", "PGRMM,NAD27 CONUS"})
    void anotherDatumIsRefused(String body) {
        assertThatThrownBy(() -> measure(Nmea.still(0, 30, 1) + Nmea.sentence(body)))
                .hasMessageContaining("not WGS 84");
    }

    @Test
    void aDriveNeedsDatesAndItsFirstEpochsBorrowOne() throws IOException {
        Path log = Files.writeString(folder.resolve("drive"), Nmea.still(0, 2, 1));
        assertThatThrownBy(() -> Track.ofLog(log, new TestClock())).hasMessageContaining("no dates");

        Files.writeString(log, Nmea.still(0, 2, 1) + Nmea.rmc(2, "011226"));
        assertThat(Track.ofLog(log, new TestClock()))
                .extracting(point -> point.time().toString())
                .containsExactly("2026-12-01T15:00:00Z", "2026-12-01T15:00:01Z", "2026-12-01T15:00:02Z");
    }
}
