package ridgeline.terrain;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ridgeline.base.AtomicFile;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Words;
import ridgeline.geo.Bounds;
import ridgeline.geo.Position;

/** The HAAT of one mast height at every post of the terrain in an area. It is worked out in bands, so any size fits in memory. */
public final class HaatMap {
    /** A degree square at 1/3 arc-second fits. */
    private static final long MAX_CELLS = 150_000_000;

    private static final int MAX_BAND_CELLS = 16_000_000;

    /** Takes each row in turn, north first; NaN where terrain is missing or too void. */
    @FunctionalInterface
    interface Rows {
        void accept(int row, float[] haatM);
    }

    /**
     * What a map holds, in cells. The bands are those of 15.709(g)(1).
     *
     * @param highestAt absent when every cell is unknown
     */
    public record Summary(
            long withoutNotice,
            long withNotice,
            long tooHigh,
            long unknown,
            double highestM,
            @Nullable Position highestAt) {}

    private final Mosaic mosaic;
    private final Grid grid;
    private final double aglM;
    private final List<Tile> tiles;

    HaatMap(Mosaic mosaic, Bounds area, double aglM) {
        this.mosaic = mosaic;
        this.aglM = aglM;
        Grid finest = finest(mosaic, area).orElseThrow(() -> missing(mosaic, area));
        grid = finest.within(area);
        if (grid.cells() > MAX_CELLS || grid.columns() > Raster.MAX_SIDE) {
            throw Problem.badInput(
                    "That area has " + grid.cells() / 1_000_000 + " million cells of " + grid.resolution()
                            + ", more than the limit of " + MAX_CELLS / 1_000_000 + " million; choose a smaller one.");
        }
        tiles = mosaic.over(Areas.widened(area, Terrain.REACH_M));
    }

    /** The grid of the best tile in an area; of equals, the one with the closest columns. */
    static Optional<Grid> finest(Mosaic mosaic, Bounds area) {
        return mosaic.over(area).stream()
                .min(Comparator.comparingLong(Tile::grade)
                        .thenComparingDouble(tile -> tile.grid().longitudeStep()))
                .map(Tile::grid);
    }

    static MissingTerrain missing(Mosaic mosaic, Bounds sites) {
        return new MissingTerrain(mosaic.lackingAround(sites), sites, mosaic.refused());
    }

    public Grid grid() {
        return grid;
    }

    /** The terrain's origin and resolution, in words. */
    public String source() {
        return Mosaic.describe(tiles);
    }

    /**
     * Writes a float GeoTIFF in NAD 83, whole or not at all.
     *
     * @param noticeM the HAAT above which notice is due, and {@code limitM} the greatest allowed, for the summary
     */
    public Summary write(Path file, double noticeM, double limitM, Progress progress) {
        if (grid.cells() == 0) {
            throw Problem.badInput("Those bounds fall between the terrain's elevation points, which are "
                    + grid.resolution() + " apart; widen them.");
        }
        var tally = new Tally(noticeM, limitM);
        AtomicFile.write(file, out -> {
            var tiff = new GeoTiffWriter(
                    out,
                    grid,
                    GeoTiffWriter.MARK + " for " + Words.number(aglM) + " m above ground, in meters; terrain: "
                            + source());
            try {
                compute(progress, (row, haatM) -> {
                    tally.add(row, haatM);
                    tiff.write(haatM);
                });
            } catch (UncheckedIOException e) {
                throw Objects.requireNonNull(e.getCause());
            }
        });
        return tally.summary();
    }

    void compute(Progress progress, Rows rows) {
        tiles.forEach(tile -> tile.load(progress));
        mosaic.requireAgreement(tiles);
        int height = grid.cells() == 0 ? 0 : Math.min(RowSums.evenPart(grid.rows()), MAX_BAND_CELLS / grid.columns());
        for (int top = 0; height > 0 && top < grid.rows(); top += height) {
            progress.report("Calculating HAAT", (double) top / grid.rows());
            Grid band = grid.block(top, 0, Math.min(height, grid.rows() - top), grid.columns());
            float[][] heightsM = RowSums.averageTerrainM(mosaic, band, progress);
            subtractFromGround(mosaic, band, heightsM, aglM, progress);
            for (int row = 0; row < band.rows(); row++) {
                rows.accept(top + row, heightsM[row]);
            }
        }
        progress.report("Calculating HAAT", 1);
    }

    /** Turns average terrain into HAAT, in place. */
    private static void subtractFromGround(
            Mosaic mosaic, Grid grid, float[][] heightsM, double aglM, Progress progress) {
        Sweep.each(grid.rows(), progress, row -> {
            float[] line = heightsM[row];
            for (int column = 0; column < line.length; column++) {
                double haatM = mosaic.heightM(grid.latitude(row), grid.longitude(column)) + aglM - line[column];
                line[column] = Double.isFinite(haatM) ? (float) haatM : Float.NaN;
            }
        });
    }

    private final class Tally {
        private final double noticeM;
        private final double limitM;
        private long withoutNotice;
        private long withNotice;
        private long tooHigh;
        private double highestM = Double.NEGATIVE_INFINITY;
        private @Nullable Position highestAt;

        Tally(double noticeM, double limitM) {
            this.noticeM = noticeM;
            this.limitM = limitM;
        }

        void add(int row, float[] haatM) {
            for (int column = 0; column < haatM.length; column++) {
                if (haatM[column] <= noticeM) {
                    withoutNotice++;
                } else if (haatM[column] <= limitM) {
                    withNotice++;
                } else if (haatM[column] > limitM) {
                    tooHigh++;
                }
                if (haatM[column] > highestM) {
                    highestM = haatM[column];
                    highestAt = grid.position(row, column);
                }
            }
        }

        Summary summary() {
            return new Summary(
                    withoutNotice,
                    withNotice,
                    tooHigh,
                    grid.cells() - withoutNotice - withNotice - tooHigh,
                    highestM,
                    highestAt);
        }
    }
}
