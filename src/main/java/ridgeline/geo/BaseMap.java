package ridgeline.geo;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The map that ships with Ridgeline. Each layer is read when it is first used, from any thread. */
public final class BaseMap {
    /** The US coast and borders are good to about this; nearer to them, an answer may be either. */
    public static final double TOLERANCE_M = 1500;

    public static final String CREDIT = "US Census Bureau, Natural Earth";

    /**
     * A city, town or other named place.
     *
     * @param state its two-letter postal code
     */
    public record Place(String name, String state, Position position) {
        @Override
        public String toString() {
            return name + ", " + state;
        }
    }

    private static final class States {
        static final List<BaseMapArea> ALL = BaseMapFile.areas("states");
    }

    private static final class Counties {
        static final List<BaseMapArea> ALL = BaseMapFile.areas("counties");
    }

    private static final class Neighbors {
        static final List<BaseMapArea> ALL = BaseMapFile.areas("neighbours");
    }

    private static final class Places {
        static final List<Place> ALL = BaseMapFile.places();
    }

    private static final class SearchKeys {
        private static final Pattern DROPPED = Pattern.compile("[\\p{M}'’ʻ.]");
        private static final Pattern BREAKS = Pattern.compile("[^a-z0-9]+");
        static final List<String> ALL =
                Places.ALL.stream().map(place -> key(place.toString())).toList();

        /** Lower case, without accents or punctuation, and with the usual short forms. */
        static String key(String words) {
            String bare = DROPPED.matcher(Normalizer.normalize(words, Normalizer.Form.NFD))
                    .replaceAll("");
            return (" "
                            + BREAKS.matcher(bare.toLowerCase(Locale.ROOT))
                                    .replaceAll(" ")
                                    .strip())
                    .replace(" saint ", " st ")
                    .replace(" mt ", " mount ")
                    .replace(" ft ", " fort ");
        }
    }

    private BaseMap() {}

    /** The states and territories that show in a view. Their outer edges are the coast. */
    public static List<BaseMapArea> states(Bounds view) {
        return within(States.ALL, view);
    }

    public static List<BaseMapArea> counties(Bounds view) {
        return within(Counties.ALL, view);
    }

    /** Foreign land. It runs a few kilometers under the US, so draw it first. */
    public static List<BaseMapArea> neighbors(Bounds view) {
        return within(Neighbors.ALL, view);
    }

    private static List<BaseMapArea> within(List<BaseMapArea> layer, Bounds view) {
        return layer.stream()
                .map(area -> area.within(view))
                .filter(area -> !area.rings().isEmpty())
                .toList();
    }

    /** The places in a view, roughly the largest first. */
    public static List<Place> places(Bounds view, int limit) {
        return Places.ALL.stream()
                .filter(place -> view.contains(place.position()))
                .limit(limit)
                .toList();
    }

    /** Places for "moab", "Moab, UT" or "salt la": whole names first, then beginnings, then later words. */
    public static List<Place> search(String words, int limit) {
        String wanted = SearchKeys.key(words);
        if (wanted.isBlank()) {
            return List.of();
        }
        List<Predicate<String>> tests = List.of(
                key -> key.equals(wanted)
                        || (key.length() == wanted.length() + " ut".length() && key.startsWith(wanted + " ")),
                key -> key.startsWith(wanted),
                key -> key.contains(wanted));
        return tests.stream()
                .flatMap(test -> IntStream.range(0, Places.ALL.size())
                        .filter(index -> test.test(SearchKeys.ALL.get(index)))
                        .mapToObj(Places.ALL::get))
                .distinct()
                .limit(limit)
                .toList();
    }

    /** The name of the state or territory, such as "Utah". */
    public static Optional<String> stateAt(Position position) {
        return at(States.ALL, position);
    }

    private static Optional<String> at(List<BaseMapArea> layer, Position position) {
        for (BaseMapArea area : layer) {
            if (area.contains(position)) {
                return Optional.of(area.name());
            }
        }
        return Optional.empty();
    }

    /** On US land, which takes in every lake but the Great Lakes. */
    public static boolean inUs(Position position) {
        return stateAt(position).isPresent();
    }

    /** On US land or within about {@link #TOLERANCE_M} of it: the test to use before doubting a site. */
    public static boolean nearUs(Position position) {
        return around(position).anyMatch(BaseMap::inUs);
    }

    /** On the sea or a Great Lake. Land far from the US is not on the map, and reads as water too. */
    public static boolean overWater(Position position) {
        return !inUs(position) && at(Neighbors.ALL, position).isEmpty();
    }

    /** Over water, with no land for {@link #TOLERANCE_M} around. */
    public static boolean offshore(Position position) {
        return around(position).allMatch(BaseMap::overWater);
    }

    /** On land, with no sea or Great Lake for {@link #TOLERANCE_M} around. */
    public static boolean inland(Position position) {
        return around(position).noneMatch(BaseMap::overWater);
    }

    private static Stream<Position> around(Position position) {
        return Stream.concat(
                Stream.of(position),
                IntStream.range(0, 8).mapToObj(point -> Geodesy.destination(position, point * 45, TOLERANCE_M)));
    }
}
