package ridgeline.terrain;

import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Words;
import ridgeline.geo.Bounds;

/** One raster's posts, converted and mapped when they are first needed. */
final class Tile {
    /** The finest first, then the better kind; the name only makes the order repeatable. */
    static final Comparator<Tile> BEST_FIRST =
            Comparator.comparingLong(Tile::grade).thenComparing(tile -> tile.raster.name());

    private final Raster raster;
    private final Path place;
    private final TileCache cache;
    private final Grid grid;
    private final double rowsPerDegree;
    private final double columnsPerDegree;
    private final long grade;
    private final boolean sharesEdges;
    private volatile @Nullable FloatBuffer posts;
    private @Nullable Problem damage;

    /** {@code place} is where the raster's file is, or will be once it has been copied in. */
    Tile(Raster raster, Path place, TileCache cache) {
        this.raster = raster;
        this.place = place;
        this.cache = cache;
        grid = raster.grid();
        rowsPerDegree = 1 / grid.latitudeStep();
        columnsPerDegree = 1 / grid.longitudeStep();
        grade = Math.round(raster.detail() * 360_000) * Raster.Kind.values().length
                + List.of(Raster.Kind.values()).indexOf(raster.kind());
        sharesEdges = raster.kind() == Raster.Kind.HGT;
    }

    Raster raster() {
        return raster;
    }

    Path place() {
        return place;
    }

    Grid grid() {
        return grid;
    }

    /** Lower is better. Tiles of one product have one grade. */
    long grade() {
        return grade;
    }

    /** The origin and resolution, in words. */
    String source() {
        return raster.kind().label() + ", "
                + raster.projection()
                        .map(warp -> Words.number(Words.round(warp.cellM(), 1)) + " m cells in projection "
                                + warp.projectionName())
                        .orElseGet(grid::resolution)
                + (raster.unit() == HeightUnit.FEET ? ", heights in feet" : "");
    }

    /** Whether no site could have all its radials on this tile. */
    boolean small() {
        Bounds box = grid.bounds();
        double wide = (box.east() - box.west()) * Math.cos(Math.toRadians(box.south()));
        return Math.min(box.north() - box.south(), wide) * Georeference.DEGREE_M < 2 * Terrain.REACH_M;
    }

    /** Whether a position lies between this tile's outermost posts. */
    boolean holds(double latitude, double longitude) {
        return within(latitude, longitude, Grid.ON_POST);
    }

    /** As {@link #holds}, with the gap of one step that lies between this tile and a neighbor that shares no posts with it. */
    boolean reaches(double latitude, double longitude) {
        return within(latitude, longitude, sharesEdges ? Grid.ON_POST : 1 + Grid.ON_POST);
    }

    /** The bounds of {@link #reaches}. */
    Bounds reach() {
        return sharesEdges
                ? grid.bounds()
                : grid.block(-1, -1, grid.rows() + 2, grid.columns() + 2).bounds();
    }

    private boolean within(double latitude, double longitude, double marginSteps) {
        double row = (grid.north() - latitude) * rowsPerDegree;
        double column = (longitude - grid.west()) * columnsPerDegree;
        return row >= -marginSteps
                && row <= grid.rows() - 1 + marginSteps
                && column >= -marginSteps
                && column <= grid.columns() - 1 + marginSteps;
    }

    /** The bilinear height at a position, or at the nearest edge. NaN if a post that has any weight is void. */
    double heightM(double latitude, double longitude) {
        FloatBuffer heights = posts();
        double row = Math.max(0, Math.min(grid.rows() - 1, (grid.north() - latitude) * rowsPerDegree));
        double column = Math.max(0, Math.min(grid.columns() - 1, (longitude - grid.west()) * columnsPerDegree));
        int top = (int) (row + Grid.ON_POST);
        int left = (int) (column + Grid.ON_POST);
        double down = row - top;
        double across = column - left;
        int first = top * grid.columns() + left;
        int right = across > Grid.ON_POST ? 1 : 0;
        int below = down > Grid.ON_POST ? grid.columns() : 0;
        return blend(
                heights.get(first),
                heights.get(first + right),
                heights.get(first + below),
                heights.get(first + below + right),
                down,
                across);
    }

    static double blend(
            double northWest, double northEast, double southWest, double southEast, double down, double across) {
        double north = northWest + (northEast - northWest) * across;
        return north + (southWest + (southEast - southWest) * across - north) * down;
    }

    boolean loaded() {
        return posts != null;
    }

    FloatBuffer posts() {
        FloatBuffer loaded = posts;
        return loaded != null ? loaded : load(Progress.NONE);
    }

    synchronized FloatBuffer load(Progress progress) {
        if (damage != null) {
            throw damage;
        }
        FloatBuffer loaded = posts;
        if (loaded == null) {
            try {
                loaded = cache.posts(raster, place, progress);
            } catch (Problem problem) {
                damage = problem.kind() == Problem.Kind.BAD_INPUT ? problem : null;
                throw problem;
            }
            posts = loaded;
        }
        return loaded;
    }
}
