package ridgeline.practice;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import ridgeline.base.AtomicFile;
import ridgeline.base.Words;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;

/**
 * The practice world's TV stations, in the FCC's own layouts. No US call sign begins with Z, and ZZ is no state.
 *
 * <p>Five on channels 21 and 22 lie just far enough from the ridge for the database to offer those channels, and just
 * near enough to need notice at 50 m more. The others close or reduce a channel each.
 */
public final class InventedStations {
    private static final String VALLEY = "INVENTED VALLEY TV DISTRICT";
    private static final String PRETEND = "PRETEND BROADCASTING LLC";
    private static final String COLLEGE = "MAKE-BELIEVE COLLEGE";
    private static final String IMAGINARY = "IMAGINARY MEDIA INC.";

    /** The transmitter lies {@code distanceKm} from the ridge. A {@code contourKm} of 0 publishes no contour. */
    private record Station(
            String callSign,
            String licensee,
            String city,
            String service,
            int channel,
            double azimuth,
            double distanceKm,
            double erpKw,
            double amslM,
            double contourKm) {}

    private static final List<Station> STATIONS = List.of(
            new Station("ZPRE-TV", PRETEND, "FABLE", "DTV", 21, 20, 111.8, 90, 2100, 71),
            new Station("ZMBC-CD", COLLEGE, "STORYVILLE", "DCA", 22, 195, 80, 1.5, 1750, 25),
            new Station("Z21AA-D", VALLEY, "NOWHERE", "LPT", 21, 100, 88.7, 0.01, 1650, 0),
            new Station("Z22AB-D", VALLEY, "ELSEWHERE", "LPT", 22, 265, 87.4, 0.005, 1900, 0),
            new Station("Z21AC-D", VALLEY, "YONDER", "LPT", 21, 320, 66.8, 0.1, 1800, 13),
            new Station("ZIMG-TV", IMAGINARY, "FABLE", "DTV", 8, 35, 60, 20, 2200, 85),
            new Station("ZIMH-TV", IMAGINARY, "MIRAGE", "DTV", 11, 160, 70, 25, 2300, 90),
            new Station("ZPRF-TV", PRETEND, "MIRAGE", "DTV", 15, 150, 55, 200, 2200, 75),
            new Station("ZPRG-TV", PRETEND, "FABLE", "DTV", 33, 40, 101, 120, 2100, 72),
            new Station("ZMBD-CD", COLLEGE, "STORYVILLE", "DCA", 26, 215, 62, 2, 1750, 24),
            new Station("Z04AD-D", VALLEY, "NOWHERE", "LPT", 4, 110, 75, 0.01, 1500, 0),
            new Station("Z18AE-D", VALLEY, "YONDER", "LPT", 18, 300, 42, 0.1, 1800, 13),
            new Station("Z29AF-D", VALLEY, "ELSEWHERE", "LPT", 29, 250, 76, 0.02, 1900, 0),
            new Station("ZIMJ-LD", IMAGINARY, "MIRAGE", "LPD", 31, 130, 72, 3, 1700, 27),
            new Station("ZIMK-LD", IMAGINARY, "FABLE", "LPD", 35, 60, 48, 1, 1700, 22));

    private InventedStations() {}

    /** Writes the station list and the contour file into a folder, and returns their paths. */
    public static List<Path> write(Path folder, LocalDate today) {
        var list = new StringBuilder();
        var contours = new StringBuilder("application_id|service|lms_application_id|dts_site_number|transmitter_site|");
        IntStream.range(0, 360).forEach(azimuth -> contours.append(azimuth).append('|'));
        contours.append("^|\n");
        for (int i = 0; i < STATIONS.size(); i++) {
            Station station = STATIONS.get(i);
            Position site = Geodesy.destination(Landscape.RIDGE, station.azimuth, station.distanceKm * 1000);
            list.append(listRow(station, site, 9_900_001 + i, today));
            if (station.contourKm > 0) {
                contours.append(contourRow(station, site, 9_900_001 + i));
            }
        }
        List<Path> files = List.of(folder.resolve("invented-stations.txt"), folder.resolve("invented-contours.txt"));
        AtomicFile.write(files.get(0), list.toString().getBytes(StandardCharsets.ISO_8859_1));
        AtomicFile.write(files.get(1), contours.toString().getBytes(StandardCharsets.ISO_8859_1));
        return files;
    }

    private static String listRow(Station station, Position site, int id, LocalDate today) {
        return String.format(
                Locale.ROOT,
                "|%-12s|-  |%s|%-4d|DA |-  |-  |-  |LIC    |%-25s|ZZ |US |INVENT -%sAAA |%s kW |-  |0.0 |-  |%d |N |%s|W |%s|%-40s"
                        + "|   0.00 km |   0.00 mi |  0.00 deg |%.1f m|-  |-  |-  |-  |30. |%d |-  |%s |-  |\n",
                station.callSign,
                station.service,
                station.channel,
                station.city,
                today.format(DateTimeFormatter.BASIC_ISO_DATE),
                Words.fixed(station.erpKw, 3),
                id,
                dms(site.latitude()),
                dms(-site.longitude()),
                station.licensee,
                station.amslM,
                id,
                lmsId(id));
    }

    /** A lobed ring, like one over hills, whose radius toward the ridge is the station's {@code contourKm}. */
    private static String contourRow(Station station, Position site, int id) {
        var row = new StringBuilder(id + "|" + station.service + "|" + lmsId(id) + "|01|" + cell(site));
        double towardRidge = Geodesy.azimuth(site, Landscape.RIDGE);
        for (int azimuth = 0; azimuth < 360; azimuth++) {
            double off = Math.toRadians(azimuth - towardRidge);
            double share = 0.86 + 0.07 * Math.cos(off) + 0.04 * Math.cos((2 + id % 3) * off) + 0.03 * Math.cos(7 * off);
            row.append(cell(Geodesy.destination(site, azimuth, 1000 * station.contourKm * share)));
        }
        return row.append("^|\n").toString();
    }

    private static String cell(Position place) {
        return Words.fixed(place.latitude(), 5) + " ," + Words.fixed(place.longitude(), 5) + "|";
    }

    private static String dms(double degrees) {
        long tenths = Math.round(degrees * 36_000);
        return tenths / 36_000 + " |" + tenths / 600 % 60 + " |" + Words.fixed(tenths % 600 / 10.0, 1) + " ";
    }

    private static String lmsId(int id) {
        return "0".repeat(25) + id;
    }
}
