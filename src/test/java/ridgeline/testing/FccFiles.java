package ridgeline.testing;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ridgeline.base.AtomicFile;
import ridgeline.base.Words;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;

/** Builds made-up files in the FCC's layouts. */
public final class FccFiles {
    public static final List<String> STATES = List.of(
            ("AL AK AZ AR CA CO CT DE DC FL GA HI ID IL IN IA KS KY LA ME MD MA MI MN MS MO MT NE NV NH NJ NM NY NC ND OH OK"
                            + " OR PA RI SC SD TN TX UT VT VA WA WV WI WY")
                    .split(" "));

    private final List<Row> rows = new ArrayList<>();
    private final StringBuilder contours =
            new StringBuilder("application_id|service|lms_application_id|dts_site_number|transmitter_site|"
                    + IntStream.range(0, 360).mapToObj(azimuth -> azimuth + "|").collect(Collectors.joining())
                    + "^|\n");

    /** One row of the station list, by the index of its cells. */
    public final class Row {
        private final String[] cells = new String[41];
        private final Position site;

        private Row(Position site) {
            this.site = site;
            Arrays.fill(cells, "-");
        }

        public Row set(int index, Object value) {
            cells[index] = String.valueOf(value);
            return this;
        }

        public Row transmitting(double erpKw, double amslM) {
            return set(14, Words.fixed(erpKw, 4) + " kW").set(31, amslM + " m");
        }

        public Row facility(int id) {
            return set(18, id);
        }

        public Row state(String code) {
            return set(11, code);
        }

        /** Publishes a circle round the transmitter. */
        public Row contour(double radiusKm) {
            return contour(site, radiusKm);
        }

        public Row contour(Position center, double radiusKm) {
            contours.append(cells[37] + "|" + cells[3] + "|" + cells[39] + "|01|" + point(center));
            for (int azimuth = 0; azimuth < 360; azimuth++) {
                contours.append(point(Geodesy.destination(center, azimuth, radiusKm * 1000)));
            }
            contours.append("^|\n");
            return this;
        }

        private String line() {
            return Arrays.stream(cells).skip(1).collect(Collectors.joining(" |", "|", " |\n"));
        }
    }

    /** A list that counts as national: each state has a station, all of them far off in the Pacific. */
    public static FccFiles national() {
        var files = new FccFiles();
        for (int i = 0; i < STATES.size(); i++) {
            files.station("KFAR" + i, i % 2 == 0 ? "DTV" : "LPT", 2 + i % 35, new Position(5, -140))
                    .state(STATES.get(i));
        }
        return files;
    }

    /** A licensed station in Utah, of 1 kW at 1500 m above sea level, filed on 1 December 2026. */
    public Row station(String callSign, String service, int channel, Position site) {
        int id = 1000 + rows.size();
        Row row = new Row(site)
                .set(1, callSign)
                .set(3, service)
                .set(4, channel)
                .set(9, "LIC")
                .set(10, "EXAMPLE")
                .state("UT")
                .set(12, "US")
                .set(13, "BLCDT-20261201AAA")
                .set(16, "0.0")
                .facility(id)
                .set(27, callSign + " LLC")
                .set(28, "0.00 km")
                .set(29, "0.00 mi")
                .set(36, "30.")
                .set(37, id)
                .set(39, "%032x".formatted(id))
                .transmitting(1, 1500);
        dms(row, 19, site.latitude(), "N", "S");
        dms(row, 23, site.longitude(), "E", "W");
        rows.add(row);
        return row;
    }

    public String list() {
        return rows.stream().map(Row::line).collect(Collectors.joining());
    }

    public String contours() {
        return contours.toString();
    }

    /** Writes the list, and the contours if there are any. */
    public List<Path> write(Path folder) {
        List<Path> files = List.of(folder.resolve("list.txt"), folder.resolve("contours.txt"));
        AtomicFile.write(files.get(0), list().getBytes(StandardCharsets.ISO_8859_1));
        AtomicFile.write(files.get(1), contours().getBytes(StandardCharsets.ISO_8859_1));
        return contours.indexOf("\n") == contours.length() - 1 ? files.subList(0, 1) : files;
    }

    private static void dms(Row row, int at, double degrees, String positive, String negative) {
        long hundredths = Math.round(Math.abs(degrees) * 360_000);
        row.set(at, degrees < 0 ? negative : positive)
                .set(at + 1, hundredths / 360_000)
                .set(at + 2, hundredths / 6000 % 60)
                .set(at + 3, hundredths % 6000 / 100.0);
    }

    private static String point(Position place) {
        return Words.fixed(place.latitude(), 5) + " ," + Words.fixed(place.longitude(), 5) + "|";
    }
}
