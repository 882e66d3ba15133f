package ridgeline.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import ridgeline.base.Json;
import ridgeline.base.Progress;
import ridgeline.base.Words;
import ridgeline.geo.Bounds;
import ridgeline.rules.Limits;
import ridgeline.terrain.Grid;
import ridgeline.terrain.HaatMap;
import ridgeline.workspace.TerrainStore;
import ridgeline.workspace.planning.HaatTable;

@Command(
        description = "Write a GeoTIFF of the HAAT for one antenna height at every point in an area.",
        sortOptions = false)
final class HaatMapCommand extends Action {
    @Option(names = "--bounds", required = true, paramLabel = "S,W,N,E", description = "The area, in degrees.")
    String bounds;

    @Option(
            names = "--agl",
            required = true,
            paramLabel = "H",
            description = "The antenna's height above ground: 30 or 100ft.")
    String agl;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE.tif",
            description = "The map to write, on the terrain's own grid.")
    Path out;

    @Option(
            names = "--partial",
            description = "Leave cells empty where tiles are missing, instead of downloading them.")
    boolean partial;

    @Override
    void run() {
        Bounds area = TerrainCommand.parseBounds(bounds);
        double aglM = HaatTable.aglM(agl);
        var store = new TerrainStore(home());
        store.requireNoTile(out);
        Progress progress = progress();
        HaatMap map = (partial ? store.terrain() : store.covering(area, progress)).map(area, aglM, partial);
        HaatMap.Summary cells = map.write(out, Limits.NOTICE_HAAT_M, Limits.MAX_HAAT_M, progress);
        Grid grid = map.grid();
        if (json) {
            printJson(Json.object()
                    .put("file", out.toString())
                    .put("columns", grid.columns())
                    .put("rows", grid.rows())
                    .put("source", map.source())
                    .putPOJO("cells", cells));
        }
        say("Wrote " + out + ": " + grid.columns() + " by " + grid.rows() + " cells of " + grid.resolution() + ".");
        say("Terrain: " + map.source());
        say("No notice (to 250 m): " + share(cells.withoutNotice(), grid) + "; notice (to 500 m): "
                + share(cells.withNotice(), grid) + "; too high: " + share(cells.tooHigh(), grid));
        if (cells.highestAt() != null) {
            say("Highest: " + Words.fixed(cells.highestM(), 1) + " m at " + cells.highestAt());
        }
        if (cells.unknown() > 0) {
            warn("The map is empty in " + Words.count(cells.unknown(), "cell") + ", where there is no elevation data.");
        }
    }

    private static String share(long cells, Grid grid) {
        return Words.fixed(100.0 * cells / grid.cells(), 1) + "%";
    }
}
