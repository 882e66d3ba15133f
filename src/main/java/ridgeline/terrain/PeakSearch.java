package ridgeline.terrain;

import java.util.Iterator;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Progress;
import ridgeline.geo.Fence;
import ridgeline.geo.Position;

/** Finds the post inside a fence whose ground stands highest above its average terrain. */
final class PeakSearch {
    /** One post alone costs about this many times its share of a whole map. */
    private static final int COST_ALONE = 10;

    /** A peak is not sought to less than this, so level ground ends the search at once. */
    private static final double TIE_M = 0.001;

    private final Terrain terrain;
    private final Predicate<Position> inside;
    private double highestM = Double.NEGATIVE_INFINITY;
    private @Nullable Position best;

    private PeakSearch(Terrain terrain, Predicate<Position> inside) {
        this.terrain = terrain;
        this.inside = inside;
    }

    /** Empty when no post is inside. */
    static Optional<Position> find(Terrain terrain, Mosaic mosaic, Fence fence, Progress progress) {
        var map = new HaatMap(mosaic, fence.bounds(), 0);
        var search = new PeakSearch(terrain, fence.interior());
        terrain.prepare(fence.bounds(), progress);
        if (map.grid().cells() > 0 && !search.byCeilings(mosaic, map.grid(), progress)) {
            map.compute(progress, (row, heightsM) -> {
                for (int column = 0; column < heightsM.length; column++) {
                    search.offer(map.grid().position(row, column), heightsM[column]);
                }
            });
        }
        return Optional.ofNullable(search.best);
    }

    /** False where the ceilings rule out so little that the whole map is quicker. */
    private boolean byCeilings(Mosaic mosaic, Grid grid, Progress progress) {
        if (Math.max(grid.north(), -grid.bounds().south()) > Offsets.MAX_LATITUDE) {
            return false;
        }
        long budget = grid.cells() / COST_ALONE;
        for (Iterator<PeakCeilings.Block> blocks = PeakCeilings.of(mosaic, grid, progress); blocks.hasNext(); ) {
            PeakCeilings.Block block = blocks.next();
            if (block.ceilingM() <= highestM + TIE_M) {
                return true;
            }
            progress.stopIfCanceled();
            for (int cell = 0; cell < block.posts().cells(); cell++) {
                Position post = block.posts()
                        .position(
                                cell / block.posts().columns(),
                                cell % block.posts().columns());
                if (inside.test(post)) {
                    offer(
                            post,
                            mosaic.heightM(post.latitude(), post.longitude())
                                    - QuickAverage.averageTerrainM(mosaic, post.latitude(), post.longitude()));
                    budget--;
                }
            }
            if (budget < 0) {
                return false;
            }
        }
        return true;
    }

    private void offer(Position post, double heightM) {
        if (heightM <= highestM || !inside.test(post)) {
            return;
        }
        // For an unknown post the plain path throws, and says why: the peak might be there.
        double foundM = Double.isNaN(heightM) ? terrain.haatAboveGround(post, 0).haatM() : heightM;
        if (foundM > highestM) {
            highestM = foundM;
            best = post;
        }
    }
}
