package ridgeline.ui.kit;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import ridgeline.geo.Units;

/**
 * Shows Ridgeline's sentences in feet and miles. The rules, the journal and the papers word every length in meters, so the
 * window converts them here, as they reach a label.
 */
public final class Sentences {
    private static final String NUMBER = "\\d+(?:,\\d{3})*(?:\\.\\d+)?";
    /** A name in single quotes, which stays as it is; or a length, alone or as the end of a range. */
    private static final Pattern LENGTH = Pattern.compile("(?<![^\\s(])'[^\\n]*?'(?![\\p{L}\\d])|(?<![\\p{L}\\d.,])(?:("
            + NUMBER + ")( to | × ))?(" + NUMBER + ") (k?m)(?![\\p{L}\\d/²])(?: \\(" + NUMBER + " (?:ft|mi)\\))?");
    /** Below this a whole number would misstate a limit: 10 m is not 33 ft. */
    private static final double TENTHS_BELOW_FT = 400;
    /** A figure to 0.1 m is good only to a third of a foot, which matters for short lengths alone. */
    private static final double FIGURE_TENTHS_BELOW_FT = 50;

    private Sentences() {}

    /** Tells every label that comes into this scene whether to show feet. */
    public static void follow(Scene scene, BooleanProperty feet) {
        scene.getProperties().put(Sentences.class, feet);
    }

    /** The switch that this scene's labels follow. */
    public static BooleanProperty feet(Scene scene) {
        return (BooleanProperty) Objects.requireNonNull(scene.getProperties().get(Sentences.class));
    }

    /** Binds a label to a sentence. */
    public static void show(Label label, ObservableValue<String> sentence) {
        ObservableValue<Boolean> feet =
                label.sceneProperty().flatMap(Sentences::feet).orElse(false);
        label.textProperty().bind(feet.flatMap(on -> on ? sentence.map(Sentences::inFeet) : sentence));
    }

    static boolean hasLength(String sentence) {
        return LENGTH.matcher(sentence).results().anyMatch(found -> found.group(3) != null);
    }

    static String inFeet(String sentence) {
        return LENGTH.matcher(sentence).replaceAll(found -> {
            if (found.group(3) == null) {
                return Matcher.quoteReplacement(found.group());
            }
            boolean far = found.group(4).equals("km");
            return (found.group(1) == null ? "" : converted(found.group(1), far) + found.group(2))
                    + converted(found.group(3), far)
                    + (far ? " mi" : " ft");
        });
    }

    private static String converted(String number, boolean km) {
        double value = Double.parseDouble(number.replace(",", ""));
        double shown = km ? value * 1000 / DisplayUnits.METERS_PER_MILE : value / Units.METERS_PER_FOOT;
        return DisplayUnits.grouped(
                        shown, km || shown < (number.contains(".") ? FIGURE_TENTHS_BELOW_FT : TENTHS_BELOW_FT) ? 1 : 0)
                .replaceFirst("\\.0$", "");
    }
}
