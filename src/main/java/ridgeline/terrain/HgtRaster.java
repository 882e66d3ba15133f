package ridgeline.terrain;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;

/**
 * An SRTM .hgt tile, plain, gzipped or in a zip: big-endian 16-bit meters on the degree lines.
 *
 * @param entry the tile's name inside a zip
 */
record HgtRaster(Path file, @Nullable String entry, Grid grid) implements Raster {
    private static final long MAX_TILE_BYTES = 2L * 3601 * 3601;
    private static final int MAX_ZIP_ENTRIES = 200;

    /** Rows and columns. North of 50 degrees the posts may be further apart in longitude. */
    private static final int[][] SHAPES = {
        {1201, 1201}, {3601, 3601}, {3601, 1801}, {3601, 1201}, {1201, 601}, {1201, 401}
    };

    static Raster plain(Path file) throws IOException {
        return new HgtRaster(file, null, gridOf(file, String.valueOf(file.getFileName()), Files.size(file)));
    }

    /** A gzip file ends with its unpacked size, so the shape is known without unpacking it. */
    static Raster gzipped(Path file) throws IOException {
        ByteBuffer size = ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN);
        try (FileChannel channel = FileChannel.open(file)) {
            channel.read(size, Math.max(0, channel.size() - 4));
        }
        return new HgtRaster(
                file, null, gridOf(file, String.valueOf(file.getFileName()), Integer.toUnsignedLong(size.getInt(0))));
    }

    static List<Raster> zipped(Path file) throws IOException {
        var tiles = new ArrayList<Raster>();
        try (var zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.size() > MAX_ZIP_ENTRIES) {
                throw Problem.badInput(file + " holds more than the limit of " + MAX_ZIP_ENTRIES
                        + " files; unpack the tiles that you need.");
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = lastName(entry.getName());
                if (name.toLowerCase(Locale.ROOT).endsWith(".hgt") && !name.startsWith(".")) {
                    String naming = TileName.in(name).isPresent() ? name : String.valueOf(file.getFileName());
                    tiles.add(new HgtRaster(file, entry.getName(), gridOf(file, naming, entry.getSize())));
                }
            }
        }
        if (tiles.isEmpty()) {
            throw Problem.badInput(
                    file + " holds no .hgt tile; unpack it, and add the GeoTIFF or GridFloat files in it.");
        }
        return tiles;
    }

    private static String lastName(String entry) {
        return entry.substring(entry.lastIndexOf('/') + 1);
    }

    private static Grid gridOf(Path file, String name, long bytes) {
        TileName tile = TileName.in(name)
                .orElseThrow(() -> Problem.badInput(file
                        + " does not say what area it covers; name it after its southwest corner, as in N40W112.hgt."));
        if (bytes > MAX_TILE_BYTES) {
            throw Problem.badInput(
                    file
                            + " is damaged, or comes to more than the limit of 26 MB for one .hgt tile; download or copy it again.");
        }
        for (int[] shape : SHAPES) {
            if (2L * shape[0] * shape[1] == bytes) {
                return new Grid(
                        tile.south() + 1, tile.west(), 1.0 / (shape[0] - 1), 1.0 / (shape[1] - 1), shape[0], shape[1]);
            }
        }
        throw Raster.damaged(file, "no .hgt tile has " + bytes + " bytes");
    }

    @Override
    public String name() {
        String own = String.valueOf(file.getFileName());
        return entry == null || own.startsWith(lastName(entry)) ? own : own + "/" + lastName(entry);
    }

    @Override
    public Kind kind() {
        return Kind.HGT;
    }

    @Override
    public void read(Rows rows) throws IOException {
        if (entry == null) {
            try (InputStream in = Files.newInputStream(file);
                    InputStream posts =
                            name().toLowerCase(Locale.ROOT).endsWith(".gz") ? new GZIPInputStream(in, 1 << 16) : in) {
                decode(posts, rows);
            }
            return;
        }
        try (var zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            ZipEntry found = zip.getEntry(entry);
            var posts = new CheckedInputStream(zip.getInputStream(found), new CRC32());
            decode(posts, rows);
            if (posts.getChecksum().getValue() != found.getCrc()) {
                throw Raster.damaged(file, "its checksum is wrong");
            }
        }
    }

    private void decode(InputStream posts, Rows rows) throws IOException {
        var in = new DataInputStream(new BufferedInputStream(posts, 1 << 16));
        byte[] bytes = new byte[2 * grid.columns()];
        float[] heightsM = new float[grid.columns()];
        for (int row = 0; row < grid.rows(); row++) {
            in.readFully(bytes);
            for (int column = 0; column < heightsM.length; column++) {
                int height = bytes[2 * column] << 8 | (bytes[2 * column + 1] & 0xff);
                heightsM[column] = height == Short.MIN_VALUE ? Float.NaN : height;
            }
            rows.accept(heightsM);
        }
        if (in.read() >= 0) {
            throw Raster.damaged(file, "it unpacks to more than it declares");
        }
    }
}
