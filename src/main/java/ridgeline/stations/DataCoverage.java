package ridgeline.stations;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Words;
import ridgeline.geo.Position;

/**
 * Whether the data can judge an area, and what the installer should know about it there.
 *
 * @param gap why it cannot, if so
 */
record DataCoverage(
        LocalDate date, List<String> warnings, @Nullable String gap) {
    static final String AGE_OPENING = "The TV station data is from ";

    static final int OLD_AFTER_DAYS = 30;

    /** The largest of the FCC's 2,139 contours of 2013 reaches 156 km. */
    static final double CONTOUR_REACH_KM = 160;

    static final String NO_CONTOURS = "The FCC's contour file has not been imported, so every contour is a generous"
            + " estimate and more stations may be listed than necessary; fetch or import it.";

    static final String PARTIAL_EXPORT =
            "The database's file of TV stations does not cover the whole country, so it cannot be used alone; fetch it again, or import the FCC's list.";

    /** By the FCC's list or, where that falls short, by the database's. */
    static DataCoverage of(StationData data, DatabaseExport export, Area area, double separationKm, LocalDate today) {
        LocalDate exported = export.date().orElse(null);
        DataCoverage fcc = data.filings.isEmpty() && exported != null
                ? new DataCoverage(exported, List.of(), PARTIAL_EXPORT)
                : of(data, area, separationKm, today);
        if (fcc.gap == null || exported == null || !export.whole()) {
            return fcc;
        }
        return new DataCoverage(
                exported,
                Stream.concat(
                                age(exported, today).stream(),
                                Stream.of(NO_CONTOURS).filter(warning -> data.contours.isEmpty()))
                        .toList(),
                outside(area));
    }

    private static DataCoverage of(StationData data, Area area, double separationKm, LocalDate today) {
        if (data.filings.isEmpty()) {
            throw new MissingStations(
                    (data.contours.isEmpty()
                                    ? "No TV station data has been imported"
                                    : "The FCC's station list has not been imported, and its contours name no station or channel")
                            + "; fetch or import the FCC's files.",
                    null);
        }
        boolean invented = data.dates.containsKey(State.INVENTED)
                && area.corners().stream().allMatch(State.INVENTED_BOX::contains);
        List<String> inReach = invented
                ? List.of(State.INVENTED)
                : State.ALL.stream()
                        .filter(state -> area.mayBeWithin(CONTOUR_REACH_KM + separationKm, state.box()))
                        .map(State::code)
                        .distinct()
                        .toList();
        LocalDate date = inReach.stream()
                .map(data.dates::get)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElseGet(() -> Collections.min(data.dates.values()));
        var warnings = new ArrayList<String>();
        age(date, today).ifPresent(warnings::add);
        if (data.contours.isEmpty()) {
            warnings.add(NO_CONTOURS);
        }
        return new DataCoverage(date, warnings, invented ? null : gap(data, area, inReach));
    }

    static Optional<String> age(LocalDate date, LocalDate today) {
        long days = ChronoUnit.DAYS.between(date, today);
        if (days <= OLD_AFTER_DAYS) {
            return Optional.empty();
        }
        return Optional.of(AGE_OPENING + date + ", "
                + (days < 730 ? Words.count(days, "day") : Words.count(ChronoUnit.YEARS.between(date, today), "year"))
                + " old, and newer stations are not in it; fetch or import the FCC's current files.");
    }

    private static @Nullable String outside(Area area) {
        Position place = area.corners().get(0);
        if (State.ALL.stream().noneMatch(state -> area.mayBeWithin(25, state.box()))) {
            return "The FCC's station data does not cover " + place
                    + ", which is outside the United States; check the position"
                    + (place.longitude() > 0 ? ": a longitude west of Greenwich needs a minus sign." : ".");
        }
        return null;
    }

    private static @Nullable String gap(StationData data, Area area, List<String> inReach) {
        Position place = area.corners().get(0);
        String outside = outside(area);
        if (outside != null) {
            return outside;
        }
        List<String> missing =
                inReach.stream().filter(code -> !data.dates.containsKey(code)).toList();
        if (missing.isEmpty() || State.national(data.dates.keySet())) {
            return lackingKind(data.filings)
                    .map(kind -> "The station list holds no " + kind + "; fetch or import a list of every service.")
                    .orElse(null);
        }
        return "The station list does not cover " + Words.list(missing) + ", whose stations could reach " + place
                + "; fetch the national list, or import the FCC's list for "
                + (missing.size() == 1 ? "that state." : "those states.");
    }

    /** The kind of station that these rows, at least one, lack: the FCC's query can be narrowed to one service. */
    static Optional<String> lackingKind(List<Filing> rows) {
        boolean fullPower = rows.get(0).service() == Service.FULL_POWER;
        return rows.stream().anyMatch(row -> (row.service() == Service.FULL_POWER) != fullPower)
                ? Optional.empty()
                : Optional.of(fullPower ? "low-power station or translator" : "full-power station");
    }

    /** Whether a permit in data of this date can be trusted not to have become a license. A date ahead of the clock cannot. */
    static boolean fresh(LocalDate date, LocalDate today) {
        return !date.isAfter(today) && ChronoUnit.DAYS.between(date, today) < OLD_AFTER_DAYS;
    }
}
