package ridgeline.stations;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import ridgeline.base.Problem;
import ridgeline.base.Remedy;
import ridgeline.base.Words;

/** Refuses a station list that would hide stations. Each check can be wrong, so the installer can overrule it. */
final class ListChecks {
    /** In the 2013 list every state has both kinds of station, and every large one is on channels under 19 and over 31. */
    private static final int ROWS_FOR_BOTH_KINDS = 10;

    private static final int ROWS_FOR_ALL_CHANNELS = 30;
    private static final int LOW_CHANNEL = 18;
    private static final int HIGH_CHANNEL = 32;

    private ListChecks() {}

    static void require(StationData present, Collection<Filing> filings, Map<String, LocalDate> dates) {
        Map<String, List<Filing>> before = byState(present.filings);
        boolean national = State.national(dates.keySet());
        byState(filings).forEach((state, rows) -> {
            int had = before.getOrDefault(state, List.of()).size();
            if (had >= 20 && rows.size() < had / 2) {
                throw refusal(
                        "has " + Words.count(rows.size(), "row") + " for " + state + " where the current one has "
                                + had,
                        "a whole list");
            }
            LocalDate date = Objects.requireNonNull(dates.get(state));
            LocalDate presentDate = present.dates.getOrDefault(state, date);
            // A list is dated by its newest filing, so one of today may seem some days older than a download.
            if (ChronoUnit.DAYS.between(date, presentDate) > DataCoverage.OLD_AFTER_DAYS) {
                throw refusal(
                        "is from " + date + " where the current one for " + state + " is from " + presentDate,
                        "the FCC's current list");
            }
            if (!national && !State.TERRITORIES.contains(state)) {
                lacking(rows).ifPresent(what -> {
                    throw refusal("has no " + what + " in " + state, "a list of every service and channel");
                });
            }
        });
    }

    /** What one state's rows lack if the FCC's query was narrowed, or its answer broke off. */
    private static Optional<String> lacking(List<Filing> rows) {
        if (rows.size() >= ROWS_FOR_ALL_CHANNELS) {
            if (rows.stream().allMatch(row -> row.channel() < HIGH_CHANNEL)) {
                return Optional.of("station from channel " + HIGH_CHANNEL + " up");
            }
            if (rows.stream().allMatch(row -> row.channel() > LOW_CHANNEL)) {
                return Optional.of("station up to channel " + LOW_CHANNEL);
            }
        }
        return rows.size() >= ROWS_FOR_BOTH_KINDS ? DataCoverage.lackingKind(rows) : Optional.empty();
    }

    private static Problem refusal(String fault, String wanted) {
        return Problem.badInput("The new list " + fault + ", so stations would be missed; import " + wanted
                        + ", or choose to replace the current list if this one is right.")
                .mendedBy(Remedy.Kind.REPLACE_STATIONS);
    }

    /** Foreign regions have a hyphen in their code. */
    private static Map<String, List<Filing>> byState(Collection<Filing> rows) {
        return rows.stream()
                .filter(row -> !row.region().contains("-"))
                .collect(Collectors.groupingBy(Filing::region, TreeMap::new, Collectors.toList()));
    }
}
