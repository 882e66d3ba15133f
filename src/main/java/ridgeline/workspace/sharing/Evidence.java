package ridgeline.workspace.sharing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.journal.ExportReader;
import ridgeline.paperwork.RecordCheck;
import ridgeline.signing.Certificates;
import ridgeline.workspace.Credentials;

/** Checks a record or an export, and says what the result does and does not prove. */
public final class Evidence {
    /**
     * What a check found.
     *
     * @param kind "record" or "export"
     * @param altered empty where the file is as it was signed
     * @param ownKey it was signed with this workspace's key, present or earlier
     */
    public record Finding(
            String kind,
            boolean intact,
            List<String> altered,
            @Nullable String signer,
            @Nullable String fingerprint,
            boolean ownKey,
            List<String> meaning) {}

    private final Credentials credentials;

    public Evidence(Credentials credentials) {
        this.credentials = credentials;
    }

    public Finding verify(Path file, Progress progress) {
        FileKind.requireNotMistakenForExport(file);
        if (!isZip(file)) {
            RecordCheck check = RecordCheck.of(file);
            return finding(
                    "record",
                    check.intact() ? List.of() : List.of(check.finding().replaceFirst("\\.$", "")),
                    Optional.ofNullable(check.signer()));
        }
        try (ExportReader export = ExportReader.open(file, progress)) {
            return finding("export", export.altered(), export.signer());
        }
    }

    /** By its name too, since its first bytes may be the altered ones. */
    private static boolean isZip(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(2), StandardCharsets.ISO_8859_1).equals("PK")
                    || file.toString().toLowerCase(Locale.ROOT).endsWith(".zip");
        } catch (IOException e) {
            throw Problem.cannotRead(file, e);
        }
    }

    private Finding finding(String kind, List<String> altered, Optional<X509Certificate> signer) {
        boolean ours = signer.filter(credentials::isOurs).isPresent();
        var meaning = new ArrayList<String>();
        if (altered.isEmpty()) {
            X509Certificate certificate = signer.orElseThrow();
            meaning.add("Signed by " + Certificates.name(certificate) + (ours ? ", with this workspace's own key" : "")
                    + " (certificate " + Certificates.fingerprint(certificate) + ").");
            meaning.add("This proves that nothing has changed since the holder of that key signed it.");
            meaning.add(
                    "It does not prove that the contents are true, or when it was signed"
                            + (ours
                                    ? "."
                                    : ", or who holds the key: anyone can make a certificate in any name, so compare the fingerprint with one that the signer gave you."));
        }
        return new Finding(
                kind,
                altered.isEmpty(),
                altered,
                signer.map(Certificates::name).orElse(null),
                signer.map(Certificates::fingerprint).orElse(null),
                ours,
                meaning);
    }
}
