package ridgeline.terrain;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import ridgeline.base.AtomicFile;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.SizeLimit;

/** Keeps each raster, once decoded and cleaned, as bare little-endian floats that can be memory-mapped. */
final class TileCache {
    /** Raise this when the cleaning or the layout changes, so that old conversions are not used. */
    private static final int VERSION = 3;

    private final Path folder;
    private final LongSupplier maxBytes;
    private final Set<File> mapped = ConcurrentHashMap.newKeySet();

    TileCache(Path folder, LongSupplier maxBytes) {
        this.folder = folder;
        this.maxBytes = maxBytes;
    }

    Path folder() {
        return folder;
    }

    FloatBuffer posts(Raster raster, Path place, Progress progress) {
        Path cached = convert(raster, place, progress);
        mapped.add(cached.toFile());
        // The time of the last use decides what is dropped first.
        cached.toFile().setLastModified(System.currentTimeMillis());
        // A channel closes when its thread is interrupted, and the window cancels stale work in that way.
        progress.stopIfCanceled();
        try (FileChannel channel = FileChannel.open(cached)) {
            return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asFloatBuffer();
        } catch (IOException e) {
            throw Problem.cannotRead(cached, e);
        }
    }

    /**
     * Converts a raster unless that has been done.
     *
     * @param place where its file will be when it is next read
     */
    Path convert(Raster raster, Path place, Progress progress) {
        String tile = hash(place.toAbsolutePath().normalize() + " " + raster.name());
        Path cached = folder.resolve(tile + "-" + hash(edition(raster)) + ".f32");
        if (!isWhole(cached, raster)) {
            try {
                AtomicFile.write(cached, out -> write(raster, out, progress));
            } catch (Problem failure) {
                // Another Ridgeline may have been first, and Windows does not replace a file that it has mapped.
                if (!isWhole(cached, raster)) {
                    throw failure;
                }
            }
            removeOtherEditions(tile, cached);
            SizeLimit.trim(
                    SizeLimit.filesIn(folder, ".f32"),
                    maxBytes.getAsLong(),
                    file -> mapped.contains(file) || file.equals(cached.toFile()));
        }
        return cached;
    }

    private static boolean isWhole(Path cached, Raster raster) {
        return cached.toFile().length() == raster.grid().cells() * Float.BYTES;
    }

    /** 64-bit FNV-1a. A message digest would load the security providers at every start. */
    private static String hash(String text) {
        long hash = 0xcbf29ce484222325L;
        for (byte next : text.getBytes(StandardCharsets.UTF_8)) {
            hash = (hash ^ (next & 0xff)) * 0x100000001b3L;
        }
        return Long.toHexString(hash);
    }

    private static String edition(Raster raster) {
        var edition = new StringBuilder().append(VERSION).append(raster.unit() == HeightUnit.FEET ? " feet" : "");
        for (Path file : Stream.concat(Stream.of(raster.file()), raster.companions().stream())
                .toList()) {
            try {
                edition.append(' ').append(Rasters.stamp(Files.readAttributes(file, BasicFileAttributes.class)));
            } catch (IOException e) {
                throw Problem.cannotRead(file, e);
            }
        }
        return edition.toString();
    }

    private static void write(Raster raster, OutputStream out, Progress progress) throws IOException {
        Grid grid = raster.grid();
        var cleaning = new Cleaning(raster);
        var plausibility = new Plausibility(raster);
        ByteBuffer bytes = ByteBuffer.allocate(grid.columns() * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        var done = new AtomicInteger();
        String what = "Converting " + raster.name();
        try {
            raster.read(heightsM -> {
                progress.stopIfCanceled();
                raster.unit().toMeters(heightsM);
                cleaning.apply(done.get(), heightsM);
                plausibility.see(done.get(), heightsM, cleaning::inland);
                bytes.asFloatBuffer().put(heightsM);
                try {
                    out.write(bytes.array());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                if (done.incrementAndGet() % 64 == 0) {
                    progress.report(what, (double) done.get() / grid.rows());
                }
            });
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        } catch (IOException e) {
            throw Rasters.unreadable(raster.file(), e);
        }
        plausibility.require();
        progress.report(what, 1);
    }

    private void removeOtherEditions(String tile, Path current) {
        try (DirectoryStream<Path> editions = Files.newDirectoryStream(folder, tile + "-*.f32")) {
            for (Path edition : editions) {
                if (!edition.equals(current)) {
                    Files.deleteIfExists(edition);
                }
            }
        } catch (IOException e) {
            // Windows keeps a mapped file; it only takes up space.
        }
    }
}
