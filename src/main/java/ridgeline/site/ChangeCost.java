package ridgeline.site;

import java.time.Clock;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import ridgeline.base.Words;
import ridgeline.site.Blocker.Code;
import ridgeline.stations.AffectedStation;

/**
 * What a change reopens: the steps that would be due after it, and are not due now.
 *
 * @param newNotices the stations that would need a notice, after which the four days start again
 * @param limits the limits that the changed plan would break
 */
public record ChangeCost(
        boolean newMeasurement,
        boolean newRegistration,
        boolean newDatabaseCheck,
        List<String> newNotices,
        boolean stationsUnknown,
        List<Blocker> limits) {

    public static ChangeCost of(Site before, Site after, Clock clock) {
        Set<Code> was = codes(before, clock);
        Set<Code> added = codes(after, clock);
        added.removeAll(was);
        NoticeStatus old = before.notification();
        NoticeStatus next = after.notification();
        Set<String> alreadyDue = old.due().stream().map(AffectedStation::key).collect(Collectors.toSet());
        boolean outboxLost = before.registration().outbox().isPresent()
                && after.registration().outbox().isEmpty();
        return new ChangeCost(
                added.contains(Code.NOT_MEASURED),
                added.contains(Code.REGISTRATION_DUE) || outboxLost,
                added.contains(Code.DATABASE_NOT_CONSULTED),
                next.due().stream()
                        .filter(station -> !alreadyDue.contains(station.key()))
                        .map(AffectedStation::callSign)
                        .toList(),
                next.needed() && next.stationList().isEmpty(),
                after.status(clock).blockers().stream()
                        .filter(blocker -> blocker.code().step() == Step.PLAN)
                        .toList());
    }

    private static Set<Code> codes(Site site, Clock clock) {
        return site.status(clock).blockers().stream()
                .map(Blocker::code)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Code.class)));
    }

    /** The cost in sentences. */
    public List<String> lines() {
        var lines = new ArrayList<String>();
        limits.forEach(limit -> lines.add(limit.toString()));
        if (newDatabaseCheck) {
            lines.add("A new database check (15.709(g)(1)(ii)(A), (E)).");
        }
        if (stationsUnknown) {
            lines.add("Notices to TV stations; station data is needed to list them (15.709(g)(1)(ii)(B)).");
        }
        if (!newNotices.isEmpty()) {
            lines.add("A new notice to " + Words.list(newNotices) + " (15.709(g)(1)(ii)(B), (E)).");
            lines.add("Another four-day wait after the last of those notices (15.709(g)(1)(ii)(C)).");
        }
        if (newMeasurement) {
            lines.add("A new measurement (15.711(c)(1)(i)).");
        }
        if (newRegistration) {
            lines.add("A new registration (15.711(c)(1)(ii), 15.713(g)).");
        }
        return lines.isEmpty() ? List.of("No new measurement, registration or notice.") : lines;
    }
}
