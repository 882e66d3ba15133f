package ridgeline.mail;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One moment in a calendar (RFC 5545). It is given in UTC, which every calendar shows in its own zone.
 *
 * @param revision a file with the same {@code id} and a higher revision replaces the earlier one
 */
public record Appointment(String id, int revision, Instant start, String summary, String description, Instant written) {
    private static final DateTimeFormatter UTC =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final int LINE_OCTETS = 75;

    public byte[] ics() {
        return Stream.of(
                        "BEGIN:VCALENDAR",
                        "VERSION:2.0",
                        "PRODID:-//Ridgeline//Earliest start//EN",
                        "BEGIN:VEVENT",
                        "UID:" + escaped(id),
                        "SEQUENCE:" + revision,
                        "DTSTAMP:" + UTC.format(written),
                        "DTSTART:" + UTC.format(start),
                        "DTEND:" + UTC.format(start.plus(Duration.ofMinutes(30))),
                        "SUMMARY:" + escaped(summary),
                        "DESCRIPTION:" + escaped(description),
                        "TRANSP:TRANSPARENT",
                        "END:VEVENT",
                        "END:VCALENDAR")
                .map(Appointment::folded)
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\;,]", "\\\\$0").replaceAll("\\R", "\\\\n").replaceAll("\\p{Cc}", " ");
    }

    private static String folded(String line) {
        var folded = new StringBuilder();
        int octets = 0;
        for (int letter : line.codePoints().toArray()) {
            int length = Character.toString(letter).getBytes(StandardCharsets.UTF_8).length;
            if (octets + length > LINE_OCTETS) {
                folded.append("\r\n ");
                octets = 1;
            }
            folded.appendCodePoint(letter);
            octets += length;
        }
        return folded.append("\r\n").toString();
    }
}
