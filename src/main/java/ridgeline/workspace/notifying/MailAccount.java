package ridgeline.workspace.notifying;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import ridgeline.base.Problem;
import ridgeline.base.Remedy;
import ridgeline.mail.Mailbox;
import ridgeline.mail.Smtp;
import ridgeline.mail.SmtpServer;
import ridgeline.signing.Certificates;
import ridgeline.workspace.Home;
import ridgeline.workspace.Settings;

/**
 * The installer's outgoing mail server, kept in the settings. Its password is stored nowhere.
 *
 * @param from the sender's address; empty for the login, or if that is no address for that of each site's contact
 */
public record MailAccount(SmtpServer server, String from) {
    static final String FROM = "mail.from";
    private static final String HOST = "mail.host";
    private static final String PORT = "mail.port";
    private static final String SECURITY = "mail.security";
    private static final String USER = "mail.user";
    private static final String AUTHORITY = "mail.ca";
    private static final int SUBMISSION_PORT = 587;

    /** An account from typed text. All but the host may be empty. */
    public static MailAccount of(
            String host, String port, String security, String user, String from, String authority) {
        if (!port.strip().matches("\\d{0,5}")) {
            throw Problem.badInput("'" + port + "' is not a port; mail servers mostly use 587 or 465.");
        }
        int number = !port.isBlank()
                ? Integer.parseInt(port.strip())
                : security.strip().equalsIgnoreCase("tls") ? 465 : SUBMISSION_PORT;
        SmtpServer.Security kind = security.isBlank()
                ? SmtpServer.Security.usual(host.strip(), number)
                : SmtpServer.Security.parse(security);
        return new MailAccount(
                new SmtpServer(
                        host.strip(),
                        number,
                        kind,
                        ContactCard.line(user),
                        authority.isBlank() ? null : Path.of(authority).toAbsolutePath()),
                from.isBlank() ? "" : Mailbox.checked(from));
    }

    public static Optional<MailAccount> load(Home home) {
        Settings settings = home.settings();
        UnaryOperator<String> value = key -> settings.get(key).orElse("");
        return settings.get(HOST)
                .map(host -> of(
                        host,
                        value.apply(PORT),
                        value.apply(SECURITY),
                        value.apply(USER),
                        value.apply(FROM),
                        value.apply(AUTHORITY)));
    }

    /** The account to send through. The practice world has none. */
    public static MailAccount required(Home home) {
        if (home.practice()) {
            throw Problem.refused("The practice world sends no mail; write letters or drafts, and mark them as sent.");
        }
        return load(home).orElseThrow(() -> Problem.badInput(
                        "No mail server is set up; set one up, or write drafts for your own mail program.")
                .mendedBy(Remedy.Kind.SET_UP_MAIL));
    }

    public void save(Home home) {
        Path authority = server.authority();
        if (authority != null) {
            Certificates.read(authority);
        }
        home.settings()
                .set(Map.of(
                        HOST,
                        server.host(),
                        PORT,
                        String.valueOf(server.port()),
                        SECURITY,
                        server.security().label(),
                        USER,
                        server.user(),
                        FROM,
                        from,
                        AUTHORITY,
                        authority == null ? "" : authority.toString()));
    }

    /** The account's own address, if it is known. Providers refuse or drop mail that claims another. */
    public String sender() {
        return !from.isEmpty() || !server.user().matches("[^@\\s]+@[\\w.-]+") ? from : server.user();
    }

    public boolean needsPassword() {
        return !server.user().isEmpty();
    }

    /** Connects and logs in, and sends nothing. */
    public void check(Home home, char[] password) {
        try (var smtp = new Smtp(server, sender(), password, home.network())) {
            smtp.connect();
        }
    }
}
