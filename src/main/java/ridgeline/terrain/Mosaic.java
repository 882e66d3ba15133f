package ridgeline.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.geo.Bounds;

/** A fixed set of tiles read as one surface: the best source at each point, and no step at a seam. */
final class Mosaic {
    /** The height where no tile lies. A void is NaN, so neither is finite. */
    static final double MISSING = Double.NEGATIVE_INFINITY;

    /** How far north or east a diagonal radial runs, for each meter of its length; a little over. */
    private static final double DIAGONAL_SHARE = 0.71;

    /** Degrees, about 10 cm: gives a line enough width to be an area. */
    private static final double HAIR = 1e-6;

    private static final Tile[] NONE = {};

    private final List<Tile> tiles;
    private final List<Problem> refused;
    private final Set<Tile> agreed = ConcurrentHashMap.newKeySet();

    /** For each degree square, the tiles that touch it, best first. */
    private final Tile[][] squares = new Tile[181 * 360][];

    Mosaic(Collection<Tile> tiles, List<Problem> refused) {
        this.tiles = tiles.stream().sorted(Tile.BEST_FIRST).toList();
        this.refused = List.copyOf(refused);
        Arrays.fill(squares, NONE);
        for (Tile tile : this.tiles) {
            Bounds reach = tile.reach();
            for (TileName name : TileName.over(
                    new Bounds(reach.south() - HAIR, reach.west() - HAIR, reach.north() + HAIR, reach.east() + HAIR))) {
                int square = square(name.south(), name.west());
                squares[square] = Arrays.copyOf(squares[square], squares[square].length + 1);
                squares[square][squares[square].length - 1] = tile;
            }
        }
    }

    /** Best first. */
    List<Tile> tiles() {
        return tiles;
    }

    /** Throws if any of these tiles is at odds with another here; see {@link Agreement}. */
    void requireAgreement(Collection<Tile> used) {
        List<Tile> unchecked =
                used.stream().filter(tile -> !agreed.contains(tile)).toList();
        Agreement.require(unchecked, tiles);
        agreed.addAll(unchecked);
    }

    /** Why each file that is not among the tiles was passed over. */
    List<Problem> refused() {
        return refused;
    }

    private static int square(double latitude, double longitude) {
        return Math.max(0, Math.min(180, (int) (latitude + 90))) * 360 + Math.min(359, (int) (longitude + 180));
    }

    private static double wrapped(double longitude) {
        return Math.abs(longitude) <= 180 ? longitude : Math.IEEEremainder(longitude, 360);
    }

    /** Whether any tile lies here. Converts nothing. */
    boolean covers(double latitude, double longitude) {
        double east = wrapped(longitude);
        for (Tile tile : squares[square(latitude, east)]) {
            if (tile.reaches(latitude, east)) {
                return true;
            }
        }
        return false;
    }

    /** The ground above sea level: NaN in a void, {@link #MISSING} off the tiles. */
    double heightM(double latitude, double longitude) {
        return heightM(latitude, longitude, null);
    }

    /** As {@link #heightM(double, double)}, adding the tile that answered to {@code used}. */
    double heightM(double latitude, double longitude, @Nullable Set<Tile> used) {
        double east = wrapped(longitude);
        double otherwise = MISSING;
        Tile edge = null;
        for (Tile tile : squares[square(latitude, east)]) {
            double height = tile.holds(latitude, east)
                    ? tile.heightM(latitude, east)
                    : tile.reaches(latitude, east) ? acrossSeam(tile, latitude, east, true) : Double.POSITIVE_INFINITY;
            if (Double.isFinite(height)) {
                if (used != null) {
                    used.add(tile);
                }
                return height;
            } else if (Double.isNaN(height)) {
                otherwise = height;
            } else if (height == MISSING && edge == null) {
                edge = tile;
            }
        }
        if (edge == null || Double.isNaN(otherwise)) {
            return otherwise;
        }
        if (used != null) {
            used.add(edge);
        }
        return acrossSeam(edge, latitude, east, false);
    }

    /** Interpolates in the gap past a tile's last posts, taking the posts beyond from its neighbors. */
    private double acrossSeam(Tile tile, double latitude, double longitude, boolean sameProduct) {
        Grid grid = tile.grid();
        double row = grid.row(latitude);
        double column = grid.column(longitude);
        int top = (int) Math.floor(row + Grid.ON_POST);
        int left = (int) Math.floor(column + Grid.ON_POST);
        int bottom = row - top > Grid.ON_POST ? top + 1 : top;
        int right = column - left > Grid.ON_POST ? left + 1 : left;
        double northWest = postM(tile, top, left, sameProduct);
        double northEast = postM(tile, top, right, sameProduct);
        double southWest = postM(tile, bottom, left, sameProduct);
        double southEast = postM(tile, bottom, right, sameProduct);
        return northWest + northEast + southWest + southEast == MISSING
                ? MISSING
                : Tile.blend(northWest, northEast, southWest, southEast, row - top, column - left);
    }

    private double postM(Tile tile, int row, int column, boolean sameProduct) {
        double latitude = tile.grid().latitude(row);
        double longitude = tile.grid().longitude(column);
        if (!tile.holds(latitude, longitude)) {
            double east = wrapped(longitude);
            for (Tile neighbor : squares[square(latitude, east)]) {
                if ((!sameProduct || neighbor.grade() == tile.grade()) && neighbor.holds(latitude, east)) {
                    return neighbor.heightM(latitude, east);
                }
            }
            if (sameProduct) {
                return MISSING;
            }
        }
        return tile.heightM(latitude, longitude);
    }

    /** The tiles that answer for some of an area when none has a void, best first. */
    List<Tile> over(Bounds area) {
        var found = new ArrayList<Tile>();
        List<Bounds> open = List.of(area);
        for (Tile tile : tiles) {
            Bounds reach = tile.reach();
            if (open.stream().anyMatch(part -> Areas.overlap(part, reach))) {
                found.add(tile);
                open = Areas.without(open, reach);
            }
        }
        return found;
    }

    /** The degree squares in which the radials of the sites in an area meet no tile with posts this close, or closer. */
    List<TileName> lackingAround(Bounds sites, double stepDegrees) {
        Bounds reach = Areas.widened(sites, Terrain.REACH_M);
        return lacking(
                List.of(
                        new Bounds(reach.south(), sites.west() - HAIR, reach.north(), sites.east() + HAIR),
                        new Bounds(sites.south() - HAIR, reach.west(), sites.north() + HAIR, reach.east()),
                        Areas.widened(sites, Terrain.REACH_M * DIAGONAL_SHARE)),
                stepDegrees);
    }

    List<TileName> lackingAround(Bounds sites) {
        return lackingAround(sites, Double.POSITIVE_INFINITY);
    }

    /** The degree squares in which some of these areas has no tile with posts this close, or closer. */
    List<TileName> lacking(List<Bounds> areas, double stepDegrees) {
        List<Bounds> open = areas.stream()
                .flatMap(area -> Areas.splitAtDateLine(area).stream())
                .toList();
        for (Tile tile : tiles) {
            if (tile.raster().detail() <= stepDegrees * 1.001) {
                open = Areas.without(open, tile.reach());
            }
        }
        return open.stream()
                .flatMap(part -> TileName.over(Areas.grown(part, -Areas.SLIVER / 4)).stream())
                .distinct()
                .toList();
    }

    /** The tile that holds all of a small box and has no better one in it, if there is such a tile. */
    @Nullable
    Tile soleTile(double south, double west, double north, double east) {
        if (west < -180 || east > 180 || square(south, west) != square(north, east)) {
            return null;
        }
        for (Tile tile : squares[square(south, west)]) {
            if (tile.holds(south, west) && tile.holds(north, east)) {
                return tile;
            }
            if (Areas.overlap(tile.reach(), new Bounds(south, west, north, east))) {
                return null;
            }
        }
        return null;
    }

    /** "USGS 3DEP, 1 arc-second (USGS_1_n41w112.tif)", for each source among these tiles. */
    static String describe(Collection<Tile> used) {
        var names = new LinkedHashMap<String, List<String>>();
        used.stream().sorted(Tile.BEST_FIRST).forEach(tile -> names.computeIfAbsent(
                        tile.source(), source -> new ArrayList<>())
                .add(tile.raster().name()));
        var text = new StringJoiner("; ");
        names.forEach((source, files) -> text.add(
                source + " (" + (files.size() > 4 ? Words.count(files.size(), "file") : Words.list(files)) + ")"));
        return text.toString();
    }
}
