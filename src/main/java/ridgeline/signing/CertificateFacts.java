package ridgeline.signing;

import java.security.cert.X509Certificate;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import javax.security.auth.x500.X500Principal;

/**
 * A certificate as a person reads it.
 *
 * @param key such as "EC P-256" or "RSA 2048"
 */
public record CertificateFacts(
        String name,
        String key,
        String issuer,
        boolean selfSigned,
        Instant validFrom,
        Instant expires,
        String fingerprint) {
    public static CertificateFacts of(X509Certificate certificate) {
        X500Principal issuer = certificate.getIssuerX500Principal();
        return new CertificateFacts(
                Certificates.name(certificate),
                key(certificate),
                issuer.toString(),
                issuer.equals(certificate.getSubjectX500Principal()),
                Certificates.validFrom(certificate),
                Certificates.expires(certificate),
                Certificates.fingerprint(certificate));
    }

    private static String key(X509Certificate certificate) {
        if (certificate.getPublicKey() instanceof ECPublicKey ec) {
            return "EC P-" + ec.getParams().getCurve().getField().getFieldSize();
        }
        return certificate.getPublicKey() instanceof RSAPublicKey rsa
                ? "RSA " + rsa.getModulus().bitLength()
                : certificate.getPublicKey().getAlgorithm();
    }
}
