package ridgeline.gnss;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Cuts checked sentences out of a byte stream. It frames on {@code $}, not on lines, since binary messages sit between
 * sentences and lost bytes join two. It never holds more than one sentence.
 */
final class Framer {
    /** NMEA says 82, but high-precision receivers run well past that. */
    static final int LONGEST = 400;

    private final StringBuilder text = new StringBuilder();

    /** Takes one byte; gives the sentence that it completes, from {@code $} to the checksum. */
    @Nullable
    String accept(byte next) {
        if (next == 0) {
            // A log saved as UTF-16 has a zero beside every character.
            return null;
        }
        if (next == '$') {
            text.setLength(0);
            text.append('$');
            return null;
        }
        if (text.isEmpty() || next < ' ' || next > '~' || text.length() >= LONGEST) {
            text.setLength(0);
            return null;
        }
        text.append((char) next);
        int star = text.length() - 3;
        if (star < 1 || text.charAt(star) != '*') {
            return null;
        }
        String sentence = text.toString();
        text.setLength(0);
        boolean sound = star > 3
                && HexFormat.isHexDigit(sentence.charAt(star + 1))
                && HexFormat.isHexDigit(next)
                && HexFormat.fromHexDigits(sentence, star + 1, star + 3) == checksum(sentence.substring(1, star));
        return sound ? sentence : null;
    }

    static int checksum(String body) {
        int sum = 0;
        for (int i = 0; i < body.length(); i++) {
            sum ^= body.charAt(i);
        }
        return sum;
    }
}
