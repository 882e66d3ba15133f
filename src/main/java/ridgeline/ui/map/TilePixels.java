package ridgeline.ui.map;

import java.util.Arrays;
import java.util.List;
import ridgeline.geo.BaseMapArea;

/** Draws the base map into a tile. A JavaFX canvas works on one thread only, and Java 2D would start a second toolkit. */
final class TilePixels {
    private static final int SIZE = TileKey.SIZE;

    private interface Edges {
        void accept(double x1, double y1, double x2, double y2);
    }

    private final TileKey key;
    final int[] argb = new int[SIZE * SIZE];

    TilePixels(TileKey key, int color) {
        this.key = key;
        Arrays.fill(argb, color);
    }

    /** Fills by the even-odd rule: each edge flips every pixel to its right. */
    void fill(List<BaseMapArea> areas, int color) {
        boolean[] flips = new boolean[SIZE * SIZE];
        for (BaseMapArea area : areas) {
            Arrays.fill(flips, false);
            edges(area, (x1, y1, x2, y2) -> {
                double end = Math.min(SIZE, Math.ceil(Math.max(y1, y2)));
                for (int y = (int) Math.max(0, Math.ceil(Math.min(y1, y2))); y < end; y++) {
                    double x = Math.max(0, Math.ceil(x1 + (x2 - x1) * (y - y1) / (y2 - y1)));
                    if (x < SIZE) {
                        flips[y * SIZE + (int) x] ^= true;
                    }
                }
            });
            for (int row = 0; row < argb.length; row += SIZE) {
                boolean inside = false;
                for (int index = row; index < row + SIZE; index++) {
                    inside ^= flips[index];
                    if (inside) {
                        argb[index] = color;
                    }
                }
            }
        }
    }

    /** Smooth lines one pixel wide, by Wu's method. */
    void stroke(List<BaseMapArea> areas, int color, double opacity) {
        float[] cover = new float[SIZE * SIZE];
        for (BaseMapArea area : areas) {
            edges(area, (x1, y1, x2, y2) -> {
                if (Math.abs(x2 - x1) >= Math.abs(y2 - y1)) {
                    line(cover, x1, y1, x2, y2, 1, SIZE);
                } else {
                    line(cover, y1, x1, y2, x2, SIZE, 1);
                }
            });
        }
        for (int index = 0; index < cover.length; index++) {
            if (cover[index] > 0) {
                argb[index] = mix(argb[index], color, cover[index] * opacity);
            }
        }
    }

    private static void line(float[] cover, double a1, double b1, double a2, double b2, int along, int across) {
        double end = Math.min(SIZE, Math.ceil(Math.max(a1, a2)));
        for (int a = (int) Math.max(0, Math.ceil(Math.min(a1, a2))); a < end; a++) {
            double b = b1 + (b2 - b1) * (a - a1) / (a2 - a1);
            for (int near = (int) Math.max(0, b); near < SIZE && near < b + 1; near++) {
                int index = a * along + near * across;
                cover[index] = Math.max(cover[index], (float) (1 - Math.abs(near - b)));
            }
        }
    }

    /** Whole coordinates are the centers of pixels. */
    private void edges(BaseMapArea area, Edges edges) {
        for (BaseMapArea.Ring ring : area.rings()) {
            double lastX = 0;
            double lastY = 0;
            for (int point = 0; point < ring.size(); point++) {
                double x = Viewport.worldX(ring.longitude(point), key.step()) - key.left() - 0.5;
                double y = Viewport.worldY(ring.latitude(point), key.step()) - key.top() - 0.5;
                if (point > 0) {
                    edges.accept(lastX, lastY, x, y);
                }
                lastX = x;
                lastY = y;
            }
        }
    }

    /** A share of the way from one color to another, alpha included. */
    static int mix(int from, int to, double share) {
        int weight = (int) (share * 256);
        int redBlue = ((from & 0xff00ff) * (256 - weight) + (to & 0xff00ff) * weight) >>> 8;
        int alphaGreen = ((from >>> 8) & 0xff00ff) * (256 - weight) + ((to >>> 8) & 0xff00ff) * weight;
        return (redBlue & 0xff00ff) | (alphaGreen & 0xff00ff00);
    }
}
