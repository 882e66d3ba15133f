package ridgeline.ui.map;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import ridgeline.base.Problem;
import ridgeline.workspace.MapTiles;

/** Paints the USGS's tiles to the map's scale, leaving clear whatever cannot be had. */
record UsgsTiles(MapTiles tiles, MapTiles.Style style) {
    private static final int SIZE = TileKey.SIZE;

    Picture paint(TileKey key) {
        int zoom = Math.min(MapTiles.MAX_ZOOM, key.step() / 2);
        int[] argb = new int[SIZE * SIZE];
        String trouble = null;
        for (TileKey source : key.at(2 * zoom)) {
            try {
                tiles.tile(style, zoom, source.column(), source.row()).ifPresent(tile -> copy(tile, source, key, argb));
            } catch (Problem problem) {
                trouble = problem.getMessage();
            }
        }
        return Picture.Still.of(argb, trouble);
    }

    private static void copy(BufferedImage tile, TileKey source, TileKey key, int[] argb) {
        int[] from = tile.getRGB(0, 0, SIZE, SIZE, null, 0, SIZE);
        Arrays.setAll(from, index -> TilePixels.mix(0, from[index] | 0xff000000, (from[index] >>> 24) / 255.0));
        double scale = key.scaleTo(source.step());
        for (int y = 0; y < SIZE; y++) {
            double row = (key.top() + y + 0.5) * scale - source.top();
            for (int x = 0; x < SIZE; x++) {
                double column = (key.left() + x + 0.5) * scale - source.left();
                if (row >= 0 && row < SIZE && column >= 0 && column < SIZE) {
                    argb[y * SIZE + x] = between(from, Math.max(0, column - 0.5), Math.max(0, row - 0.5));
                }
            }
        }
    }

    private static int between(int[] argb, double column, double row) {
        int left = (int) column;
        int right = Math.min(SIZE - 1, left + 1);
        int top = ((int) row) * SIZE;
        int bottom = Math.min(SIZE - 1, (int) row + 1) * SIZE;
        return TilePixels.mix(
                TilePixels.mix(argb[top + left], argb[top + right], column - left),
                TilePixels.mix(argb[bottom + left], argb[bottom + right], column - left),
                row - (int) row);
    }
}
