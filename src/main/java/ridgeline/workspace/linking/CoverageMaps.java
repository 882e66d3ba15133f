package ridgeline.workspace.linking;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import ridgeline.base.AtomicFile;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Words;
import ridgeline.geo.Bounds;
import ridgeline.propagation.LongleyRice;
import ridgeline.propagation.LossMap;
import ridgeline.terrain.GeoTiffWriter;
import ridgeline.terrain.Grid;
import ridgeline.terrain.Terrain;
import ridgeline.workspace.TerrainStore;

/** Where a base can serve, as a map of path loss and as files. */
public final class CoverageMaps {
    /** What a 512 MB heap holds with room to spare. */
    public static final long MOST_CELLS = 16_000_000;

    private static final double LONGEST_M = 200_000;
    private static final int PICTURE_PX = 2048;

    private final TerrainStore terrainStore;

    public CoverageMaps(TerrainStore terrainStore) {
        this.terrainStore = terrainStore;
    }

    /** From the terrain on disk. Cells beyond a gap in it are empty. */
    public LossMap sketch(LossMap.Question question, long mostCells, Progress progress) {
        require(question);
        Terrain terrain = terrainStore.terrain();
        return new LossMap(
                question,
                terrain.posts(Terrain.around(question.center(), question.radiusM()), mostCells),
                terrain.heightsM(),
                progress);
    }

    /** Fetches what is missing where it may, and refuses for what is still missing unless gaps are allowed. */
    public LossMap complete(LossMap.Question question, boolean allowGaps, Progress progress) {
        require(question);
        Bounds sites = Terrain.around(question.center(), Math.max(0, question.radiusM() - Terrain.REACH_M));
        if (!allowGaps) {
            terrainStore.covering(sites, progress);
        }
        LossMap map = sketch(question, MOST_CELLS, progress);
        if (!allowGaps) {
            terrainStore.terrain().requireTilesAt(map.gaps(), sites);
        }
        return map;
    }

    public static void require(LossMap.Question question) {
        if (!(question.radiusM() >= 500 && question.radiusM() <= LONGEST_M)) {
            throw Problem.badInput("The radius must be from 0.5 to 200 km; choose another.");
        }
        if (!LongleyRice.takes(question.aglM()) || !LongleyRice.takes(question.rxAglM())) {
            throw Problem.badInput("Longley-Rice takes antennas from 0.5 to 3,000 m above ground; check both heights.");
        }
    }

    /** Writes a picture for Google Earth if the name ends in .kmz, and otherwise a GeoTIFF of the loss in dB. */
    public void write(LossMap map, CoverageBands bands, Path file) {
        terrainStore.requireNoTile(file);
        AtomicFile.write(file, out -> {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(".kmz")) {
                kmz(map, bands, out);
                return;
            }
            var tiff =
                    new GeoTiffWriter(out, map.grid(), GeoTiffWriter.LOSS_MARK + " in dB, " + describe(map.question()));
            try {
                IntStream.range(0, map.grid().rows()).mapToObj(map::row).forEach(tiff::write);
            } catch (UncheckedIOException e) {
                throw Objects.requireNonNull(e.getCause());
            }
        });
    }

    private static String describe(LossMap.Question question) {
        return "predicted by Longley-Rice on channel " + question.channel() + ", from " + Words.number(question.aglM())
                + " m to " + Words.number(question.rxAglM()) + " m above ground";
    }

    private static void kmz(LossMap map, CoverageBands bands, OutputStream out) throws IOException {
        Grid grid = map.grid();
        int stride = 1 + Math.max(grid.rows(), grid.columns()) / PICTURE_PX;
        var picture = new BufferedImage(
                (grid.columns() + stride - 1) / stride,
                (grid.rows() + stride - 1) / stride,
                BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < picture.getHeight(); y++) {
            for (int x = 0; x < picture.getWidth(); x++) {
                picture.setRGB(x, y, bands.argb(map.row(y * stride)[x * stride]));
            }
        }
        Bounds box = grid.bounds();
        try (var zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry("doc.kml"));
            zip.write(String.format(
                            Locale.ROOT,
                            """
                <?xml version="1.0" encoding="UTF-8"?>
                <kml xmlns="http://www.opengis.net/kml/2.2"><GroundOverlay>
                <name>Coverage, %s</name><description>%s</description><Icon><href>coverage.png</href></Icon>
                <LatLonBox><north>%.7f</north><south>%.7f</south><east>%.7f</east><west>%.7f</west></LatLonBox>
                </GroundOverlay></kml>
                """,
                            describe(map.question()),
                            bands.key(),
                            box.north() + grid.latitudeStep() / 2,
                            box.south() - grid.latitudeStep() / 2,
                            box.east() + grid.longitudeStep() / 2,
                            box.west() - grid.longitudeStep() / 2)
                    .getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("coverage.png"));
            ImageIO.write(picture, "png", zip);
        }
    }
}
