package ridgeline.signing;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.JWSSigner;
import com.nimbusds.jose.JWSVerifier;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.crypto.ECDSAVerifier;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.util.Base64;
import java.security.PublicKey;
import java.security.cert.X509Certificate;
import java.security.interfaces.ECPrivateKey;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.text.ParseException;
import java.util.List;
import java.util.Optional;
import ridgeline.base.Problem;

/** Compact JSON Web Signatures (RFC 7515) that carry their certificate chain in {@code x5c}. */
public final class Jws {
    /** A payload that the holder of {@code signer} signed. Whether to trust that certificate is the caller's question. */
    public record Verified(String payload, X509Certificate signer) {}

    private Jws() {}

    /** ES256 with a P-256 key (ES384 and ES512 on the larger curves), RS256 with an RSA key. */
    public static String sign(Credential credential, String payload) {
        try {
            JWSSigner signer;
            JWSAlgorithm algorithm;
            if (credential.privateKey() instanceof ECPrivateKey key) {
                var ecdsa = new ECDSASigner(key);
                signer = ecdsa;
                algorithm = ecdsa.supportedECDSAAlgorithm();
            } else {
                signer = new RSASSASigner(credential.privateKey());
                algorithm = JWSAlgorithm.RS256;
            }
            List<Base64> chain = credential.chain().stream()
                    .map(certificate -> Base64.encode(Certificates.der(certificate)))
                    .toList();
            var jws = new JWSObject(
                    new JWSHeader.Builder(algorithm).x509CertChain(chain).build(), new Payload(payload));
            jws.sign(signer);
            return jws.serialize();
        } catch (JOSEException e) {
            throw Problem.badInput(
                    "The key of " + credential.name() + " cannot sign (" + Problem.reason(e)
                            + "); use a P-256 key, or an RSA key of 2048 bits or more.",
                    e);
        }
    }

    /** Empty unless the text is a JWS whose signature matches the first certificate in its header. */
    public static Optional<Verified> verify(String compact) {
        try {
            JWSObject jws = JWSObject.parse(compact);
            List<Base64> chain = jws.getHeader().getX509CertChain();
            if (chain == null || chain.isEmpty()) {
                return Optional.empty();
            }
            X509Certificate signer =
                    Certificates.parse(chain.get(0).decode(), "x5c").get(0);
            return jws.verify(verifier(signer.getPublicKey()))
                    ? Optional.of(new Verified(jws.getPayload().toString(), signer))
                    : Optional.empty();
        } catch (ParseException | JOSEException | Problem e) {
            return Optional.empty();
        }
    }

    private static JWSVerifier verifier(PublicKey key) throws JOSEException {
        if (key instanceof ECPublicKey ec) {
            return new ECDSAVerifier(ec);
        }
        if (key instanceof RSAPublicKey rsa) {
            return new RSASSAVerifier(rsa);
        }
        throw new JOSEException("Neither an EC nor an RSA key");
    }
}
