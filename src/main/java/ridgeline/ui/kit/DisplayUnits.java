package ridgeline.ui.kit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import ridgeline.base.Words;
import ridgeline.geo.Units;

/** The units in which the window shows lengths and powers. Records and the rules stay in meters and dBm. */
public record DisplayUnits(boolean feet, boolean watts) {
    public static final DisplayUnits METERS_AND_DBM = new DisplayUnits(false, false);
    public static final double METERS_PER_MILE = 1609.344;

    /** "m" or "ft". */
    public String lengthUnit() {
        return feet ? "ft" : "m";
    }

    /** The number of {@link #lengthUnit}s in a length. */
    public double fromMeters(double meters) {
        return feet ? meters / Units.METERS_PER_FOOT : meters;
    }

    /** A height or short distance in whole units: "1,432 m". */
    public String length(double meters) {
        return length(meters, 0);
    }

    public String length(double meters, int decimals) {
        return grouped(fromMeters(meters), decimals) + " " + lengthUnit();
    }

    /** A HAAT, to the 0.1 m that sentences give, so that it reads the same in a figure as in a sentence. */
    public String haat(double meters) {
        return sentence(Words.fixed(meters, 1) + " m");
    }

    /** One of Ridgeline's sentences, with its lengths in these units. */
    public String sentence(String metric) {
        return feet ? Sentences.inFeet(metric) : metric;
    }

    /** "km" or "mi". */
    public String distanceUnit() {
        return feet ? "mi" : "km";
    }

    /** A long distance: "12.4 km" or "7.7 mi". */
    public String distance(double meters) {
        return feet ? grouped(meters / METERS_PER_MILE, 1) + " mi" : grouped(meters / 1000, 1) + " km";
    }

    /** "36 dBm", or to three figures "3.16 W" and "40 mW". */
    public String power(double dbm) {
        if (!watts) {
            return Words.number(Words.round(dbm, 1)) + " dBm";
        }
        BigDecimal rounded = BigDecimal.valueOf(Units.watts(dbm)).round(new MathContext(3));
        return rounded.compareTo(BigDecimal.ONE) >= 0
                ? rounded.stripTrailingZeros().toPlainString() + " W"
                : rounded.movePointRight(3).stripTrailingZeros().toPlainString() + " mW";
    }

    /** A typed length, where a bare number is in these units. */
    public String withLengthUnit(String typed) {
        return withUnit(typed, lengthUnit());
    }

    public String withDistanceUnit(String typed) {
        return withUnit(typed, distanceUnit());
    }

    public String withPowerUnit(String typed) {
        return withUnit(typed, watts ? "W" : "dBm");
    }

    private static String withUnit(String typed, String unit) {
        return typed.matches(".*[\\d.]") ? typed + " " + unit : typed;
    }

    static String grouped(double value, int decimals) {
        // Adding zero turns -0.0 into 0.0.
        return String.format(Locale.US, "%,." + decimals + "f", Words.round(value, decimals) + 0.0);
    }
}
