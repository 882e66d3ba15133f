package ridgeline.terrain;

import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.geo.Bounds;
import ridgeline.geo.Fence;
import ridgeline.geo.Position;

/** Ground heights and HAAT from a folder of tiles, as it is now. It uses no network, and is safe to share between threads. */
public final class Terrain {
    /** How far from a site the terrain counts (73.684(d)). */
    public static final double REACH_M = 16_100;

    private final TileFolder folder;

    public Terrain(TileFolder folder) {
        this.folder = folder;
    }

    /** Throws {@link MissingTerrain} for want of a tile, and a {@link Problem} for a damaged one or too many voids. */
    public Haat haatAboveGround(Position site, double aglM) {
        return haatAboveGround(site, aglM, HaatMethod.RULE);
    }

    public Haat haatAboveGround(Position site, double aglM, HaatMethod method) {
        return haat(site, method, groundM -> groundM + aglM);
    }

    public Haat haatAboveSea(Position site, double amslM) {
        return haatAboveSea(site, amslM, HaatMethod.RULE);
    }

    public Haat haatAboveSea(Position site, double amslM, HaatMethod method) {
        return haat(site, method, groundM -> amslM);
    }

    private Haat haat(Position site, HaatMethod method, DoubleUnaryOperator antennaAmslM) {
        var radials = new Radials(site, method);
        Mosaic mosaic = folder.scan();
        List<TileName> missing = radials.missing(mosaic);
        if (!missing.isEmpty()) {
            throw new MissingTerrain(missing, site, radials.groundOnly(mosaic), mosaic.refused());
        }
        return radials.haat(mosaic, antennaAmslM);
    }

    /** The ground above sea level; empty where the terrain is missing, void or unreadable. */
    public OptionalDouble groundM(Position position) {
        return ifKnown(() -> folder.mosaic().heightM(position.latitude(), position.longitude()));
    }

    /** As {@link #groundM}, for very many latitudes and longitudes: on the tiles that are here now, and with NaN for empty. */
    public DoubleBinaryOperator heightsM() {
        Mosaic mosaic = folder.mosaic();
        return (latitude, longitude) -> {
            try {
                double heightM = mosaic.heightM(latitude, longitude);
                return heightM == Mosaic.MISSING ? Double.NaN : heightM;
            } catch (Problem unreadable) {
                return Double.NaN;
            }
        };
    }

    /** The mean of the eight radials, in microseconds; empty where {@link #haatAboveGround} would throw for them. */
    public OptionalDouble averageTerrainM(Position site) {
        return ifKnown(() -> QuickAverage.averageTerrainM(folder.mosaic(), site.latitude(), site.longitude()));
    }

    /** The ground less the average terrain at each site: add a mast's height to get its HAAT. NaN where that is not known. */
    public double[] groundAboveAverageM(List<Position> sites, Progress progress) {
        return ScatteredSites.groundAboveAverageM(folder.mosaic(), sites, progress);
    }

    /** The origin and resolution of the tiles that have been read so far, in words. */
    public String sourcesRead() {
        return Mosaic.describe(
                folder.mosaic().tiles().stream().filter(Tile::loaded).toList());
    }

    private static OptionalDouble ifKnown(DoubleSupplier heightM) {
        try {
            double found = heightM.getAsDouble();
            return Double.isFinite(found) ? OptionalDouble.of(found) : OptionalDouble.empty();
        } catch (Problem unreadable) {
            return OptionalDouble.empty();
        }
    }

    /** The ground every 100 m along each radial, from the site to 16.1 km. Only the part from 3.2 km counts for HAAT. */
    public List<Profile> profiles(Position site) {
        return Radials.profiles(folder.mosaic(), site);
    }

    /** The ground at each post of a grid, such as {@link Grid#filling} gives for a view; NaN where it is missing or void. */
    public Surface ground(Grid grid, Progress progress) {
        Mosaic mosaic = loaded(grid.bounds(), progress);
        return new Surface(grid, Sweep.cells(grid, progress, mosaic::heightM));
    }

    /** The HAAT of a mast at every post of the terrain in an area. Throws {@link MissingTerrain} unless gaps are allowed. */
    public HaatMap map(Bounds sites, double aglM, boolean allowGaps) {
        Mosaic mosaic = folder.scan();
        if (!allowGaps && !missing(sites).isEmpty()) {
            throw HaatMap.missing(mosaic, sites);
        }
        return new HaatMap(mosaic, sites, aglM);
    }

    /** The highest HAAT inside a fence. Throws if that of any post inside is unknown, since the peak might be there. */
    public FencePeak highestHaat(Fence fence, double aglM, Progress progress) {
        return FencePeak.find(this, folder.scan(), fence, aglM, progress);
    }

    /** The tiles that this site's HAAT needs and that are not here. */
    public List<TileName> missing(Position site) {
        return new Radials(site, HaatMethod.RULE).missing(folder.mosaic());
    }

    /** The tiles that the HAAT of every site in an area needs and that are not here. */
    public List<TileName> missing(Bounds sites) {
        return folder.mosaic().lackingAround(sites);
    }

    /** Converts the tiles that these sites need now, with progress, so that later calls are quick. */
    public void prepare(Bounds sites, Progress progress) {
        loaded(Areas.widened(sites, REACH_M), progress);
    }

    private Mosaic loaded(Bounds area, Progress progress) {
        Mosaic mosaic = folder.mosaic();
        mosaic.over(area).forEach(tile -> tile.load(progress));
        return mosaic;
    }

    /** The ground that the HAAT of these sites depends on. */
    public static Bounds reach(Bounds sites) {
        return Areas.widened(sites, REACH_M);
    }

    /** The terrain's own posts in an area, or every second, third and so on where there would be more than so many. */
    public Grid posts(Bounds area, long mostCells) {
        Mosaic mosaic = folder.scan();
        Grid own = HaatMap.finest(mosaic, area).orElseThrow(() -> HaatMap.missing(mosaic, area));
        double stride =
                Math.max(1, Math.ceil(Math.sqrt((double) own.within(area).cells() / mostCells)));
        return new Grid(own.north(), own.west(), own.latitudeStep() * stride, own.longitudeStep() * stride, 1, 1)
                .within(area);
    }

    /** Throws {@link MissingTerrain} if any of these places has no tile. What is left is void. */
    public void requireTilesAt(Collection<Position> places, Bounds toFetch) {
        Mosaic mosaic = folder.mosaic();
        List<TileName> missing = places.stream()
                .filter(place -> !mosaic.covers(place.latitude(), place.longitude()))
                .map(place -> TileName.at(place.latitude(), place.longitude()))
                .distinct()
                .toList();
        if (!missing.isEmpty()) {
            throw new MissingTerrain(missing, toFetch, mosaic.refused());
        }
    }

    /** The box that holds everything within a distance of a position. */
    public static Bounds around(Position center, double radiusM) {
        return Areas.widened(
                new Bounds(center.latitude(), center.longitude(), center.latitude(), center.longitude()), radiusM);
    }
}
