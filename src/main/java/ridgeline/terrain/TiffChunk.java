package ridgeline.terrain;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import ridgeline.base.Problem;

/** Opens one strip or tile of a TIFF file as a stream of its unpacked bytes. */
final class TiffChunk {
    private static final int NONE = 1;
    private static final int LZW = 5;
    private static final int DEFLATE = 8;
    private static final int OLD_DEFLATE = 32946;
    private static final int PACK_BITS = 32773;
    private static final Map<Integer, String> OTHERS =
            Map.of(7, "JPEG", 34887, "LERC", 34925, "LZMA", 50000, "ZSTD", 50001, "WebP");

    private static final int MAX_PADDING_BYTES = 64 << 20;

    private TiffChunk() {}

    static void requireKnown(Path file, int compression) {
        if (!Set.of(NONE, LZW, DEFLATE, OLD_DEFLATE, PACK_BITS).contains(compression)) {
            throw Problem.badInput(
                    file + " is compressed with " + OTHERS.getOrDefault(compression, "method " + compression)
                            + ", which Ridgeline does not read; convert it with 'gdal_translate -co COMPRESS=DEFLATE'.");
        }
    }

    static boolean takesPredictor(int compression) {
        return compression != NONE && compression != PACK_BITS;
    }

    static InputStream open(FileChannel channel, long offset, long length, int compression) {
        InputStream stored = new BufferedInputStream(new Stored(channel, offset, offset + length), 1 << 14);
        return switch (compression) {
            case NONE -> stored;
            case LZW -> new TiffLzw(stored);
            case PACK_BITS -> new PackBits(stored);
            default -> new InflaterInputStream(stored);
        };
    }

    /** Reads on through a tile's padding, since Deflate checks its sum only on reaching the end. */
    static void finish(InputStream chunk) throws IOException {
        if (chunk instanceof InflaterInputStream && chunk.skip(MAX_PADDING_BYTES) == MAX_PADDING_BYTES) {
            throw new ZipException("it unpacks to far more than it declares");
        }
    }

    /** A stretch of the file. Many are read side by side, so none moves the channel's position or closes it. */
    private static final class Stored extends InputStream {
        private final FileChannel channel;
        private final long end;
        private long at;

        Stored(FileChannel channel, long at, long end) {
            this.channel = channel;
            this.at = at;
            this.end = end;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count =
                    at == end ? -1 : channel.read(ByteBuffer.wrap(into, offset, (int) Math.min(length, end - at)), at);
            at += Math.max(0, count);
            return count;
        }
    }

    /** Runs of literal or repeated bytes (TIFF 6.0, section 9). */
    @SuppressWarnings("InputStreamSlowMultibyteRead") // Rare in terrain, and read only once.
    private static final class PackBits extends InputStream {
        private final InputStream in;
        private int left;
        private int repeated = -1;

        PackBits(InputStream in) {
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            while (left == 0) {
                int head = in.read();
                if (head < 0) {
                    return -1;
                }
                left = head < 128 ? head + 1 : head == 128 ? 0 : 257 - head;
                repeated = head > 128 ? next() : -1;
            }
            left--;
            return repeated >= 0 ? repeated : next();
        }

        private int next() throws IOException {
            int value = in.read();
            if (value < 0) {
                throw new EOFException();
            }
            return value;
        }
    }
}
