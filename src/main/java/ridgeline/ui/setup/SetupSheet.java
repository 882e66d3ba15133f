package ridgeline.ui.setup;

import static ridgeline.ui.kit.Controls.button;
import static ridgeline.ui.kit.Controls.column;
import static ridgeline.ui.kit.Controls.shares;
import static ridgeline.ui.kit.Controls.styled;
import static ridgeline.ui.kit.Controls.text;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import ridgeline.base.Proxies;
import ridgeline.site.history.Contact;
import ridgeline.ui.kit.Controls;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Form;
import ridgeline.ui.kit.Latest;
import ridgeline.ui.kit.Sentences;
import ridgeline.ui.kit.Sheet;
import ridgeline.ui.session.Shell;
import ridgeline.workspace.Home;
import ridgeline.workspace.Settings;
import ridgeline.workspace.planning.InstallerDetails;
import ridgeline.workspace.planning.PlanField;

/** Leads through the set-up, one topic at a time. Any topic can wait until it is needed. */
public final class SetupSheet {
    /** In the order in which a first run meets them. */
    public enum Topic {
        INSTALLER("Your details"),
        CREDENTIAL("Credential"),
        STATIONS("Station data"),
        DATABASES("Database"),
        TERRAIN("Terrain"),
        RADIOS("Radio models"),
        MAIL("Mail"),
        CONTACTS("Contacts"),
        NETWORK("Proxy");

        private final String title;

        Topic(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    private final Shell shell;
    private final Sheet sheet;
    private final VBox topics = styled(new VBox(2), "topics");
    private final VBox content = column();
    private final Latest latest = new Latest();
    private Topic shown = Topic.INSTALLER;

    private SetupSheet(Shell shell) {
        this.shell = shell;
        sheet = shell.sheets().open("Set up").wide(820).closeWord("Done for now");
        HBox.setHgrow(content, Priority.ALWAYS);
        content.setMinHeight(400);
        sheet.add(new HBox(16, topics, content));
    }

    public static void open(Shell shell, Topic topic) {
        new SetupSheet(shell).show(topic);
    }

    /** For a first run: the same, with a button that goes on to the next topic. */
    public static void lead(Shell shell) {
        var setup = new SetupSheet(shell);
        setup.sheet.confirm("Next", () -> {
            if (setup.shown == Topic.DATABASES) {
                setup.sheet.close();
            } else {
                setup.show(Topic.values()[(List.of(Topic.values()).indexOf(setup.shown) + 1) % Topic.values().length]);
            }
        });
        setup.show(Topic.INSTALLER);
    }

    private void show(Topic topic) {
        shown = topic;
        topics.getChildren()
                .setAll(Arrays.stream(Topic.values())
                        .map(each -> {
                            Button button = styled(
                                    button(
                                            "topic-" + each.name().toLowerCase(Locale.ROOT),
                                            each.title,
                                            () -> show(each)),
                                    each == topic ? "chosen" : Styles.FLAT);
                            button.setMaxWidth(Double.MAX_VALUE);
                            return button;
                        })
                        .toList());
        Runnable again = () -> show(topic);
        content.getChildren().setAll(text(topic.title, "figure"));
        latest.drop();
        sheet.guarded(() -> content.getChildren()
                        .add(
                                switch (topic) {
                                    case INSTALLER -> installer();
                                    case CREDENTIAL -> CredentialTopic.of(shell, again);
                                    case STATIONS -> StationsTopic.of(shell, latest, again);
                                    case DATABASES -> DatabasesTopic.of(shell, again);
                                    case TERRAIN -> TerrainTopic.of(shell, again);
                                    case RADIOS -> RadiosTopic.of(shell, sheet, again);
                                    case NETWORK -> network();
                                    case MAIL -> MailTopic.of(shell, sheet);
                                    case CONTACTS -> ContactsTopic.of(shell, again);
                                }))
                .run();
    }

    /** Saved as each field is left. They are only a start for each plan, which checks them again. */
    private Node installer() {
        Home home = shell.workspace().home();
        InstallerDetails details = InstallerDetails.load(home);
        Form form = sheet.form();
        Field name = form.text(
                "installer-name",
                "Your name, as the history and your signature give it",
                details.contact().name());
        Field company = form.text("installer-company", "Company", details.company());
        Field address = form.text(
                "installer-address", "Mailing address", details.contact().address());
        Field email = form.text("installer-email", "Email", details.contact().email());
        Field phone = form.text("installer-phone", "Phone", details.contact().phone());
        var feet = Controls.named("use-feet", new CheckBox("Show heights in feet and distances in miles"));
        feet.selectedProperty().bindBidirectional(Sentences.feet(shell.sheets().getScene()));
        VBox fields = column(
                text("Each new site starts with these as its owner and contact. They are saved as you go."),
                name,
                company,
                address,
                shares(email, phone),
                feet);
        Stream.of(name, company, address, email, phone)
                .forEach(field -> field.focusWithinProperty().subscribe(() -> {
                    var typed = new InstallerDetails(
                            company.text(), new Contact(name.text(), address.text(), email.text(), phone.text()));
                    Map<PlanField, String> errors = shell.useCases()
                            .planning()
                            .form(null, typed.asPlanFields())
                            .errors();
                    email.reject(errors.getOrDefault(PlanField.CONTACT_EMAIL, ""));
                    phone.reject(errors.getOrDefault(PlanField.CONTACT_PHONE, ""));
                    if (!typed.equals(InstallerDetails.load(home))) {
                        sheet.guarded(() -> typed.save(home)).run();
                    }
                }));
        return fields;
    }

    private Node network() {
        Settings settings = shell.workspace().home().settings();
        Field proxy = sheet.form()
                .text("proxy", "Proxy", settings.get(Proxies.SETTING).orElse(""))
                .hint("proxy.example.com:8080");
        return column(
                text(
                        "Ridgeline uses this computer's proxy and trusted certificates. Fill this in only if your IT department names another proxy, or type none to use no proxy."),
                proxy,
                button("save-proxy", "Save", sheet.guarded(() -> {
                    Proxies.checkSetting(proxy.text());
                    settings.set(Map.of(Proxies.SETTING, proxy.text()));
                    sheet.say(Controls.Tone.GOOD, "Saved.");
                })));
    }

    /** What follows any change of set-up. */
    static Runnable changed(Shell shell, Runnable again) {
        return () -> {
            shell.session().revise();
            again.run();
        };
    }

    /** A field for a file's path, with a button to pick it. */
    static Field fileField(Shell shell, Form form, String id, String title, String initial) {
        Field field = form.text(id, title, initial);
        return field.beside(button(
                id + "-browse", "Choose…", () -> shell.chooser().open(title).ifPresent(file -> field.textProperty()
                        .set(file.toString()))));
    }
}
