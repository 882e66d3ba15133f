package ridgeline.ui.setup;

import static ridgeline.ui.kit.Controls.card;
import static ridgeline.ui.kit.Controls.column;
import static ridgeline.ui.kit.Controls.note;
import static ridgeline.ui.kit.Controls.primary;
import static ridgeline.ui.kit.Controls.row;
import static ridgeline.ui.kit.Controls.shares;
import static ridgeline.ui.kit.Controls.small;
import static ridgeline.ui.kit.Controls.text;

import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;
import ridgeline.base.Problem;
import ridgeline.paws.Endpoint;
import ridgeline.paws.Token;
import ridgeline.signing.Certificates;
import ridgeline.signing.Pkcs12;
import ridgeline.ui.kit.Choice;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Form;
import ridgeline.ui.kit.Sheet;
import ridgeline.ui.session.Shell;
import ridgeline.workspace.checkup.Checkup;
import ridgeline.workspace.registering.Database;
import ridgeline.workspace.registering.Databases;

/** The white space databases that this workspace may talk to. */
public final class DatabasesTopic {
    private DatabasesTopic() {}

    /** Those to which anything may be sent. */
    public static List<Database> designated(Shell shell) {
        return shell.useCases().databases().list().stream()
                .filter(Database::designated)
                .toList();
    }

    static Node of(Shell shell, Runnable again) {
        var databases = shell.useCases().databases();
        VBox view = column(
                text(
                        "A radio is registered with a white space database that the FCC has designated. Its operator gives you its address and any token or certificate. Ridgeline comes with none. With no account, skip this: the radio can register itself."));
        for (Database database : databases.list()) {
            VBox card = card(
                    text(
                            database.id()
                                    + (database.designated()
                                            ? ""
                                            : " (not marked as designated, so nothing is sent to it)"),
                            "strong"),
                    note(database.url().toString()));
            if (!shell.practice()) {
                card.getChildren()
                        .add(row(
                                small(
                                        "test-database",
                                        "Test",
                                        () -> shell.run(
                                                "Testing the database",
                                                progress -> shell.useCases()
                                                        .checkup()
                                                        .database(database),
                                                finding -> shell.sheets()
                                                        .tell(
                                                                "Test of " + database.id(),
                                                                finding.level() == Checkup.Level.OK
                                                                        ? Tone.GOOD
                                                                        : Tone.BAD,
                                                                List.of(finding.message())))),
                                small("remove-database", "Remove…", () -> {
                                    Sheet sheet = shell.sheets().open("Remove " + database.id() + "?");
                                    sheet.add(
                                                    text(
                                                            "Its token and certificate are forgotten. Its registrations stay with its operator."))
                                            .confirm("Remove", () -> {
                                                databases.remove(database.id());
                                                sheet.close();
                                                SetupSheet.changed(shell, again).run();
                                            });
                                })));
            }
            view.getChildren().add(card);
        }
        if (!shell.practice()) {
            view.getChildren().add(row(primary("add-database", "Add a database…", () -> add(shell, databases, again))));
        }
        return view;
    }

    private static void add(Shell shell, Databases databases, Runnable again) {
        Sheet sheet = shell.sheets().open("Add a database").wide(640);
        Form form = sheet.form();
        Field id = form.text("database-id", "A short name", "").hint("red");
        Field url = form.text("database-url", "Its PAWS address", "").hint("https://");
        Field authority = SetupSheet.fileField(
                shell, form, "database-ca", "Its own CA certificate, if the system does not trust it", "");
        CheckBox designated = form.check(
                "designated", "I have checked that the FCC has designated this database (47 CFR 15.715)", false);
        Choice<Token.Place> place = form.choice(
                "token-place",
                "The token goes",
                List.of(Token.Place.BEARER, Token.Place.QUERY, Token.Place.PARAMS),
                where -> switch (where) {
                    case BEARER -> "In a bearer header";
                    case QUERY -> "In the address";
                    case PARAMS -> "In the message";
                });
        Field token = Form.secret("token", "Token");
        Field tokenName = form.text("token-name", "Under the name", "token");
        Field client = SetupSheet.fileField(shell, form, "client-certificate", "Client certificate (.p12)", "");
        Field clientPassword = Form.secret("client-password", "Its password");
        Field redirects = form.text("redirects", "Other addresses to which it may redirect, separated by spaces", "");
        Field ruleset =
                form.text("ruleset", "Its ruleset id, if it has its own", "").hint(Endpoint.FCC_RULESET);
        var access = new TitledPane(
                "If its operator gave you a token or a certificate",
                column(shares(token, place, tokenName), shares(client, clientPassword), redirects, ruleset));
        access.setExpanded(false);
        access.setAnimated(false);
        sheet.add(shares(id, url), authority, designated, access).confirm("Add", () -> {
            String name = id.required();
            String address = url.required();
            if (!designated.isSelected()) {
                throw Problem.badInput(
                        "Ridgeline sends nothing to a database that is not designated; check that it is, and select the box.");
            }
            List<X509Certificate> authorities = Objects.requireNonNullElse(
                    authority.readOptional(file -> Certificates.read(Path.of(file))), List.of());
            var secrets = new Databases.Access(
                    token.readOptional(value -> new Token(place.value(), tokenName.text(), value)),
                    client.readOptional(file -> Pkcs12.read(Path.of(file), clientPassword.secret())),
                    ruleset.readOptional(String::strip));
            List<String> others = Pattern.compile("\\s+")
                    .splitAsStream(redirects.text())
                    .filter(other -> !other.isEmpty())
                    .toList();
            sheet.finish(
                    "Adding the database",
                    progress -> databases.add(name, address, authorities, true, others, secrets),
                    added -> SetupSheet.changed(shell, again).run());
        });
    }
}
