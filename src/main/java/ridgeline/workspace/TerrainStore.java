package ridgeline.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import ridgeline.base.Download;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.geo.Bounds;
import ridgeline.geo.Position;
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

    private final Home home;
    private final TileFolder tiles;
    private final Terrain terrain;

    public TerrainStore(Home home) {
        this.home = home;
        Path given = home.terrainFolder();
        tiles = new TileFolder(
                given != null ? given : home.resolve("terrain"),
                home.resolve("cache").resolve("terrain"));
        terrain = new Terrain(tiles);
    }

    /** What is on disk, now and later. Uses no network. */
    public Terrain terrain() {
        Path given = home.terrainFolder();
        if (given != null && !Files.isDirectory(given)) {
            throw Problem.badInput("There is no folder " + given + "; give --terrain a folder of tiles.");
        }
        return terrain;
    }

    /** The terrain, after fetching what this site lacks where that is allowed. What still lacks is named when it is used. */
    public Terrain covering(Position site, Progress progress) {
        tiles.refresh();
        // The test by area is much the quicker, and errs only towards "missing".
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
        fetch(missing, progress);
        return true;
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
                public boolean cancelled() {
                    return progress.cancelled();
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
        requireOwnFolder();
        return tiles.add(paths, progress);
    }

    /** Deletes a file from the workspace's terrain, and returns where it was. */
    public Path remove(String name) {
        requireOwnFolder();
        return tiles.remove(name);
    }

    private void requireOwnFolder() {
        if (home.terrainFolder() != null) {
            throw Problem.badInput(
                    "The folder given with --terrain is only read; leave that option out to change the workspace's own tiles.");
        }
    }

    /** Best first. */
    public List<TileFolder.Entry> list() {
        terrain();
        return tiles.list();
    }

    /** Why each file in the terrain folder that cannot be used was passed over. */
    public List<String> refusals() {
        return tiles.refusals();
    }
}
