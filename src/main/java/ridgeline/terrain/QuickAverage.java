package ridgeline.terrain;

import java.nio.FloatBuffer;

/** The average terrain of one site after another, from tabled offsets. */
final class QuickAverage {
    /** Rows and columns are stepped in fixed point, which spares the inner loop its slowest conversions. */
    private static final int FRACTION_BITS = 40;

    private static final long ONE = 1L << FRACTION_BITS;

    /** Degrees; keeps a tile's last row and column, which have no neighbor, out of the inner loop. */
    private static final double MARGIN = 1e-7;

    private QuickAverage() {}

    /** NaN where the plain path would refuse, for a missing tile or too many voids. */
    static double averageTerrainM(Mosaic mosaic, double latitude, double longitude) {
        if (Math.abs(latitude) > Offsets.MAX_LATITUDE || !mosaic.covers(latitude, longitude)) {
            return Double.NaN;
        }
        Offsets offsets = Offsets.near(latitude);
        var rays = new Offsets.Ray[HaatMethod.RADIALS];
        for (int radial = 0; radial < rays.length; radial++) {
            rays[radial] = offsets.ray(radial, latitude, longitude);
            if (!mosaic.covers(
                    rays[radial].north().at(Offsets.POINTS - 1),
                    rays[radial].east().at(Offsets.POINTS - 1))) {
                return Double.NaN;
            }
        }
        double meansM = 0;
        int allVoids = 0;
        for (Offsets.Ray ray : rays) {
            double sumM = sumM(mosaic, ray, 0, Offsets.POINTS);
            int voids = 0;
            if (!Double.isFinite(sumM)) {
                sumM = 0;
                for (int point = 0; point < Offsets.POINTS; point++) {
                    double heightM =
                            mosaic.heightM(ray.north().at(point), ray.east().at(point));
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

    /** Sums a stretch of a radial, halving it until each part lies in one tile. */
    private static double sumM(Mosaic mosaic, Offsets.Ray ray, int from, int to) {
        double north1 = ray.north().at(from);
        double east1 = ray.east().at(from);
        if (to - from == 1) {
            return mosaic.heightM(north1, east1);
        }
        // A radial is monotonic in both coordinates, so its ends bound it.
        double north2 = ray.north().at(to - 1);
        double east2 = ray.east().at(to - 1);
        Tile tile = mosaic.soleTile(
                Math.min(north1, north2) - MARGIN,
                Math.min(east1, east2) - MARGIN,
                Math.max(north1, north2) + MARGIN,
                Math.max(east1, east2) + MARGIN);
        if (tile != null) {
            return sumInTileM(tile, ray, from, to);
        }
        int middle = (from + to) / 2;
        return sumM(mosaic, ray, from, middle) + sumM(mosaic, ray, middle, to);
    }

    private static double sumInTileM(Tile tile, Offsets.Ray ray, int from, int to) {
        Grid grid = tile.grid();
        FloatBuffer posts = tile.posts();
        int columns = grid.columns();
        double perLatitude = -ONE / grid.latitudeStep();
        double perLongitude = ONE / grid.longitudeStep();
        long row = (long) ((ray.north().at(from) - grid.north()) * perLatitude);
        long column = (long) ((ray.east().at(from) - grid.west()) * perLongitude);
        long rowStep = (long) (ray.north().stepFrom(from) * perLatitude);
        long columnStep = (long) (ray.east().stepFrom(from) * perLongitude);
        long rowBend = (long) (2 * ray.north().curve() * perLatitude);
        long columnBend = (long) (2 * ray.east().curve() * perLongitude);
        double sumM = 0;
        for (int point = from; point < to; point++) {
            int first = (int) (row >> FRACTION_BITS) * columns + (int) (column >> FRACTION_BITS);
            float down = fraction(row);
            float across = fraction(column);
            float northWest = posts.get(first);
            float southWest = posts.get(first + columns);
            float north = northWest + (posts.get(first + 1) - northWest) * across;
            float south = southWest + (posts.get(first + columns + 1) - southWest) * across;
            sumM += north + (south - north) * down;
            row += rowStep;
            column += columnStep;
            rowStep += rowBend;
            columnStep += columnBend;
        }
        return sumM;
    }

    /** The fraction's top 23 bits become those of a float from 1 to 2. */
    private static float fraction(long fixed) {
        return Float.intBitsToFloat(0x3f800000 | ((int) (fixed >> (FRACTION_BITS - 23)) & 0x7fffff)) - 1;
    }
}
