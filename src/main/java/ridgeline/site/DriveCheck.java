package ridgeline.site;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import ridgeline.geo.Fence;
import ridgeline.geo.Position;
import ridgeline.gnss.TrackPoint;
import ridgeline.site.history.NetworkDevice;

/**
 * A recorded drive, judged afterward against the rules and the database contacts that were logged at the time.
 *
 * @param driven the device as it was described at the time
 * @param stretches in order, each with one verdict
 * @param nearestEdgeM the closest approach to the fence's edge from inside; 0 if it was crossed
 */
public record DriveCheck(
        @JsonIgnore NetworkDevice driven,
        int positions,
        List<Stretch> stretches,
        @Nullable Double nearestEdgeM) {
    /** A part of the drive, from the place where it began. */
    public record Stretch(Instant from, Instant to, Position start, boolean mayTransmit, String rule, String verdict) {}

    /** A device that was changed after the drive is judged as it was; one that was only added afterward, as it is. */
    public static DriveCheck of(Site site, NetworkDevice device, List<TrackPoint> track, ZoneId zone) {
        List<TrackPoint> points =
                track.stream().sorted(Comparator.comparing(TrackPoint::time)).toList();
        Instant end = points.get(points.size() - 1).time();
        long entries = site.history().entries().stream()
                .takeWhile(entry -> !entry.at().isAfter(end))
                .count();
        Site then = site.after((int) Math.max(1, entries));
        return then.deployment()
                .device(device.name())
                .map(asItWas -> judge(then, asItWas, points, zone))
                .orElseGet(() -> judge(site, device, points, zone));
    }

    private static DriveCheck judge(Site site, NetworkDevice device, List<TrackPoint> points, ZoneId zone) {
        var permission = new Permission(site, device, zone);
        var stretches = new ArrayList<Stretch>();
        Verdict last = null;
        for (int i = 0; i < points.size(); i++) {
            TrackPoint point = points.get(i);
            Instant next = points.get(Math.min(i + 1, points.size() - 1)).time();
            var seen = new Observed(point, null, false);
            Instant lapses = point.time().plus(Permission.MINUTE);
            boolean gap = next.isAfter(lapses);
            last = extend(
                    stretches,
                    last,
                    point.time(),
                    gap ? lapses : next,
                    point.nad83(),
                    permission.decide(device, seen, point.time(), point.time()));
            if (gap) {
                last = extend(
                        stretches, last, lapses, next, point.nad83(), permission.decide(device, seen, next, next));
            }
        }
        Fence fence = device.fence();
        Double nearestM = fence == null
                ? null
                : points.stream()
                        .mapToDouble(point -> fence.contains(point.nad83()) ? fence.distanceToEdgeM(point.nad83()) : 0)
                        .min()
                        .orElse(0);
        return new DriveCheck(device, points.size(), stretches, nearestM);
    }

    private static Verdict extend(
            List<Stretch> stretches,
            @Nullable Verdict before,
            Instant from,
            Instant to,
            Position start,
            Verdict verdict) {
        var stretch = new Stretch(
                from, to, start, verdict instanceof Verdict.MayTransmit, verdict.rule(), verdict.toString());
        int last = stretches.size() - 1;
        if (before != null && before.sameAs(verdict)) {
            Stretch open = stretches.get(last);
            stretches.set(last, new Stretch(open.from, to, open.start, open.mayTransmit, open.rule, open.verdict));
        } else {
            stretches.add(stretch);
        }
        return verdict;
    }

    @JsonProperty
    public String device() {
        return driven.name();
    }

    public boolean permittedThroughout() {
        return stretches.stream().allMatch(Stretch::mayTransmit);
    }
}
