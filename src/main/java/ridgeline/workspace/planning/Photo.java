package ridgeline.workspace.planning;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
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
import ridgeline.base.TextFile;

/** Makes the copy of a photo that a site keeps: upright, a JPEG, and small enough for every backup and export to carry. */
final class Photo {
    /** The longer side. A radio's label is still legible. */
    private static final int LONGEST_PX = 2048;

    private static final long MAX_MEGABYTES = 50;
    private static final long MAX_PIXELS = 250_000_000;
    /** PNG and JPEG skip pixels as they decode. Other readers may load the whole picture. */
    private static final Set<String> KINDS = Set.of("jpeg", "png");

    /** Notices when the decoder asks for more than the file has, which the JPEG decoder does not treat as an error. */
    private static final class Input extends FileImageInputStream {
        private boolean ranOut;

        Input(Path file) throws IOException {
            super(file.toFile());
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = super.read(bytes, offset, length);
            ranOut |= count < 0;
            return count;
        }
    }

    private Photo() {}

    static String name(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "") + ".jpg";
    }

    static byte[] jpeg(Path file) {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        TextFile.requireAtMost(file, MAX_MEGABYTES, "save a smaller copy");
        try (var in = new Input(file)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            ImageReader reader = readers.hasNext() ? readers.next() : null;
            if (reader == null || !KINDS.contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
                throw Problem.badInput(
                        file
                                + " is not a JPEG or PNG photo; save it as one. An iPhone's HEIC photo can be saved as JPEG in the Windows Photos app.");
            }
            try {
                reader.setInput(in);
                return shrunk(reader, in, file);
            } finally {
                reader.dispose();
            }
        } catch (FileNotFoundException e) {
            throw Problem.cannotRead(file, e);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw damaged(file);
        }
    }

    private static byte[] shrunk(ImageReader reader, Input in, Path file) throws IOException {
        if ((long) reader.getWidth(0) * reader.getHeight(0) > MAX_PIXELS) {
            throw Problem.badInput(file + " is over the limit of 250 megapixels; save a smaller copy.");
        }
        var warned = new AtomicBoolean();
        reader.addIIOReadWarningListener((source, warning) -> warned.set(true));
        int step = Math.max(1, Math.max(reader.getWidth(0), reader.getHeight(0)) / LONGEST_PX);
        ImageReadParam skipping = reader.getDefaultReadParam();
        skipping.setSourceSubsampling(step, step, 0, 0);
        BufferedImage picture = reader.read(0, skipping);
        // Many sound photos draw a warning too, so a warning alone is not damage.
        if (in.ranOut || (warned.get() && endsInFiller(picture))) {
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

    /** Where a JPEG's data stops before its picture does, the decoder fills the rest with middle gray. */
    private static boolean endsInFiller(BufferedImage picture) {
        return Arrays.stream(
                        picture.getRaster().getPixel(picture.getWidth() - 1, picture.getHeight() - 1, (int[]) null))
                .allMatch(sample -> sample == 128);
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
