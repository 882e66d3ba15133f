package ridgeline.workspace;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Download;
import ridgeline.base.Problem;
import ridgeline.base.Progress;

/** The USGS's map tiles: fetched when there is a network, and kept for when there is none. Safe to share between threads. */
public final class MapTiles {
    public static final String CREDIT = "USGS The National Map";
    public static final int SIZE_PX = 256;
    public static final int MAX_ZOOM = 16;

    private static final long MAX_TILE_BYTES = 2 << 20;
    private static final long MAX_CACHE_BYTES = 500L << 20;
    private static final Duration PATIENCE = Duration.ofSeconds(8);

    /** After a failure the server is left alone this long, so that kept tiles do not queue behind dead connections. */
    private static final Duration REST = Duration.ofSeconds(30);

    /** A series of tiles. */
    public enum Style {
        TOPO("map.topoUrl", "USGSTopo"),
        IMAGERY("map.imageryUrl", "USGSImageryOnly");

        private final String key;
        private final String service;

        Style(String key, String service) {
            this.key = key;
            this.service = service;
        }

        /** The setting that holds the address, with {z}, {y} and {x} in it. */
        public String key() {
            return key;
        }
    }

    private record Failure(Problem problem, long atNanos) {}

    private final Home home;
    private final Path folder;
    private final long maxCacheBytes;
    private final Object[] locks = Stream.generate(Object::new).limit(64).toArray();
    private final AtomicBoolean trimmed = new AtomicBoolean();
    private volatile @Nullable Failure failure;

    public MapTiles(Home home) {
        this(home, MAX_CACHE_BYTES);
    }

    MapTiles(Home home, long maxCacheBytes) {
        this.home = home;
        this.folder = home.resolve("cache").resolve("map");
        this.maxCacheBytes = maxCacheBytes;
    }

    /** One Web Mercator tile; empty where the USGS has none. Throws a {@link Problem} if it is not kept and cannot be fetched. */
    public Optional<BufferedImage> tile(Style style, int zoom, int x, int y) {
        Path file = folder.resolve(style.service).resolve(zoom + "-" + y + "-" + x + ".tile");
        synchronized (locks[Math.floorMod(file.hashCode(), locks.length)]) {
            return read(file).or(() -> fetch(address(style, zoom, x, y), file));
        }
    }

    /** Asks the server again at once, although it has just failed. */
    public void retry() {
        failure = null;
    }

    private Optional<BufferedImage> fetch(URI address, Path file) {
        Failure last = failure;
        if (last != null && System.nanoTime() - last.atNanos() < REST.toNanos()) {
            throw last.problem();
        }
        try {
            if (!new Download(home.network(), MAX_TILE_BYTES, PATIENCE).fetch(address, file, Progress.NONE)) {
                return Optional.empty();
            }
            BufferedImage tile = read(file)
                    .orElseThrow(
                            () -> Problem.failed(
                                    address.getHost()
                                            + " sent something that is not a map tile; sign in to the network if it asks, and try again."));
            if (!trimmed.getAndSet(true)) {
                trim();
            }
            return Optional.of(tile);
        } catch (Problem problem) {
            failure = new Failure(problem, System.nanoTime());
            throw problem;
        }
    }

    private URI address(Style style, int zoom, int x, int y) {
        String pattern = home.settings()
                .get(style.key)
                .orElse("https://basemap.nationalmap.gov/arcgis/rest/services/" + style.service
                        + "/MapServer/tile/{z}/{y}/{x}");
        try {
            return URI.create(
                    pattern.replace("{z}", "" + zoom).replace("{y}", "" + y).replace("{x}", "" + x));
        } catch (IllegalArgumentException e) {
            throw Problem.badInput("The setting " + style.key + " is not a web address; correct or remove it.", e);
        }
    }

    /** A file that is not a tile, such as a hotel's sign-in page, is removed. */
    private static Optional<BufferedImage> read(Path file) {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        Optional<BufferedImage> tile =
                decode(file).filter(image -> image.getWidth() == SIZE_PX && image.getHeight() == SIZE_PX);
        if (tile.isEmpty()) {
            try {
                Files.deleteIfExists(file);
            } catch (IOException e) {
                throw Problem.cannotWrite(file, e);
            }
        }
        return tile;
    }

    private static Optional<BufferedImage> decode(Path file) {
        try {
            return Optional.ofNullable(ImageIO.read(file.toFile()));
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    /** Keeps the newest tiles that fit. One that cannot be removed now goes another day. */
    private void trim() {
        record Kept(File file, long modified) {}
        List<Kept> newestFirst = Stream.of(Style.values())
                .flatMap(style ->
                        Stream.ofNullable(folder.resolve(style.service).toFile().listFiles()))
                .flatMap(Stream::of)
                .filter(file -> file.getName().endsWith(".tile"))
                .map(file -> new Kept(file, file.lastModified()))
                .sorted(Comparator.comparingLong(Kept::modified).reversed())
                .toList();
        long bytes = 0;
        for (Kept kept : newestFirst) {
            bytes += kept.file().length();
            if (bytes > maxCacheBytes) {
                kept.file().delete();
            }
        }
    }
}
