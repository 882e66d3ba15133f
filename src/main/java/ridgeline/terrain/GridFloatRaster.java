package ridgeline.terrain;

import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.TextFile;

/**
 * Esri's GridFloat: bare 32-bit floats in a .flt file, described by the .hdr beside it.
 *
 * @param companions the header, and the projection file if there is one
 */
record GridFloatRaster(Path file, List<Path> companions, Grid grid, ByteOrder order, float noData, HeightUnit unit)
        implements Raster {
    static Raster open(Path file, @Nullable HeightUnit told) throws IOException {
        Path headerFile = beside(file, "hdr")
                .orElseThrow(() -> Problem.badInput(file
                        + " has no .hdr file beside it, so Ridgeline cannot tell what area it covers; copy both."));
        Optional<Path> projection = beside(file, "prj");
        String system = projection.isPresent() ? text(projection.get()) : "";
        requireDegrees(file, system);
        var header = new Header(headerFile, new HashMap<>());
        text(headerFile)
                .toLowerCase(Locale.ROOT)
                .lines()
                .map(line -> line.strip().split("\\s+", 2))
                .filter(words -> words.length == 2)
                .forEach(words -> header.values().put(words[0], words[1]));
        Grid grid = Georeference.checked(file, header.grid());
        if (!header.word("pixeltype", "float").startsWith("float") || Files.size(file) != grid.cells() * Float.BYTES) {
            throw Raster.damaged(
                    file,
                    "it does not hold the " + grid.columns() + " by " + grid.rows() + " floats that its header gives");
        }
        return new GridFloatRaster(
                file,
                Stream.concat(Stream.of(headerFile), projection.stream()).toList(),
                grid,
                header.word("byteorder", "lsbfirst").startsWith("m") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                (float) header.number("nodata_value", header.number("nodata", -9999)),
                HeightUnit.of(file, statedUnit(file, system), told, false));
    }

    /** Esri's keywords, or those of the BIL header that GDAL writes. */
    private record Header(Path file, Map<String, String> values) {
        Grid grid() {
            int rows = (int) required("nrows");
            int columns = (int) required("ncols");
            if (values.containsKey("ulxmap")) {
                return new Grid(
                        required("ulymap"), required("ulxmap"), required("ydim"), required("xdim"), rows, columns);
            }
            double step = required("cellsize");
            double west = values.containsKey("xllcenter") ? required("xllcenter") : required("xllcorner") + step / 2;
            double south = values.containsKey("yllcenter") ? required("yllcenter") : required("yllcorner") + step / 2;
            return new Grid(south + (rows - 1) * step, west, step, step, rows, columns);
        }

        String word(String key, String otherwise) {
            return values.getOrDefault(key, otherwise);
        }

        double number(String key, double otherwise) {
            return !values.containsKey(key) ? otherwise : word(key, "").equals("nan") ? Double.NaN : required(key);
        }

        double required(String key) {
            try {
                // ArcGIS writes the decimal mark of its locale.
                return Double.parseDouble(word(key, "").replace(',', '.'));
            } catch (NumberFormatException e) {
                throw Raster.damaged(file, "it gives no number for " + key);
            }
        }
    }

    /** The projection file is well-known text, or Arc/Info's keywords as the USGS wrote them. */
    private static void requireDegrees(Path file, String projection) {
        Matcher projected = Pattern.compile("PROJC(?:R?S)\\[\"([^\"]*)|(?im)^Projection\\s+(?!GEOGRAPHIC)(\\S+)")
                .matcher(projection);
        if (projected.find()) {
            throw Problem.badInput(
                    file + " is in the projection " + Objects.requireNonNullElse(projected.group(1), projected.group(2))
                            + ", which Ridgeline reads only from a GeoTIFF; convert it with 'gdal_translate -of GTiff'.");
        }
        if (Pattern.compile("(?i)NAD_?27|American_(Datum_)?1927")
                .matcher(projection)
                .find()) {
            throw Problem.badInput(file + " is in NAD 27" + Georeference.REPROJECT);
        }
    }

    private static Optional<HeightUnit> statedUnit(Path file, String projection) {
        Matcher unit = Pattern.compile("(?im)^Zunits\\s+(?!NO\\b)(\\S+)|UNIT\\[\"([^\"]*foot[^\"]*)")
                .matcher(projection);
        return unit.find()
                ? Optional.of(HeightUnit.statedBy(file, Objects.requireNonNullElse(unit.group(1), unit.group(2))))
                : Optional.empty();
    }

    private static Optional<Path> beside(Path file, String extension) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("[^.]*$", "");
        return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                .map(ending -> file.resolveSibling(stem + ending))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    private static String text(Path file) throws IOException {
        TextFile.requireAtMost(file, 1);
        try (BufferedReader in = TextFile.open(file)) {
            return in.lines().collect(Collectors.joining("\n"));
        }
    }

    @Override
    public Kind kind() {
        return Kind.GRID_FLOAT;
    }

    @Override
    public void read(Rows rows) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(grid.columns() * Float.BYTES).order(order);
        float[] heightsM = new float[grid.columns()];
        try (var in = new DataInputStream(Files.newInputStream(file))) {
            for (int row = 0; row < grid.rows(); row++) {
                in.readFully(bytes.array());
                for (int column = 0; column < heightsM.length; column++) {
                    float value = bytes.getFloat(column * Float.BYTES);
                    heightsM[column] = value == noData ? Float.NaN : value;
                }
                rows.accept(heightsM);
            }
        }
    }
}
