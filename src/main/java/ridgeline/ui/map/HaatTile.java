package ridgeline.ui.map;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import ridgeline.base.Problem;
import ridgeline.terrain.Terrain;

/** A tile of the HAAT layer. It keeps the ground's height above average terrain, so another mast only recolors it. */
final class HaatTile implements Picture {
    /** About 470 m a pixel in Utah; further out the bands are too coarse to trust. */
    static final int MIN_STEP = 16;

    private static final int SIZE = TileKey.SIZE;
    private static final double LATTICE_M = 120;

    private final float[] groundAboveAverageM = new float[SIZE * SIZE];
    private final DoubleSupplier mastAglM;
    private final WritableImage image = new WritableImage(SIZE, SIZE);
    private double coloredAglM = Double.NaN;
    private boolean clear;

    /** Does the slow part, on any thread; the mast's height is read only when drawing. */
    HaatTile(Terrain terrain, TerrainExtent coverage, TileKey key, DoubleSupplier mastAglM) {
        this.mastAglM = mastAglM;
        Arrays.fill(groundAboveAverageM, Float.NaN);
        if (coverage.touches(key.view().bounds())) {
            ground(terrain, key).ifPresent(ground -> subtractAverage(terrain, key, ground));
        }
    }

    /** The relief names a damaged file; here it is only unknown. */
    private static Optional<TileGround> ground(Terrain terrain, TileKey key) {
        try {
            return Optional.of(new TileGround(terrain, key, 0));
        } catch (Problem unreadable) {
            return Optional.empty();
        }
    }

    /** The average of a thousand samples changes slowly, so it is worked out every few pixels and interpolated. */
    private void subtractAverage(Terrain terrain, TileKey key, TileGround ground) {
        int gap = Integer.highestOneBit(
                (int) Math.max(4, Math.min(64, LATTICE_M / key.view().metersPerPx())));
        int posts = SIZE / gap + 1;
        double[] averageM = new double[posts * posts];
        Arrays.setAll(averageM, post -> {
            int row = post / posts;
            return terrain.averageTerrainM(key.view().position(post % posts * gap + 0.5, row * gap + 0.5))
                    .orElse(Double.NaN);
        });
        for (int y = 0; y < SIZE; y++) {
            double down = (double) (y % gap) / gap;
            for (int x = 0; x < SIZE; x++) {
                int post = y / gap * posts + x / gap;
                double across = (double) (x % gap) / gap;
                double upperM = averageM[post] + (averageM[post + 1] - averageM[post]) * across;
                double lowerM = averageM[post + posts] + (averageM[post + posts + 1] - averageM[post + posts]) * across;
                groundAboveAverageM[y * SIZE + x] = (float) (ground.heightM(x, y) - upperM - (lowerM - upperM) * down);
            }
        }
    }

    double haatM(int x, int y, double aglM) {
        return groundAboveAverageM[y * SIZE + x] + aglM;
    }

    @Override
    public Optional<Image> image() {
        double aglM = mastAglM.getAsDouble();
        if (aglM != coloredAglM) {
            coloredAglM = aglM;
            color(aglM);
        }
        return clear ? Optional.empty() : Optional.of(image);
    }

    private void color(double aglM) {
        int[] argb = new int[SIZE * SIZE];
        var above = new HaatBand[SIZE];
        clear = true;
        for (int y = 0, index = 0; y < SIZE; y++) {
            for (int x = 0; x < SIZE; x++, index++) {
                HaatBand band = HaatBand.of(haatM(x, y, aglM));
                argb[index] = band.argb(x, y);
                clear &= band == HaatBand.LOW;
                if (x > 0 && above[x - 1] != band) {
                    rim(argb, index, band, index - 1, above[x - 1]);
                }
                if (y > 0 && above[x] != band) {
                    rim(argb, index, band, index - SIZE, above[x]);
                }
                above[x] = band;
            }
        }
        image.getPixelWriter().setPixels(0, 0, SIZE, SIZE, PixelFormat.getIntArgbPreInstance(), argb, 0, SIZE);
    }

    private static void rim(int[] argb, int index, HaatBand band, int otherIndex, HaatBand other) {
        if (band.compareTo(other) > 0) {
            argb[index] = band.rimArgb();
        } else {
            argb[otherIndex] = other.rimArgb();
        }
    }

    /** The heights, the image, and the renderer's copy of it. */
    @Override
    public long bytes() {
        return 3 * IMAGE_BYTES;
    }
}
