package ridgeline.gnss;

import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;

/**
 * How to measure.
 *
 * @param externalSourceM for an external source (15.711(c)(1)(iii)), its distance from the antenna
 */
public record MeasureSettings(int epochs, @Nullable Double externalSourceM, RtkDatum rtkDatum, Patience patience) {
    public static final int DEFAULT_EPOCHS = 60;
    public static final int FEWEST_EPOCHS_FOR_A_SITE = 30;
    public static final int MOST_EPOCHS = 7200;
    public static final MeasureSettings DEFAULT =
            new MeasureSettings(DEFAULT_EPOCHS, null, RtkDatum.UNKNOWN, Patience.ATTENDED);

    public MeasureSettings {
        if (epochs < 1 || epochs > MOST_EPOCHS) {
            throw Problem.badInput("A measurement takes 1 to " + MOST_EPOCHS + " GPS readings (epochs), not " + epochs
                    + "; " + DEFAULT_EPOCHS + " is usual.");
        }
        if (externalSourceM != null && !(externalSourceM >= 0 && Double.isFinite(externalSourceM))) {
            throw Problem.badInput("The external source's distance from the antenna cannot be " + externalSourceM
                    + " m; give a length of 0 or more.");
        }
    }
}
