package ridgeline.terrain;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.geo.Bounds;

/** Places a raster on the earth, and refuses one that is not on NAD 83 or WGS 84. */
final class Georeference {
    static final String REPROJECT =
            "; convert it with 'gdalwarp -t_srs EPSG:4269 -r bilinear'. That leaves the heights as they are, so if they are feet, say so when you add the result.";

    private static final int MODEL_KEY = 1024;
    private static final int RASTER_KEY = 1025;
    private static final int GEOGRAPHIC_KEY = 2048;
    private static final int DATUM_KEY = 2050;
    private static final int ANGLE_UNIT_KEY = 2054;
    static final int PROJECTED_KEY = 3072;
    private static final int VERTICAL_KEY = 4096;
    private static final int HEIGHT_UNIT_KEY = 4099;
    static final int USER_DEFINED = 32767;

    /** EPSG codes of NAD 83 and WGS 84 in their realizations, which differ by a meter or two. */
    private static final Set<Integer> SYSTEMS = Set.of(4269, 4326, 4152, 4759, 4617, 4979, 6318, 6319, 6322, 6325);

    private static final Set<Integer> DATUMS = Set.of(6269, 6326, 6152, 6759, 1116);
    private static final Set<Integer> DEGREES = Set.of(0, 9102, 9122);

    /** NGVD 29 and NAVD 88 in feet, and mean sea level in feet. */
    private static final Set<Integer> HEIGHTS_IN_FEET = Set.of(5702, 6360, 8228, 8050, 8052);

    /** NAVD 88, mean sea level, EGM96, EGM2008 and NGVD 29, in meters. */
    private static final Set<Integer> HEIGHTS_IN_METERS = Set.of(5703, 5714, 5773, 3855, 7968);

    static final double DEGREE_M = 111_200;

    /** Admits 3" products, whose columns thin out to as much as 120 m in the north. */
    private static final double MAX_APART_M = 125;

    private Georeference() {}

    /** The centers of a GeoTIFF's cells, in its own coordinates, which may be a projection's. */
    static Grid cells(Path file, TiffTags tags) {
        double[] scale = tags.numbers(TiffTags.PIXEL_SCALE);
        double[] tie = tags.numbers(TiffTags.TIE_POINT);
        double[] matrix = tags.numbers(TiffTags.TRANSFORMATION);
        if (matrix.length == 16) {
            if (matrix[1] != 0 || matrix[4] != 0) {
                throw Problem.badInput(file + " is a rotated raster" + REPROJECT);
            }
            scale = new double[] {matrix[0], -matrix[5]};
            tie = new double[] {0, 0, 0, matrix[3], matrix[7], 0};
        }
        if (scale.length < 2
                || tie.length < 6
                || tags.geoKey(MODEL_KEY) + tags.geoKey(GEOGRAPHIC_KEY) + tags.geoKey(PROJECTED_KEY) == 0) {
            throw Problem.badInput(
                    file
                            + " has no georeferencing, so Ridgeline cannot tell what area it covers; use the GeoTIFF as its publisher supplies it.");
        }

        double toCenter = tags.geoKey(RASTER_KEY) == 2 ? 0 : 0.5;
        return new Grid(
                tie[4] - (toCenter - tie[1]) * scale[1],
                tie[3] + (toCenter - tie[0]) * scale[0],
                scale[1],
                scale[0],
                tags.number(TiffTags.HEIGHT, 0),
                tags.number(TiffTags.WIDTH, 0));
    }

    static boolean projected(TiffTags tags) {
        return tags.geoKey(MODEL_KEY) == 1 || tags.geoKey(PROJECTED_KEY) != 0;
    }

    static boolean onModernDatum(TiffTags tags) {
        return (SYSTEMS.contains(tags.geoKey(GEOGRAPHIC_KEY)) || DATUMS.contains(tags.geoKey(DATUM_KEY)))
                && DEGREES.contains(tags.geoKey(ANGLE_UNIT_KEY));
    }

    static String systemName(TiffTags tags, int code) {
        String cited = tags.text(TiffTags.GEO_TEXT)
                .split("\\|", -1)[0]
                .replaceFirst("^PCS Name = ", "")
                .strip();
        if (cited.isEmpty() || cited.length() > 100 || cited.equals("unknown")) {
            return code == 0 || code == USER_DEFINED ? "of its own" : "EPSG:" + code;
        }
        return cited;
    }

    static void requireDegrees(Path file, TiffTags tags) {
        if (!onModernDatum(tags)) {
            throw Problem.badInput(file + " is in the coordinate system "
                    + systemName(tags, tags.geoKey(GEOGRAPHIC_KEY)) + ", not NAD 83 or WGS 84 degrees" + REPROJECT);
        }
    }

    /** The unit of the heights, where the file names one. Two that differ are refused. */
    static Optional<HeightUnit> statedUnit(Path file, TiffTags tags) {
        int unit = tags.geoKey(HEIGHT_UNIT_KEY);
        int system = tags.geoKey(VERTICAL_KEY);
        // Older files name NAVD 88 by its code in meters, and give feet as the unit.
        Optional<HeightUnit> byKeys =
                switch (unit) {
                    case 9001 -> Optional.of(HeightUnit.METERS);
                    case 9002, 9003 -> Optional.of(HeightUnit.FEET);
                    case 0 ->
                        HEIGHTS_IN_FEET.contains(system)
                                ? Optional.of(HeightUnit.FEET)
                                : HEIGHTS_IN_METERS.contains(system)
                                        ? Optional.of(HeightUnit.METERS)
                                        : Optional.empty();
                    default -> Optional.of(HeightUnit.statedBy(file, "the unit EPSG:" + unit));
                };
        Optional<HeightUnit> byBand = tags.gdalItem("unittype").map(word -> HeightUnit.statedBy(file, word));
        if (byKeys.isPresent() && byBand.isPresent() && !byKeys.equals(byBand)) {
            throw Problem.badInput(
                    file
                            + " says both that its heights are feet and that they are meters; correct one with 'gdal_edit', or use a 3DEP tile.");
        }
        return byKeys.or(() -> byBand);
    }

    static void requireSize(Path file, Grid grid) {
        if (grid.rows() < 2 || grid.columns() < 2) {
            throw Raster.damaged(file, "it has " + grid.columns() + " by " + grid.rows() + " cells");
        }
        if (grid.cells() > Raster.MAX_POSTS || Math.max(grid.rows(), grid.columns()) > Raster.MAX_SIDE) {
            throw Problem.badInput(file + " has " + grid.columns() + " by " + grid.rows()
                    + " cells, more than the limit of " + Raster.MAX_POSTS / 1_000_000 + " million, or "
                    + Raster.MAX_SIDE + " a side; cut it into smaller tiles.");
        }
    }

    static void requireFine(Path file, double apartM) {
        if (!(apartM <= MAX_APART_M)) {
            throw Problem.badInput(
                    file + " has elevation points " + Words.fixed(apartM, 0)
                            + " m apart, which flattens a hilltop and gives too low a HAAT; use terrain of 3 arc-seconds or finer.");
        }
    }

    /** Refuses a grid that is too large, too coarse or off the earth, and mends one whose header was rounded. */
    static Grid checked(Path file, Grid grid) {
        requireSize(file, grid);
        // The 3DEP tiles at the date line overlap it a little.
        Bounds box = grid.bounds();
        if (!(grid.latitudeStep() > 1e-7
                && grid.longitudeStep() > 1e-7
                && box.north() <= 90.01
                && box.south() >= -90.01
                && box.west() >= -180.01
                && box.east() <= 180.01)) {
            throw Problem.badInput(file + " is not a north-up grid of degrees from -180 to 180" + REPROJECT);
        }
        double furthest = Math.toRadians(Math.max(box.north(), -box.south()));
        requireFine(file, DEGREE_M * Math.max(grid.latitudeStep(), grid.longitudeStep() * Math.cos(furthest)));
        double latitudeStep = wholeFraction(grid.latitudeStep());
        double longitudeStep = wholeFraction(grid.longitudeStep());
        return new Grid(
                onHalfStep(grid.north(), latitudeStep),
                onHalfStep(grid.west(), longitudeStep),
                latitudeStep,
                longitudeStep,
                grid.rows(),
                grid.columns());
    }

    private static double wholeFraction(double step) {
        double parts = Math.rint(1 / step);
        return Math.abs(parts * step - 1) < 1e-6 ? 1 / parts : step;
    }

    private static double onHalfStep(double degrees, double step) {
        double halves = Math.rint(2 * degrees / step);
        return Math.abs(halves - 2 * degrees / step) < 0.005 ? halves * step / 2 : degrees;
    }
}
