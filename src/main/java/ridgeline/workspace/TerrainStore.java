package ridgeline.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.geo.Position;
import ridgeline.terrain.Terrain;
import ridgeline.terrain.TileFolder;

/** The workspace's terrain: the tiles on disk, and the ways to get more. Keep one, since it holds the mapped tiles. */
public final class TerrainStore {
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
        if (terrain().missing(site).isEmpty()) {
            terrain.prepare(Terrain.around(site, 0), progress);
        }
        return terrain;
    }

    /** Copies files, or the files in folders, into the workspace. One bad file stops them all. */
    public List<TileFolder.Entry> add(List<Path> paths, Progress progress) {
        return tiles.add(paths, progress);
    }

    /** Best first. */
    public List<TileFolder.Entry> list() {
        return tiles.list();
    }
}
