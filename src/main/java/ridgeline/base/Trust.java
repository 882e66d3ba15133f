package ridgeline.base;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** Trusts what Java or this computer trusts, so that a company's own authority counts. Java adds the check of the name. */
public final class Trust implements X509TrustManager {
    /** A server's certificate comes from an authority that is not trusted. The message finishes "its certificate ...". */
    public static final class UnknownIssuer extends CertificateException {
        private static final long serialVersionUID = 1L;

        UnknownIssuer(X509Certificate[] chain, Throwable cause) {
            super(
                    "is not trusted: it was issued by '" + issuer(chain)
                            + "', which this computer does not know. The usual cause is a company proxy that inspects traffic, or a network sign-in page. Sign in, or ask your IT department to add its certificate to this computer",
                    cause);
        }

        public static Optional<Throwable> among(Throwable failure) {
            return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                    .filter(UnknownIssuer.class::isInstance)
                    .findFirst();
        }
    }

    private static final List<String> BUNDLES =
            List.of("/etc/ssl/certs/ca-certificates.crt", "/etc/pki/tls/certs/ca-bundle.crt");
    private static final int LONGEST_NAME = 80;

    private final X509TrustManager authorities;
    private final SSLSocketFactory sockets;

    /** SSL_CERT_FILE in the environment names further authorities. */
    public Trust(Map<String, String> environment) {
        try {
            var all = new HashSet<Certificate>(List.of(manager(null).getAcceptedIssuers()));
            for (String type : List.of("Windows-ROOT", "KeychainStore")) {
                all.addAll(inStore(type));
            }
            Stream.concat(BUNDLES.stream(), Stream.ofNullable(environment.get("SSL_CERT_FILE")))
                    .forEach(file -> all.addAll(inFile(file)));
            KeyStore store = KeyStore.getInstance("JKS");
            store.load(null, null);
            for (Certificate authority : all) {
                store.setCertificateEntry(Integer.toString(store.size()), authority);
            }
            authorities = manager(store);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, new TrustManager[] {this}, null);
            sockets = context.getSocketFactory();
        } catch (GeneralSecurityException | IOException e) {
            throw unusable(e);
        }
    }

    public static Problem unusable(Exception cause) {
        return Problem.failed(
                "TLS cannot be set up (" + Problem.reason(cause) + "); check this computer's Java installation.",
                cause);
    }

    private static X509TrustManager manager(@Nullable KeyStore store) throws GeneralSecurityException {
        TrustManagerFactory factory = TrustManagerFactory.getInstance("PKIX");
        factory.init(store);
        return (X509TrustManager) factory.getTrustManagers()[0];
    }

    private static List<Certificate> inStore(String type) {
        var found = new ArrayList<Certificate>();
        try {
            KeyStore store = KeyStore.getInstance(type);
            store.load(null, null);
            for (String alias : Collections.list(store.aliases())) {
                if (store.isCertificateEntry(alias)) {
                    found.add(store.getCertificate(alias));
                }
            }
        } catch (GeneralSecurityException | IOException anotherSystems) {
            // Each system has at most one of these stores.
        }
        return found;
    }

    private static Collection<? extends Certificate> inFile(String file) {
        try (InputStream in = new BufferedInputStream(new FileInputStream(file))) {
            return CertificateFactory.getInstance("X.509").generateCertificates(in);
        } catch (GeneralSecurityException | IOException absent) {
            return List.of();
        }
    }

    /** The name of whoever issued a chain, fit for one line. */
    public static String issuer(X509Certificate[] chain) {
        String whole = chain[chain.length - 1].getIssuerX500Principal().getName();
        String name = whole.replaceFirst("^.*?CN=((?:\\\\.|[^,])+).*$", "$1").replaceAll("[\\p{Cc}\\p{Cf}\\\\]", "");
        return name.substring(0, Math.min(name.length(), LONGEST_NAME));
    }

    public SSLSocketFactory sockets() {
        return sockets;
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String authType) throws CertificateException {
        chain[0].checkValidity();
        try {
            authorities.checkServerTrusted(chain, authType);
        } catch (CertificateException e) {
            throw new UnknownIssuer(chain, e);
        }
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String authType) throws CertificateException {
        throw new CertificateException("Not a server");
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
        return authorities.getAcceptedIssuers();
    }
}
