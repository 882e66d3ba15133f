package ridgeline.geo;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ridgeline.base.Problem;

/** Reads positions as people write them: decimal degrees, or degrees, minutes and seconds, with signs or letters. */
public final class Coordinates {
    private static final String NUMBER = "(\\d{1,3}(?:\\.\\d+)?)";
    private static final Pattern ANGLE = Pattern.compile(
            "([NSEW])? ?([-+])?" + NUMBER + "(?:[ -]" + NUMBER + "(?:[ -]" + NUMBER + ")?)? ?([NSEW])?");

    private Coordinates() {}

    /** Reads "LAT,LON". With hemisphere letters, or with blanks alone between the halves, the comma may go. */
    public static Position parse(String text) {
        List<String> halves = halves(tidy(PastedPosition.plain(text)));
        if (halves.size() != 2) {
            throw notAPosition(text);
        }
        boolean longitudeFirst =
                halves.get(0).matches(".*[EW].*") && halves.get(1).matches(".*[NS].*");
        return parse(halves.get(longitudeFirst ? 1 : 0), halves.get(longitudeFirst ? 0 : 1));
    }

    /** Reads the two halves of a position, and questions a longitude that can only have lost its sign. */
    public static Position parse(String latitude, String longitude) {
        var position = new Position(angle(latitude, "NS"), angle(longitude, "EW"));
        // The US has no land from 64 to 171 east at these latitudes: Guam lies south of 21, Attu east of 172.
        double east = position.longitude();
        boolean pacificTerritory = (east > 144 && east < 147) || (east > 166 && east < 167);
        boolean mirrored = east >= 64 && east < 171 && position.latitude() > (pacificTerritory ? 21 : 17);
        if (mirrored) {
            throw Problem.badInput("Longitude " + longitude.strip()
                    + " is east of Greenwich, outside the US; it probably needs a minus sign, as in "
                    + position.latitude() + ",-" + east + ".");
        }
        return position;
    }

    /** Degrees, minutes and seconds, to about 0.3 m. */
    public static String dms(Position position) {
        return dms(position.latitude(), "NS") + " " + dms(position.longitude(), "EW");
    }

    private static String dms(double angle, String letters) {
        long hundredths = Math.round(Math.abs(angle) * 360_000);
        return String.format(
                Locale.ROOT,
                "%d°%02d'%05.2f\"%c",
                hundredths / 360_000,
                hundredths / 6000 % 60,
                hundredths % 6000 / 100.0,
                letters.charAt(angle < 0 ? 1 : 0));
    }

    private static String tidy(String text) {
        return text.toUpperCase(Locale.ROOT)
                .replaceAll("\\p{Cf}", "")
                .replaceAll("(?<![\\d.])(\\d{2,3})(\\d\\d)(\\d\\d(?:\\.\\d+)?) ?(?=[NSEW])", "$1 $2 $3")
                .replaceAll("(?<=[NSEW])(\\d{2,3})(\\d\\d)(\\d\\d)(?!\\d)", "$1 $2 $3")
                .replaceAll("[\u2212\u2013]", "-")
                .replaceAll("[°º˚'’′\"”″:()\\s\u00a0]+", " ")
                .strip();
    }

    private static List<String> halves(String text) {
        if (text.matches(".*[,;/].*")) {
            return List.of(text.split("[,;/]", -1));
        }
        if (text.matches("[NSEW].*")) {
            return List.of(text.split("(?<=.)(?=[NSEW])", -1));
        }
        if (text.matches(".*[NSEW]")) {
            return List.of(text.split("(?<=[NSEW])(?=.)", -1));
        }
        List<String> words = List.of(text.split(" ", -1));
        int half = words.size() / 2;
        return words.size() % 2 == 1
                ? List.of()
                : List.of(
                        String.join(" ", words.subList(0, half)), String.join(" ", words.subList(half, words.size())));
    }

    private static double angle(String text, String letters) {
        Matcher angle = ANGLE.matcher(tidy(text));
        if (!angle.matches() || (angle.group(1) != null && angle.group(6) != null)) {
            throw notAPosition(text);
        }
        String letter = angle.group(1) != null ? angle.group(1) : angle.group(6);
        boolean minus = "-".equals(angle.group(2));
        if (letter != null && (!letters.contains(letter) || (minus && letters.startsWith(letter)))) {
            throw notAPosition(text);
        }
        double degrees = Double.parseDouble(angle.group(3));
        for (int group = 4; group <= 5 && angle.group(group) != null; group++) {
            double part = Double.parseDouble(angle.group(group));
            if (part >= 60 || angle.group(group - 1).contains(".")) {
                throw notAPosition(text);
            }
            degrees += part / (group == 4 ? 60 : 3600);
        }
        return minus || (letter != null && letters.endsWith(letter)) ? -degrees : degrees;
    }

    private static Problem notAPosition(String text) {
        return Problem.badInput("'" + text.strip()
                + "' is not a position; write latitude and longitude as 40.7253,-111.5940 or 40 43 31N,111 35 38W.");
    }
}
