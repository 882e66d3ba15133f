package ridgeline.practice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.gnss.LiveMeasurement;
import ridgeline.gnss.LiveState;
import ridgeline.gnss.MeasureListener;
import ridgeline.gnss.MeasureSettings;
import ridgeline.gnss.Measurement;
import ridgeline.gnss.Patience;
import ridgeline.gnss.Receiver;
import ridgeline.gnss.RtkDatum;
import ridgeline.testing.TestClock;

class PracticeReceiverTest {
    private static final Position RIDGE = new Position(40.7253, -111.594);

    private final Clock clock = new TestClock();

    @Test
    void isMeasuredLikeARealOneButMarkedSimulated() {
        var states = new ArrayList<LiveState>();

        Measurement found = LiveMeasurement.take(
                        PracticeReceiver.at(RIDGE, clock), MeasureSettings.DEFAULT, clock, states::add)
                .measurement();

        assertThat(found.simulated()).isTrue();
        assertThat(found.warnings()).isEmpty();
        assertThat(Geodesy.distanceM(found.nad83(), RIDGE)).isLessThan(0.2);
        LiveState last = states.get(states.size() - 1);
        assertThat(last.scatter()).hasSize(60);
        assertThat(last.inView()).hasSize(10);
    }

    @Test
    void aSiteNeedsThirtyEpochs() {
        var settings = new MeasureSettings(29, null, RtkDatum.UNKNOWN, Patience.UNATTENDED);

        assertThatThrownBy(() ->
                        LiveMeasurement.take(PracticeReceiver.at(RIDGE, clock), settings, clock, MeasureListener.NONE))
                .hasMessageContaining("at least 30");
    }

    @Test
    void oneThatDrivesIsRefused() {
        Receiver driving = PracticeReceiver.driving(RIDGE, 0, 10, clock, Duration.ZERO);

        assertThatThrownBy(() -> LiveMeasurement.take(driving, MeasureSettings.DEFAULT, clock, MeasureListener.NONE))
                .hasMessageContaining("was moving");
    }
}
