package ridgeline.gnss;

import java.nio.charset.StandardCharsets;
import java.time.Clock;
import ridgeline.base.Problem;

/**
 * A position fit to register (15.711(c)(1)). The only way to get one is to read a {@link Receiver} that has a fix from
 * satellites and stands still, so a typed, clicked, imported or logged position can never be one.
 */
public final class LiveMeasurement {
    private final Observation survey;

    private LiveMeasurement(Observation survey) {
        this.survey = survey;
    }

    /** Blocks until the epochs are in. Every other outcome is a {@link Problem}. */
    public static LiveMeasurement take(
            Receiver receiver, MeasureSettings settings, Clock clock, MeasureListener listener) {
        if (settings.epochs() < MeasureSettings.FEWEST_EPOCHS_FOR_A_SITE) {
            throw Problem.badInput("A site's position needs at least " + MeasureSettings.FEWEST_EPOCHS_FOR_A_SITE
                    + " GPS readings (epochs), not " + settings.epochs() + "; ask for more.");
        }
        Observation survey = Observation.run(receiver, settings, clock, listener);
        if (!survey.fix().stationary()) {
            throw Problem.refused(
                    "The receiver was moving (" + survey.fix().movement()
                            + "), and a fixed device's position must be measured where it is installed (15.711(c)(1)); keep the receiver still and away from reflective surfaces, and measure again.");
        }
        return new LiveMeasurement(survey);
    }

    public Measurement measurement() {
        return survey.fix().measurement();
    }

    /** The messages of the epochs that were used, as the source sent them. */
    public byte[] rawSentences() {
        return survey.sentences().getBytes(StandardCharsets.ISO_8859_1);
    }
}
