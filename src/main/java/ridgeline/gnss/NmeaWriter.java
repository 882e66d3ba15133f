package ridgeline.gnss;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.Locale;
import ridgeline.base.Words;
import ridgeline.geo.Datum;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.geo.Wgs84;

/** What a plain receiver with a good view of the sky would send. */
public final class NmeaWriter {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HHmmss.SS", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("ddMMuu", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final long STEPS_PER_MINUTE = 1_000_000;
    /** Slower than this, a step between epochs is the position's noise, which a receiver's Doppler speed lacks. */
    private static final double LEAST_SPEED_MPS = 0.5;

    private static final String SKY = sentence("GPGSV,3,1,10,02,67,041,47,05,23,312,39,10,48,118,45,12,15,196,34")
            + sentence("GPGSV,3,2,10,15,55,254,46,18,31,072,41,23,09,151,29,24,74,205,48")
            + sentence("GPGSV,3,3,10,25,36,338,42,29,04,018,");

    private NmeaWriter() {}

    /** RMC, GGA, GST and GSV, in WGS 84, for a receiver at {@code here} that will be at {@code inASecond}. */
    public static String epoch(Instant time, Position here, Position inASecond) {
        Wgs84 place = Datum.toWgs84(here, time);
        String at = angle(place.latitude(), "%02d", "N", "S") + "," + angle(place.longitude(), "%03d", "E", "W");
        double speedMps = Geodesy.distanceM(here, inASecond);
        String motion = speedMps < LEAST_SPEED_MPS
                ? "0.0,"
                : Words.fixed(speedMps * 3600 / 1852, 1) + "," + Words.fixed(Geodesy.azimuth(here, inASecond), 1);
        String clock = TIME.format(time);
        return sentence("GPRMC," + clock + ",A," + at + "," + motion + "," + DATE.format(time) + ",,,A")
                + sentence("GPGGA," + clock + "," + at + ",1,09,0.9,,M,,M,,")
                + sentence("GPGST," + clock + ",1.1,1.4,0.9,35.0,1.3,1.1,2.4")
                + SKY;
    }

    /** Adds the dollar sign, the checksum and the line's end. */
    public static String sentence(String body) {
        return "$" + body + "*" + HexFormat.of().withUpperCase().toHexDigits((byte) Framer.checksum(body)) + "\r\n";
    }

    private static String angle(double degrees, String width, String positive, String negative) {
        long steps = Math.round(Math.abs(degrees) * 60 * STEPS_PER_MINUTE);
        return String.format(
                Locale.ROOT,
                width + "%02d.%06d,%s",
                steps / STEPS_PER_MINUTE / 60,
                steps / STEPS_PER_MINUTE % 60,
                steps % STEPS_PER_MINUTE,
                degrees < 0 ? negative : positive);
    }
}
