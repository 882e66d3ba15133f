package ridgeline.ui.map;

import ridgeline.base.Progress;
import ridgeline.geo.Bounds;
import ridgeline.terrain.Grid;
import ridgeline.terrain.Surface;
import ridgeline.terrain.Terrain;

/** The ground under each pixel of a tile, and of a margin round it. */
final class TileGround {
    /** A grid is even in latitude and Mercator is not; over so few rows they agree within a pixel. */
    private static final int STRIP_ROWS = 32;

    private final int margin;
    private final int side;
    private final float[] heightsM;

    TileGround(Terrain terrain, TileKey key, int margin) {
        this.margin = margin;
        side = TileKey.SIZE + 2 * margin;
        heightsM = new float[side * side];
        for (int top = 0; top < side; top += STRIP_ROWS) {
            int rows = Math.min(STRIP_ROWS, side - top);
            var strip = new Bounds(
                    key.latitude(top + rows - margin),
                    key.longitude(-margin),
                    key.latitude(top - margin),
                    key.longitude(side - margin));
            Surface ground = terrain.ground(Grid.filling(strip, side, rows), Progress.NONE);
            for (int row = 0; row < rows; row++) {
                for (int column = 0; column < side; column++) {
                    heightsM[(top + row) * side + column] = ground.at(row, column);
                }
            }
        }
    }

    /** Above sea level; NaN where it is not known. */
    float heightM(int x, int y) {
        return heightsM[(y + margin) * side + x + margin];
    }
}
