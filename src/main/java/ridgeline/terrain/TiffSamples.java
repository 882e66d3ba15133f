package ridgeline.terrain;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Set;
import ridgeline.base.Problem;

/** How a TIFF file spells a row of heights: the type of number, the predictor, the no-data value and GDAL's scaling. */
final class TiffSamples {
    private static final int UNSIGNED = 1;
    private static final int FLOAT = 3;
    private static final int DIFFERENCES = 2;
    private static final int FLOAT_DIFFERENCES = 3;

    private final int bytes;
    private final int format;
    private final int predictor;
    private final ByteOrder order;
    private final float noData;
    private final double scale;
    private final double offset;

    TiffSamples(Path file, TiffTags tags) {
        int bits = tags.number(TiffTags.BITS, 1);
        bytes = bits / 8;
        format = tags.number(TiffTags.SAMPLE_FORMAT, UNSIGNED);
        int compression = tags.number(TiffTags.COMPRESSION, 1);
        predictor = TiffChunk.takesPredictor(compression) ? tags.number(TiffTags.PREDICTOR, 1) : 1;
        order = tags.order();
        if (tags.number(TiffTags.BANDS, 1) != 1 || bits <= 8) {
            throw Problem.badInput(
                    file
                            + " is a picture, with several bands or 8-bit values; give the elevation model, not its shaded relief.");
        }
        if (!Set.of(16, 32, 64).contains(bits)
                || format < UNSIGNED
                || format > FLOAT
                || (format == FLOAT && bits == 16)
                || predictor < 1
                || predictor > FLOAT_DIFFERENCES) {
            throw Problem.badInput(file + " holds a kind of " + bits
                    + "-bit number that Ridgeline does not read; convert it with 'gdal_translate -ot Float32'.");
        }
        try {
            String none = tags.text(TiffTags.GDAL_NO_DATA);
            // Infinities are voids whatever the tag says.
            noData = none.isEmpty() || none.matches("(?i).*(nan|inf).*") ? Float.NaN : Float.parseFloat(none);
            scale = Double.parseDouble(tags.gdalItem("scale").orElse("1"));
            offset = Double.parseDouble(tags.gdalItem("offset").orElse("0"));
        } catch (NumberFormatException e) {
            throw Raster.damaged(file, "its no-data value or scale is not a number");
        }
    }

    int bytes() {
        return bytes;
    }

    /** Decodes the first {@code count} samples of a chunk's row, which it may change. */
    void decode(byte[] row, float[] heightsM, int from, int count) {
        if (predictor == FLOAT_DIFFERENCES) {
            for (int index = 1; index < row.length; index++) {
                row[index] += row[index - 1];
            }
        }
        ByteBuffer samples = ByteBuffer.wrap(row).order(order);
        int width = row.length / bytes;
        long bits = 0;
        for (int column = 0; column < count; column++) {
            if (predictor == FLOAT_DIFFERENCES) {
                // The row holds every sample's highest byte, then every next byte, in either byte order.
                bits = 0;
                for (int plane = column; plane < row.length; plane += width) {
                    bits = bits << 8 | (row[plane] & 0xff);
                }
            } else {
                long stored = bytes == 2 ? samples.getShort() : bytes == 4 ? samples.getInt() : samples.getLong();
                bits = predictor == DIFFERENCES ? bits + stored : stored;
            }
            float value = value(bits);
            heightsM[from + column] = value == noData ? Float.NaN : (float) (value * scale + offset);
        }
    }

    private float value(long bits) {
        if (format == FLOAT) {
            return bytes == 4 ? Float.intBitsToFloat((int) bits) : (float) Double.longBitsToDouble(bits);
        }
        int spare = Long.SIZE - 8 * bytes;
        return (float) (format == UNSIGNED ? bits << spare >>> spare : bits << spare >> spare);
    }
}
