package ridgeline.terrain;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import ridgeline.geo.BaseMap;
import ridgeline.geo.Bounds;
import ridgeline.geo.Position;

/** Turns what a file holds into heights that can be believed: spikes become voids, and water lies level. */
final class Cleaning {
    private static final float HIGHEST_M = 9000;
    private static final float DEEPEST_SEA_M = -11_000;

    /** Death Valley, at -86 m, is the lowest land on the base map. */
    private static final float LOWEST_LAND_M = -450;

    /** The base map is asked once for each square of this many degrees. */
    private static final double SQUARE = 0.01;

    private static final Bounds GREAT_LAKES = new Bounds(41.3, -92.2, 49.1, -76);
    private static final float SUPERIOR_M = 183;

    private enum Cover {
        INLAND,
        /** Land on the map, but within its tolerance of the water. */
        SHORE,
        /** Water on the map, but within its tolerance of the land. */
        INSHORE,
        OFFSHORE
    }

    private final Grid grid;
    private final boolean seaMayBeVoid;
    private final boolean projected;
    private final @Nullable Cover[] covers;
    private final int firstSquare;
    private int band = Integer.MIN_VALUE;

    Cleaning(Raster raster) {
        grid = raster.grid();
        // SRTM gives the sea as 0, and its voids near a coast are cliffs.
        seaMayBeVoid = raster.kind() != Raster.Kind.HGT;
        projected = raster.projection().isPresent();
        firstSquare = square(grid.west());
        covers = new Cover[square(grid.bounds().east()) - firstSquare + 1];
    }

    private static int square(double degrees) {
        return (int) Math.floor(degrees / SQUARE);
    }

    void apply(int row, float[] heightsM) {
        double latitude = grid.latitude(row);
        if (square(latitude) != band) {
            band = square(latitude);
            Arrays.fill(covers, null);
        }
        if (seaMayBeVoid) {
            floodVoids(latitude, heightsM);
        }
        boolean nearLakes = latitude > GREAT_LAKES.south() && latitude < GREAT_LAKES.north();
        for (int column = 0; column < heightsM.length; column++) {
            float heightM = heightsM[column];
            if (!(heightM <= HIGHEST_M && heightM >= DEEPEST_SEA_M)) {
                heightsM[column] = Float.NaN;
            } else if (heightM < 0 || (nearLakes && heightM < SUPERIOR_M)) {
                heightsM[column] = leveled(latitude, column, heightM);
            }
        }
    }

    private float leveled(double latitude, int column, float heightM) {
        float waterM = waterLevelM(latitude, grid.longitude(column));
        if (heightM >= waterM) {
            return heightM;
        }
        Cover cover = cover(column);
        if (cover == Cover.INLAND) {
            return heightM < LOWEST_LAND_M ? Float.NaN : heightM;
        }
        // The rivers between the lakes run below the upper lake's level.
        return heightM < 0 || cover == Cover.OFFSHORE ? waterM : heightM;
    }

    /** A run of no-data that reaches the water is water, as far inland as the map's coast may be wrong. */
    private void floodVoids(double latitude, float[] heightsM) {
        int start = 0;
        while (start < heightsM.length) {
            int end = start;
            boolean wet = false;
            for (; end < heightsM.length && Float.isNaN(heightsM[end]); end++) {
                wet = wet || cover(end) == Cover.OFFSHORE || cover(end) == Cover.INSHORE;
            }
            for (int column = start; wet && column < end; column++) {
                // A projected raster is void in its corners, whatever lies there.
                if (projected ? cover(column) == Cover.OFFSHORE : cover(column) != Cover.INLAND) {
                    heightsM[column] = waterLevelM(latitude, grid.longitude(column));
                }
            }
            start = end + 1;
        }
    }

    /** The sea, or a Great Lake's chart datum to the meter. */
    private static float waterLevelM(double latitude, double longitude) {
        if (latitude < GREAT_LAKES.south()
                || latitude > GREAT_LAKES.north()
                || longitude < GREAT_LAKES.west()
                || longitude > GREAT_LAKES.east()) {
            return 0;
        }
        if (latitude > 46.4 && longitude < -84.4) {
            return SUPERIOR_M;
        }
        if (longitude > -80 && latitude > 43.1 && latitude < 44.4) {
            return 74;
        }
        return latitude < 43 && longitude > -83.6 ? 174 : 176;
    }

    /** Whether a post of the row last cleaned is well away from any water on the map. */
    boolean inland(int column) {
        return cover(column) == Cover.INLAND;
    }

    private Cover cover(int column) {
        int square = square(grid.longitude(column));
        Cover known = covers[square - firstSquare];
        if (known == null) {
            var center = new Position(
                    Math.max(-90, Math.min(90, (band + 0.5) * SQUARE)),
                    Math.IEEEremainder((square + 0.5) * SQUARE, 360));
            if (BaseMap.overWater(center)) {
                known = BaseMap.offshore(center) ? Cover.OFFSHORE : Cover.INSHORE;
            } else {
                known = BaseMap.inland(center) ? Cover.INLAND : Cover.SHORE;
            }
            covers[square - firstSquare] = known;
        }
        return known;
    }
}
