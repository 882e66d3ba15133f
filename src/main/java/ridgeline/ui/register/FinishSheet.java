package ridgeline.ui.register;

import static ridgeline.ui.kit.Controls.callout;
import static ridgeline.ui.kit.Controls.callouts;
import static ridgeline.ui.kit.Controls.column;
import static ridgeline.ui.kit.Controls.note;
import static ridgeline.ui.kit.Controls.text;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TitledPane;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Remedy;
import ridgeline.site.Blocker;
import ridgeline.site.Site;
import ridgeline.site.Status;
import ridgeline.site.Step;
import ridgeline.site.history.Event;
import ridgeline.site.history.MakerDuty;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Sheet;
import ridgeline.ui.session.Shell;
import ridgeline.ui.session.View;
import ridgeline.ui.setup.DatabasesTopic;
import ridgeline.workspace.registering.Commencing;
import ridgeline.workspace.registering.Database;
import ridgeline.workspace.registering.Registrar;
import ridgeline.workspace.registering.SelfRegistration;
import ridgeline.workspace.wiring.UseCases;

/** Takes a measured site that needs no wait to a saved record in one go: register, get its channels, start, and print. */
public final class FinishSheet {
    private FinishSheet() {}

    /** Whether nothing but these steps is left. */
    public static boolean offered(Shell shell, Site site, Status status) {
        return status.next() == Step.REGISTER
                && site.registration().current().isEmpty()
                && status.blockers().stream().allMatch(blocker -> blocker.code() == Blocker.Code.REGISTRATION_DUE)
                && site.plan().missingFields().isEmpty()
                && !site.plan().emission().channels().isEmpty()
                && shell.workspace().credentials().exists();
    }

    public static void open(Shell shell, Site site) {
        UseCases useCases = shell.useCases();
        // A customer goes the way that its base went.
        List<Database> databases =
                site.base().filter(base -> base.registration().byRadio()).isPresent()
                        ? List.of()
                        : DatabasesTopic.designated(shell);
        Optional<String> database = databases.size() == 1
                ? Optional.of(databases.get(0).id())
                : site.base()
                        .flatMap(base -> base.registration().current())
                        .map(Event.Registered::database)
                        .filter(id -> !databases.isEmpty());
        if (database.isEmpty() && !databases.isEmpty()) {
            shell.session().goOn();
            return;
        }
        if (database.isPresent()) {
            shell.run(
                    "Preparing the registration",
                    progress -> useCases.registrar().preview(site.name(), database.get(), progress),
                    preview -> show(
                            shell,
                            site,
                            shell.sheets()
                                    .open("Register with " + database.get() + " and start")
                                    .add(
                                            NineFields.shown(shell, preview.nineFields()),
                                            callout(Tone.PLAIN, Registrar.PUBLISHED),
                                            callouts(Tone.DOUBT, preview.doubts())),
                            () -> (secret, progress) -> {
                                Problem problem = useCases.registrar()
                                        .register(preview, secret, progress)
                                        .problem();
                                if (problem != null) {
                                    throw problem;
                                }
                            }));
        } else {
            shell.run(
                    "Checking the site",
                    progress -> useCases.selfRegistration().preview(site.name(), progress),
                    preview -> {
                        Sheet sheet = shell.sheets()
                                .open("Sign that the radio has registered itself, and start", "offered/" + site.id());
                        var shown = new ShownChannels(shell, site, sheet.form());
                        show(
                                shell,
                                site,
                                sheet.add(
                                        text("By signing you say: " + SelfRegistration.STATEMENT),
                                        NineFields.shown(
                                                shell, preview.particulars().nineFields()),
                                        callouts(Tone.DOUBT, preview.doubts()),
                                        shown),
                                () -> {
                                    shown.requireEnough(preview);
                                    Function<Progress, Site> record = shown.read();
                                    return (secret, progress) -> {
                                        useCases.selfRegistration().sign(preview, secret, progress);
                                        var unused = record.apply(progress);
                                    };
                                });
                    });
        }
    }

    /** {@code read} checks the fields, and gives the work that registers with a passphrase. */
    private static void show(Shell shell, Site site, Sheet sheet, Supplier<BiConsumer<char[], Progress>> read) {
        Field passphrase = shell.passphrase();
        CheckBox duties = sheet.form()
                .check("all-duties", "The radio's documents confirm the manufacturer's duties (optional)", false);
        var listed = new TitledPane(
                "The duties",
                column(Arrays.stream(MakerDuty.values())
                        .map(duty -> note(duty.statement()))
                        .toList()));
        listed.setExpanded(false);
        listed.setAnimated(false);
        sheet.add(duties, listed, passphrase).confirm("Sign, start and save the record…", () -> {
            BiConsumer<char[], Progress> register = read.get();
            char[] secret = passphrase.secret();
            boolean confirmed = duties.isSelected();
            shell.chooser()
                    .save("Save the record", shell.useCases().papers().recordName(site))
                    .ifPresent(file -> sheet.finish(
                            "Starting service",
                            progress -> {
                                register.accept(secret, progress);
                                if (confirmed) {
                                    shell.useCases().devices().confirm(site, EnumSet.allOf(MakerDuty.class));
                                }
                                Commencing.Asked started = start(shell, site, progress);
                                return Stream.concat(
                                                started.notes().stream(),
                                                shell
                                                        .useCases()
                                                        .papers()
                                                        .writeRecord(started.site(), file, secret)
                                                        .warnings()
                                                        .stream())
                                        .toList();
                            },
                            notes -> {
                                shell.session().view().set(View.COMMENCE);
                                shell.session()
                                        .news()
                                        .set("Recorded the start of '" + site.name() + "'. Saved " + file + ".");
                                shell.doubts("Warnings", notes);
                            }));
        });
    }

    private static Commencing.Asked start(Shell shell, Site site, Progress progress) {
        try {
            return shell.useCases().commencing().commence(site.name(), progress);
        } catch (Problem stopped) {
            throw Problem.refused("The radio is registered, but service has not started and no record was saved. "
                            + stopped.getMessage())
                    .mendedBy(Remedy.Kind.SHOW_SITE.of(site.name()));
        }
    }
}
