package ridgeline.terrain;

import java.util.List;
import ridgeline.base.Progress;
import ridgeline.geo.Bounds;

/**
 * The average terrain of every post of a grid. Along a row the 1,040 points keep their offsets, so the row's answer is a
 * weighted sum of shifted rows of ground.
 */
final class RowSums {
    /** A grid is worked in blocks of at most this side, which bounds the ground held in memory. */
    static final int BLOCK = 1300;

    private static final long MAX_WINDOW_POSTS = 32_000_000;

    /** Only the last few taps can fall on the posts of a radial's next point. */
    private static final int LOOK_BACK = 8;

    /** Further than an east-west radial strays from its parallel. */
    private static final double SAG_DEGREES = 0.001;

    private final Mosaic mosaic;
    private final Grid block;
    private final int marginRows;
    private final int marginColumns;
    private final Grid window;

    private RowSums(Mosaic mosaic, Grid block) {
        this.mosaic = mosaic;
        this.block = block;
        Bounds reach = Areas.widened(block.bounds(), Terrain.REACH_M);
        marginRows = (int) ((reach.north() - block.north()) / block.latitudeStep()) + 2;
        marginColumns = (int) ((block.west() - reach.west()) / block.longitudeStep()) + 2;
        window = block.block(
                -marginRows, -marginColumns, block.rows() + 2 * marginRows, block.columns() + 2 * marginColumns);
    }

    /** By row and column; NaN where the plain path would refuse. It equals that path where the grid is the terrain's own. */
    static float[][] averageTerrainM(Mosaic mosaic, Grid grid, Progress progress) {
        float[][] averagesM = new float[grid.rows()][grid.columns()];
        int height = evenPart(grid.rows());
        int width = evenPart(grid.columns());
        for (int top = 0; top < grid.rows(); top += height) {
            for (int left = 0; left < grid.columns(); left += width) {
                Grid block = grid.block(
                        top, left, Math.min(height, grid.rows() - top), Math.min(width, grid.columns() - left));
                float[][] part = new RowSums(mosaic, block).sum(progress);
                for (int row = 0; row < part.length; row++) {
                    System.arraycopy(part[row], 0, averagesM[top + row], left, block.columns());
                }
            }
        }
        return averagesM;
    }

    /** The size of the fewest equal parts that are each at most a block. */
    static int evenPart(int side) {
        int parts = (side + BLOCK - 1) / BLOCK;
        return (side + parts - 1) / parts;
    }

    private float[][] sum(Progress progress) {
        List<Tile> tiles = mosaic.over(window.bounds());
        boolean tabled = Math.max(block.north(), -block.bounds().south()) < Offsets.MAX_LATITUDE;
        if (tiles.isEmpty() || !tabled || window.cells() > MAX_WINDOW_POSTS) {
            return Sweep.cells(
                    block,
                    progress,
                    (latitude, longitude) -> QuickAverage.averageTerrainM(mosaic, latitude, longitude));
        }
        float[][] groundM = Sweep.cells(window, progress, mosaic::heightM);
        List<Bounds> seams = tiles.stream()
                        .allMatch(
                                tile -> tile.grid().sharesPostsWith(tiles.get(0).grid())
                                        && tile.grade() == tiles.get(0).grade())
                ? List.of()
                : tiles.stream().map(Tile::reach).toList();
        return Sweep.rows(block.rows(), progress, row -> {
            float[] sums = sumRow(groundM, row);
            double latitude = block.latitude(row);
            for (int column = 0; column < sums.length; column++) {
                if (!Float.isFinite(sums[column])
                        || (!seams.isEmpty() && alongSeam(seams, latitude, block.longitude(column)))) {
                    sums[column] = (float) QuickAverage.averageTerrainM(mosaic, latitude, block.longitude(column));
                }
            }
            return sums;
        });
    }

    /** Where two sources meet there is a step that the window blurs, which tells on a radial that runs along it. */
    private boolean alongSeam(List<Bounds> seams, double latitude, double longitude) {
        double rows = 2 * block.latitudeStep() + SAG_DEGREES;
        double columns = 2 * block.longitudeStep();
        for (Bounds seam : seams) {
            if (Math.abs(latitude - seam.north()) < rows
                    || Math.abs(latitude - seam.south()) < rows
                    || Math.abs(longitude - seam.west()) < columns
                    || Math.abs(longitude - seam.east()) < columns) {
                return true;
            }
        }
        return false;
    }

    private float[] sumRow(float[][] groundM, int row) {
        Taps taps = tapsAt(block.latitude(row));
        int width = block.columns();
        float[] sums = new float[width];
        float[][] shifted = new float[4][width];
        for (int first = 0; first < taps.count; first += shifted.length) {
            for (int lane = 0; lane < shifted.length; lane++) {
                // Past the last tap the weights are 0, and the last row serves again.
                int tap = Math.min(first + lane, taps.count - 1);
                // The JIT of Java 17 vectorises only arrays that share one index, so each shift is a copy.
                System.arraycopy(
                        groundM[marginRows + row + taps.rows[tap]],
                        marginColumns + taps.columns[tap],
                        shifted[lane],
                        0,
                        width);
            }
            add(sums, shifted[0], shifted[1], shifted[2], shifted[3], taps.weights, first);
        }
        return sums;
    }

    private static void add(float[] sums, float[] a, float[] b, float[] c, float[] d, float[] weights, int first) {
        float weightA = weights[first];
        float weightB = weights[first + 1];
        float weightC = weights[first + 2];
        float weightD = weights[first + 3];
        for (int column = 0; column < sums.length; column++) {
            sums[column] += (weightA * a[column] + weightB * b[column]) + (weightC * c[column] + weightD * d[column]);
        }
    }

    private Taps tapsAt(double latitude) {
        var taps = new Taps();
        Offsets offsets = Offsets.near(latitude);
        for (int radial = 0; radial < HaatMethod.RADIALS; radial++) {
            Offsets.Ray ray = offsets.ray(radial, latitude, 0);
            for (int point = 0; point < Offsets.POINTS; point++) {
                taps.spread(
                        (latitude - ray.north().at(point)) / block.latitudeStep(),
                        ray.east().at(point) / block.longitudeStep());
            }
        }
        return taps;
    }

    /** The posts that count for a site, by their offset from it, each with its share of the average. */
    private static final class Taps {
        private static final int POINTS = HaatMethod.RADIALS * Offsets.POINTS;

        final int[] rows = new int[4 * POINTS];
        final int[] columns = new int[rows.length];
        final float[] weights = new float[rows.length];
        int count;

        /** Shares one point among the four posts around it. */
        void spread(double row, double column) {
            int top = (int) Math.floor(row);
            int left = (int) Math.floor(column);
            double down = row - top;
            double across = column - left;
            add(top, left, (1 - down) * (1 - across));
            add(top, left + 1, (1 - down) * across);
            add(top + 1, left, down * (1 - across));
            add(top + 1, left + 1, down * across);
        }

        private void add(int row, int column, double share) {
            if (share < 1e-9) {
                return;
            }
            int tap = count;
            for (int earlier = Math.max(0, count - LOOK_BACK); earlier < count; earlier++) {
                if (rows[earlier] == row && columns[earlier] == column) {
                    tap = earlier;
                }
            }
            rows[tap] = row;
            columns[tap] = column;
            weights[tap] += (float) (share / POINTS);
            count = Math.max(count, tap + 1);
        }
    }
}
