package ridgeline.signing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Date;
import java.util.Locale;
import java.util.Optional;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.DERSet;
import org.bouncycastle.asn1.cms.Attribute;
import org.bouncycastle.asn1.cms.AttributeTable;
import org.bouncycastle.asn1.cms.CMSAttributes;
import org.bouncycastle.asn1.cms.Time;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaCertStore;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.CMSSignedDataGenerator;
import org.bouncycastle.cms.DefaultSignedAttributeTableGenerator;
import org.bouncycastle.cms.SignerInformation;
import org.bouncycastle.cms.jcajce.JcaSignerInfoGeneratorBuilder;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaDigestCalculatorProviderBuilder;

/** Detached CMS signatures (RFC 5652) over SHA-256, as PDF readers and {@code openssl cms} check them. */
public final class Cms {
    private Cms() {}

    /** The signature in DER, with the certificate chain and the time. */
    public static byte[] sign(Credential credential, byte[] content, Instant signedAt) {
        try {
            var time = new AttributeTable(
                    new Attribute(CMSAttributes.signingTime, new DERSet(new Time(Date.from(signedAt), Locale.US))));
            var generator = new CMSSignedDataGenerator();
            generator.addSignerInfoGenerator(
                    new JcaSignerInfoGeneratorBuilder(new JcaDigestCalculatorProviderBuilder().build())
                            .setSignedAttributeGenerator(new DefaultSignedAttributeTableGenerator(time))
                            .build(Keys.signer(credential.privateKey()), credential.certificate()));
            generator.addCertificates(new JcaCertStore(credential.chain()));
            return generator
                    .generate(new CMSProcessableByteArray(content), false)
                    .getEncoded(ASN1Encoding.DER);
        } catch (CMSException | CertificateException | OperatorCreationException | IOException e) {
            throw new IllegalStateException("An accepted key can sign", e);
        }
    }

    /**
     * The signer's certificate, if the signature covers exactly this content. Whether to trust the certificate is the
     * caller's question. Zeros after the signature, as in a PDF, are ignored.
     */
    public static Optional<X509Certificate> verify(byte[] content, byte[] signature) {
        try {
            var signed = new CMSSignedData(new CMSProcessableByteArray(content), new ByteArrayInputStream(signature));
            for (SignerInformation signer : signed.getSignerInfos()) {
                for (X509CertificateHolder holder : signed.getCertificates().getMatches(null)) {
                    X509Certificate certificate = new JcaX509CertificateConverter().getCertificate(holder);
                    if (signer.getSID().match(holder)
                            && signer.verify(
                                    new JcaSimpleSignerInfoVerifierBuilder().build(certificate.getPublicKey()))) {
                        return Optional.of(certificate);
                    }
                }
            }
            return Optional.empty();
        } catch (CMSException | CertificateException | OperatorCreationException | RuntimeException e) {
            // Bouncy Castle reports damaged ASN.1 with several unchecked exceptions.
            return Optional.empty();
        }
    }
}
