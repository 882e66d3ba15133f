package ridgeline.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Download;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Remedy;
import ridgeline.base.Words;
import ridgeline.geo.Bounds;
import ridgeline.geo.Position;
import ridgeline.journal.Journal;
import ridgeline.journal.Transaction;
import ridgeline.site.Site;
import ridgeline.site.history.Event;
import ridgeline.terrain.HeightUnit;
import ridgeline.terrain.Terrain;
import ridgeline.terrain.TileFetcher;
import ridgeline.terrain.TileFolder;
import ridgeline.terrain.TileName;

/** The workspace's terrain: the tiles on disk, and the ways to get more. Keep one, since it holds the mapped tiles. */
public final class TerrainStore {
    /** The settings that hold the two download addresses; see {@link TileFetcher}. */
    public static final String PRIMARY_KEY = "terrain.url";

    public static final String FALLBACK_KEY = "terrain.fallback.url";

    /** About 5 GB of downloads. */
    private static final int MAX_TILES = 100;

    /** Terrain this near a site stays: its radials, its links and its customers. */
    private static final double KEPT_AROUND_SITE_M = 60_000;

    private final Home home;
    private final SpareTiles spare;

    /** The squares that this run has asked about. A table's first tile must still be there when its last has come. */
    private final Set<TileName> inUse = ConcurrentHashMap.newKeySet();

    private final TileFolder tiles;
    private final Terrain terrain;

    public TerrainStore(Home home) {
        this.home = home;
        Path given = home.terrainFolder();
        tiles = new TileFolder(
                given != null ? given : home.resolve("terrain"),
                home.resolve("cache").resolve("terrain"),
                () -> CacheLimit.TERRAIN.bytes(home.settings()));
        spare = new SpareTiles(home.resolve("terrain"));
        terrain = new Terrain(tiles);
    }

    /** What is on disk, now and later. Uses no network. */
    public Terrain terrain() {
        Path given = home.terrainFolder();
        if (given != null && !Files.isDirectory(given)) {
            throw Problem.badInput("There is no folder " + given + "; name a folder of terrain tiles.")
                    .mendedBy(Remedy.Kind.NAME_TERRAIN_FOLDER);
        }
        return terrain;
    }

    /** The terrain, after fetching what this site lacks where that is allowed. What still lacks is named when it is used. */
    public Terrain covering(Position site, Progress progress) {
        tiles.refresh();
        inUse.addAll(TileName.over(Terrain.around(site, Terrain.REACH_M)));
        // The test by area is much the quicker, and errs only toward "missing".
        List<TileName> missing =
                terrain().missing(Terrain.around(site, 0)).isEmpty() ? List.of() : terrain.missing(site);
        if (missing.isEmpty() || fetchOnDemand(missing, progress)) {
            terrain.prepare(Terrain.around(site, 0), progress);
        }
        return terrain;
    }

    /** As {@link #covering(Position, Progress)}, for every site in an area, such as a fence's bounds. */
    public Terrain covering(Bounds sites, Progress progress) {
        tiles.refresh();
        inUse.addAll(TileName.over(Terrain.reach(sites)));
        fetchOnDemand(terrain().missing(sites), progress);
        return terrain;
    }

    /** Whether missing tiles are fetched when they are needed. */
    public boolean fetchesOnDemand() {
        return home.terrainFolder() == null && !home.practice() && fetcher().reachable();
    }

    private boolean fetchOnDemand(List<TileName> missing, Progress progress) {
        if (missing.isEmpty() || !fetchesOnDemand()) {
            return false;
        }
        inUse.addAll(missing);
        spare.add(fetch(missing, progress));
        makeRoom();
        return true;
    }

    private void makeRoom() {
        long maxBytes = CacheLimit.TERRAIN.bytes(home.settings());
        var needed = new HashSet<>(inUse);
        try {
            for (Site site : new Journal(home.resolve(Workspace.JOURNAL)).read(List.<Site>of(), Transaction::sites)) {
                places(site).forEach(place -> needed.addAll(TileName.over(Terrain.around(place, KEPT_AROUND_SITE_M))));
            }
        } catch (Problem unreadable) {
            // Any tile might be one that a site needs.
            return;
        }
        spare.trim(tiles.list(), maxBytes, bounds -> !Collections.disjoint(needed, squares(bounds)));
        tiles.refresh();
    }

    /** Where a site is to be, and where it was measured: a radio may still be on the air at an earlier place. */
    private static Stream<Position> places(Site site) {
        return Stream.concat(
                Stream.of(site.position()),
                site.history().all(Event.Surveyed.class).stream()
                        .map(surveyed -> surveyed.survey().position()));
    }

    /** The squares that a fetched tile is for, without those that its overlap enters. */
    private static List<TileName> squares(Bounds tile) {
        return TileName.over(
                new Bounds(tile.south() + 0.01, tile.west() + 0.01, tile.north() - 0.01, tile.east() - 0.01));
    }

    /** The tiles that {@link #pack} would download, each of about 50 MB. */
    public List<TileName> wanted(Bounds sites) {
        return fetcher().wanted(sites);
    }

    /** Makes every site in an area workable without a network, at 1 arc-second. Run again, it carries on where it stopped. */
    public List<TileFolder.Entry> pack(Bounds sites, Progress progress) {
        requireOwnFolder();
        if (home.practice()) {
            throw Problem.badInput(
                    "A practice workspace has invented terrain and downloads none; use a real workspace.");
        }
        List<TileName> packed = TileName.over(Terrain.reach(sites));
        spare.keep(tiles.list().stream()
                .filter(tile -> !Collections.disjoint(packed, squares(tile.bounds())))
                .toList());
        terrain.prepare(sites, progress);
        return fetch(
                Stream.concat(wanted(sites).stream(), fetcher().patchy(sites).stream())
                        .distinct()
                        .toList(),
                progress);
    }

    private List<TileFolder.Entry> fetch(List<TileName> names, Progress progress) {
        if (names.size() > MAX_TILES) {
            throw Problem.badInput("That area needs " + names.size() + " terrain tiles, more than the limit of "
                    + MAX_TILES + " at once; choose a smaller one.");
        }
        TileFetcher fetcher = fetcher();
        var added = new ArrayList<TileFolder.Entry>();
        for (TileName name : names) {
            String count = " (tile " + (names.indexOf(name) + 1) + " of " + names.size() + ")";
            added.addAll(fetcher.fetch(name, new Progress() {
                @Override
                public void report(String what, double fraction) {
                    progress.report(what + count, fraction);
                }

                @Override
                public boolean canceled() {
                    return progress.canceled();
                }
            }));
        }
        return added;
    }

    private TileFetcher fetcher() {
        Settings settings = home.settings();
        return new TileFetcher(
                tiles,
                new Download(home.network(), TileFetcher.MAX_BYTES),
                settings.get(PRIMARY_KEY).orElse(TileFetcher.USGS_3DEP),
                settings.get(FALLBACK_KEY).orElse(TileFetcher.TERRAIN_TILES));
    }

    /** Copies files, or the files in folders, into the workspace. One bad file stops them all. */
    public List<TileFolder.Entry> add(List<Path> paths, Progress progress) {
        return add(paths, null, progress);
    }

    /** {@code heights} is the unit of the files that do not give their own. Without it, a doubt is an {@link UnknownHeightUnit}. */
    public List<TileFolder.Entry> add(List<Path> paths, @Nullable HeightUnit heights, Progress progress) {
        requireOwnFolder();
        List<TileFolder.Entry> added = tiles.add(paths, heights, progress);
        spare.keep(added);
        return added;
    }

    /** What to say about added files that are too small for a HAAT. */
    public static Optional<String> tooSmall(List<TileFolder.Entry> added) {
        List<String> names = added.stream()
                .filter(TileFolder.Entry::small)
                .map(TileFolder.Entry::name)
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        (names.size() == 1 ? names.get(0) : "Each of " + names.size() + " files")
                                + " is too small for HAAT by itself, which needs 16.1 km all around a site. It is used for the area that it covers, and you need other tiles for the rest.");
    }

    /** Deletes a file from the workspace's terrain, and returns where it was. */
    public Path remove(String name) {
        requireOwnFolder();
        List<TileFolder.Entry> before = tiles.list();
        Path file = tiles.remove(name);
        before.stream()
                .filter(tile -> tile.file().equals(file))
                .flatMap(tile -> TileName.over(tile.bounds()).stream())
                .forEach(square -> removed()
                        .set(Map.of(square.toString(), home.clock().instant().toString())));
        return file;
    }

    /** Whether a tile that a HAAT here may have come from has been removed since that time. */
    boolean removedSince(Instant time, Position site) {
        Map<String, String> removed = removed().all();
        return !removed.isEmpty()
                && TileName.over(Terrain.around(site, Terrain.REACH_M)).stream()
                        .flatMap(square -> Stream.ofNullable(removed.get(square.toString())))
                        .anyMatch(when -> Instant.parse(when).isAfter(time));
    }

    private Settings removed() {
        return new Settings(home.resolve("terrain").resolve("removed.properties"));
    }

    private void requireOwnFolder() {
        if (home.terrainFolder() != null) {
            throw Problem.badInput("The terrain folder " + home.terrainFolder()
                            + " is read-only; use the workspace's own tiles to add, fetch or remove any.")
                    .mendedBy(Remedy.Kind.USE_OWN_TERRAIN);
        }
    }

    /** A sentence, if any tile came from the fallback because USGS failed. */
    public Optional<String> standIns() {
        return Optional.of(home.terrainFolder() == null ? fetcher().standIns() : List.<String>of())
                .filter(names -> !names.isEmpty())
                .map(names -> "The USGS download failed for " + Words.list(names)
                        + ", so the fallback source was used; fetch that terrain again to replace it.");
    }

    /** Best first. */
    public List<TileFolder.Entry> list() {
        terrain();
        return tiles.list();
    }

    /** Refuses to let a map be written over a tile. */
    public void requireNoTile(Path file) {
        Path wanted = file.toAbsolutePath().normalize();
        if (list().stream()
                .anyMatch(tile -> tile.file().toAbsolutePath().normalize().equals(wanted))) {
            throw Problem.badInput(file + " is one of the terrain's tiles; choose another name.");
        }
    }

    /** Why each file in the terrain folder that cannot be used was passed over. */
    public List<String> refusals() {
        return tiles.refusals();
    }
}
