package ridgeline.ui.setup;

import static ridgeline.ui.kit.Controls.button;
import static ridgeline.ui.kit.Controls.column;
import static ridgeline.ui.kit.Controls.primary;
import static ridgeline.ui.kit.Controls.row;
import static ridgeline.ui.kit.Controls.shares;
import static ridgeline.ui.kit.Controls.text;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import ridgeline.mail.SmtpServer;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Form;
import ridgeline.ui.kit.Sheet;
import ridgeline.ui.session.Shell;
import ridgeline.workspace.Home;
import ridgeline.workspace.notifying.MailAccount;

/** The outgoing mail server. */
final class MailTopic {
    private MailTopic() {}

    static Node of(Shell shell, Sheet sheet) {
        if (shell.practice()) {
            return text("The practice world sends no mail. Print its letters or save its drafts instead.");
        }
        Home home = shell.workspace().home();
        Optional<MailAccount> present = MailAccount.load(home);
        Optional<SmtpServer> server = present.map(MailAccount::server);
        Form form = sheet.form();
        Field host = form.text(
                        "mail-host", "SMTP server", server.map(SmtpServer::host).orElse(""))
                .hint("smtp.example.com");
        Field port = form.text(
                        "mail-port",
                        "Port",
                        server.map(each -> String.valueOf(each.port())).orElse(""))
                .hint("587");
        Field security = form.text(
                        "mail-security",
                        "Security: starttls or tls",
                        server.map(each -> each.security().label()).orElse(""))
                .hint("Usual for the port");
        Field user =
                form.text("mail-user", "User name", server.map(SmtpServer::user).orElse(""));
        Field from = form.text(
                        "mail-from", "Send as", present.map(MailAccount::from).orElse(""))
                .hint("Each site's contact");
        Field authority = SetupSheet.fileField(
                shell,
                form,
                "mail-ca",
                "Its own CA certificate, if the system does not trust it",
                server.map(SmtpServer::authority).map(Path::toString).orElse(""));
        Field password = Form.secret("mail-test-password", "Password, for the test only: it is never stored");
        Supplier<MailAccount> saved = () -> {
            MailAccount account = MailAccount.of(
                    host.required(), port.text(), security.text(), user.text(), from.text(), authority.text());
            account.save(home);
            return account;
        };
        return column(
                text(
                        "With your mail server, Ridgeline sends the notices itself. Without it, print letters or save drafts for your own mail program."),
                shares(host, port, security),
                shares(user, from),
                authority,
                password,
                row(
                        primary(
                                "save-mail",
                                "Save",
                                sheet.guarded(() -> sheet.say(
                                        Tone.GOOD, "Saved " + saved.get().server() + "."))),
                        button("test-mail", "Save and test", sheet.guarded(() -> {
                            MailAccount account = saved.get();
                            char[] secret = password.secret();
                            sheet.work(
                                    "Connecting",
                                    progress -> {
                                        account.check(home, secret);
                                        return "Signed in to the server. Nothing was sent.";
                                    },
                                    said -> sheet.say(Tone.GOOD, said));
                        }))));
    }
}
