package ridgeline.gnss;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The satellites in view, from GSV sentences. */
final class Sky {
    private static final int MOST_GROUPS = 32;
    private static final int MOST_IN_A_GROUP = 64;

    /** By talker and signal: a receiver lists each satellite once for every band. */
    private final Map<String, List<Satellite>> groups = new TreeMap<>();

    void accept(Sentence gsv) {
        String key = gsv.talker() + (gsv.size() % 4 == 1 ? gsv.text(gsv.size() - 1) : "");
        if (groups.size() >= MOST_GROUPS && !groups.containsKey(key)) {
            groups.clear();
        }
        List<Satellite> group = groups.computeIfAbsent(key, unused -> new ArrayList<>());
        if ((int) gsv.number(2) == 1) {
            group.clear();
        }
        for (int at = 4; at + 3 < gsv.size() && group.size() < MOST_IN_A_GROUP; at += 4) {
            if (gsv.number(at) > 0) {
                group.add(new Satellite(
                        gsv.talker(), (int) gsv.number(at), (int) gsv.number(at + 1), (int) gsv.number(at + 2), (int)
                                gsv.number(at + 3)));
            }
        }
    }

    /** Each satellite once, with its strongest signal. */
    List<Satellite> inView() {
        var strongest = new LinkedHashMap<String, Satellite>();
        groups.values().stream()
                .flatMap(List::stream)
                .forEach(satellite -> strongest.merge(
                        satellite.talker() + satellite.number(),
                        satellite,
                        (a, b) -> a.signalDbHz() >= b.signalDbHz() ? a : b));
        return List.copyOf(strongest.values());
    }
}
