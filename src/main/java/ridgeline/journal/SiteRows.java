package ridgeline.journal;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ridgeline.base.Problem;
import ridgeline.base.Sha256;
import ridgeline.geo.Position;
import ridgeline.rules.Emission;
import ridgeline.site.Site;
import ridgeline.site.history.Antenna;
import ridgeline.site.history.Contact;
import ridgeline.site.history.Entry;
import ridgeline.site.history.Event;
import ridgeline.site.history.History;
import ridgeline.site.history.Plan;
import ridgeline.site.history.Radio;
import ridgeline.site.history.Survey;
import ridgeline.terrain.Haat;

/** Sites as they were read: those that are whole, and those that are not. */
public record SiteRows(List<Site> sound, List<DamagedSite> damaged) {
    public static final SiteRows NONE = new SiteRows(List.of(), List.of());

    static SiteRows of(List<Remains> stored) {
        List<Object> read = stored.parallelStream().map(SiteRows::load).toList();
        return new SiteRows(
                read.stream()
                        .filter(Site.class::isInstance)
                        .map(Site.class::cast)
                        .toList(),
                read.stream()
                        .filter(DamagedSite.class::isInstance)
                        .map(DamagedSite.class::cast)
                        .toList());
    }

    /** Judges one invented site, which is kept nowhere. */
    static void warmUp() {
        var nobody = new Contact("", "", "", "");
        var emission = Emission.of(36, List.of(21));
        var plan = new Plan(
                new Position(39, -98),
                30,
                emission,
                new Radio("", ""),
                "",
                nobody,
                Antenna.UNSTATED,
                null,
                null,
                false);
        var planned = new Entry(Sha256.of(""), List.of(), Instant.EPOCH, "", new Event.Planned("", plan, false), false);
        var haat = new Haat(300, 270, 300, 0, 0, List.of(), "", null, null);
        new Site("", "", new History(List.of(planned)))
                .supposing(new Event.Surveyed(new Survey(new Position(39, -98), 30, haat, null)))
                .summary(Clock.systemUTC());
    }

    private static Object load(Remains site) {
        try {
            var entries = new ArrayList<Entry>();
            site.rows().forEach((hash, row) -> {
                Entry entry = row.read(site.id());
                if (!entry.hash().equals(hash)) {
                    throw new IllegalArgumentException("an entry does not match its hash");
                }
                entries.add(entry);
            });
            if (entries.size() != site.expected()) {
                throw new IllegalArgumentException("an entry of its history is missing");
            }
            return new Site(site.id(), site.name(), new History(entries));
        } catch (IllegalArgumentException e) {
            return new DamagedSite(site, Problem.reason(e));
        }
    }

    /** The one site that was asked for, or why it cannot be had. */
    Optional<Site> only() {
        if (!damaged.isEmpty()) {
            throw damaged.get(0);
        }
        return sound.stream().findFirst();
    }

    /** The damaged site at which each radio has been. */
    public Map<Radio, String> unreadableRadios() {
        var names = new HashMap<Radio, String>();
        damaged.forEach(site -> site.remains().radios().forEach(radio -> names.put(radio, site.name())));
        return names;
    }
}
