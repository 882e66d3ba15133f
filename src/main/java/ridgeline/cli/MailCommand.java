package ridgeline.cli;

import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import ridgeline.base.Json;
import ridgeline.mail.SmtpServer;
import ridgeline.workspace.notifying.MailAccount;

@Command(
        description = "Set up the mail server that sends your notices.",
        subcommands = {MailCommand.Setup.class, MailCommand.Show.class, MailCommand.Check.class})
final class MailCommand extends Group {
    static char[] password(Terminal terminal, MailAccount account) {
        return account.needsPassword()
                ? terminal.secret(
                        "RIDGELINE_SMTP_PASSWORD",
                        "The mail password of " + account.server().user())
                : new char[0];
    }

    private static void show(Action action, MailAccount account) {
        SmtpServer server = account.server();
        Path authority = server.authority();
        action.say("Server  " + server + " (" + server.security().label()
                + (authority == null ? "" : ", trusted through " + authority) + ")");
        action.say("Login   "
                + (account.needsPassword()
                        ? server.user() + "; the password is asked for, or read from RIDGELINE_SMTP_PASSWORD"
                        : "none"));
        action.say("Sender  " + (account.from().isEmpty() ? "each site's contact" : account.from()));
        action.printJson(Json.object()
                .put("configured", true)
                .put("host", server.host())
                .put("port", server.port())
                .put("security", server.security().label())
                .put("user", server.user())
                .put("from", account.from())
                .put("ca", authority == null ? null : authority.toString()));
    }

    @Command(name = "setup", description = "Set your outgoing mail server. Its password is never stored.")
    static final class Setup extends Action {
        @Option(names = "--host", paramLabel = "HOST", required = true, description = "Such as smtp.example.com.")
        String host;

        @Option(names = "--port", paramLabel = "N", description = "Default: 587, or 465 with tls.")
        String port = "";

        @Option(
                names = "--security",
                paramLabel = "starttls|tls|none",
                description = "Default: chosen by the port. 'none' works only for a server on this computer.")
        String security = "";

        @Option(names = "--user", paramLabel = "NAME", description = "The login, if the server asks for one.")
        String user = "";

        @Option(names = "--from", paramLabel = "ADDRESS", description = "The sender (default: each site's contact).")
        String from = "";

        @Option(names = "--ca", paramLabel = "FILE", description = "The certificate of the server's private CA.")
        String authority = "";

        @Override
        void run() {
            MailAccount account = MailAccount.of(host, port, security, user, from, authority);
            account.save(home());
            show(this, account);
        }
    }

    @Command(name = "show", description = "Show the mail settings.")
    static final class Show extends Action {
        @Override
        void run() {
            MailAccount.load(home()).ifPresentOrElse(account -> show(this, account), () -> {
                say("No mail server is set up; run 'ridgeline mail setup'.");
                printJson(Map.of("configured", false));
            });
        }
    }

    @Command(name = "check", description = "Connect and log in, without sending anything.")
    static final class Check extends Action {
        @Override
        void run() {
            MailAccount account = MailAccount.required(home());
            account.check(home(), password(terminal(), account));
            say("Connected to " + account.server() + ". Nothing was sent.");
            printJson(Map.of("connected", true));
        }
    }
}
