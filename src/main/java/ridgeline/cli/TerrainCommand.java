package ridgeline.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.geo.Bounds;
import ridgeline.geo.Coordinates;
import ridgeline.geo.Position;
import ridgeline.geo.Units;
import ridgeline.terrain.HeightUnit;
import ridgeline.terrain.Terrain;
import ridgeline.terrain.TileFolder;
import ridgeline.workspace.TerrainStore;

@Command(
        description = "The workspace's terrain tiles.",
        subcommands = {
            TerrainCommand.Add.class,
            TerrainCommand.Fetch.class,
            TerrainCommand.ListAll.class,
            TerrainCommand.Remove.class
        })
final class TerrainCommand extends Group {
    @Command(name = "add", description = "Copy in .hgt (also zipped or gzipped), GeoTIFF or GridFloat files.")
    static final class Add extends Action {
        @Parameters(arity = "1..*", paramLabel = "PATH", description = "Files, or folders of them.")
        List<Path> paths;

        @Option(
                names = "--heights",
                paramLabel = "feet|meters",
                description = "The unit of the heights, for files that do not say.")
        @Nullable
        String heights;

        @Override
        void run() {
            var workspace = workspace();
            HeightUnit unit = heights == null
                    ? null
                    : HeightUnit.named(heights)
                            .orElseThrow(() -> Problem.badInput(
                                    "'" + heights + "' is not a unit of height; write feet or meters."));
            List<TileFolder.Entry> added = workspace.terrain().add(paths, unit, progress());
            show(this, "Added ", added);
            TerrainStore.tooSmall(added).ifPresent(this::warn);
            workspace.sites().resurveyAll(progress()).lines().forEach(this::warn);
        }
    }

    @Command(
            name = "fetch",
            description = "Download all the terrain that a site or an area needs, to work there without a network.",
            sortOptions = false)
    static final class Fetch extends Action {
        @Option(names = "--at", paramLabel = "LAT,LON", description = "A site, or the middle of the area.")
        @Nullable
        String at;

        @Option(
                names = "--radius",
                paramLabel = "DISTANCE",
                description = "With --at: cover every site within this distance, as in 50km.")
        @Nullable
        String radius;

        @Option(
                names = "--bounds",
                paramLabel = "S,W,N,E",
                description = "Or cover every site in this area, in degrees.")
        @Nullable
        String bounds;

        @Override
        void run() {
            var workspace = workspace();
            List<TileFolder.Entry> added = workspace.terrain().pack(area(), progress());
            show(this, "Fetched ", added);
            workspace.terrain().standIns().ifPresent(this::warn);
            say(added.isEmpty() ? "You already have that terrain." : "That terrain now works without a network.");
            workspace.sites().resurveyAll(progress()).lines().forEach(this::warn);
        }

        private Bounds area() {
            if (bounds != null && at == null && radius == null) {
                return parseBounds(bounds);
            }
            if (at == null || bounds != null) {
                throw Problem.badInput(
                        "Give --at, optionally with --radius, or give --bounds; see 'ridgeline terrain fetch --help'.");
            }
            double radiusM = radius == null ? 0 : Units.lengthM(radius);
            if (radiusM < 0 || radiusM > 1_000_000) {
                throw Problem.badInput("'" + radius + "' is not a radius from 0 to 1000km; write one such as 50km.");
            }
            return Terrain.around(Coordinates.parse(at), radiusM);
        }
    }

    @Command(name = "list", description = "List the tiles, the best first.")
    static final class ListAll extends Action {
        @Override
        void run() {
            var store = new TerrainStore(home());
            List<TileFolder.Entry> tiles = store.list();
            show(this, "", tiles);
            if (tiles.isEmpty()) {
                say("There is no terrain yet; use 'ridgeline terrain fetch --at LAT,LON' or 'ridgeline terrain add'.");
            }
            store.refusals().forEach(this::warn);
        }
    }

    @Command(name = "remove", description = "Delete a file from the workspace's terrain.")
    static final class Remove extends Action {
        @Parameters(paramLabel = "FILE", description = "Its name, as 'terrain list' gives it.")
        String name;

        @Override
        void run() {
            var workspace = workspace();
            Path file = workspace.terrain().remove(name);
            printJson(Map.of("removed", file.toString()));
            say("Removed " + file + ".");
            workspace.sites().resurveyAll(progress()).lines().forEach(this::warn);
        }
    }

    private static void show(Action command, String verb, List<TileFolder.Entry> tiles) {
        command.printJson(Map.of(
                "tiles",
                tiles.stream()
                        .map(tile -> Json.object()
                                .put("name", tile.name())
                                .put("file", tile.file().toString())
                                .put("source", tile.source())
                                .putPOJO("bounds", tile.bounds()))
                        .toList()));
        for (TileFolder.Entry tile : tiles) {
            Bounds box = tile.bounds();
            command.say(verb + tile.name() + ": " + tile.source() + "; " + Words.number(box.south()) + " to "
                    + Words.number(box.north()) + ", " + Words.number(box.west()) + " to " + Words.number(box.east()));
        }
    }

    static Bounds parseBounds(String text) {
        String[] edges = text.split(",", -1);
        if (edges.length == 4) {
            Position southWest = Coordinates.parse(edges[0], edges[1]);
            Position northEast = Coordinates.parse(edges[2], edges[3]);
            if (southWest.latitude() < northEast.latitude() && southWest.longitude() < northEast.longitude()) {
                return new Bounds(
                        southWest.latitude(), southWest.longitude(), northEast.latitude(), northEast.longitude());
            }
        }
        throw Problem.badInput("'" + text
                + "' is not an area; write its south, west, north and east edges, as in 40.5,-112,41,-111.5.");
    }
}
