package ridgeline.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import ridgeline.terrain.Terrain;
import ridgeline.terrain.TileFolder;

/** Writes made-up terrain from a function of latitude and longitude, without the product's help. */
public final class Tiles {
    private Tiles() {}

    /** The bytes of an .hgt tile. NaN is written as a void. */
    public static byte[] hgt(int south, int west, int rows, int columns, DoubleBinaryOperator heightM) {
        ByteBuffer posts = ByteBuffer.allocate(2 * rows * columns);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                double height = heightM.applyAsDouble(south + 1 - row / (rows - 1.0), west + column / (columns - 1.0));
                posts.putShort(Double.isNaN(height) ? Short.MIN_VALUE : (short) Math.round(height));
            }
        }
        return posts.array();
    }

    /** A 3" tile, north and west of the origin. */
    public static Path hgt(Path folder, int south, int west, DoubleBinaryOperator heightM) throws IOException {
        return Files.write(
                Files.createDirectories(folder).resolve(String.format(Locale.ROOT, "N%02dW%03d.hgt", south, -west)),
                hgt(south, west, 1201, 1201, heightM));
    }

    /** A square GridFloat raster whose north-west post is given. NaN is written as no-data. */
    public static Path gridFloat(
            Path file, double north, double west, double step, int side, DoubleBinaryOperator heightM)
            throws IOException {
        ByteBuffer posts = ByteBuffer.allocate(4 * side * side);
        for (int post = 0; post < side * side; post++) {
            int row = post / side;
            double height = heightM.applyAsDouble(north - row * step, west + post % side * step);
            posts.putFloat(Double.isNaN(height) ? -9999 : (float) height);
        }
        Files.createDirectories(file.getParent());
        Files.writeString(
                Path.of(file.toString().replace(".flt", ".hdr")),
                "ncols " + side + "\r\nnrows " + side + "\r\nxllcorner " + (west - step / 2) + "\r\nyllcorner "
                        + (north - (side - 0.5) * step) + "\r\ncellsize " + step
                        + "\r\nNODATA_value -9999\r\nbyteorder MSBFIRST\r\n");
        return Files.write(file, posts.array());
    }

    public static byte[] gzip(byte[] bytes) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    public static byte[] zip(String entry, byte[] bytes) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(packed)) {
            out.putNextEntry(new ZipEntry(entry));
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    /** The terrain in a folder, with its cache in another. */
    public static Terrain terrain(Path folder, Path cache) {
        return new Terrain(new TileFolder(folder, cache));
    }
}
