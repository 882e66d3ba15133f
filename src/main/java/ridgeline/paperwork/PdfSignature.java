package ridgeline.paperwork;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.SignatureOptions;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.ASN1InputStream;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.DERSet;
import org.bouncycastle.asn1.cms.ContentInfo;
import org.bouncycastle.asn1.cms.SignedData;
import org.bouncycastle.asn1.cms.SignerInfo;
import ridgeline.base.Sha256;
import ridgeline.signing.Cms;
import ridgeline.signing.Credential;

/** Signs a PDF so that readers check it (ISO 32000, adbe.pkcs7.detached). */
final class PdfSignature {
    /** In the signature's dictionary: each page's hash, by which a check names an altered page. */
    static final String PAGES = "RidgelinePages";

    /** In the signature's dictionary: the hash of those parts of the CMS that CMS itself leaves unsigned. */
    static final String ENVELOPE = "RidgelineEnvelope";

    private PdfSignature() {}

    static byte[] sign(byte[] pdf, Credential signer, Instant now) {
        byte[] trial = Cms.sign(signer, new byte[0], now);
        try (PDDocument document = Loader.loadPDF(pdf);
                var options = new SignatureOptions()) {
            var signature = new PDSignature();
            signature.setFilter(PDSignature.FILTER_ADOBE_PPKLITE);
            signature.setSubFilter(PDSignature.SUBFILTER_ADBE_PKCS7_DETACHED);
            signature.setName(signer.name());
            signature.setReason("Installation record");
            signature.setSignDate(GregorianCalendar.from(now.atZone(ZoneOffset.UTC)));
            signature.getCOSObject().setString(PAGES, String.join(" ", pageHashes(document)));
            signature.getCOSObject().setString(ENVELOPE, envelopeHash(trial).orElseThrow());
            // An ECDSA signature's length varies by a few bytes.
            options.setPreferredSignatureSize(trial.length + 32);
            document.addSignature(signature, content -> Cms.sign(signer, content.readAllBytes(), now), options);
            var signed = new ByteArrayOutputStream();
            document.saveIncremental(signed);
            return signed.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> pageHashes(PDDocument document) throws IOException {
        var hashes = new ArrayList<String>();
        for (PDPage page : document.getPages()) {
            // As stored, since a decoder passes over some damage.
            var stored = new ByteArrayOutputStream();
            for (var streams = page.getContentStreams(); streams.hasNext(); ) {
                try (InputStream in = streams.next().getCOSObject().createRawInputStream()) {
                    in.transferTo(stored);
                }
            }
            hashes.add(Sha256.of(stored.toByteArray()).substring(0, 16));
        }
        return hashes;
    }

    /** Empty unless these bytes are one CMS signature in DER, followed only by zeros. */
    static Optional<String> envelopeHash(byte[] cms) {
        try (var in = new ASN1InputStream(cms)) {
            ContentInfo outer = ContentInfo.getInstance(in.readObject());
            SignedData data = SignedData.getInstance(outer.getContent());
            SignerInfo signer = SignerInfo.getInstance(data.getSignerInfos().getObjectAt(0));
            var rebuilt = new ContentInfo(
                    outer.getContentType(),
                    new SignedData(
                            data.getDigestAlgorithms(),
                            data.getEncapContentInfo(),
                            data.getCertificates(),
                            null,
                            new DERSet(new SignerInfo(
                                    signer.getSID(),
                                    signer.getDigestAlgorithm(),
                                    signer.getAuthenticatedAttributes(),
                                    signer.getDigestEncryptionAlgorithm(),
                                    signer.getEncryptedDigest(),
                                    null))));
            byte[] der = rebuilt.getEncoded(ASN1Encoding.DER);
            if (der.length > cms.length || !Arrays.equals(Arrays.copyOf(der, cms.length), cms)) {
                return Optional.empty();
            }
            return Optional.of(Sha256.of(new DERSequence(new ASN1Encodable[] {
                        outer.getContentType(),
                        data.getDigestAlgorithms(),
                        data.getEncapContentInfo(),
                        data.getCertificates(),
                        signer.getSID(),
                        signer.getDigestAlgorithm(),
                        signer.getDigestEncryptionAlgorithm()
                    })
                    .getEncoded(ASN1Encoding.DER)));
        } catch (IOException | RuntimeException e) {
            // Bouncy Castle reports damaged ASN.1 with several unchecked exceptions.
            return Optional.empty();
        }
    }
}
