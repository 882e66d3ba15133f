package ridgeline.ui.setup;

import static ridgeline.ui.kit.Controls.button;
import static ridgeline.ui.kit.Controls.callout;
import static ridgeline.ui.kit.Controls.callouts;
import static ridgeline.ui.kit.Controls.column;
import static ridgeline.ui.kit.Controls.heading;
import static ridgeline.ui.kit.Controls.note;
import static ridgeline.ui.kit.Controls.primary;
import static ridgeline.ui.kit.Controls.row;
import static ridgeline.ui.kit.Controls.shares;
import static ridgeline.ui.kit.Controls.small;
import static ridgeline.ui.kit.Controls.text;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import ridgeline.base.AtomicFile;
import ridgeline.signing.Certificates;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Form;
import ridgeline.ui.kit.Sheet;
import ridgeline.ui.session.Shell;
import ridgeline.workspace.Credentials;
import ridgeline.workspace.planning.InstallerDetails;

/** The key with which the installer signs. */
final class CredentialTopic {
    private final Shell shell;
    private final Credentials credentials;
    private final Runnable changed;

    private CredentialTopic(Shell shell, Runnable again) {
        this.shell = shell;
        credentials = shell.workspace().credentials();
        changed = SetupSheet.changed(shell, again);
    }

    static Node of(Shell shell, Runnable again) {
        return new CredentialTopic(shell, again).build();
    }

    private Node build() {
        VBox view = column(
                text(
                        "Registrations, records and exports are signed with your key. It stays on this computer, under a passphrase that cannot be recovered."));
        Optional<X509Certificate> present = credentials.certificate();
        if (present.isEmpty()) {
            view.getChildren()
                    .add(row(
                            primary("new-credential", "Make a new credential…", this::create),
                            button("import-credential", "Import a .p12 file…", this::importFile)));
            return view;
        }
        X509Certificate certificate = present.get();
        view.getChildren()
                .addAll(
                        callout(
                                Tone.GOOD,
                                text(Certificates.name(certificate), "strong"),
                                text("Valid until " + shell.time(Certificates.expires(certificate)) + "."),
                                note("SHA-256 " + Certificates.fingerprint(certificate))),
                        callouts(
                                Tone.DOUBT, credentials.expiryWarning().stream().toList()),
                        row(small("export-certificate", "Save the certificate…", this::exportCertificate)));
        if (!shell.practice()) {
            view.getChildren()
                    .addAll(
                            row(
                                    small("change-passphrase", "Change the passphrase…", this::changePassphrase),
                                    small("request", "Signing request…", this::request),
                                    small("install", "Install an issued certificate…", this::install)),
                            heading("Replace the key"),
                            note("The old key is kept, and what it signed still verifies."),
                            row(
                                    small("new-credential", "Make a new one…", this::create),
                                    small("import-credential", "Import a .p12 file…", this::importFile)));
        }
        return view;
    }

    /** Adds the two fields of a new passphrase, and gives what reads them. */
    private static Supplier<char[]> newPassphrase(Sheet sheet) {
        Field first = Form.secret("new-passphrase", "New passphrase");
        Field second = Form.secret("repeat-passphrase", "The same again");
        sheet.add(shares(first, second));
        return () -> {
            first.required();
            if (!Arrays.equals(first.secret(), second.secret())) {
                throw second.stop("The two differ; type them again.");
            }
            return first.secret();
        };
    }

    private void create() {
        Sheet sheet = shell.sheets().open("Make a credential");
        Field name = sheet.form()
                .text(
                        "credential-name",
                        "Your name",
                        InstallerDetails.load(shell.workspace().home())
                                .contact()
                                .name());
        Supplier<char[]> passphrase = newPassphrase(sheet.add(name));
        sheet.confirm("Make it", () -> {
            String installer = name.required();
            char[] secret = passphrase.get();
            sheet.finish(
                    "Making the key", progress -> credentials.create(installer, secret, true), made -> changed.run());
        });
    }

    private void importFile() {
        shell.chooser().open("Choose the .p12 file").ifPresent(file -> {
            Sheet sheet = shell.sheets().open("Import " + file.getFileName());
            Field password = Form.secret("file-password", "The file's password");
            Supplier<char[]> passphrase = newPassphrase(sheet.add(password));
            sheet.confirm("Import", () -> {
                char[] opens = password.secret();
                char[] secret = passphrase.get();
                sheet.finish(
                        "Importing",
                        progress -> credentials.importFile(file, opens, secret, true),
                        imported -> changed.run());
            });
        });
    }

    private void changePassphrase() {
        Sheet sheet = shell.sheets().open("Change the passphrase");
        Field old = shell.passphrase();
        Supplier<char[]> fresh = newPassphrase(sheet.add(old));
        sheet.confirm("Change it", () -> {
            char[] from = old.secret();
            char[] to = fresh.get();
            sheet.finish(
                    "Changing the passphrase",
                    progress -> {
                        credentials.changePassphrase(from, to);
                        return "The passphrase has been changed.";
                    },
                    shell.session().news()::set);
        });
    }

    private void exportCertificate() {
        shell.chooser()
                .save("Save the certificate", "installer.pem")
                .ifPresent(file -> shell.report(
                        "Saving the certificate", progress -> written(file, Certificates.pem(credentials.chain()))));
    }

    private void request() {
        shell.chooser()
                .save("Save the signing request", "installer.csr")
                .ifPresent(file -> unlocked(
                        "Signing request",
                        secret -> written(file, credentials.unlock(secret).signingRequest())));
    }

    private void install() {
        shell.chooser()
                .open("Choose the issued certificate")
                .ifPresent(file -> unlocked(
                        "Install the certificate",
                        secret -> "Installed the certificate of "
                                + credentials.installCertificate(file, secret).name() + "."));
    }

    private void unlocked(String title, Function<char[], String> work) {
        Sheet sheet = shell.sheets().open(title);
        Field passphrase = shell.passphrase();
        sheet.add(passphrase).confirm("Continue", () -> {
            char[] secret = passphrase.secret();
            sheet.finish(title, progress -> work.apply(secret), news -> {
                shell.session().news().set(news);
                changed.run();
            });
        });
    }

    private static String written(Path file, String pem) {
        AtomicFile.write(file, pem.getBytes(StandardCharsets.US_ASCII));
        return "Saved " + file + ".";
    }
}
