package ridgeline.geo;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ridgeline.base.Problem;
import ridgeline.base.Words;

/** Lengths and powers as people type them. Bare numbers are meters and dBm. */
public final class Units {
    public static final double METERS_PER_FOOT = 0.3048;

    private static final Pattern QUANTITY =
            Pattern.compile("([-+]?(?:\\d{1,9}(?:\\.\\d*)?|\\.\\d+))\\s*([a-zA-Z'’′]*)\\.?");

    /** The rules' own names for their columns, in milliwatts. Each converts to a shade more or less than its dBm. */
    private static final Map<Double, Double> NAMED_POWERS_DBM =
            Map.of(40.0, 16.0, 250.0, 24.0, 625.0, 28.0, 1600.0, 32.0, 4000.0, 36.0, 16_000.0, 42.0);

    private Units() {}

    /** A length for a paper: "30.48 m (100 ft)". */
    public static String metersAndFeet(double lengthM) {
        return Words.number(lengthM) + feetAfter(lengthM);
    }

    /** The same for a calculated length, whose meters are rounded. */
    public static String metersAndFeet(double lengthM, int decimals) {
        return Words.fixed(lengthM, decimals) + feetAfter(lengthM);
    }

    private static String feetAfter(double lengthM) {
        return " m (" + Words.fixed(lengthM / METERS_PER_FOOT, 0) + " ft)";
    }

    public static double lengthM(String text) {
        Matcher quantity = quantity(text, "a length; write 30, 30m or 100ft");
        double value = Double.parseDouble(quantity.group(1));
        return switch (quantity.group(2).toLowerCase(Locale.ROOT)) {
            case "", "m", "meter", "meters", "metre", "metres" -> value;
            case "ft", "foot", "feet", "'", "’", "′" -> value * METERS_PER_FOOT;
            case "km" -> value * 1000;
            case "mi", "mile", "miles" -> value * 5280 * METERS_PER_FOOT;
            default ->
                throw Problem.badInput("'" + text + "' has an unknown unit; write meters (30 or 30m) or feet (100ft).");
        };
    }

    public static double powerDbm(String text) {
        Matcher quantity = quantity(text, "a power; write 36, 36dBm, 4W or 40mW");
        double value = Double.parseDouble(quantity.group(1));
        return switch (quantity.group(2).toLowerCase(Locale.ROOT)) {
            case "", "dbm" -> value;
            case "dbw" -> value + 30;
            case "w", "watt", "watts" -> milliwattsToDbm(value * 1000, text);
            case "mw" -> {
                if (quantity.group(2).equals("MW")) {
                    throw Problem.badInput("'" + text + "' says megawatts; write " + quantity.group(1)
                            + "mW for milliwatts, or " + quantity.group(1) + "W for watts.");
                }
                yield milliwattsToDbm(value, text);
            }
            default ->
                throw Problem.badInput("'" + text
                        + "' has an unknown unit; write dBm (36 or 36dBm), watts (4W) or milliwatts (40mW).");
        };
    }

    /** A bare number is dBi. */
    public static double gainDbi(String text) {
        Matcher quantity = quantity(text, "an antenna gain; write dBi, as in 9");
        return Words.round(
                Double.parseDouble(quantity.group(1))
                        + switch (quantity.group(2).toLowerCase(Locale.ROOT)) {
                            case "", "dbi" -> 0;
                            case "dbd" -> 2.15;
                            default ->
                                throw Problem.badInput(
                                        "'" + text + "' is not an antenna gain; write dBi or dBd, as in 9 dBi.");
                        },
                6);
    }

    public static double watts(double dbm) {
        return NAMED_POWERS_DBM.entrySet().stream()
                .filter(named -> named.getValue() == dbm)
                .findAny()
                .map(named -> named.getKey() / 1000)
                .orElse(Math.pow(10, (dbm - 30) / 10));
    }

    private static double milliwattsToDbm(double milliwatts, String text) {
        if (milliwatts <= 0) {
            throw Problem.badInput("'" + text + "' is not a valid power; write a number above zero, as in 4W.");
        }
        return NAMED_POWERS_DBM.getOrDefault(Words.round(milliwatts, 6), 10 * Math.log10(milliwatts));
    }

    private static Matcher quantity(String text, String expected) {
        Matcher quantity = QUANTITY.matcher(text.replaceAll("\\p{Cf}", "")
                .replaceFirst("^\\s*([1-9]\\d{0,2}),(\\d{3}(?!\\d))", "$1$2")
                .replace('\u2212', '-')
                .replace('\u00a0', ' ')
                .strip());
        if (!quantity.matches()) {
            throw Problem.badInput("'" + text + "' is not " + expected + ".");
        }
        return quantity;
    }
}
