package ridgeline.stations;

import java.util.regex.Pattern;
import ridgeline.geo.Position;

/** Reads the rows of the FCC's contour file: five leading cells, then the vertices, each as "lat ,lon". */
final class ContourRows {
    /** As far as the propagation curves go. */
    static final double GREATEST_RADIUS_KM = 320;

    private static final Pattern START =
            Pattern.compile("(?:[^|]*\\|){4}[\\s\"]*-?\\d{1,3}\\.\\d+\\s*,\\s*-?\\d{1,3}\\.\\d+");
    private static final int VERTICES = 360;

    private ContourRows() {}

    static boolean matches(String line) {
        // No row of the station list is this long.
        return START.matcher(line).lookingAt()
                || (line.length() > 3_000
                        && line.chars().filter(c -> c == '|').count() > VERTICES / 2
                        && line.contains("."));
    }

    static String name(String line) {
        String[] cells = line.split("\\|", 4);
        return "the contour of application " + (cells[2].isBlank() ? cells[0] : cells[2]).strip();
    }

    static PublishedContour parse(String line) throws BadRow {
        String[] cells = line.split("\\|", 5);
        long applicationId = ListRow.id(cells[0].replace('"', ' ').strip());
        String lmsId = ListRow.lmsId(cells[2]);
        if (applicationId == 0 && lmsId.isEmpty()) {
            throw new BadRow("no application id");
        }
        double[] numbers = new double[2 + 2 * (VERTICES + 1)];
        int count = numbers(cells[4], numbers);
        if (count % 2 != 0 || count < 2 + 2 * VERTICES) {
            throw new BadRow("vertices are missing");
        }
        float[] degrees = new float[count - 2];
        for (int i = 0; i < count; i++) {
            if (Math.abs(numbers[i]) > (i % 2 == 0 ? 85 : 180)) {
                throw new BadRow("a vertex is not a position");
            }
            if (i >= 2) {
                degrees[i - 2] = (float) numbers[i];
            }
        }
        Ring ring = Ring.of(new Position(numbers[0], numbers[1]), degrees);
        if (ring.radiusKm() < 0.05) {
            throw new BadRow("zero radius");
        }
        if (ring.radiusKm() > GREATEST_RADIUS_KM) {
            throw new BadRow("a vertex is too far from the transmitter");
        }
        return new PublishedContour(applicationId, lmsId, ring);
    }

    /** Reads plain decimals in one pass: today's file has eight million, and splitting them takes several times longer. */
    private static int numbers(String text, double[] into) throws BadRow {
        int count = 0;
        double digits = 0;
        double scale = 0;
        int sign = 1;
        boolean any = false;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : '|';
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
                scale *= 10;
                any = true;
            } else if (c == '.' && scale == 0) {
                scale = 1;
            } else if (c == '-' && !any) {
                sign = -1;
            } else if (c == '|' || c == ',' || c == '^' || c == '"' || c == '\u00a0' || c <= ' ') {
                if (any) {
                    if (count == into.length || Double.isInfinite(digits + scale)) {
                        throw new BadRow("too many vertices");
                    }
                    into[count++] = sign * digits / Math.max(1, scale);
                }
                digits = 0;
                scale = 0;
                sign = 1;
                any = false;
            } else {
                throw new BadRow("a vertex is not a position");
            }
        }
        return count;
    }
}
