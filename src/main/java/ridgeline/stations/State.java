package ridgeline.stations;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import ridgeline.geo.Bounds;
import ridgeline.geo.Position;

/** A state or territory as a box that holds all of it, with a height that none of its ground lies under. */
record State(String code, Bounds box, double lowestGroundM) {
    /** The code of the practice stations' state, which is no real one. */
    static final String INVENTED = "ZZ";

    static final Bounds INVENTED_BOX = new Bounds(43.5, -110.5, 45.5, -108.5);
    static final Set<String> TERRITORIES = Set.of("AS", "GU", "MP", "PR", "VI");
    static final List<State> ALL = read();

    /** The radials of a HAAT end this far out. */
    private static final double RADIAL_DEGREES = 0.25;

    /** Whether these regions take in every state, as the national list does. A territory may have no station. */
    static boolean national(Set<String> regions) {
        return ALL.stream().allMatch(state -> regions.contains(state.code) || TERRITORIES.contains(state.code));
    }

    /** The lowest that the terrain round a transmitter could be; abroad, sea level. */
    static double lowestGroundM(Position site) {
        double lowest = Double.POSITIVE_INFINITY;
        for (State state : ALL) {
            Bounds box = state.box;
            if (site.latitude() > box.south() - RADIAL_DEGREES
                    && site.latitude() < box.north() + RADIAL_DEGREES
                    && site.longitude() > box.west() - RADIAL_DEGREES
                    && site.longitude() < box.east() + RADIAL_DEGREES) {
                lowest = Math.min(lowest, state.lowestGroundM);
            }
        }
        return Double.isInfinite(lowest) ? 0 : lowest;
    }

    private static List<State> read() {
        try (var text = new BufferedReader(new InputStreamReader(
                Objects.requireNonNull(State.class.getResourceAsStream("states.csv")), StandardCharsets.UTF_8))) {
            return text.lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(State::parse)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static State parse(String line) {
        String[] cells = line.split(",", -1);
        double[] n =
                Arrays.stream(cells).skip(1).mapToDouble(Double::parseDouble).toArray();
        return new State(cells[0], new Bounds(n[0], n[1], n[2], n[3]), n[4]);
    }
}
