package ridgeline.signing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateEncodingException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.bouncycastle.asn1.ASN1String;
import org.bouncycastle.asn1.x500.AttributeTypeAndValue;
import org.bouncycastle.asn1.x500.RDN;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.style.BCStyle;
import ridgeline.base.Problem;
import ridgeline.base.Sha256;
import ridgeline.base.TextFile;

/** Reads, writes and describes X.509 certificates. */
public final class Certificates {
    private static final Pattern PEM_BLOCK =
            Pattern.compile("-----BEGIN (?:CERTIFICATE|PKCS7)-----([A-Za-z0-9+/=\\s]+)-----END");

    private Certificates() {}

    /** Every certificate in a PEM, DER or PKCS #7 file; at least one. */
    public static List<X509Certificate> read(Path file) {
        TextFile.requireAtMost(file, 2);
        try {
            return parse(Files.readAllBytes(file), file.toString());
        } catch (IOException e) {
            throw Problem.cannotRead(file, e);
        }
    }

    /** As {@link #read}; {@code source} names the bytes in a message. */
    public static List<X509Certificate> parse(byte[] bytes, String source) {
        String refusal = source
                + " holds no readable certificate; give a PEM or DER certificate file (.pem, .crt, .cer or .p7b).";
        var found = new ArrayList<X509Certificate>();
        try {
            for (byte[] der : derBlocks(bytes)) {
                CertificateFactory.getInstance("X.509")
                        .generateCertificates(new ByteArrayInputStream(der))
                        .forEach(certificate -> found.add((X509Certificate) certificate));
            }
        } catch (CertificateException | IllegalArgumentException e) {
            throw Problem.badInput(refusal, e);
        }
        if (found.isEmpty()) {
            throw Problem.badInput(refusal);
        }
        return List.copyOf(found);
    }

    private static List<byte[]> derBlocks(byte[] bytes) {
        // PEM is ASCII, so dropping zero bytes also reads a file that Notepad saved as UTF-16.
        String text = new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", "");
        List<byte[]> blocks = PEM_BLOCK
                .matcher(text)
                .results()
                .map(block -> Base64.getMimeDecoder().decode(block.group(1)))
                .toList();
        return blocks.isEmpty() ? List.of(bytes) : blocks;
    }

    public static byte[] der(X509Certificate certificate) {
        try {
            return certificate.getEncoded();
        } catch (CertificateEncodingException e) {
            throw new IllegalStateException("A parsed certificate has an encoding", e);
        }
    }

    public static String pem(List<X509Certificate> certificates) {
        return certificates.stream()
                .map(certificate -> pem("CERTIFICATE", der(certificate)))
                .collect(Collectors.joining());
    }

    static String pem(String label, byte[] der) {
        return "-----BEGIN " + label + "-----\n"
                + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der) + "\n-----END " + label + "-----\n";
    }

    /** SHA-256 of the certificate, in lower-case hexadecimal. */
    public static String fingerprint(X509Certificate certificate) {
        return Sha256.of(der(certificate));
    }

    /** The subject's common name, or the whole subject where it has none. */
    public static String name(X509Certificate certificate) {
        for (RDN part : subject(certificate).getRDNs(BCStyle.CN)) {
            for (AttributeTypeAndValue attribute : part.getTypesAndValues()) {
                if (attribute.getType().equals(BCStyle.CN) && attribute.getValue() instanceof ASN1String text) {
                    return text.getString();
                }
            }
        }
        return certificate.getSubjectX500Principal().getName();
    }

    static X500Name subject(X509Certificate certificate) {
        return X500Name.getInstance(certificate.getSubjectX500Principal().getEncoded());
    }

    public static Instant validFrom(X509Certificate certificate) {
        return certificate.getNotBefore().toInstant();
    }

    public static Instant expires(X509Certificate certificate) {
        return certificate.getNotAfter().toInstant();
    }

    /** For TLS: trusts these authorities and no others. */
    public static TrustManager[] trustManagers(List<X509Certificate> authorities) {
        try {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            for (X509Certificate authority : authorities) {
                store.setCertificateEntry(fingerprint(authority), authority);
            }
            TrustManagerFactory factory = TrustManagerFactory.getInstance("PKIX");
            factory.init(store);
            return factory.getTrustManagers();
        } catch (GeneralSecurityException | IOException e) {
            throw new IllegalStateException("Every JDK has PKCS12 and PKIX", e);
        }
    }

    /** The holder's certificate, then each issuer that is among the candidates. */
    static List<X509Certificate> chain(X509Certificate holder, List<X509Certificate> candidates) {
        var chain = new ArrayList<X509Certificate>();
        Optional<X509Certificate> next = Optional.of(holder);
        while (next.isPresent()) {
            X509Certificate last = next.get();
            chain.add(last);
            next = candidates.stream()
                    .filter(issuer -> !chain.contains(issuer)
                            && issuer.getSubjectX500Principal().equals(last.getIssuerX500Principal()))
                    .findFirst();
        }
        return chain;
    }
}
