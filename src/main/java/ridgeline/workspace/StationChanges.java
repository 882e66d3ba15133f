package ridgeline.workspace;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ridgeline.base.Words;
import ridgeline.site.Site;
import ridgeline.stations.AffectedStation;

/** How new data has changed the stations that sites must notify. */
public record StationChanges(List<Gain> gains, List<Loss> losses) {
    /** A site that has to notify stations which it did not have to before. */
    public record Gain(String site, List<String> callSigns) {
        @Override
        public String toString() {
            return "Site '" + site + "' has gained " + Words.count(callSigns.size(), "station") + " to notify: "
                    + Words.list(callSigns) + ".";
        }
    }

    /** Stations that were still due a notice, and are no longer listed. */
    public record Loss(String site, List<String> callSigns) {
        @Override
        public String toString() {
            return "Site '" + site + "' no longer lists " + Words.list(callSigns)
                    + ", which had not been notified; check that the new data is right.";
        }
    }

    static StationChanges of(Site before, Site after) {
        List<String> gained = dueOnlyAt(after, before);
        List<String> lost = dueOnlyAt(before, after);
        return new StationChanges(
                gained.isEmpty() ? List.of() : List.of(new Gain(after.name(), gained)),
                lost.isEmpty() ? List.of() : List.of(new Loss(after.name(), lost)));
    }

    static StationChanges join(List<StationChanges> all) {
        return new StationChanges(
                all.stream().flatMap(each -> each.gains.stream()).toList(),
                all.stream().flatMap(each -> each.losses.stream()).toList());
    }

    private static List<String> dueOnlyAt(Site one, Site other) {
        Set<String> also =
                other.notification().due().stream().map(AffectedStation::key).collect(Collectors.toSet());
        return one.notification().due().stream()
                .filter(station -> !also.contains(station.key()))
                .map(AffectedStation::callSign)
                .toList();
    }

    /** A sentence for each. */
    public List<String> lines() {
        return Stream.concat(gains.stream(), losses.stream())
                .map(Record::toString)
                .toList();
    }
}
