package ridgeline.base;

/** Keeps text in a CSV file from being run as a formula by a spreadsheet. */
public final class Formulas {
    private Formulas() {}

    /** Puts an apostrophe before text that would be run. */
    public static String guard(String text) {
        return runs(text) ? "'" + text : text;
    }

    /** Takes off just the apostrophe that {@link #guard} puts on. */
    public static String unguard(String text) {
        return text.startsWith("'") && runs(text) ? text.substring(1) : text;
    }

    private static boolean runs(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        return first < text.length() && "=+-@\t\r".indexOf(text.charAt(first)) >= 0;
    }
}
