package ridgeline.mail;

import jakarta.mail.Address;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSocketFactory;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.eclipse.angus.mail.smtp.SMTPTransport;
import ridgeline.base.Network;
import ridgeline.base.Problem;
import ridgeline.base.Trust;
import ridgeline.signing.Certificates;

/** A connection to a mail server, which tells a refused message from one whose fate is unknown. */
public final class Smtp implements AutoCloseable {
    private static final String CONNECT_MS = "20000";
    private static final String ANSWER_MS = "60000";

    private static final Pattern PASSWORDS_OFF =
            Pattern.compile("(?i)5\\.7\\.(139|30)\\b|(basic |SmtpClient)authentication is (disabled|not supported)");
    private static final String USE_DRAFTS =
            "this provider has turned password login off, so no password will work. Save the notices as drafts, send them from your own mail program, and mark them as sent";

    private final SmtpServer server;
    private final char[] password;
    private final Session session;
    private final Wire wire;

    /** Notes when the final dot goes. Before it, no failure can have delivered anything. */
    private static final class Wire extends SMTPTransport {
        boolean dotSent;

        Wire(Session session) {
            super(session, null);
        }

        @Override
        protected void finishData() throws IOException, MessagingException {
            dotSent = true;
            super.finishData();
        }
    }

    /** Contacts nothing until {@link #connect}. */
    public Smtp(SmtpServer server, String sender, char[] password, Network network) {
        network.require(server.host());
        this.server = server;
        this.password = password;
        Properties properties = properties(server, network);
        // Relays refuse a greeting with an address, and this computer's own name would be published in each message.
        properties.put(
                "mail.smtp.localhost",
                sender.contains("@") ? sender.substring(sender.lastIndexOf('@') + 1) : "ridgeline.localdomain");
        session = Session.getInstance(properties);
        wire = new Wire(session);
    }

    private static Properties properties(SmtpServer server, Network network) {
        var properties = new Properties();
        String starttls = String.valueOf(server.security() == SmtpServer.Security.STARTTLS);
        Map.of(
                        "starttls.enable",
                        starttls,
                        "starttls.required",
                        starttls,
                        "ssl.enable",
                        String.valueOf(server.security() == SmtpServer.Security.TLS),
                        "ssl.checkserveridentity",
                        "true",
                        "socketFactory.fallback",
                        "false",
                        "connectiontimeout",
                        CONNECT_MS,
                        "timeout",
                        ANSWER_MS,
                        "quitwait",
                        "false")
                .forEach((key, value) -> properties.put("mail.smtp." + key, value));
        Path authority = server.authority();
        properties.put(
                "mail.smtp.ssl.socketFactory",
                authority == null ? network.trust().sockets() : trusting(Certificates.read(authority)));
        return properties;
    }

    private static SSLSocketFactory trusting(List<X509Certificate> authorities) {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, Certificates.trustManagers(authorities), null);
            return context.getSocketFactory();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has TLS", e);
        }
    }

    /** Connects and logs in, unless the connection still stands. */
    public void connect() {
        if (wire.isConnected()) {
            return;
        }
        boolean login = !server.user().isEmpty();
        try {
            wire.connect(
                    server.host(), server.port(), login ? server.user() : null, login ? new String(password) : null);
        } catch (AuthenticationFailedException e) {
            if (passwordsOff(e)) {
                throw Problem.failed(
                        server + " refused the login of " + server.user() + " (" + reason(e) + "); " + USE_DRAFTS + ".",
                        e);
            }
            throw Problem.failed(
                    server + " refused the login of " + server.user() + " (" + reason(e)
                            + "); check the password. Many providers need an app password.",
                    e);
        } catch (MessagingException e) {
            Optional<Throwable> distrust = Trust.UnknownIssuer.among(e);
            if (distrust.isPresent()) {
                throw Problem.failed(
                        "No trusted TLS connection could be made to " + server + ", because its certificate "
                                + distrust.get().getMessage() + ".",
                        e);
            }
            if (causes(e).anyMatch(SSLException.class::isInstance)
                    || String.valueOf(e.getMessage()).contains("TLS")) {
                throw Problem.failed(
                        "No trusted TLS connection could be made to " + server + " (" + reason(e)
                                + "); check the host name, port, security type and CA, and this computer's clock.",
                        e);
            }
            throw Problem.failed(
                    "Could not reach the mail server " + server + " (" + reason(e)
                            + "); check the network and the mail settings.",
                    e);
        }
    }

    /** Sends exactly these bytes to one address. */
    public Delivery send(byte[] message, String to) {
        wire.dotSent = false;
        try {
            wire.sendMessage(
                    new MimeMessage(session, new ByteArrayInputStream(message)),
                    new Address[] {new InternetAddress(to)});
            return new Delivery(Delivery.Fate.ACCEPTED, Mailbox.oneLine(wire.getLastServerResponse()));
        } catch (MessagingException e) {
            Optional<Throwable> refusal =
                    causes(e).filter(cause -> returnCode(cause) >= 400).findFirst();
            if (refusal.isPresent()) {
                return new Delivery(
                        Delivery.Fate.NOT_SENT,
                        "the server refused it (" + Mailbox.oneLine(Problem.reason(refusal.get())) + ")"
                                + (passwordsOff(e) ? "; " + USE_DRAFTS : ""));
            }
            close();
            return wire.dotSent
                    ? new Delivery(
                            Delivery.Fate.UNKNOWN,
                            "the connection failed before the server said whether it had accepted the message")
                    : new Delivery(
                            Delivery.Fate.NOT_SENT, "the connection dropped before it was sent (" + reason(e) + ")");
        }
    }

    private static boolean passwordsOff(Throwable failure) {
        return causes(failure).anyMatch(cause -> PASSWORDS_OFF
                .matcher(String.valueOf(cause.getMessage()))
                .find());
    }

    private static int returnCode(Throwable failure) {
        return failure instanceof SMTPSendFailedException send
                ? send.getReturnCode()
                : failure instanceof SMTPAddressFailedException address ? address.getReturnCode() : -1;
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
    }

    private static String reason(Throwable failure) {
        Throwable root = causes(failure).reduce((outer, inner) -> inner).orElse(failure);
        return root instanceof UnknownHostException
                ? "its name was not found"
                : root instanceof SocketTimeoutException
                        ? "it did not answer in time"
                        : Mailbox.oneLine(Problem.reason(root)).replace("[EOF]", "the server hung up");
    }

    @Override
    public void close() {
        try {
            wire.close();
        } catch (MessagingException e) {
            // Every message's fate is settled by now, and the socket is closed all the same.
        }
    }
}
