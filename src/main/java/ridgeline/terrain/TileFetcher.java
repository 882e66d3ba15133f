package ridgeline.terrain;

import java.io.IOException;
import java.net.URI;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ridgeline.base.AtomicFile;
import ridgeline.base.Download;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Remedy;
import ridgeline.geo.Bounds;

/**
 * Downloads tiles into a folder: 3DEP first, then the fallback. A file joins the folder only once it has been decoded.
 *
 * @param primary an address in which {usgs} stands for n41w112, {tile} for N40W112 and {band} for N40; likewise {@code fallback}
 */
public record TileFetcher(TileFolder folder, Download download, String primary, String fallback) {
    public static final String USGS_3DEP =
            "https://prd-tnm.s3.amazonaws.com/StagedProducts/Elevation/1/TIFF/current/{usgs}/USGS_1_{usgs}.tif";
    public static final String TERRAIN_TILES =
            "https://s3.amazonaws.com/elevation-tiles-prod/skadi/{band}/{tile}.hgt.gz";

    /** Room for a 1/3 arc-second tile, should the address be changed to those. */
    public static final long MAX_BYTES = 700L << 20;

    private static final String STAND_IN = ".stand-in";
    private static final double ARC_SECOND = 1.0 / 3600;

    /** Whether either address may be contacted. */
    public boolean reachable() {
        var any = new TileName(0, 0);
        return Stream.of(primary, fallback).anyMatch(template -> download.network()
                .allows(address(template, any).getHost()));
    }

    /** The squares that the sites in an area need and in which the folder has nothing as fine as 3DEP. */
    public List<TileName> wanted(Bounds sites) {
        return folder.scan().lackingAround(sites, ARC_SECOND);
    }

    /** The squares that the sites in an area need and whose fine tiles have voids or only stand in. */
    public List<TileName> patchy(Bounds sites) {
        return TileName.over(Areas.widened(sites, Terrain.REACH_M)).stream()
                .filter(square -> standsIn(square) || (!fine(square).isEmpty() && !whole(square)))
                .toList();
    }

    /** Fetches one square, passing over a file that is here already. What was fetched before a failure stays. */
    public List<TileFolder.Entry> fetch(TileName tile, Progress progress) {
        var added = new ArrayList<TileFolder.Entry>();
        Problem failure = null;
        for (String template : List.of(primary, fallback)) {
            URI address = address(template, tile);
            if (fine(tile).stream().anyMatch(here -> address.toString()
                    .endsWith("/" + here.raster().name()))) {
                continue;
            }
            try {
                List<TileFolder.Entry> fetched = fetch(address, tile, progress);
                added.addAll(fetched);
                // 3DEP stops at the border, and leaves the rest of its tile void.
                if (!fetched.isEmpty() && template.equals(primary)) {
                    retireStandIn(tile);
                } else if (!fetched.isEmpty() && failure != null) {
                    AtomicFile.write(
                            standInNote(tile),
                            fetched.get(0).file().getFileName().toString().getBytes(StandardCharsets.UTF_8));
                }
                if (!fetched.isEmpty() && (template.equals(fallback) || whole(tile))) {
                    return added;
                }
            } catch (Problem problem) {
                progress.stopIfCanceled();
                failure = failure == null ? problem : failure;
            }
        }
        if (failure != null) {
            throw Problem.failed("Terrain tile " + tile + " was not fetched. " + failure.getMessage(), failure);
        }
        if (added.isEmpty() && fine(tile).isEmpty()) {
            throw Problem.failed("Neither terrain server has tile " + tile
                            + "; check the addresses in the settings, or add the file yourself.")
                    .mendedBy(Remedy.Kind.ADD_TERRAIN);
        }
        return added;
    }

    /** Whether this square has the fallback's tile only because the first source failed. */
    public boolean standsIn(TileName square) {
        return Files.exists(standInNote(square));
    }

    /** The names of all such squares. */
    public List<String> standIns() {
        return Stream.ofNullable(folder.downloads().toFile().list())
                .flatMap(Arrays::stream)
                .filter(name -> name.endsWith(STAND_IN))
                .map(name -> name.replace(STAND_IN, ""))
                .sorted()
                .toList();
    }

    private Path standInNote(TileName square) {
        return folder.downloads().resolve(square + STAND_IN);
    }

    /** The stand-in stays where the new tile has voids for it to fill. */
    private void retireStandIn(TileName square) {
        if (!standsIn(square)) {
            return;
        }
        try {
            String name = Files.readString(standInNote(square));
            Map<Boolean, List<Tile>> tiles = fine(square).stream()
                    .collect(Collectors.partitioningBy(
                            tile -> tile.raster().name().equals(name)));
            if (!Objects.requireNonNull(tiles.get(true)).isEmpty()
                    && whole(square, Objects.requireNonNull(tiles.get(false)))) {
                folder.remove(name);
            }
            Files.delete(standInNote(square));
        } catch (IOException e) {
            throw Problem.cannotWrite(standInNote(square), e);
        }
    }

    private List<TileFolder.Entry> fetch(URI address, TileName tile, Progress progress) {
        String path = address.getPath() == null ? "" : address.getPath();
        String name = path.substring(path.lastIndexOf('/') + 1);
        if (!name.matches("\\w[\\w.-]*")) {
            throw Problem.badInput(
                    "The terrain address " + address + " does not end in a file's name; correct it in the settings.");
        }
        Path file = folder.downloads().resolve(name);
        if (!download.fetch(address, file, progress)) {
            return List.of();
        }
        try {
            if (Rasters.open(file).stream().noneMatch(raster -> liesIn(raster.grid(), tile))) {
                throw Problem.failed(
                        address + " holds ground outside tile " + tile + "; check the address in the settings.");
            }
            return folder.addDownload(file, progress);
        } finally {
            try {
                Files.deleteIfExists(file);
            } catch (IOException e) {
                // It lies among the caches, where nothing reads it, and the next download replaces it.
            }
        }
    }

    /** The tiles here that are as fine as 3DEP and lie in a square, not merely along its edge. */
    private List<Tile> fine(TileName square) {
        return folder.scan().tiles().stream()
                .filter(tile -> tile.raster().detail() < ARC_SECOND * 1.001 && liesIn(tile.grid(), square))
                .toList();
    }

    private static boolean liesIn(Grid grid, TileName square) {
        return Areas.overlap(grid.bounds(), Areas.grown(square.bounds(), -0.01));
    }

    /** Whether fine tiles without a void cover a square. */
    private boolean whole(TileName square) {
        return whole(square, fine(square));
    }

    private static boolean whole(TileName square, List<Tile> tiles) {
        List<Tile> sound = tiles.stream()
                .filter(tile -> {
                    FloatBuffer posts = tile.posts();
                    return IntStream.range(0, posts.limit()).noneMatch(post -> Float.isNaN(posts.get(post)));
                })
                .toList();
        return new Mosaic(sound, List.of())
                .lacking(List.of(square.bounds()), Double.POSITIVE_INFINITY)
                .isEmpty();
    }

    private static URI address(String template, TileName tile) {
        String address = template.replace("{usgs}", tile.usgsName())
                .replace("{tile}", tile.toString())
                .replace("{band}", tile.toString().substring(0, 3));
        try {
            return URI.create(address);
        } catch (IllegalArgumentException e) {
            throw Problem.badInput(
                    "The terrain address " + template + " is not a web address; correct it in the settings.", e);
        }
    }
}
