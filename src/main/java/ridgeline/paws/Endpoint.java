package ridgeline.paws;

import java.net.URI;
import java.net.URISyntaxException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.signing.Credential;

/**
 * How to reach one database.
 *
 * @param authorities the only ones trusted for it; if empty, the system's
 * @param redirects addresses on other servers that the installer has approved
 */
public record Endpoint(
        String id,
        URI uri,
        List<X509Certificate> authorities,
        List<URI> redirects,
        @Nullable Token token,
        @Nullable Credential clientCertificate,
        Duration timeout,
        String ruleset) {
    /** The id that RFC 7545 registers for the FCC's rules. */
    public static final String FCC_RULESET = "FccTvBandWhiteSpace-2010";

    public Endpoint(
            String id,
            URI uri,
            List<X509Certificate> authorities,
            List<URI> redirects,
            @Nullable Token token,
            @Nullable Credential clientCertificate,
            Duration timeout) {
        this(id, uri, authorities, redirects, token, clientCertificate, timeout, FCC_RULESET);
    }

    private static final Pattern SECRET_IN_QUERY =
            Pattern.compile("(?i)(^|&)[^=&]*(token|key|secret|password|auth)[^=&]*=");

    /** Reads a database's address. The messages do not repeat it, since a mistaken one may hold a secret. */
    public static URI address(String text) {
        URI uri;
        try {
            uri = new URI(text.strip());
        } catch (URISyntaxException e) {
            throw Problem.badInput("The database's address is not a URL; write it as https://host/path.", e);
        }
        if (!"https".equalsIgnoreCase(uri.getScheme())) {
            throw Problem.badInput(
                    "A database is reached only over HTTPS (15.711(j)); give an address that starts with https://.");
        }
        if (uri.getHost() == null || uri.getPort() == 0 || uri.getPort() > 65_535 || uri.getFragment() != null) {
            throw Problem.badInput(
                    "The database's address has no usable host and port; write it as https://host/path.");
        }
        if (uri.getUserInfo() != null
                || (uri.getRawQuery() != null
                        && SECRET_IN_QUERY.matcher(uri.getRawQuery()).find())) {
            throw Problem.badInput(
                    "The address contains a secret, and addresses are printed and signed; leave it out, and give it as the database's token.");
        }
        return uri;
    }

    /** A redirect may stay on the server that the installer named, or go to an approved address. */
    boolean approves(URI target) {
        return target.getUserInfo() == null
                && (sameServer(uri, target)
                        || redirects.stream()
                                .anyMatch(approved -> sameServer(approved, target)
                                        && approved.getRawPath().equals(target.getRawPath())));
    }

    String withoutToken(String text) {
        return token == null ? text : token.hiddenIn(text);
    }

    private static boolean sameServer(URI known, URI other) {
        return "https".equalsIgnoreCase(other.getScheme())
                && known.getHost().equalsIgnoreCase(other.getHost())
                && port(known) == port(other);
    }

    private static int port(URI uri) {
        return uri.getPort() < 0 ? 443 : uri.getPort();
    }
}
