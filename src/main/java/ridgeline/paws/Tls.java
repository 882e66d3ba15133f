package ridgeline.paws;

import java.security.GeneralSecurityException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.ZoneOffset;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;
import ridgeline.base.Network;
import ridgeline.base.Trust;
import ridgeline.base.Words;
import ridgeline.signing.Certificates;
import ridgeline.signing.Credential;

/** Trusts a database through its own authority or the system's. The JDK adds the check of its name. */
final class Tls implements X509TrustManager {
    /** Says what is wrong with a certificate, then the remedy. */
    static final class Distrusted extends CertificateException {
        private static final long serialVersionUID = 1L;

        Distrusted(String what) {
            super(what);
        }
    }

    private final X509TrustManager authorities;

    private Tls(X509TrustManager authorities) {
        this.authorities = authorities;
    }

    static SSLContext context(Endpoint database, Network network) {
        try {
            TrustManager[] trusted = database.authorities().isEmpty()
                    ? new TrustManager[] {network.trust()}
                    : Certificates.trustManagers(database.authorities());
            Credential client = database.clientCertificate();
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(
                    client == null ? null : client.keyManagers(),
                    new TrustManager[] {new Tls((X509TrustManager) trusted[0])},
                    null);
            return context;
        } catch (GeneralSecurityException e) {
            throw Trust.unusable(e);
        }
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String authType) throws CertificateException {
        // PKIX skips the dates of a certificate that is itself the trust anchor, so they are checked here.
        Instant now = Instant.now();
        Instant from = Certificates.validFrom(chain[0]);
        Instant until = Certificates.expires(chain[0]);
        String clock = ", and this computer's clock says " + Words.time(now, ZoneOffset.UTC);
        if (now.isBefore(from)) {
            throw new Distrusted(
                    "is not valid until " + Words.time(from, ZoneOffset.UTC) + clock + "; set the clock and try again");
        }
        if (now.isAfter(until)) {
            throw new Distrusted("expired on " + Words.time(until, ZoneOffset.UTC) + clock
                    + "; if the clock is right, tell the operator");
        }
        try {
            authorities.checkServerTrusted(chain, authType);
        } catch (Trust.UnknownIssuer e) {
            throw new Distrusted(e.getMessage()
                    + ". If it is the operator's own authority, add the database again with its CA file");
        } catch (CertificateException e) {
            throw new Distrusted(
                    "is not trusted: it was issued by '" + Trust.issuer(chain)
                            + "', and this database was added with another CA file, which is the only one trusted for it. The usual cause is a company proxy that inspects traffic, or a network sign-in page. Sign in, or ask your IT department to exempt this address");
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
