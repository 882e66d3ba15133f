package ridgeline.base;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers, counts and times as messages and papers spell them, whatever the laptop's locale. */
public final class Words {

    private Words() {}

    /** A name without its case, accents, blanks and punctuation, for comparing. */
    public static String bare(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** Exactly this many decimals. */
    public static String fixed(double value, int decimals) {
        return rounded(value, decimals).toPlainString();
    }

    /** At most two decimals, without trailing zeros. */
    public static String number(double value) {
        return rounded(value, 2).stripTrailingZeros().toPlainString();
    }

    public static double round(double value, int decimals) {
        return rounded(value, decimals).doubleValue();
    }

    private static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    /** "1 station", "3 stations". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    public static String list(Collection<?> items) {
        return items.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    /** "Fri, Dec 25, 2026 14:05 MST". */
    public static String time(Instant instant, ZoneId zone) {
        return DateTimeFormatter.ofPattern("EEE, MMM d, uuuu HH:mm z", Locale.US)
                .format(instant.atZone(zone));
    }

    /** As {@link #time}, to the second, for a time that others are held against. */
    public static String exactTime(Instant instant, ZoneId zone) {
        return DateTimeFormatter.ofPattern("EEE, MMM d, uuuu HH:mm:ss z", Locale.US)
                .format(instant.atZone(zone));
    }

    /** "just now", "5 minutes ago". */
    public static String ago(Duration age) {
        return age.toMinutes() < 2 ? "just now" : span(age) + " ago";
    }

    /** A length of time in its largest fitting unit: "5 minutes", "3 hours", "12 days". */
    public static String span(Duration span) {
        if (span.toMinutes() < 2) {
            return count(span.toSeconds(), "second");
        }
        if (span.toHours() < 2) {
            return count(span.toMinutes(), "minute");
        }
        return span.toDays() < 2 ? count(span.toHours(), "hour") : count(span.toDays(), "day");
    }

    /** A key to sort by, which puts "customer 2" before "customer 10". */
    public static String inCountingOrder(String name) {
        var key = new StringBuilder();
        int digits = 0;
        for (char letter : (name + " ").toCharArray()) {
            if (letter >= '0' && letter <= '9') {
                digits++;
            } else if (digits > 0) {
                // A number's length goes before it.
                key.insert(key.length() - digits, new char[] {'0', (char) digits});
                digits = 0;
            }
            key.append(letter);
        }
        return key.toString();
    }
}
