package ridgeline.gnss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.testing.PseudoTerminal;
import ridgeline.testing.TestClock;

class SerialPortTest {
    /** PROJ's NAD 83 for the WGS 84 position of {@link Nmea#gga}. */
    private static final Position BOULDER = new Position(39.9999954014, -105.2699841311);

    private static final MeasureSettings THIRTY =
            new MeasureSettings(30, null, RtkDatum.UNKNOWN, Patience.of(Duration.ofSeconds(20)));
    private static final MeasureSettings IMPATIENT =
            new MeasureSettings(30, null, RtkDatum.UNKNOWN, Patience.of(Duration.ofMillis(1200)));

    private final TestClock clock = new TestClock();
    private final PseudoTerminal port = new PseudoTerminal();
    private final Receiver receiver = new Receiver.Serial(port.path(), null);

    @AfterEach
    void close() {
        port.close();
    }

    private LiveMeasurement take(MeasureListener listener) {
        return LiveMeasurement.take(receiver, THIRTY, clock, listener);
    }

    private void assertStops(Trouble.Kind kind, int exit, String words) {
        assertThatThrownBy(() -> LiveMeasurement.take(receiver, IMPATIENT, clock, MeasureListener.NONE))
                .isInstanceOfSatisfying(Trouble.Stop.class, stop -> {
                    assertThat(stop.trouble().kind()).isEqualTo(kind);
                    assertThat(stop.kind().exitCode()).isEqualTo(exit);
                    assertThat(stop.getMessage()).contains(words);
                });
    }

    private static byte[] noise(long seed, int length) {
        byte[] bytes = new byte[length];
        new Random(seed).nextBytes(bytes);
        return bytes;
    }

    @Test
    void sentencesSplitAnywhereAreMeasuredAndKeptAsEvidence() {
        byte[] stream = Nmea.bytes(Nmea.still(0, 31, 1));
        // Seven is coprime with the sentence's length, so a cut falls at every place in it.
        assertThat(Nmea.gga(0, 1, 0).length() % 7).isNotZero();
        port.repeat(i -> {
            PseudoTerminal.pause(1);
            return i * 7 < stream.length
                    ? Arrays.copyOfRange(stream, (int) i * 7, Math.min(stream.length, (int) i * 7 + 7))
                    : null;
        });

        LiveMeasurement live = take(MeasureListener.NONE);

        assertThat(Geodesy.distanceM(live.measurement().nad83(), BOULDER)).isLessThan(0.01);
        assertThat(live.measurement().warnings()).isEmpty();
        assertThat(live.measurement().simulated()).isFalse();
        assertThat(live.rawSentences()).isEqualTo(Nmea.bytes(Nmea.still(0, 30, 1)));
    }

    @Test
    void binaryNoiseBetweenSentencesLosesNoneAndTheLastEpochCountsWithoutAnother() {
        port.repeat(i -> i >= 60 ? null : i % 2 == 0 ? noise(i, 300) : Nmea.bytes(Nmea.gga((int) i / 2, 1, 0)));

        assertThat(take(MeasureListener.NONE).rawSentences()).isEqualTo(Nmea.bytes(Nmea.still(0, 30, 1)));
    }

    @Test
    void theBaudRateIsFound() {
        port.repeat(i -> {
            PseudoTerminal.pause(5);
            return port.baud() == 4800 ? Nmea.bytes(Nmea.gga((int) i, 1, 0)) : noise(i, 20);
        });
        var states = new ArrayList<LiveState>();

        take(states::add);

        assertThat(states.stream().map(LiveState::baud).distinct()).containsExactly(9600, 4800);
    }

    @Test
    void silenceIsExplained() {
        assertStops(Trouble.Kind.SILENCE, 1, "radio is on");
    }

    @Test
    void tooFewEpochsAreNoMeasurement() {
        port.send(Nmea.still(0, 29, 1));
        assertStops(Trouble.Kind.SILENCE, 1, "29 of 30 epochs");
    }

    @Test
    void garbageIsExplained() {
        port.repeat(i -> {
            PseudoTerminal.pause(20);
            return noise(i, 200);
        });
        assertStops(Trouble.Kind.GARBAGE, 1, "not NMEA");
    }

    @ParameterizedTest
    @CsvSource({
        "0, NO_FIX, view of the sky",
        "6, NOT_FROM_SATELLITES, dead reckoning",
        "8, NOT_FROM_SATELLITES, simulator"
    })
    void aLackingFixIsExplained(int quality, Trouble.Kind kind, String words) {
        port.repeat(i -> {
            PseudoTerminal.pause(5);
            return Nmea.bytes(Nmea.gga((int) i, quality, 0));
        });
        assertStops(kind, 3, words);
    }

    @Test
    void aPortInUseIsBusyAndFreeAgainAfterward() {
        Track other = Track.open(receiver, clock);
        assertStops(Trouble.Kind.BUSY, 1, "another program");
        other.close();

        port.send(Nmea.still(0, 31, 1));
        assertThat(take(MeasureListener.NONE).measurement().epochs()).isEqualTo(30);
    }

    @Test
    void aPortThatAnotherProgramHasLockedIsBusy() {
        port.lock();
        assertStops(Trouble.Kind.BUSY, 1, "another program");
    }

    /** By its number, since tests that run as root cannot be refused a port. */
    @Test
    void error13IsPermissionAndOnWindowsAccessDeniedIsBusy() {
        assertThat(Trouble.opening("/dev/ttyUSB0", 13, false).message()).contains("dialout");
        assertThat(Trouble.opening("COM3", 5, true).kind()).isEqualTo(Trouble.Kind.BUSY);
    }

    @Test
    void aCableThatStaysOutEndsTheMeasurement() {
        port.send(Nmea.still(0, 10, 1));

        assertThatThrownBy(() -> LiveMeasurement.take(receiver, IMPATIENT, clock, state -> {
                    if (state.epochs() > 0) {
                        port.unplug();
                    }
                }))
                .hasMessageContaining("unplugged");
    }

    @Test
    void measuringCarriesOnWhenTheCableReturns() {
        port.send(Nmea.still(0, 10, 1));
        var step = new AtomicInteger();

        LiveMeasurement live = take(state -> {
            if (state.epochs() >= 9 && step.compareAndSet(0, 1)) {
                port.unplug();
            } else if (state.trouble() != null
                    && state.trouble().kind() == Trouble.Kind.UNPLUGGED
                    && step.compareAndSet(1, 2)) {
                port.plugIn();
                port.send(Nmea.still(15, 21, 1));
            }
        });

        assertThat(step).hasValue(2);
        assertThat(live.rawSentences()).isEqualTo(Nmea.bytes(Nmea.still(0, 10, 1) + Nmea.still(15, 20, 1)));
    }

    @Test
    void aMovingReceiverIsRefused() {
        port.play(second -> Geodesy.destination(BOULDER, 90, 1.4 * second), clock);

        assertThatThrownBy(() -> take(MeasureListener.NONE))
                .hasMessageContaining("was moving")
                .hasMessageContaining("1.4 m/s");
    }

    @Test
    void aClockThatDisagreesOnlyWarns() {
        port.send(Nmea.rmc(0, "241226") + Nmea.still(0, 31, 1));

        assertThat(take(MeasureListener.NONE).measurement().warnings())
                .singleElement()
                .asString()
                .contains("3 days behind");
    }

    @Test
    void theReceiversOwnTimeIsKeptOnlyIfItGaveADate() {
        port.send(Nmea.rmc(0, "241226") + Nmea.still(0, 31, 1));
        assertThat(take(MeasureListener.NONE).measurement().receiverTime())
                .isBetween("2026-12-24T15:00:00Z", "2026-12-24T15:00:29Z");

        port.send(Nmea.still(0, 31, 1));
        assertThat(take(MeasureListener.NONE).measurement().receiverTime()).isNull();
    }

    @Test
    void theInstallerIsAskedAboutRtk() {
        port.send(Nmea.still(0, 31, 4));

        Measurement found = take(new MeasureListener() {
                    @Override
                    public void show(LiveState state) {}

                    @Override
                    public RtkDatum askRtkDatum() {
                        return RtkDatum.NAD83;
                    }
                })
                .measurement();

        assertThat(Geodesy.distanceM(found.nad83(), new Position(40, -105.27))).isLessThan(0.001);
    }

    @Test
    void aCancelEndsTheWait() {
        assertThatThrownBy(() -> take(state -> Thread.currentThread().interrupt()))
                .hasMessageContaining("canceled");
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aTrackGivesEachEpochWithItsOwnTime() {
        port.send(Nmea.gga(0, 1, 0) + Nmea.gga(1, 0, 0) + Nmea.gga(2, 2, 40) + Nmea.gga(3, 0, 0));
        var points = new ArrayList<TrackPoint>();

        try (Track track = Track.open(receiver, clock)) {
            while (points.size() < 2 && track.outlasted(THIRTY.patience()).isEmpty()) {
                track.next().ifPresent(points::add);
            }
            assertThat(track.trouble().map(Trouble::kind)).contains(Trouble.Kind.NO_FIX);
        }

        assertThat(points)
                .extracting(TrackPoint::time)
                .containsExactly(clock.instant(), clock.instant().plusSeconds(2));
        assertThat(points).extracting(TrackPoint::uncertaintyM).containsExactly(5.0, 3.0);
        assertThat(Geodesy.distanceM(points.get(1).nad83(), BOULDER)).isCloseTo(40, within(0.05));
    }
}
