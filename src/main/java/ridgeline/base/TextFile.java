package ridgeline.base;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens text as people save it: UTF-8 or UTF-16, with a byte-order mark or without, or Windows-1252. */
public final class TextFile {
    /** How much is read ahead to tell the encoding. */
    private static final int SAMPLE_BYTES = 8 << 20;

    private TextFile() {}

    public static BufferedReader open(Path file) throws IOException {
        InputStream in = Files.newInputStream(file);
        try {
            return open(in);
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    public static BufferedReader open(InputStream in) throws IOException {
        byte[] sample = in.readNBytes(SAMPLE_BYTES);
        var whole = new SequenceInputStream(new ByteArrayInputStream(sample), in);
        var reader = new BufferedReader(new InputStreamReader(whole, charset(sample)), 1 << 16);
        reader.mark(1);
        if (reader.read() != '\ufeff') {
            reader.reset();
        }
        return reader;
    }

    /** Refuses a file past its size limit before any of it is read. */
    public static void requireAtMost(Path file, long megabytes) {
        requireAtMost(file, megabytes, "check that it is the right file, or split it");
    }

    /** The same, for a file that cannot be split. */
    public static void requireAtMost(Path file, long megabytes, String remedy) {
        try {
            if (Files.size(file) > megabytes << 20) {
                throw Problem.badInput(file + " is larger than the limit of " + megabytes + " MB; " + remedy + ".");
            }
        } catch (IOException e) {
            throw Problem.cannotRead(file, e);
        }
    }

    private static Charset charset(byte[] sample) {
        if (sample.length >= 4) {
            if ((sample[0] == (byte) 0xff && sample[1] == (byte) 0xfe)
                    || (sample[0] != 0 && sample[1] == 0 && sample[3] == 0)) {
                return StandardCharsets.UTF_16LE;
            }
            if ((sample[0] == (byte) 0xfe && sample[1] == (byte) 0xff)
                    || (sample[0] == 0 && sample[1] != 0 && sample[2] == 0)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        return isUtf8(sample) ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
    }

    /** Text with both UTF-8 letters and bytes that are none would be misread either way, so it is refused. */
    private static boolean isUtf8(byte[] sample) {
        var decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(sample);
        CharBuffer text = CharBuffer.allocate(sample.length);
        int strays = 0;
        int firstStray = 0;
        while (decoder.decode(bytes, text, sample.length < SAMPLE_BYTES).isError()) {
            firstStray = strays++ == 0 ? text.position() : firstStray;
            bytes.get();
        }
        text.flip();
        if (strays > 0
                && text.chars().noneMatch(letter -> letter == 0)
                && text.chars().filter(letter -> letter > 0x7f).count() >= strays) {
            long line = text.chars()
                            .limit(firstStray)
                            .filter(letter -> letter == '\n')
                            .count()
                    + 1;
            throw Problem.badInput(
                    "Line " + line
                            + " of the file is not UTF-8, though the rest is; retype its accented letters, and save it as UTF-8.");
        }
        return strays == 0;
    }
}
