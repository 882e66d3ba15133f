package ridgeline.site;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Words;
import ridgeline.site.history.Entry;
import ridgeline.site.history.Event;
import ridgeline.site.history.History;
import ridgeline.site.history.Plan;

/** One thing in which two plans differ, in words. */
public record PlanDifference(String what, String from, String to) {
    public static List<PlanDifference> between(Plan before, Plan after) {
        Map<String, String> now = fields(after);
        return fields(before).entrySet().stream()
                .map(field -> new PlanDifference(
                        field.getKey(), field.getValue(), Objects.requireNonNull(now.get(field.getKey()))))
                .filter(each -> !each.from.equals(each.to))
                .toList();
    }

    /** What one workspace changed, and a later change undid without knowing of it, since the last reconciling. */
    public static List<PlanDifference> overridden(Site site) {
        History history = site.history();
        if (!history.diverged()) {
            return List.of();
        }
        List<Entry> plans = history.standing().stream()
                .filter(entry -> entry.event() instanceof Event.Planned || entry.event() instanceof Event.Changed)
                .toList();
        Set<String> accepted = history.last(Event.Reconciled.class::isInstance)
                .map(history::ancestry)
                .orElse(Set.of());
        var lost = new LinkedHashMap<String, PlanDifference>();
        for (int index = 1; index < plans.size(); index++) {
            Entry change = plans.get(index);
            Entry replaced = plans.get(index - 1);
            Set<String> known = history.ancestry(change);
            if (!known.contains(replaced.hash()) && !accepted.containsAll(List.of(change.hash(), replaced.hash()))) {
                Set<String> theirs = history.ancestry(replaced);
                Entry common = plans.stream()
                        .filter(entry -> known.contains(entry.hash()) && theirs.contains(entry.hash()))
                        .reduce(plans.get(0), (earlier, later) -> later);
                between(plan(common), plan(replaced)).forEach(made -> lost.put(made.what, made));
            }
        }
        var standing = new ArrayList<PlanDifference>();
        fields(site.plan()).forEach((what, now) -> {
            PlanDifference made = lost.get(what);
            if (made != null && !made.to.equals(now)) {
                standing.add(new PlanDifference(what, made.to, now));
            }
        });
        return standing;
    }

    /** As {@link #overridden}, in a sentence; empty where nothing was. */
    public static String overriddenInWords(Site site) {
        List<PlanDifference> lost = overridden(site);
        return lost.isEmpty()
                ? ""
                : "Both workspaces changed the plan, and the later change overwrote the earlier one: "
                        + lost.stream().map(PlanDifference::toString).collect(Collectors.joining("; "))
                        + ". Change the site again if that is wrong.";
    }

    private static Plan plan(Entry entry) {
        return entry.event() instanceof Event.Changed change ? change.plan() : ((Event.Planned) entry.event()).plan();
    }

    private static Map<String, String> fields(Plan plan) {
        var fields = new LinkedHashMap<String, String>();
        fields.put("position", plan.position().toString());
        fields.put("height above ground", Words.number(plan.aglM()) + " m");
        fields.put("EIRP", Words.number(plan.emission().eirpDbm()) + " dBm");
        fields.put("channels", Words.list(plan.emission().channels()));
        fields.put("Mode I clients' EIRP", quantity(plan.emission().mode1EirpDbm(), " dBm"));
        fields.put("narrowband setting", plan.emission().narrowband() ? "yes" : "no");
        fields.put("3 MHz guard", plan.emission().guardedContiguous() ? "yes" : "no");
        fields.put("antenna's gain", quantity(plan.antenna().gainDbi(), " dBi"));
        fields.put("antenna's azimuth", quantity(plan.antenna().azimuth(), " degrees"));
        fields.put("polarization", plan.antenna().polarisation());
        fields.put("FCC ID", plan.radio().fccId());
        fields.put("serial number", plan.radio().serial());
        fields.put("owner", plan.owner());
        fields.put("contact's name", plan.contact().name());
        fields.put("contact's address", plan.contact().address());
        fields.put("contact's email", plan.contact().email());
        fields.put("contact's phone", plan.contact().phone());
        fields.put("gateway", plan.gateway() == null ? "" : plan.gateway().serial());
        fields.put("intended start", Objects.toString(plan.intendedStart(), ""));
        fields.put("choice to notify anyway", plan.notifyAnyway() ? "yes" : "no");
        fields.replaceAll((what, value) -> value.isEmpty() ? "none" : value);
        return fields;
    }

    private static String quantity(@Nullable Double value, String unit) {
        return value == null ? "" : Words.number(value) + unit;
    }

    @Override
    public String toString() {
        return what + " from " + from + " to " + to;
    }
}
