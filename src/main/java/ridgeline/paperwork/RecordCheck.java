package ridgeline.paperwork;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.TextFile;
import ridgeline.base.Words;
import ridgeline.signing.Cms;

/**
 * Whether a record is, to the byte, what its signer signed. Whether to trust the signer is the caller's question.
 *
 * @param finding a sentence that says what was altered, or that nothing was
 * @param signer known where the signature holds for the bytes that it covers
 */
public record RecordCheck(
        Verdict verdict, String finding, @Nullable X509Certificate signer) {
    public enum Verdict {
        INTACT,
        ALTERED,
        UNSIGNED
    }

    private static final int MAX_MEGABYTES = 50;
    private static final Pattern RANGE = Pattern.compile("/ByteRange \\[0 (\\d{1,9}) (\\d{1,9}) (\\d{1,9})]");
    private static final Pattern PAGES = Pattern.compile("/" + PdfSignature.PAGES + " \\(([0-9a-f ]*)\\)");

    public boolean intact() {
        return verdict == Verdict.INTACT;
    }

    /** A file that is no PDF at all is bad input. */
    public static RecordCheck of(Path file) {
        TextFile.requireAtMost(file, MAX_MEGABYTES);
        try {
            byte[] bytes = Files.readAllBytes(file);
            String text = new String(bytes, StandardCharsets.ISO_8859_1);
            if (!text.startsWith("%PDF-") && !text.contains("%%EOF")) {
                throw Problem.badInput(file + " is not a PDF; choose a record that Ridgeline printed.");
            }
            return of(bytes);
        } catch (IOException e) {
            throw Problem.cannotRead(file, e);
        }
    }

    /** Works on the bytes, since a PDF parser mends or passes over just the damage that is looked for. */
    public static RecordCheck of(byte[] pdf) {
        String text = new String(pdf, StandardCharsets.ISO_8859_1);
        Matcher range = RANGE.matcher(text);
        if (!range.find()) {
            return withoutSignature(pdf, text);
        }
        int start = Integer.parseInt(range.group(1));
        int resume = Integer.parseInt(range.group(2));
        int end = resume + Integer.parseInt(range.group(3));
        if (end > pdf.length) {
            return altered(
                    "The file is " + Words.count(end - pdf.length, "byte") + " shorter than its signature says.");
        }
        String hex = start < resume ? text.substring(start, resume) : "";
        if (!hex.matches("<[0-9A-F]*+>") || hex.length() % 2 != 0) {
            return altered(
                    "The signature has been altered, or bytes were added or removed before it." + pages(pdf, text));
        }
        byte[] cms = HexFormat.of().parseHex(hex, 1, hex.length() - 1);
        String covered = text.substring(0, start) + text.substring(resume, end);
        if (PdfSignature.envelopeHash(cms)
                .filter(hash -> covered.contains("/" + PdfSignature.ENVELOPE + " (" + hash + ")"))
                .isEmpty()) {
            return altered("The signature or its certificate has been altered, or is not one that Ridgeline made.");
        }
        Optional<X509Certificate> signer = Cms.verify(covered.getBytes(StandardCharsets.ISO_8859_1), cms);
        if (signer.isEmpty()) {
            return altered("The file no longer matches its signature." + pages(pdf, text));
        }
        if (end < pdf.length) {
            return new RecordCheck(
                    Verdict.ALTERED,
                    Words.count(pdf.length - end, "byte")
                            + " added after signing may change what the record shows; only the first " + end
                            + " are signed.",
                    signer.get());
        }
        return new RecordCheck(Verdict.INTACT, "The record is unchanged since it was signed.", signer.get());
    }

    private static RecordCheck withoutSignature(byte[] pdf, String text) {
        if (text.contains("/Adobe.PPKLite") || text.contains("/" + PdfSignature.PAGES)) {
            return altered("The signature has been damaged, or the file was saved again by another program.");
        }
        if (!text.stripTrailing().endsWith("%%EOF") || pageHashes(pdf).isEmpty()) {
            return altered("The file is cut short or too damaged to read, and no signature is left in it.");
        }
        return new RecordCheck(
                Verdict.UNSIGNED, "The file has no signature, so nothing shows whether it has been altered.", null);
    }

    /** Where the change lies, as far as the file's own page hashes tell. They name the place; the signature decides. */
    private static String pages(byte[] pdf, String text) {
        List<String> now = pageHashes(pdf);
        Matcher stored = PAGES.matcher(text);
        if (now.isEmpty()) {
            return " It is too damaged to read.";
        }
        if (!stored.find()) {
            return "";
        }
        List<String> signed = List.of(stored.group(1).split(" ", -1));
        if (signed.size() != now.size()) {
            return " It has " + Words.count(now.size(), "readable page") + " where it had " + signed.size() + ".";
        }
        List<Integer> changed = IntStream.range(0, now.size())
                .filter(page -> !now.get(page).equals(signed.get(page)))
                .mapToObj(page -> page + 1)
                .toList();
        return changed.isEmpty()
                ? " The change seems to be in its fonts, footers, structure or signature."
                : " Altered: page " + Words.list(changed) + ".";
    }

    private static List<String> pageHashes(byte[] pdf) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return PdfSignature.pageHashes(document);
        } catch (IOException | RuntimeException e) {
            return List.of();
        }
    }

    private static RecordCheck altered(String finding) {
        return new RecordCheck(Verdict.ALTERED, finding, null);
    }
}
