package ridgeline.site;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import ridgeline.site.history.Plan;
import ridgeline.site.history.Radio;

/** Sites that were read together, so that each customer radio can be judged with its base. */
public final class Fleet {
    static final Fleet NONE = new Fleet(Map.of(), false);

    private final List<Site> sites = new ArrayList<>();
    private final Map<Radio, Optional<Site>> bases = new ConcurrentHashMap<>();

    private final Map<Radio, String> unreadable;

    /** Whether their workspace holds invented terrain or stations among the real. */
    final boolean mixedWithPractice;

    private Fleet(Map<Radio, String> unreadable, boolean mixedWithPractice) {
        this.mixedWithPractice = mixedWithPractice;
        this.unreadable = unreadable;
    }

    /** The same sites, each knowing of the others. */
    public static List<Site> of(Collection<Site> alone) {
        return of(alone, Map.of(), false);
    }

    /** {@code unreadable} names the damaged site, if any, at which each radio has been. */
    public static List<Site> of(Collection<Site> alone, Map<Radio, String> unreadable, boolean mixedWithPractice) {
        var fleet = new Fleet(unreadable, mixedWithPractice);
        alone.forEach(site -> fleet.sites.add(new Site(site.id(), site.name(), site.ledgers(), fleet)));
        return List.copyOf(fleet.sites);
    }

    /** The site that has a plan's gateway, or else one that used to. */
    public Optional<Site> baseOf(Plan plan) {
        return Optional.ofNullable(plan.gateway())
                .flatMap(gateway -> bases.computeIfAbsent(gateway, radio -> sites.stream()
                        .filter(site -> site.everHad(radio))
                        .min(Comparator.comparing((Site site) -> !site.has(radio))
                                .thenComparing(Site::retired)
                                .thenComparing(Site::archived))));
    }

    /** Whether a plan would close a circle among these sites' plans. */
    public static boolean loops(List<Site> sites, Plan plan) {
        var fleet = new Fleet(Map.of(), false);
        fleet.sites.addAll(sites);
        return fleet.loops(plan, Site::plan);
    }

    /** Whether the way from a plan's radio to the database goes in a circle. */
    boolean loops(Plan plan, Function<Site, Plan> onward) {
        var passed = new ArrayList<>(List.of(plan.radio()));
        Plan next = plan;
        while (next != null && next.gateway() != null) {
            if (passed.stream().anyMatch(next.gateway()::sameAs)) {
                return true;
            }
            passed.add(next.gateway());
            next = baseOf(next).map(onward).orElse(null);
        }
        return false;
    }

    Optional<String> damagedSiteOf(Radio radio) {
        return unreadable.keySet().stream().filter(radio::sameAs).findFirst().map(unreadable::get);
    }
}
