package ridgeline.site.history;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import ridgeline.base.Problem;
import ridgeline.base.TypedDate;
import ridgeline.base.Words;

/**
 * When something was sent, in the sender's time zone.
 *
 * @param instant for a date with no time, the end of that day
 */
public record SentTime(Instant instant, ZoneId zone, boolean dateOnly) {
    /** The US zones that change their clocks. The laptop may be set to none of them. */
    private static final List<String> CLOCK_CHANGING_ZONES = List.of(
            "America/New_York",
            "America/Chicago",
            "America/Denver",
            "America/Los_Angeles",
            "America/Anchorage",
            "America/Adak");

    private static final Duration FOUR_DAYS = Duration.ofDays(4);

    public static SentTime now(Clock clock) {
        return new SentTime(clock.instant(), clock.getZone(), false);
    }

    /** Reads "now", "today", a date, or a date and time with or without an offset. The future is refused. */
    public static SentTime parse(String text, Clock clock) {
        SentTime sent = read(text.strip(), clock);
        boolean future =
                sent.dateOnly ? sent.date().isAfter(LocalDate.now(clock)) : sent.instant.isAfter(clock.instant());
        if (future) {
            throw Problem.badInput(sent + " is in the future (it is now " + Words.time(clock.instant(), clock.getZone())
                    + "); record it once it has been sent.");
        }
        if (sent.instant.atZone(sent.zone).getYear() < 2000) {
            throw Problem.badInput("'" + text + "' is long before these rules took effect; check the year.");
        }
        return sent;
    }

    private static SentTime read(String text, Clock clock) {
        ZoneId zone = clock.getZone();
        if (text.equalsIgnoreCase("now")) {
            return now(clock);
        }
        String iso = text.equalsIgnoreCase("today")
                ? LocalDate.now(clock).toString()
                : TypedDate.iso(text)
                        .toUpperCase(Locale.ROOT)
                        .replaceFirst("\\s+", "T")
                        .replace(" ", "");
        try {
            if (!iso.contains("T")) {
                return new SentTime(
                        LocalDate.parse(iso).plusDays(1).atStartOfDay(zone).toInstant(), zone, true);
            }
            Instant instant = iso.matches(".*T.*[-+Z].*")
                    ? OffsetDateTime.parse(iso).toInstant()
                    : LocalDateTime.parse(iso)
                            .atZone(zone)
                            .withLaterOffsetAtOverlap()
                            .toInstant();
            return new SentTime(instant, zone, false);
        } catch (DateTimeParseException e) {
            throw Problem.badInput(
                    "'" + text
                            + "' is not a date or time; write 12/21/2026, 12/21/2026 2:05 PM, 2026-12-21T14:05-07:00 or now.",
                    e);
        }
    }

    /** The same clock time four days on, wherever in the US it is read, and never under 96 hours (15.709(g)(1)(ii)(C)). */
    public Instant fourDaysLater() {
        return Stream.concat(Stream.of(zone), CLOCK_CHANGING_ZONES.stream().map(ZoneId::of))
                .map(where -> instant.atZone(where)
                        .plusDays(4)
                        .withLaterOffsetAtOverlap()
                        .toInstant())
                .reduce(instant.plus(FOUR_DAYS), (one, other) -> one.isAfter(other) ? one : other);
    }

    public LocalDate date() {
        return instant.minusSeconds(dateOnly ? 1 : 0).atZone(zone).toLocalDate();
    }

    @Override
    public String toString() {
        return dateOnly
                ? DateTimeFormatter.ofPattern("EEE, MMM d, uuuu", Locale.US).format(date())
                : Words.time(instant, zone);
    }
}
