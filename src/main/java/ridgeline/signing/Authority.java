package ridgeline.signing;

import java.security.KeyPair;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.List;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.cert.bc.BcX509ExtensionUtils;
import org.bouncycastle.util.IPAddress;

/** A small certificate authority, for a TLS server on this computer. */
public record Authority(Credential credential) {
    public static Authority create(String name, Instant from, Instant until) {
        KeyPair pair = Keys.generate();
        X500Name subject = CertificateDraft.named(name);
        X509Certificate certificate = new CertificateDraft(subject, subject, pair.getPublic(), from, until)
                .usage(KeyUsage.keyCertSign | KeyUsage.cRLSign)
                .signedBy(pair.getPrivate());
        return new Authority(new Credential(pair.getPrivate(), List.of(certificate)));
    }

    public X509Certificate certificate() {
        return credential.certificate();
    }

    /** A new key, certified for these host names and IP addresses, for either end of a TLS connection. */
    public Credential issue(List<String> names, Instant from, Instant until) {
        KeyPair pair = Keys.generate();
        GeneralName[] alternatives = names.stream()
                .map(name ->
                        new GeneralName(IPAddress.isValid(name) ? GeneralName.iPAddress : GeneralName.dNSName, name))
                .toArray(GeneralName[]::new);
        X509Certificate issued = new CertificateDraft(
                        Certificates.subject(certificate()),
                        CertificateDraft.named(names.get(0)),
                        pair.getPublic(),
                        from,
                        until)
                .usage(KeyUsage.digitalSignature)
                .with(
                        Extension.authorityKeyIdentifier,
                        false,
                        new BcX509ExtensionUtils()
                                .createAuthorityKeyIdentifier(SubjectPublicKeyInfo.getInstance(
                                        certificate().getPublicKey().getEncoded())))
                .with(Extension.subjectAlternativeName, false, new GeneralNames(alternatives))
                .with(Extension.extendedKeyUsage, false, new ExtendedKeyUsage(new KeyPurposeId[] {
                    KeyPurposeId.id_kp_serverAuth, KeyPurposeId.id_kp_clientAuth
                }))
                .signedBy(credential.privateKey());
        return new Credential(pair.getPrivate(), List.of(issued, certificate()));
    }
}
