package ridgeline.signing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.nist.NISTObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.ContentInfo;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.crypto.util.PBKDF2Config;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.operator.InputDecryptorProvider;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.pkcs.PKCS12PfxPdu;
import org.bouncycastle.pkcs.PKCS12PfxPduBuilder;
import org.bouncycastle.pkcs.PKCS12SafeBag;
import org.bouncycastle.pkcs.PKCS12SafeBagBuilder;
import org.bouncycastle.pkcs.PKCS12SafeBagFactory;
import org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo;
import org.bouncycastle.pkcs.PKCSException;
import org.bouncycastle.pkcs.jcajce.JcePKCS12MacCalculatorBuilder;
import org.bouncycastle.pkcs.jcajce.JcePKCS12MacCalculatorBuilderProvider;
import org.bouncycastle.pkcs.jcajce.JcePKCSPBEInputDecryptorProviderBuilder;
import org.bouncycastle.pkcs.jcajce.JcePKCSPBEOutputEncryptorBuilder;
import ridgeline.base.Problem;
import ridgeline.base.TextFile;
import ridgeline.base.Words;

/** A credential in a password-protected file. Through Bouncy Castle, since the JDK refuses a non-ASCII password. */
public final class Pkcs12 {
    private static final int ITERATIONS = 100_000;
    private static final int FEWEST_RSA_BITS = 2048;

    /** Loaded on first use, as it takes a while and showing a certificate does not need it. */
    private static final class Ciphers {
        static final Provider PROVIDER = new BouncyCastleProvider();
    }

    private Pkcs12() {}

    /** Opens a .p12, .pfx or PEM file with an EC or RSA key, in current or old ciphers. One without a password always opens. */
    public static Credential read(Path file, char[] password) {
        byte[] bytes = bytes(file);
        if (PemKey.in(bytes)) {
            if (!new String(bytes, StandardCharsets.ISO_8859_1)
                    .replace("\0", "")
                    .contains("CERTIFICATE")) {
                throw Problem.badInput(file + " holds a key but no certificate; put both in one file.");
            }
            return pair(
                    PemKey.read(bytes, password, Ciphers.PROVIDER, file.toString()),
                    Certificates.parse(bytes, file.toString()),
                    file.toString());
        }
        return open(bytes, password, file.toString())
                // Programs spell "no password" two ways. One NUL derives the same keys as OpenSSL's spelling.
                .or(() -> open(bytes, new char[] {0}, file.toString()))
                .or(() -> open(bytes, new char[0], file.toString()))
                .orElseThrow(
                        () -> Problem.badInput("The password does not open " + file + "; check it and try again."));
    }

    public static byte[] bytes(Path file) {
        TextFile.requireAtMost(file, 2);
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw Problem.cannotRead(file, e);
        }
    }

    public static boolean mayHoldKey(byte[] bytes) {
        return PemKey.in(bytes) || looksLikeOne(bytes);
    }

    /** Whether these bytes have the outer shape of PKCS #12. */
    public static boolean looksLikeOne(byte[] bytes) {
        try {
            return new PKCS12PfxPdu(bytes).getContentInfos().length > 0;
        } catch (IOException | RuntimeException e) {
            return false;
        }
    }

    /** Empty if the password is wrong; {@code source} names the bytes in a message. */
    public static Optional<Credential> open(byte[] bytes, char[] password, String source) {
        if (!looksLikeOne(bytes)) {
            throw damaged(source);
        }
        List<PrivateKeyInfo> keys = new ArrayList<>();
        List<X509Certificate> certificates = new ArrayList<>();
        try {
            var file = new PKCS12PfxPdu(bytes);
            if (file.hasMac()
                    && !file.isMacValid(
                            new JcePKCS12MacCalculatorBuilderProvider().setProvider(Ciphers.PROVIDER), password)) {
                return Optional.empty();
            }
            InputDecryptorProvider decryptor = new JcePKCSPBEInputDecryptorProviderBuilder()
                    .setProvider(Ciphers.PROVIDER)
                    .build(password);
            for (ContentInfo content : file.getContentInfos()) {
                var bags = content.getContentType().equals(PKCSObjectIdentifiers.encryptedData)
                        ? new PKCS12SafeBagFactory(content, decryptor)
                        : new PKCS12SafeBagFactory(content);
                for (PKCS12SafeBag bag : bags.getSafeBags()) {
                    Object value = bag.getBagValue();
                    if (value instanceof PKCS8EncryptedPrivateKeyInfo locked) {
                        keys.add(locked.decryptPrivateKeyInfo(decryptor));
                    } else if (value instanceof PrivateKeyInfo plain) {
                        keys.add(plain);
                    } else if (value instanceof X509CertificateHolder holder) {
                        certificates.addAll(Certificates.parse(holder.getEncoded(), source));
                    }
                }
            }
        } catch (IOException | PKCSException | RuntimeException e) {
            // Without a MAC, a wrong password shows only as bytes that do not decrypt.
            return Optional.empty();
        }
        return Optional.of(pair(keys, certificates, source));
    }

    private static Credential pair(List<PrivateKeyInfo> keys, List<X509Certificate> certificates, String source) {
        if (keys.size() != 1) {
            throw Problem.badInput(source + " holds " + Words.count(keys.size(), "private key")
                    + "; export it again with one key and its certificate.");
        }
        PrivateKey key = usable(keys.get(0), source);
        if (certificates.stream().noneMatch(certificate -> Keys.belongTogether(key, certificate.getPublicKey()))) {
            throw Problem.badInput(
                    source
                            + " holds no certificate that Ridgeline can use with its key; export it again with its certificate, and with an RSA, P-256, P-384 or P-521 key.");
        }
        return new Credential(key, certificates).certifiedBy(certificates);
    }

    private static PrivateKey usable(PrivateKeyInfo info, String source) {
        String refusal = "The key in " + source
                + " is a type that cannot sign a registration; use a P-256 key, or an RSA key of " + FEWEST_RSA_BITS
                + " bits or more.";
        ASN1ObjectIdentifier kind = info.getPrivateKeyAlgorithm().getAlgorithm();
        try {
            PrivateKey key = KeyFactory.getInstance(kind.equals(X9ObjectIdentifiers.id_ecPublicKey) ? "EC" : "RSA")
                    .generatePrivate(new PKCS8EncodedKeySpec(info.getEncoded()));
            if (key instanceof RSAKey rsa && rsa.getModulus().bitLength() < FEWEST_RSA_BITS) {
                throw Problem.badInput(refusal);
            }
            return key;
        } catch (GeneralSecurityException | IOException e) {
            throw Problem.badInput(refusal, e);
        }
    }

    /** The key under AES-256, and the certificates in the clear, so that they can be shown without the password. */
    public static byte[] write(Credential credential, char[] password) {
        try {
            var keyId = new DEROctetString(HexFormat.of().parseHex(credential.fingerprint()));
            var file = new PKCS12PfxPduBuilder();
            for (X509Certificate certificate : credential.chain()) {
                var bag = new PKCS12SafeBagBuilder(new X509CertificateHolder(Certificates.der(certificate)));
                if (certificate.equals(credential.certificate())) {
                    bag.addBagAttribute(PKCS12SafeBag.localKeyIdAttribute, keyId);
                }
                file.addData(bag.build());
            }
            var stretching = new PBKDF2Config.Builder()
                    .withPRF(PBKDF2Config.PRF_SHA256)
                    .withIterationCount(ITERATIONS)
                    .build();
            var encryptor = new JcePKCSPBEOutputEncryptorBuilder(stretching, NISTObjectIdentifiers.id_aes256_CBC)
                    .setProvider(Ciphers.PROVIDER)
                    .build(password);
            file.addData(new PKCS12SafeBagBuilder(
                            PrivateKeyInfo.getInstance(credential.privateKey().getEncoded()), encryptor)
                    .addBagAttribute(PKCS12SafeBag.localKeyIdAttribute, keyId)
                    .build());
            var mac = new JcePKCS12MacCalculatorBuilder(NISTObjectIdentifiers.id_sha256)
                    .setIterationCount(ITERATIONS)
                    .setProvider(Ciphers.PROVIDER);
            return file.build(mac, password).getEncoded(ASN1Encoding.DER);
        } catch (IOException | OperatorCreationException | PKCSException e) {
            throw new IllegalStateException("Bouncy Castle has AES and PBKDF2", e);
        }
    }

    /** The certificates of a file from {@link #write}, the holder's first. */
    public static List<X509Certificate> certificates(byte[] bytes, String source) {
        var found = new ArrayList<X509Certificate>();
        try {
            for (ContentInfo content : new PKCS12PfxPdu(bytes).getContentInfos()) {
                for (PKCS12SafeBag bag : new PKCS12SafeBagFactory(content).getSafeBags()) {
                    if (bag.getBagValue() instanceof X509CertificateHolder holder) {
                        found.addAll(Certificates.parse(holder.getEncoded(), source));
                    }
                }
            }
        } catch (IOException | RuntimeException e) {
            throw damaged(source);
        }
        if (found.isEmpty()) {
            throw damaged(source);
        }
        return List.copyOf(found);
    }

    private static Problem damaged(String source) {
        return Problem.badInput(source
                + " is damaged or is not a PKCS #12 (.p12 or .pfx) file; restore it from a backup or export it again.");
    }
}
