package ridgeline.terrain;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ridgeline.base.Progress;
import ridgeline.geo.Fence;
import ridgeline.geo.Position;

/** Where in a fence a mast of one height has its greatest HAAT (15.711(k)), among the terrain's posts inside it. */
public record FencePeak(Position position, Haat haat) {
    /** The fence is tried at this many points a side, and as many corners, to name all its missing tiles at once. */
    private static final int PROBES = 100;

    static FencePeak find(Terrain terrain, Mosaic mosaic, Fence fence, double aglM, Progress progress) {
        requireTiles(mosaic, fence, fence.interior());
        // A fence that holds no post is judged by its corners.
        return PeakSearch.find(terrain, mosaic, fence, progress)
                .map(Stream::of)
                .orElseGet(() -> thinned(fence.boundary()))
                .map(position -> new FencePeak(position, terrain.haatAboveGround(position, aglM)))
                .max(Comparator.comparingDouble(peak -> peak.haat().haatM()))
                .orElseThrow();
    }

    private static Stream<Position> thinned(List<Position> corners) {
        return IntStream.iterate(0, index -> index < corners.size(), index -> index + 1 + corners.size() / PROBES)
                .mapToObj(corners::get);
    }

    private static void requireTiles(Mosaic mosaic, Fence fence, Predicate<Position> inside) {
        Grid probes = Grid.filling(fence.bounds(), PROBES, PROBES);
        if (mosaic.lackingAround(fence.bounds()).isEmpty()) {
            return;
        }
        var missing = new HashSet<TileName>();
        Stream.concat(
                        thinned(fence.boundary()),
                        IntStream.range(0, PROBES * PROBES)
                                .mapToObj(index -> probes.position(index / PROBES, index % PROBES))
                                .filter(inside))
                .flatMap(site -> Stream.concat(
                        Stream.of(site),
                        IntStream.range(0, HaatMethod.RADIALS)
                                .mapToObj(radial -> Radials.along(Radials.line(site, radial), Terrain.REACH_M))))
                .filter(point -> !mosaic.covers(point.latitude(), point.longitude()))
                .forEach(point -> missing.add(TileName.at(point.latitude(), point.longitude())));
        if (!missing.isEmpty()) {
            throw new MissingTerrain(missing, fence.bounds(), mosaic.refused());
        }
    }
}
