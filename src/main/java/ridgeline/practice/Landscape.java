package ridgeline.practice;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.stream.IntStream;
import ridgeline.base.AtomicFile;
import ridgeline.geo.Position;

/** The practice world's ground: one 3" tile of invented mountains, the same on every computer. */
public final class Landscape {
    /** On a shoulder of the main ridge, where a 30 m mast needs notice. */
    public static final Position RIDGE = new Position(44.5, -109.5);

    /** On the valley floor, where it needs none. */
    public static final Position VALLEY = new Position(44.47, -109.39);

    /** The top of the ridge, where no mast may stand. */
    public static final Position SUMMIT = new Position(44.56, -109.525);

    public static final String TILE = "N44W110.hgt";

    private static final int POSTS = 1201;
    private static final double KM_PER_LATITUDE = 111.1;
    private static final double KM_PER_LONGITUDE = 79.5;
    private static final int OCTAVES = 6;

    private Landscape() {}

    /** Writes the tile into a folder, and returns its path. */
    public static Path write(Path folder) {
        ByteBuffer posts = ByteBuffer.allocate(2 * POSTS * POSTS);
        IntStream.range(0, POSTS).parallel().forEach(row -> {
            double northKm = (0.5 - row / (POSTS - 1.0)) * KM_PER_LATITUDE;
            for (int column = 0; column < POSTS; column++) {
                double eastKm = (column / (POSTS - 1.0) - 0.5) * KM_PER_LONGITUDE;
                posts.putShort(2 * (row * POSTS + column), (short) Math.round(heightM(eastKm, northKm)));
            }
        });
        Path file = folder.resolve(TILE);
        AtomicFile.write(file, posts.array());
        return file;
    }

    /** Kilometers are counted from the middle of the tile. */
    private static double heightM(double eastKm, double northKm) {
        double warp = noise(eastKm / 9 + 40.3, northKm / 9 + 17.7);
        double along = northKm * 0.94 - eastKm * 0.34;
        double across = eastKm * 0.94 + northKm * 0.34 + 1.6 * warp;
        double ridge = bell(across / 3.6) * (0.45 * bell((along - 3) / 20) + 0.5 * bell((along - 7) / 4.5));
        double ranges = 0.75 * bell((across + 27) / 8) + 0.85 * bell((across - 29) / 9);
        double upland = 0.1 + ridge + ranges;
        double valley = bell((across - 8.5) / 3.5);
        double relief = upland * (1 - 0.9 * valley * valley);
        return 1500 + 1.5 * along + relief * (430 + 520 * crests(eastKm / 6 + 0.25 * warp, northKm / 6 - 0.2 * warp));
    }

    private static double bell(double distance) {
        double spread = 1 + distance * distance / 2;
        return 1 / (spread * spread);
    }

    /** Ridged fractal noise, about 0 to 1: each octave is folded into crests, and is strongest on the last one's. */
    private static double crests(double east, double north) {
        double x = east;
        double y = north;
        double sum = 0;
        double amplitude = 0.55;
        double weight = 1;
        for (int octave = 0; octave < OCTAVES; octave++) {
            double crest = 1 - Math.abs(noise(x + 11.3, y + 5.9));
            sum += crest * crest * amplitude * weight;
            weight = 0.35 + 0.65 * crest * crest;
            amplitude *= 0.48;
            // Turning each octave hides the lattice.
            double turned = 1.6 * x + 1.2 * y;
            y = 1.6 * y - 1.2 * x;
            x = turned;
        }
        return sum;
    }

    /** Perlin's gradient noise, about -1 to 1. */
    private static double noise(double x, double y) {
        double left = Math.floor(x);
        double bottom = Math.floor(y);
        int column = (int) left;
        int row = (int) bottom;
        double right = x - left;
        double up = y - bottom;
        double lower = ease(slope(column, row, right, up), slope(column + 1, row, right - 1, up), right);
        double upper =
                ease(slope(column, row + 1, right, up - 1), slope(column + 1, row + 1, right - 1, up - 1), right);
        return 1.6 * ease(lower, upper, up);
    }

    private static double slope(int column, int row, double right, double up) {
        int hash = column * 0x27d4eb2d + row * 0x165667b1;
        hash = (hash ^ hash >>> 15) * 0x2c1b3c6d;
        return ((byte) (hash >> 24) * right + (byte) (hash >> 16) * up) / 128;
    }

    private static double ease(double from, double to, double share) {
        return from + (to - from) * share * share * (3 - 2 * share);
    }
}
