package ridgeline.terrain;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.geo.Position;

/** The work needs ground that no tile covers. */
public final class MissingTerrain extends Problem {
    private static final long serialVersionUID = 1L;

    private final transient List<TileName> tiles;

    MissingTerrain(Collection<TileName> tiles, Position near, List<Problem> refused) {
        super(Kind.BAD_INPUT, message(tiles, near, refused), null);
        this.tiles = List.copyOf(tiles);
    }

    public List<TileName> tiles() {
        return tiles;
    }

    private static String message(Collection<TileName> tiles, Position near, List<Problem> refused) {
        String names =
                Words.list(tiles.stream().map(TileName::toString).sorted().toList());
        String cause =
                tiles.size() == 1 ? "Terrain tile " + names + " is missing" : "Terrain tiles " + names + " are missing";
        // East of Greenwich the US has only the Marianas, Wake and the last Aleutians.
        boolean lacksMinus = near.longitude() > 60
                && near.longitude() < 172
                && near.latitude() > 17
                && !(near.longitude() > 144 && near.longitude() < 147 && near.latitude() < 21);
        String remedy = lacksMinus
                ? "; US longitudes need a minus sign, so did you mean "
                        + new Position(near.latitude(), -near.longitude()) + "?"
                : "; with a network run 'ridgeline terrain fetch --at "
                        + near.toString().replace(" ", "")
                        + "', or bring the files and use 'ridgeline terrain add' or --terrain.";
        return cause
                + remedy
                + refused.stream()
                        .limit(3)
                        .map(problem -> " " + problem.getMessage())
                        .collect(Collectors.joining());
    }
}
