package ridgeline.ui.register;

import static ridgeline.ui.kit.Controls.button;
import static ridgeline.ui.kit.Controls.callout;
import static ridgeline.ui.kit.Controls.callouts;
import static ridgeline.ui.kit.Controls.card;
import static ridgeline.ui.kit.Controls.column;
import static ridgeline.ui.kit.Controls.heading;
import static ridgeline.ui.kit.Controls.live;
import static ridgeline.ui.kit.Controls.named;
import static ridgeline.ui.kit.Controls.note;
import static ridgeline.ui.kit.Controls.primary;
import static ridgeline.ui.kit.Controls.row;
import static ridgeline.ui.kit.Controls.small;
import static ridgeline.ui.kit.Controls.styled;
import static ridgeline.ui.kit.Controls.text;

import atlantafx.base.theme.Styles;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.site.Registration;
import ridgeline.site.Site;
import ridgeline.site.Status;
import ridgeline.site.Step;
import ridgeline.ui.kit.Choice;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Latest;
import ridgeline.ui.kit.Sheet;
import ridgeline.ui.plan.PlanPage;
import ridgeline.ui.session.ChannelChart;
import ridgeline.ui.session.Page;
import ridgeline.ui.session.Shell;
import ridgeline.ui.setup.DatabasesTopic;
import ridgeline.ui.setup.SetupSheet;
import ridgeline.workspace.registering.Database;
import ridgeline.workspace.registering.Outbox;
import ridgeline.workspace.registering.Registrar;

/** Signs the registration, sends it, and shows the database's answer apart from Ridgeline's forecast. */
public final class RegisterPage {
    private final Shell shell;
    private final Site site;

    private RegisterPage(Shell shell, Site site) {
        this.shell = shell;
        this.site = site;
    }

    public static Page of(Shell shell, Site site, Status status) {
        return new RegisterPage(shell, site).build(status);
    }

    private Page build(Status status) {
        Registration registration = site.registration();
        List<Integer> channels = site.plan().emission().channels();
        VBox body = column();
        registration
                .outbox()
                .ifPresent(
                        queued -> body.getChildren()
                                .add(
                                        named(
                                                "outbox",
                                                callout(
                                                        Tone.WAIT,
                                                        text("In the outbox", "strong"),
                                                        text(
                                                                "Signed by " + queued.signer() + " for "
                                                                        + queued.database()
                                                                        + ". Ridgeline tries again twice a minute while it is open. The site is not cleared until it is sent.")))));
        registration.standingAnswer().ifPresent(answer -> body.getChildren()
                .addAll(
                        heading(
                                registration.byRadio()
                                        ? "What the radio showed"
                                        : "The database's answer: this decides"),
                        card(
                                live(shell.session()
                                        .now()
                                        .map(now -> (registration.byRadio()
                                                        ? "Recorded "
                                                        : "From '" + answer.database() + "', ")
                                                + Words.ago(Duration.between(answer.askedAt(), now))
                                                + ". An answer clears a site for 60 minutes at most.")),
                                ChannelChart.answer(answer, channels, shell))));
        body.getChildren()
                .addAll(
                        heading(registration.current().isPresent() ? "The registered fields" : "The fields to sign"),
                        site.particulars()
                                .<Node>map(particulars -> NineFields.toCopy(shell, particulars.nineFields()))
                                .orElseGet(
                                        () -> note(
                                                "The coordinates come from the measurement, so the fields appear once it is made.")));
        if (!shell.practice() && site.particulars().isPresent()) {
            body.getChildren()
                    .add(row(small(
                            "check-registry", "Check the public registry…", () -> ByRadioSheets.checkRegistry(shell))));
        }
        VBox forecast = column();
        var latest = new Latest();
        latest.compute(
                () -> shell.useCases().previewing().forecast(site),
                found -> found.ifPresent(likely -> forecast.getChildren()
                        .addAll(
                                heading("Ridgeline's forecast: only a guide"),
                                ChannelChart.forecast(likely, channels, shell.units(), null))),
                problem -> forecast.getChildren().add(callout(Tone.DOUBT, problem.getMessage())));
        body.getChildren().add(forecast);
        return new Page(body, actions(status, registration), latest::drop);
    }

    private List<Node> actions(Status status, Registration registration) {
        if (registration.current().isPresent()) {
            return List.of(
                    registration.byRadio()
                            ? button("offered", "Enter its channels…", () -> ByRadioSheets.offered(shell, site))
                            : button("ask-again", "Ask again", this::askAgain),
                    button("sign", "Register again…", this::sign),
                    shell.next(status));
        }
        if (status.next() != Step.REGISTER) {
            return List.of(shell.next(status));
        }
        if (!site.plan().missingFields().isEmpty()) {
            return List.of(primary("complete", "Complete the plan", () -> PlanPage.complete(shell)));
        }
        if (registration.outbox().isPresent()) {
            return List.of(
                    button("sign", "Sign again…", this::sign),
                    primary(
                            "send-now",
                            "Send now",
                            () -> shell.run(
                                    "Sending the registration",
                                    progress -> shell.useCases().outbox().send(site.name(), progress),
                                    this::told)));
        }
        if (!shell.workspace().credentials().exists()) {
            return List.of(primary(
                    "need-credential",
                    "Make your credential…",
                    () -> SetupSheet.open(shell, SetupSheet.Topic.CREDENTIAL)));
        }
        Button byRadio = button("by-radio", "It registered itself…", () -> ByRadioSheets.vouch(shell, site));
        if (DatabasesTopic.designated(shell).isEmpty()) {
            return List.of(
                    button(
                            "need-database",
                            "Add a database…",
                            () -> SetupSheet.open(shell, SetupSheet.Topic.DATABASES)),
                    styled(byRadio, Styles.ACCENT));
        }
        return List.of(byRadio, primary("sign", "Sign and register…", this::sign));
    }

    private void askAgain() {
        shell.run(
                "Asking the database",
                progress -> shell.useCases().commencing().ask(site),
                asked -> Optional.ofNullable(asked.failure())
                        .ifPresentOrElse(
                                failure -> shell.sheets().tell("Asking the database", failure),
                                () -> shell.doubts("The database also says", asked.notes())));
    }

    private void sign() {
        List<Database> databases = DatabasesTopic.designated(shell);
        if (databases.isEmpty()) {
            SetupSheet.open(shell, SetupSheet.Topic.DATABASES);
        } else if (databases.size() == 1) {
            preview(databases.get(0));
        } else {
            Sheet sheet = shell.sheets().open("Register with which database?");
            Choice<Database> database = sheet.form().choice("database", "Database", databases, Database::id);
            sheet.add(database).confirm("Continue", () -> {
                sheet.close();
                preview(database.value());
            });
        }
    }

    private void preview(Database database) {
        var registrar = shell.useCases().registrar();
        shell.run(
                "Preparing the registration",
                progress -> registrar.preview(site.name(), database.id(), progress),
                preview -> {
                    Sheet sheet = shell.sheets().open("Sign the registration for " + database.id());
                    Field passphrase = shell.passphrase();
                    sheet.add(
                                    NineFields.shown(shell, preview.nineFields()),
                                    callout(Tone.PLAIN, Registrar.PUBLISHED),
                                    callouts(Tone.DOUBT, preview.doubts()),
                                    passphrase)
                            .confirm("Sign and send", () -> {
                                char[] secret = passphrase.secret();
                                sheet.finish(
                                        "Registering",
                                        progress -> registrar.register(preview, secret, progress),
                                        this::told);
                            });
                });
    }

    private void told(Outbox.Sent sent) {
        Problem problem = sent.problem();
        if (problem == null) {
            shell.session().news().set("Registered '" + site.name() + "'.");
            shell.doubts("Registered", sent.notes());
        } else {
            boolean waits = sent.site().registration().outbox().isPresent();
            shell.sheets()
                    .tell(
                            sent.registered()
                                    ? "Registered, but not cleared"
                                    : waits ? "Signed, and waiting in the outbox" : "Not registered",
                            waits ? Tone.WAIT : Tone.BAD,
                            Stream.concat(problem.getMessage().lines(), sent.notes().stream())
                                    .toList());
        }
    }
}
