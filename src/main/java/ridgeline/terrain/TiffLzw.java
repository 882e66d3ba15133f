package ridgeline.terrain;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;

/** TIFF's LZW (TIFF 6.0, section 13), as a stream: codes of 9 to 12 bits, high bit first, that widen one code early. */
final class TiffLzw extends InputStream {
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int CODES = 4096;

    private final InputStream in;
    private final byte[] input = new byte[8192];
    private int inputAt;
    private int inputEnd;
    private int bits;
    private int bitCount;

    /** Each code stands for an earlier code's string and one more byte. */
    private final short[] prefix = new short[CODES];

    private final byte[] suffix = new byte[CODES];
    private int next = END + 1;
    private int previous = -1;
    private byte previousFirst;

    /** The string in hand, which is spelt backwards from the end. */
    private final byte[] string = new byte[CODES + 1];

    private int stringAt = string.length;
    private boolean ended;

    TiffLzw(InputStream in) {
        this.in = in;
    }

    @Override
    public int read() throws IOException {
        return stringAt < string.length || decode() ? string[stringAt++] & 0xff : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int done = 0;
        while (done < length && (stringAt < string.length || decode())) {
            into[offset + done++] = string[stringAt++];
        }
        return done == 0 && length > 0 ? -1 : done;
    }

    private boolean decode() throws IOException {
        int code = ended ? END : code();
        while (code == CLEAR) {
            next = END + 1;
            previous = -1;
            code = code();
        }
        if (code == END) {
            ended = true;
            return false;
        }
        if (code > next || (code == next && previous < 0)) {
            throw new ZipException("its LZW data is wrong");
        }
        int at = string.length;
        int link = code;
        if (code == next) {
            string[--at] = previousFirst;
            link = previous;
        }
        for (; link > END; link = prefix[link]) {
            string[--at] = suffix[link];
        }
        string[--at] = (byte) link;
        if (previous >= 0 && next < CODES) {
            prefix[next] = (short) previous;
            suffix[next++] = (byte) link;
        }
        previous = code;
        previousFirst = (byte) link;
        stringAt = at;
        return true;
    }

    private int code() throws IOException {
        int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(next + 1));
        while (bitCount < width) {
            if (inputAt == inputEnd) {
                inputAt = 0;
                inputEnd = in.readNBytes(input, 0, input.length);
                if (inputEnd == 0) {
                    return END;
                }
            }
            bits = bits << 8 | (input[inputAt++] & 0xff);
            bitCount += 8;
        }
        bitCount -= width;
        return bits >>> bitCount & ((1 << width) - 1);
    }
}
