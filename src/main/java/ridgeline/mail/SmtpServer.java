package ridgeline.mail;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Network;
import ridgeline.base.Problem;

/**
 * An outgoing mail server.
 *
 * @param user empty where it asks for no login
 * @param authority the certificate of a private CA, in place of the system's
 */
public record SmtpServer(
        String host,
        int port,
        Security security,
        String user,
        @Nullable Path authority) {
    public enum Security {
        STARTTLS,
        TLS,
        NONE;

        public static Security parse(String text) {
            return Stream.of(values())
                    .filter(security -> security.name().equalsIgnoreCase(text.strip()))
                    .findFirst()
                    .orElseThrow(() ->
                            Problem.badInput("'" + text + "' is not a mail security type; use starttls, tls or none."));
        }

        /** What a server on this port usually speaks. */
        public static Security usual(String host, int port) {
            return port == 465 ? TLS : Network.isLoopback(host) ? NONE : STARTTLS;
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public SmtpServer {
        if (!host.matches("[\\w.-]+|\\[?[\\p{XDigit}:]*:[\\p{XDigit}]*:[\\p{XDigit}:]*]?")) {
            throw Problem.badInput("'" + host
                    + "' is not a host name; give one such as smtp.example.com, and enter the port separately.");
        }
        if (port < 1 || port > 65_535) {
            throw Problem.badInput(port + " is not a port; mail servers mostly use 587 or 465.");
        }
        if (security == Security.NONE && !Network.isLoopback(host)) {
            throw Problem.badInput(
                    "Email can be sent without TLS only to a server on this computer; choose starttls or tls for "
                            + host + ".");
        }
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
