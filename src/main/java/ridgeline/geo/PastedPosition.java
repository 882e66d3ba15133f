package ridgeline.geo;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.ProjCoordinate;
import ridgeline.base.Problem;
import ridgeline.base.Words;

/** Brings what people copy from other programs to a plain latitude and longitude. */
final class PastedPosition {
    private static final String DEGREES = "(-?\\d{1,3}\\.\\d+)";
    /** A pin comes before the middle of the view. */
    private static final List<Pattern> LINKS = Stream.of(
                    "!3d" + DEGREES + "!4d" + DEGREES,
                    "mlat=" + DEGREES + "&mlon=" + DEGREES,
                    "(?:[?&](?:q|query|ll|coordinate|destination|cp)=(?:loc:)?|geo:|/(?:place|search)/)" + DEGREES
                            + "[,~]\\+?" + DEGREES,
                    "@" + DEGREES + "," + DEGREES,
                    "map=[\\d.]+/" + DEGREES + "/" + DEGREES)
            .map(Pattern::compile)
            .toList();

    private static final Pattern LABELED = Pattern.compile(
            "(?i)\\W*(lat|lon|lng)[a-z]*\\.?\"?\\s*[:=]?(.+?)[,;\\s\"]*(?:lat|lon|lng)[a-z]*\\.?\"?\\s*[:=]?([^}]+)}?");
    private static final Pattern UTM = Pattern.compile(
            "(?i)(?:utm\\s*)?(?:zone\\s*)?(\\d{1,2})\\s*([C-X])[,\\s]+(\\d{6,7}(?:\\.\\d+)?)\\s*m?\\s*E?[,\\s]+(\\d{7}(?:\\.\\d+)?)\\s*m?\\s*N?");

    private PastedPosition() {}

    static String plain(String pasted) {
        String text = pasted.replaceAll("\\p{Cf}", "").strip();
        if (text.matches("(?i)(https?://|www\\.|geo:).*")) {
            String link =
                    text.replaceAll("(?i)%2C", ",").replaceAll("(?i)%7E", "~").replace("%20", "");
            return LINKS.stream()
                    .flatMap(pattern -> pattern.matcher(link).results())
                    .map(found -> found.group(1) + "," + found.group(2))
                    .findFirst()
                    .orElseThrow(
                            () -> Problem.badInput(
                                    "That link does not contain a position; open it in a browser, and copy the coordinates or the full address."));
        }
        Matcher labeled = LABELED.matcher(text);
        if (text.length() < 200 && labeled.matches()) {
            return labeled.group(1).equalsIgnoreCase("lat")
                    ? labeled.group(2) + "," + labeled.group(3)
                    : labeled.group(3) + "," + labeled.group(2);
        }
        Matcher utm = UTM.matcher(text);
        return utm.matches() ? fromUtm(utm) : text;
    }

    /** The letter is the band of latitude, as GPS units show it. */
    private static String fromUtm(Matcher utm) {
        int zone = Integer.parseInt(utm.group(1));
        double eastingM = Double.parseDouble(utm.group(3));
        if (zone < 1 || zone > 60 || eastingM < 100_000 || eastingM > 900_000) {
            throw Problem.badInput("'" + utm.group()
                    + "' is not a UTM position; write zone, easting and northing, as in 12T 449844 4508431.");
        }
        ProjCoordinate degrees = new CRSFactory()
                .createFromParameters(
                        "UTM",
                        "+proj=utm +ellps=GRS80 +zone=" + zone
                                + (utm.group(2).compareToIgnoreCase("N") < 0 ? " +south" : ""))
                .getProjection()
                .inverseProject(new ProjCoordinate(eastingM, Double.parseDouble(utm.group(4))), new ProjCoordinate());
        return Words.fixed(degrees.y, 7) + "," + Words.fixed(degrees.x, 7);
    }
}
