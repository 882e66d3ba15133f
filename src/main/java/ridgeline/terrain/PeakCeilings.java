package ridgeline.terrain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.stream.IntStream;
import ridgeline.base.Progress;
import ridgeline.geo.Bounds;

/**
 * For each small block of a grid, a HAAT that none of its posts can pass: its highest ground, less the average of the
 * lowest ground that each of the 1,040 points can fall on. A search for a peak need only open the few highest blocks.
 */
final class PeakCeilings {
    /** Posts to the side of a block. */
    private static final int SIDE = 8;

    /**
     * Some posts, and the most by which the ground at one of them can stand above its average terrain.
     *
     * @param ceilingM infinite near a void or a missing tile
     */
    record Block(Grid posts, double ceilingM) {}

    private PeakCeilings() {}

    /** Every block of the grid, the highest ceiling first. */
    static Iterator<Block> of(Mosaic mosaic, Grid grid, Progress progress) {
        int rows = (grid.rows() + SIDE - 1) / SIDE;
        int columns = (grid.columns() + SIDE - 1) / SIDE;
        Bounds reach = Areas.widened(grid.bounds(), Terrain.REACH_M);
        int marginRows = (int) ((reach.north() - grid.north()) / grid.latitudeStep() / SIDE) + 2;
        int marginColumns = (int) ((grid.west() - reach.west()) / grid.longitudeStep() / SIDE) + 2;
        Grid window = grid.block(
                -marginRows * SIDE,
                -marginColumns * SIDE,
                (rows + 2 * marginRows) * SIDE,
                (columns + 2 * marginColumns) * SIDE);
        float[][] lowestM = new float[window.rows() / SIDE][window.columns() / SIDE];
        float[][] highestM = new float[lowestM.length][lowestM[0].length];
        Sweep.each(
                lowestM.length,
                progress,
                row -> pool(mosaic, window.block(row * SIDE, 0, SIDE, window.columns()), lowestM[row], highestM[row]));
        // Shifted by an offset, a block overlaps two by two others.
        for (int row = 0; row < lowestM.length - 1; row++) {
            for (int column = 0; column < lowestM[row].length - 1; column++) {
                lowestM[row][column] = Math.min(
                        Math.min(lowestM[row][column], lowestM[row][column + 1]),
                        Math.min(lowestM[row + 1][column], lowestM[row + 1][column + 1]));
            }
        }
        float[][] ceilingsM = Sweep.rows(rows, progress, row -> {
            double latitude = grid.latitude(row * SIDE + SIDE / 2);
            double[] floorsM = new double[columns];
            for (int radial = 0; radial < HaatMethod.RADIALS; radial++) {
                Offsets.Ray ray = Offsets.near(latitude).ray(radial, latitude, 0);
                for (int point = 0; point < Offsets.POINTS; point++) {
                    int down = (int) Math.floor((latitude - ray.north().at(point)) / grid.latitudeStep() / SIDE);
                    int across = (int) Math.floor(ray.east().at(point) / grid.longitudeStep() / SIDE);
                    add(floorsM, lowestM[marginRows + row + down], marginColumns + across);
                }
            }
            float[] line = new float[columns];
            for (int column = 0; column < columns; column++) {
                double ceilingM = highestM[marginRows + row][marginColumns + column]
                        - floorsM[column] / (HaatMethod.RADIALS * Offsets.POINTS);
                line[column] = Double.isFinite(ceilingM) ? (float) ceilingM : Float.POSITIVE_INFINITY;
            }
            return line;
        });
        return IntStream.range(0, rows * columns)
                .boxed()
                .sorted(Comparator.comparingDouble(block -> -ceilingsM[block / columns][block % columns]))
                .map(block -> {
                    int top = block / columns * SIDE;
                    int left = block % columns * SIDE;
                    return new Block(
                            grid.block(
                                    top,
                                    left,
                                    Math.min(SIDE, grid.rows() - top),
                                    Math.min(SIDE, grid.columns() - left)),
                            ceilingsM[block / columns][block % columns]);
                })
                .iterator();
    }

    private static void pool(Mosaic mosaic, Grid strip, float[] lowestM, float[] highestM) {
        Arrays.fill(lowestM, Float.POSITIVE_INFINITY);
        Arrays.fill(highestM, Float.NEGATIVE_INFINITY);
        for (int row = 0; row < strip.rows(); row++) {
            for (int column = 0; column < strip.columns(); column++) {
                float heightM = (float) mosaic.heightM(strip.latitude(row), strip.longitude(column));
                lowestM[column / SIDE] = Math.min(lowestM[column / SIDE], heightM);
                highestM[column / SIDE] = Math.max(highestM[column / SIDE], heightM);
            }
        }
    }

    private static void add(double[] sums, float[] row, int first) {
        for (int column = 0; column < sums.length; column++) {
            sums[column] += row[first + column];
        }
    }
}
