package ridgeline.terrain;

import java.nio.FloatBuffer;

/** The average terrain of one site after another, from tabled offsets and with no allocation. */
final class QuickAverage {
    private QuickAverage() {}

    /** NaN where the plain path would refuse, for a missing tile or too many voids. */
    static double averageTerrainM(Mosaic mosaic, double latitude, double longitude) {
        if (Math.abs(latitude) > Offsets.MAX_LATITUDE || !mosaic.covers(latitude, longitude)) {
            return Double.NaN;
        }
        Offsets offsets = Offsets.near(latitude);
        for (int last = Offsets.POINTS - 1; last < Offsets.COUNT; last += Offsets.POINTS) {
            if (!mosaic.covers(
                    latitude + offsets.northAt(last, latitude), longitude + offsets.eastAt(last, latitude))) {
                return Double.NaN;
            }
        }
        double meansM = 0;
        int allVoids = 0;
        for (int first = 0; first < Offsets.COUNT; first += Offsets.POINTS) {
            double sumM = sumM(mosaic, offsets, latitude, longitude, first, first + Offsets.POINTS);
            int voids = 0;
            if (!Double.isFinite(sumM)) {
                sumM = 0;
                for (int index = first; index < first + Offsets.POINTS; index++) {
                    double heightM = heightM(mosaic, offsets, latitude, longitude, index);
                    if (Double.isNaN(heightM)) {
                        voids++;
                    } else {
                        sumM += heightM;
                    }
                }
            }
            allVoids += voids;
            if (!Double.isFinite(sumM) || HaatMethod.RULE.spoilsRadial(voids) || HaatMethod.RULE.spoilsSite(allVoids)) {
                return Double.NaN;
            }
            meansM += sumM / (Offsets.POINTS - voids);
        }
        return meansM / HaatMethod.RADIALS;
    }

    private static double heightM(Mosaic mosaic, Offsets offsets, double latitude, double longitude, int index) {
        return mosaic.heightM(latitude + offsets.northAt(index, latitude), longitude + offsets.eastAt(index, latitude));
    }

    /** Sums a stretch of a radial, halving it until each part lies in one tile. */
    private static double sumM(Mosaic mosaic, Offsets offsets, double latitude, double longitude, int from, int to) {
        if (to - from == 1) {
            return heightM(mosaic, offsets, latitude, longitude, from);
        }
        double north1 = latitude + offsets.northAt(from, latitude);
        double north2 = latitude + offsets.northAt(to - 1, latitude);
        double east1 = longitude + offsets.eastAt(from, latitude);
        double east2 = longitude + offsets.eastAt(to - 1, latitude);
        // A radial is monotonic in both coordinates; the margin keeps the last row and column out of the inner loop.
        double margin = 1e-7;
        Tile tile = mosaic.soleTile(
                Math.min(north1, north2) - margin,
                Math.min(east1, east2) - margin,
                Math.max(north1, north2) + margin,
                Math.max(east1, east2) + margin);
        if (tile != null) {
            return sumInTileM(tile, offsets, latitude, longitude, from, to);
        }
        int middle = (from + to) / 2;
        return sumM(mosaic, offsets, latitude, longitude, from, middle)
                + sumM(mosaic, offsets, latitude, longitude, middle, to);
    }

    private static double sumInTileM(Tile tile, Offsets offsets, double latitude, double longitude, int from, int to) {
        Grid grid = tile.grid();
        FloatBuffer posts = tile.posts();
        int columns = grid.columns();
        double siteRow = grid.row(latitude);
        double siteColumn = grid.column(longitude);
        double rowsPerDegree = 1 / grid.latitudeStep();
        double columnsPerDegree = 1 / grid.longitudeStep();
        double sumM = 0;
        for (int index = from; index < to; index++) {
            double row = siteRow - offsets.northAt(index, latitude) * rowsPerDegree;
            double column = siteColumn + offsets.eastAt(index, latitude) * columnsPerDegree;
            int top = (int) row;
            int left = (int) column;
            int first = top * columns + left;
            sumM += Tile.blend(
                    posts.get(first),
                    posts.get(first + 1),
                    posts.get(first + columns),
                    posts.get(first + columns + 1),
                    row - top,
                    column - left);
        }
        return sumM;
    }
}
