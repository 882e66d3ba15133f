package ridgeline.ui.register;

import static ridgeline.ui.kit.Controls.callouts;
import static ridgeline.ui.kit.Controls.text;

import java.util.Comparator;
import java.util.function.Consumer;
import ridgeline.base.Progress;
import ridgeline.base.Words;
import ridgeline.site.Site;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Sheet;
import ridgeline.ui.session.Shell;
import ridgeline.ui.session.View;
import ridgeline.workspace.registering.Registry;
import ridgeline.workspace.registering.SelfRegistration;

/** The dialogs for a radio that registers itself, and for checking it in the public registry. */
public final class ByRadioSheets {
    private ByRadioSheets() {}

    static void vouch(Shell shell, Site site) {
        var route = shell.useCases().selfRegistration();
        shell.run("Checking the site", progress -> route.preview(site.name(), progress), preview -> {
            Sheet sheet = shell.sheets().open("The radio has registered itself");
            Field passphrase = shell.passphrase();
            sheet.add(
                            text("By signing you say: " + SelfRegistration.STATEMENT),
                            NineFields.shown(shell, preview.particulars().nineFields()),
                            callouts(Tone.DOUBT, preview.doubts()),
                            passphrase)
                    .confirm("Sign", () -> {
                        char[] secret = passphrase.secret();
                        sheet.finish(
                                "Signing",
                                progress -> route.sign(preview, secret, progress),
                                signed -> offered(shell, signed));
                    });
        });
    }

    public static void offered(Shell shell, Site site) {
        Sheet sheet = shell.sheets().open("What does the radio show?", "offered/" + site.id());
        var shown = new ShownChannels(shell, site, sheet.form());
        sheet.add(shown)
                .confirm(
                        "Record",
                        () -> sheet.finish("Recording", shown.read(), saved -> shell.session()
                                .view()
                                .set(View.COMMENCE)));
    }

    public static void checkRegistry(Shell shell) {
        Registry registry = shell.useCases().registry();
        Sheet sheet = shell.sheets().open("Check the public registry").closeWord("Close");
        Consumer<Consumer<Progress>> after = getting -> sheet.finish(
                "Checking the registry",
                progress -> {
                    getting.accept(progress);
                    return registry.checkAll(progress);
                },
                findings -> shell.sheets()
                        .tell(
                                "Checked " + Words.count(findings.size(), "measured site"),
                                findings.stream().allMatch(finding -> finding.troubles()
                                                .isEmpty())
                                        ? Tone.PLAIN
                                        : Tone.DOUBT,
                                findings.stream()
                                        .sorted(Comparator.comparing(
                                                finding -> finding.troubles().isEmpty()))
                                        .flatMap(finding -> finding.lines().stream())
                                        .limit(100)
                                        .toList()));
        sheet.add(
                        text(
                                "The database publishes every registered radio daily. Ridgeline compares each measured site with its row, to catch a wrong height, an old position or a radio that has stopped asking."))
                .also("import-registry", "Import a file…", () -> shell.chooser()
                        .open("Choose the registry")
                        .ifPresent(file -> after.accept(progress -> registry.importFile(file, progress))))
                .confirm("Download", () -> after.accept(registry::fetch));
    }
}
