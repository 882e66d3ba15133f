package ridgeline.workspace.planning;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import net.coobird.thumbnailator.Thumbnails;
import net.coobird.thumbnailator.filters.Canvas;
import net.coobird.thumbnailator.geometry.Positions;
import net.coobird.thumbnailator.util.exif.ExifFilterUtils;
import net.coobird.thumbnailator.util.exif.ExifUtils;
import net.coobird.thumbnailator.util.exif.Orientation;
import ridgeline.base.Problem;

/** Makes the copy of a photo that a site keeps: upright, a JPEG, and small enough for every backup and export to carry. */
final class Photo {
    /** The longer side. A radio's label is still legible. */
    private static final int LONGEST_PX = 2048;

    private static final long MAX_BYTES = 50L << 20;
    private static final long MAX_PIXELS = 250_000_000;
    /** PNG and JPEG skip pixels as they decode. Other readers may load the whole picture. */
    private static final Set<String> KINDS = Set.of("jpeg", "png");

    private Photo() {}

    static String name(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "") + ".jpg";
    }

    static byte[] jpeg(Path file) {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw Problem.badInput(file + " is over the limit of 50 MB for a photo; save a smaller copy.");
            }
        } catch (IOException e) {
            throw Problem.cannotRead(file, e);
        }
        try (var in = new FileImageInputStream(file.toFile())) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            ImageReader reader = readers.hasNext() ? readers.next() : null;
            if (reader == null || !KINDS.contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
                throw Problem.badInput(
                        file
                                + " is not a JPEG or PNG photo; save it as one. An iPhone's HEIC photo can be saved as JPEG in the Windows Photos app.");
            }
            try {
                reader.setInput(in);
                return shrunk(reader, file);
            } finally {
                reader.dispose();
            }
        } catch (FileNotFoundException e) {
            throw Problem.cannotRead(file, e);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw damaged(file);
        }
    }

    private static byte[] shrunk(ImageReader reader, Path file) throws IOException {
        if ((long) reader.getWidth(0) * reader.getHeight(0) > MAX_PIXELS) {
            throw Problem.badInput(file + " is over the limit of 250 megapixels; save a smaller copy.");
        }
        // A JPEG that was cut short decodes with a warning, and gray where the rest should be.
        var cutShort = new AtomicBoolean();
        reader.addIIOReadWarningListener((source, warning) ->
                cutShort.compareAndSet(false, warning.contains("Truncated") || warning.contains("remature end")));
        int step = Math.max(1, Math.max(reader.getWidth(0), reader.getHeight(0)) / LONGEST_PX);
        ImageReadParam skipping = reader.getDefaultReadParam();
        skipping.setSourceSubsampling(step, step, 0, 0);
        BufferedImage picture = reader.read(0, skipping);
        if (cutShort.get()) {
            throw damaged(file);
        }
        double scale = Math.min(1, (double) LONGEST_PX / Math.max(picture.getWidth(), picture.getHeight()));
        BufferedImage small = Thumbnails.of(picture)
                .size((int) Math.ceil(picture.getWidth() * scale), (int) Math.ceil(picture.getHeight() * scale))
                .imageType(BufferedImage.TYPE_INT_ARGB)
                .asBufferedImage();
        BufferedImage upright = orientation(reader)
                .map(turned -> ExifFilterUtils.getFilterForOrientation(turned).apply(small))
                .orElse(small);
        var jpeg = new ByteArrayOutputStream();
        Thumbnails.of(upright)
                .scale(1)
                .addFilter(new Canvas(upright.getWidth(), upright.getHeight(), Positions.CENTER, Color.WHITE))
                .outputFormat("jpg")
                .outputQuality(0.85)
                .toOutputStream(jpeg);
        return jpeg.toByteArray();
    }

    /** A phone stores its picture as the sensor lay, and says in a tag how to turn it. */
    private static Optional<Orientation> orientation(ImageReader reader) {
        try {
            return reader.getFormatName().equalsIgnoreCase("jpeg")
                    ? Optional.ofNullable(ExifUtils.getExifOrientation(reader, 0))
                    : Optional.empty();
        } catch (IOException | RuntimeException unreadableTags) {
            return Optional.empty();
        }
    }

    private static Problem damaged(Path file) {
        return Problem.badInput(file + " is damaged or incomplete; copy it from the camera again.");
    }
}
