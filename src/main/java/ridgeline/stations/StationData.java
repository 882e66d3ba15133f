package ridgeline.stations;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ridgeline.base.Problem;
import ridgeline.base.Words;

/** Everything imported from the FCC. A list replaces the states that it holds; contours replace all contours. */
public final class StationData {
    public static final StationData EMPTY = new StationData(List.of(), List.of(), List.of(), Map.of());

    final List<Filing> filings;
    final List<PublishedContour> contours;
    final List<UnusableRow> unusable;
    final Map<String, LocalDate> dates;

    StationData(
            List<Filing> filings,
            List<PublishedContour> contours,
            List<UnusableRow> unusable,
            Map<String, LocalDate> dates) {
        this.filings = filings;
        this.contours = contours;
        this.unusable = unusable;
        this.dates = dates;
    }

    /**
     * This data, updated from these files.
     *
     * @param replace accept a list that drops more than half of a state's rows
     */
    public StationData with(List<StationFile> files, boolean replace) {
        var newFilings = new LinkedHashSet<Filing>();
        var newContours = new ArrayList<PublishedContour>();
        var newUnusable = new ArrayList<UnusableRow>();
        var newDates = new TreeMap<String, LocalDate>();
        for (StationFile file : files) {
            newFilings.addAll(file.filings);
            newContours.addAll(file.contours);
            newUnusable.addAll(file.unusableFilings);
            LocalDate date = file.date();
            file.filings.forEach(
                    filing -> newDates.merge(filing.region(), date, (one, other) -> one.isAfter(other) ? one : other));
        }
        Set<String> replaced = Set.copyOf(newDates.keySet());
        if (!replace) {
            requireNoGreatLoss(newFilings);
        }
        if (!State.national(replaced)) {
            filings.stream().filter(old -> !replaced.contains(old.region())).forEach(newFilings::add);
            unusable.stream()
                    .filter(old -> !replaced.contains(old.region()) && !newUnusable.contains(old))
                    .forEach(newUnusable::add);
            dates.forEach(newDates::putIfAbsent);
        }
        return new StationData(
                List.copyOf(newFilings), newContours.isEmpty() ? contours : newContours, newUnusable, newDates);
    }

    /** The rows of these files that could not be used. */
    public static List<UnusableRow> unusableIn(List<StationFile> files) {
        return files.stream()
                .flatMap(file -> Stream.concat(file.unusableFilings.stream(), file.unusableContours.stream()))
                .toList();
    }

    /** An extract must not quietly take the place of a whole state. */
    private void requireNoGreatLoss(Collection<Filing> newFilings) {
        Map<String, Long> before = countByRegion(filings);
        countByRegion(newFilings).forEach((region, after) -> {
            long had = before.getOrDefault(region, 0L);
            if (had >= 20 && after < had / 2 && !region.contains("-")) {
                throw Problem.badInput("The new list has " + Words.count(after, "row") + " for " + region
                        + " where the present one has " + had
                        + ", so stations would be lost; import a whole list, or add --replace if this one is right.");
            }
        });
    }

    private static Map<String, Long> countByRegion(Collection<Filing> rows) {
        return rows.stream().collect(Collectors.groupingBy(Filing::region, TreeMap::new, Collectors.counting()));
    }
}
