package ridgeline.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import ridgeline.base.Problem;
import ridgeline.base.Words;

/** The 6 MHz TV channel plan (73.603), carried on to 51 for the 600 MHz band. */
public final class Channels {
    public static final int FIRST = 2;
    public static final int LAST_TV = 36;
    public static final int LAST = 51;
    public static final double WIDTH_HZ = 6e6;

    private static final Pattern RANGE = Pattern.compile("(?:ch)?(\\d{1,3})(?:-(\\d{1,3}))?", Pattern.CASE_INSENSITIVE);

    private Channels() {}

    public static double lowerEdgeHz(int channel) {
        double offsetMhz = channel <= 4 ? 42 : channel <= 6 ? 46 : channel <= 13 ? 132 : 386;
        return offsetMhz * 1e6 + channel * WIDTH_HZ;
    }

    /** Touching in frequency, which 4 and 5, 6 and 7, and 13 and 14 are not. */
    public static boolean adjacent(int one, int other) {
        return Math.abs(lowerEdgeHz(one) - lowerEdgeHz(other)) == WIDTH_HZ;
    }

    /** Whether any two of these touch. */
    public static boolean anyContiguous(List<Integer> channels) {
        return channels.stream().anyMatch(one -> channels.stream().anyMatch(other -> adjacent(one, other)));
    }

    /** Reads "21,22", "21 22", "21;22" or "21-24" into a sorted list. */
    public static List<Integer> parse(String text) {
        var channels = new TreeSet<Integer>();
        for (String item : text.strip().replaceAll("\\s*[-\u2013]\\s*", "-").split("[,;/|\\s]+", -1)) {
            if (item.isEmpty()) {
                continue;
            }
            Matcher range = RANGE.matcher(item);
            int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
            int last = first == 0 || range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (first < FIRST || last > LAST || last < first) {
                throw Problem.badInput(
                        "'" + item + "' is not a TV channel; list channels from 2 to 51, as in 21,22 or 21-24.");
            }
            IntStream.rangeClosed(first, last).forEach(channels::add);
        }
        return List.copyOf(channels);
    }

    /** "channel 21", "channels 21, 22, 24-27". */
    public static String inWords(List<Integer> channels) {
        var runs = new ArrayList<String>();
        int first = 0;
        while (first < channels.size()) {
            int last = first;
            while (last + 1 < channels.size() && channels.get(last + 1) == channels.get(last) + 1) {
                last++;
            }
            boolean run = last - first >= 2;
            runs.add(channels.get(first) + (run ? "-" + channels.get(last) : ""));
            first = run ? last + 1 : first + 1;
        }
        return (channels.size() == 1 ? "channel " : "channels ") + Words.list(runs);
    }
}
