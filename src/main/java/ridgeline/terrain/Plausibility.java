package ridgeline.terrain;

import java.util.function.IntPredicate;
import ridgeline.base.Problem;
import ridgeline.geo.Bounds;

/** Watches a raster's cleaned rows go by, and refuses one whose numbers cannot all be ground in meters. */
final class Plausibility {
    /** No ground in this box is higher than Mount Whitney, at 4,421 m. */
    private static final Bounds BELOW_WHITNEY = new Bounds(20, -180, 58, -50);

    private static final float ABOVE_WHITNEY_M = 4500;

    /** Ground that truly lies at 0 m inland, as in a delta, mostly meets its neighbors gently. */
    private static final float CLIFF_M = 50;

    private static final int ENOUGH_CLIFFS = 30;

    private final Raster raster;
    private final float[] previousM;
    private long tooHigh;
    private long cliffs;
    private long slopes;

    Plausibility(Raster raster) {
        this.raster = raster;
        previousM = new float[raster.grid().columns()];
    }

    void see(int row, float[] heightsM, IntPredicate inland) {
        for (int column = 0; column < heightsM.length; column++) {
            float heightM = heightsM[column];
            tooHigh += heightM > ABOVE_WHITNEY_M ? 1 : 0;
            if (column > 0 && (heightM == 0) != (heightsM[column - 1] == 0) && inland.test(column)) {
                edge(heightM + heightsM[column - 1]);
            }
            if (row > 0 && (heightM == 0) != (previousM[column] == 0) && inland.test(column)) {
                edge(heightM + previousM[column]);
            }
        }
        System.arraycopy(heightsM, 0, previousM, 0, heightsM.length);
    }

    private void edge(float stepM) {
        cliffs += stepM > CLIFF_M ? 1 : 0;
        slopes += stepM <= CLIFF_M ? 1 : 0;
    }

    void require() {
        Grid grid = raster.grid();
        if (cliffs >= ENOUGH_CLIFFS && cliffs > slopes) {
            throw Problem.badInput(
                    raster.file()
                            + " drops straight to 0 m inland, so its empty part is filled with zeros; mark them with 'gdal_translate -a_nodata 0', or use the original tiles.");
        }
        if (tooHigh > grid.cells() / 100
                && BELOW_WHITNEY.contains(grid.position(0, 0))
                && BELOW_WHITNEY.contains(grid.position(grid.rows() - 1, grid.columns() - 1))) {
            throw new UnknownHeightUnit(
                    raster.file(), "has ground higher than any there is in that region, so its heights may be in feet");
        }
    }
}
