package ridgeline.ui.papers;

import static ridgeline.ui.kit.Controls.note;
import static ridgeline.ui.kit.Controls.text;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import ridgeline.geo.Geodesy;
import ridgeline.site.Site;
import ridgeline.site.history.NotifiedParameters;
import ridgeline.ui.kit.Choice;
import ridgeline.ui.kit.Controls;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Sheet;
import ridgeline.ui.session.Session;
import ridgeline.ui.session.Shell;
import ridgeline.workspace.sharing.AutomaticBackups;
import ridgeline.workspace.sharing.Repairs;

/** The dialogs that rename, merge and repair sites, and set where the automatic backups go. */
public final class Housekeeping {
    private final Shell shell;

    public Housekeeping(Shell shell) {
        this.shell = shell;
    }

    void rename(Site site) {
        Sheet sheet = shell.sheets().open("Rename '" + site.name() + "'", "rename/" + site.id());
        Field name = sheet.form().text("new-name", "New name", site.name());
        sheet.add(name).confirm("Rename", () -> {
            String typed = name.required();
            sheet.finish("Renaming", progress -> shell.useCases().siteFiling().rename(site, typed), renamed -> {});
        });
    }

    /** The other sites that may be copies of this one. */
    List<Site> copiesOf(Site site) {
        return shell.session().rows().getValue().stream()
                .map(Session.Row::site)
                .filter(other -> !other.id().equals(site.id())
                        && !other.archived()
                        && Geodesy.distanceM(
                                        other.plan().position(), site.plan().position())
                                <= NotifiedParameters.MOVE_M)
                .toList();
    }

    void merge(Site copy) {
        Sheet sheet = shell.sheets().open("Merge '" + copy.name() + "' into its other copy");
        Choice<Site> kept = sheet.form().choice("kept", "Copy to keep", copiesOf(copy), Site::name);
        sheet.add(
                        text(
                                "This copy's database checks, notices, replies and notes move to the one that you keep, and this copy is archived."),
                        kept)
                .confirm("Merge", () -> {
                    Site into = kept.value();
                    sheet.finish(
                            "Merging",
                            progress -> shell.useCases().siteFiling().merge(copy, into),
                            merged -> shell.session().choose(merged.id()));
                });
    }

    public void repair(String name) {
        Repairs repairs = shell.useCases().repairs();
        Sheet sheet = shell.sheets().open("Repair '" + name + "'").wide(680);
        Consumer<Repairs.Repaired> done = repaired -> shell.sheets()
                .tell(
                        "Repaired",
                        repaired.lost() == null ? Controls.Tone.GOOD : Controls.Tone.DOUBT,
                        List.of(repaired));
        sheet.add(
                        text(
                                "Part of this site's record is damaged, so it is not cleared. Ridgeline can fill the gaps from its automatic backups, or from a backup or export that you choose."),
                        note(
                                "Setting it aside takes it out of the list. Either way the damaged rows are kept in a file."))
                .also(
                        "set-aside",
                        "Set it aside",
                        () -> sheet.finish(
                                "Setting it aside",
                                progress -> repairs.setAside(name),
                                file -> shell.session().news().set("Its rows are in " + file + ".")))
                .also("repair-from", "Choose a file…", () -> shell.chooser()
                        .open("Choose a backup or an export")
                        .ifPresent(file ->
                                sheet.finish("Repairing", progress -> repairs.repair(name, file, progress), done)))
                .confirm(
                        "Repair",
                        () -> sheet.finish("Repairing", progress -> repairs.repair(name, null, progress), done));
    }

    public void backupFolder() {
        Sheet sheet = shell.sheets().open("Automatic backups").closeWord("Close");
        sheet.add(
                        text(
                                "Ridgeline backs up your work every hour that you change something, and keeps a few days' worth in "
                                        + shell.useCases().automaticBackups().folder() + "."),
                        note("A folder on another drive, or one that syncs, also protects you if this laptop is lost."))
                .confirm("Choose another folder…", () -> shell.chooser()
                        .folder("Where automatic backups go")
                        .ifPresent(folder -> sheet.finish(
                                "Backing up",
                                progress -> {
                                    shell.workspace()
                                            .home()
                                            .settings()
                                            .set(Map.of(
                                                    AutomaticBackups.FOLDER_SETTING,
                                                    folder.toAbsolutePath().toString()));
                                    return shell.useCases()
                                            .automaticBackups()
                                            .makeIfDue()
                                            .orElse("Automatic backups now go to " + folder + ".");
                                },
                                shell.session().news()::set)));
    }
}
