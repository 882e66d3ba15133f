package ridgeline.journal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.ZipOutputStream;
import ridgeline.base.Sha256;

/**
 * An export's zip comment: the SHA-256 of every byte before it. The signature covers the files; the seal shows up a
 * changed byte between them too, such as a date in a zip header.
 */
final class Seal {
    private static final int LENGTH = 64;

    private Seal() {}

    /** A zip that seals itself when it is closed. */
    static ZipOutputStream zipTo(OutputStream out) {
        MessageDigest digest = Sha256.digest();
        // The zip is told of a blank comment, which is held back here and replaced by the seal.
        var zip = new ZipOutputStream(new OutputStream() {
            private byte[] held = new byte[0];

            @Override
            public void write(int one) throws IOException {
                write(new byte[] {(byte) one}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                byte[] all = Arrays.copyOf(held, held.length + length);
                System.arraycopy(bytes, offset, all, held.length, length);
                int passed = Math.max(0, all.length - LENGTH);
                digest.update(all, 0, passed);
                out.write(all, 0, passed);
                held = Arrays.copyOfRange(all, passed, all.length);
            }

            @Override
            public void close() throws IOException {
                out.write(text(digest));
            }
        });
        zip.setComment(" ".repeat(LENGTH));
        return zip;
    }

    static boolean intact(Path file) throws IOException {
        MessageDigest digest = Sha256.digest();
        try (InputStream in = Files.newInputStream(file)) {
            for (long left = Files.size(file) - LENGTH; left > 0; left -= 1 << 16) {
                digest.update(in.readNBytes((int) Math.min(left, 1 << 16)));
            }
            return Arrays.equals(in.readAllBytes(), text(digest));
        }
    }

    private static byte[] text(MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest()).getBytes(StandardCharsets.US_ASCII);
    }
}
