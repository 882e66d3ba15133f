package ridgeline.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import net.sf.geographiclib.GeodesicMask;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Remedy;
import ridgeline.base.Words;
import ridgeline.geo.BaseMap;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;

/** HAAT the plain way, with a geodesic solved for every point. The fast paths are tested against this. */
final class Radials {
    private static final int PROFILE_STEP_M = 100;

    private final Position site;
    private final HaatMethod method;
    private final List<List<Position>> points = new ArrayList<>();

    Radials(Position site, HaatMethod method) {
        this.site = site;
        this.method = method;
        for (int radial = 0; radial < HaatMethod.RADIALS; radial++) {
            GeodesicLine line = line(site, radial);
            points.add(IntStream.range(0, method.points())
                    .mapToObj(point -> along(line, method.distanceM(point)))
                    .toList());
        }
    }

    static GeodesicLine line(Position site, int radial) {
        return Geodesy.GRS80.Line(site.latitude(), site.longitude(), HaatMethod.azimuth(radial));
    }

    static Position along(GeodesicLine line, double distanceM) {
        GeodesicData point = line.Position(distanceM, GeodesicMask.LATITUDE | GeodesicMask.LONGITUDE);
        return new Position(point.lat2, point.lon2);
    }

    static List<Profile> profiles(Mosaic mosaic, Position site) {
        var profiles = new ArrayList<Profile>();
        for (int radial = 0; radial < HaatMethod.RADIALS; radial++) {
            GeodesicLine line = line(site, radial);
            var points = new ArrayList<Profile.Point>();
            for (int distanceM = 0; distanceM <= Terrain.REACH_M; distanceM += PROFILE_STEP_M) {
                Position at = along(line, distanceM);
                double groundM = mosaic.heightM(at.latitude(), at.longitude());
                points.add(new Profile.Point(distanceM, at, Double.isFinite(groundM) ? groundM : Double.NaN));
            }
            profiles.add(new Profile(HaatMethod.azimuth(radial), List.copyOf(points)));
        }
        return profiles;
    }

    List<TileName> missing(Mosaic mosaic) {
        return Stream.concat(Stream.of(site), points.stream().flatMap(List::stream))
                .filter(point -> !mosaic.covers(point.latitude(), point.longitude()))
                .map(point -> TileName.at(point.latitude(), point.longitude()))
                .distinct()
                .toList();
    }

    /** What a model that is too small for the radials does give, as a sentence and a space; empty if the site is on none. */
    String groundOnly(Mosaic mosaic) {
        if (mosaic.tiles().stream()
                .noneMatch(tile -> tile.small() && tile.reaches(site.latitude(), site.longitude()))) {
            return "";
        }
        var under = new HashSet<Tile>();
        double groundM = mosaic.heightM(site.latitude(), site.longitude(), under);
        return under.stream()
                .filter(Tile::small)
                .findFirst()
                .map(tile -> "The ground at the site is " + Words.fixed(groundM, 1) + " m above sea level, but "
                        + tile.raster().name() + " is too small for HAAT, which needs 16.1 km all around. ")
                .orElse("");
    }

    /** The HAAT of an antenna, whose height above sea level follows from the ground's. No tile may be missing. */
    Haat haat(Mosaic mosaic, DoubleUnaryOperator antennaAmslM) {
        var under = new HashSet<Tile>();
        var used = new HashSet<Tile>();
        double groundM = mosaic.heightM(site.latitude(), site.longitude(), under);
        if (Double.isNaN(groundM)) {
            throw tooVoid("at the site itself", site, mosaic);
        }
        var radials = new ArrayList<Haat.Radial>();
        double[][] heightsM = new double[HaatMethod.RADIALS][];
        int[] voids = new int[HaatMethod.RADIALS];
        int worst = 0;
        for (int radial = 0; radial < HaatMethod.RADIALS; radial++) {
            heightsM[radial] = points.get(radial).stream()
                    .mapToDouble(point -> mosaic.heightM(point.latitude(), point.longitude(), used))
                    .toArray();
            voids[radial] =
                    (int) Arrays.stream(heightsM[radial]).filter(Double::isNaN).count();
            worst = voids[radial] > voids[worst] ? radial : worst;
            radials.add(new Haat.Radial(
                    HaatMethod.azimuth(radial),
                    meanM(heightsM[radial], method.points()).orElse(Double.NaN)));
        }
        String source = Collections.disjoint(under, used) && under.stream().anyMatch(Tile::small)
                ? Mosaic.describe(used) + "; for the ground at the site only, " + Mosaic.describe(under)
                : Mosaic.describe(
                        Stream.concat(under.stream(), used.stream()).distinct().toList());
        used.addAll(under);
        mosaic.requireAgreement(used);
        int allVoids = Arrays.stream(voids).sum();
        if (method.spoilsRadial(voids[worst]) || method.spoilsSite(allVoids)) {
            double[] spoilt = heightsM[worst];
            int first = IntStream.range(0, spoilt.length)
                    .filter(point -> Double.isNaN(spoilt[point]))
                    .findFirst()
                    .orElseThrow();
            throw tooVoid(
                    "at " + allVoids + " of " + method.points() * HaatMethod.RADIALS + " points, " + voids[worst]
                            + " of them on the " + HaatMethod.azimuth(worst) + " degree radial from "
                            + Words.fixed(method.distanceM(first) / 1000, 1) + " km out",
                    points.get(worst).get(first),
                    mosaic);
        }
        double averageM = radials.stream()
                .mapToDouble(Haat.Radial::averageTerrainM)
                .average()
                .orElseThrow();
        double amslM = antennaAmslM.applyAsDouble(groundM);
        return new Haat(
                amslM - averageM,
                groundM,
                amslM,
                averageM,
                allVoids,
                List.copyOf(radials),
                source,
                overWaterHaatM(heightsM, amslM, averageM),
                null);
    }

    /** 73.684(d) ends each radial at its last US land, and drops one that has none. Null where that changes nothing. */
    private @Nullable Double overWaterHaatM(double[][] heightsM, double antennaAmslM, double averageM) {
        double landAverageM = IntStream.range(0, HaatMethod.RADIALS)
                .mapToObj(radial -> {
                    int count = method.points();
                    while (count > 0 && !BaseMap.inUs(points.get(radial).get(count - 1))) {
                        count--;
                    }
                    return meanM(heightsM[radial], count);
                })
                .flatMapToDouble(OptionalDouble::stream)
                .average()
                .orElse(averageM);
        return Math.abs(landAverageM - averageM) < 0.05 ? null : antennaAmslM - landAverageM;
    }

    private static OptionalDouble meanM(double[] heightsM, int count) {
        return Arrays.stream(heightsM, 0, count).filter(Double::isFinite).average();
    }

    private Problem tooVoid(String where, Position at, Mosaic mosaic) {
        List<Tile> tiles = mosaic.tiles().stream()
                .filter(tile -> tile.reaches(at.latitude(), at.longitude()))
                .toList();
        return Problem.badInput("There is no elevation data " + where + ", at " + at + " in " + Mosaic.describe(tiles)
                        + "; add a better tile, or fetch one.")
                .mendedBy(Remedy.Kind.FETCH_TERRAIN_AT.of(site.toString().replace(" ", "")));
    }
}
