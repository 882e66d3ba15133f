package ridgeline.ui.papers;

import static ridgeline.ui.kit.Controls.callout;
import static ridgeline.ui.kit.Controls.callouts;
import static ridgeline.ui.kit.Controls.text;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Words;
import ridgeline.ui.kit.Chooser;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Sheet;
import ridgeline.ui.session.Shell;
import ridgeline.ui.setup.ContactsTopic;
import ridgeline.ui.setup.SetupSheet;
import ridgeline.ui.setup.StationsTopic;
import ridgeline.ui.setup.TerrainTopic;
import ridgeline.workspace.Workspace;
import ridgeline.workspace.sharing.Evidence;
import ridgeline.workspace.sharing.FileKind;
import ridgeline.workspace.sharing.FleetExport;

/** Files in and out of the workspace, from the menu or dropped on the window. */
public final class Transfers {
    private static final int FAULTS_SHOWN = 100;

    private final Shell shell;
    private final Workspace workspace;

    public Transfers(Shell shell) {
        this.shell = shell;
        workspace = shell.workspace();
    }

    /** Takes files of any kind that Ridgeline reads, each to where it belongs. */
    public void take(List<Path> files) {
        shell.run(
                "Looking at the files",
                progress -> files.stream().collect(Collectors.groupingBy(FileKind::of)),
                kinds -> kinds.forEach((kind, paths) -> {
                    switch (kind) {
                        case TERRAIN -> TerrainTopic.add(shell, paths, () -> {});
                        case STATIONS -> StationsTopic.importFiles(shell, paths, () -> {});
                        case CONTACTS -> paths.forEach(file -> ContactsTopic.importFile(shell, file, () -> {}));
                        case SITE_LIST -> paths.forEach(file -> SiteListSheet.open(shell, file));
                        case EXPORT -> paths.forEach(this::merge);
                        case RECORD -> paths.forEach(this::verify);
                        case BACKUP -> paths.forEach(this::restore);
                        case PHOTO ->
                            shell.session()
                                    .chosenSite()
                                    .ifPresentOrElse(
                                            site -> NotesView.add(shell, site, paths),
                                            () -> shell.doubts(
                                                    "Not added",
                                                    List.of(
                                                            "Choose a site first, then drop its photos on the window.")));
                        case UNKNOWN ->
                            shell.doubts(
                                    "Not imported",
                                    paths.stream()
                                            .map(
                                                    file -> file.getFileName()
                                                            + " is not a site list, export, record, backup, photo, terrain tile, FCC station file or contact list. A credential goes in under Set up, and a fence under Operate.")
                                            .toList());
                    }
                }));
    }

    private void merge(Path file) {
        shell.run("Checking the export", progress -> shell.useCases().evidence().verify(file, progress), finding -> {
            Sheet sheet = found(file, finding);
            if (finding.intact()) {
                sheet.confirm(
                        "Merge its sites",
                        () -> sheet.finish(
                                "Importing",
                                progress -> shell.useCases().exports().importFile(file, progress),
                                imported -> shell.sheets()
                                        .tell(
                                                "Imported",
                                                Tone.GOOD,
                                                imported.sites().stream()
                                                        .limit(FAULTS_SHOWN)
                                                        .toList())));
            }
        });
    }

    public void verify(Path file) {
        shell.run(
                "Verifying",
                progress -> shell.useCases().evidence().verify(file, progress),
                finding -> found(file, finding));
    }

    private Sheet found(Path file, Evidence.Finding finding) {
        return shell.sheets()
                .open(file.getFileName() + (finding.intact() ? " is intact" : " fails verification"))
                .closeWord("Close")
                .add(
                        finding.intact()
                                ? callout(Tone.GOOD, String.join("\n", finding.meaning()))
                                : callouts(Tone.BAD, finding.altered()));
    }

    /** Every site's record, signed if there is a credential. */
    public void saveRecords() {
        Sheet sheet = shell.sheets().open("Save all records");
        Field passphrase = shell.passphrase();
        boolean signed = workspace.credentials().exists();
        sheet.add(text("Saves one PDF for each site that is not archived, in a folder that you choose."
                + (signed ? "" : " They will be unsigned, because you have no credential yet.")));
        if (signed) {
            sheet.add(passphrase).also("unsigned", "Save unsigned…", () -> saveRecords(sheet, null));
        }
        sheet.confirm(
                signed ? "Sign and save…" : "Save…", () -> saveRecords(sheet, signed ? passphrase.secret() : null));
    }

    private void saveRecords(Sheet sheet, char @Nullable [] passphrase) {
        shell.chooser()
                .folder("Where the records go")
                .ifPresent(folder -> sheet.finish(
                        "Writing the records",
                        progress -> shell.useCases().papers().writeRecords(folder, passphrase, progress),
                        saved -> {
                            shell.session()
                                    .news()
                                    .set("Saved "
                                            + Words.count(
                                                    saved.files().size(),
                                                    passphrase == null ? "unsigned record" : "signed record")
                                            + " in " + folder + ".");
                            if (passphrase != null) {
                                shell.doubts("About these records", saved.warnings());
                            }
                        }));
    }

    /** A signed export of these sites, or with none of all. */
    public void export(List<String> names) {
        if (!workspace.credentials().exists()) {
            SetupSheet.open(shell, SetupSheet.Topic.CREDENTIAL);
            return;
        }
        Sheet sheet = shell.sheets().open("Signed export of " + (names.isEmpty() ? "all sites" : Words.list(names)));
        Field passphrase = shell.passphrase();
        var exports = shell.useCases().exports();
        sheet.add(
                        text(
                                "It holds the history with its letters, raw NMEA and database messages, for the office, a crew or the FCC."),
                        passphrase)
                .confirm("Sign and save…", () -> {
                    char[] secret = passphrase.secret();
                    shell.chooser()
                            .save(
                                    "Save the export",
                                    Chooser.fileName(names.isEmpty() ? "ridgeline" : names.get(0), "export.zip"))
                            .ifPresent(file -> sheet.finish(
                                    "Exporting",
                                    progress -> {
                                        exports.export(
                                                exports.choose(names),
                                                file,
                                                workspace.credentials().unlock(secret),
                                                progress);
                                        return "Saved " + file + ".";
                                    },
                                    shell.session().news()::set));
                });
    }

    public void saveList(String ending) {
        save("Save the site list", "sites." + ending, shell.useCases().fleetExport()::write);
    }

    public void saveTemplate() {
        save("Save a site list to fill in", "site-list.csv", FleetExport::template);
    }

    public void backUp() {
        save(
                "Back up the workspace",
                "ridgeline-backup-" + LocalDate.now(workspace.clock()) + ".zip",
                shell.useCases().backups()::write);
    }

    private void save(String title, String name, Consumer<Path> writer) {
        shell.chooser()
                .save(title, name)
                .ifPresent(file -> shell.report(title, progress -> {
                    writer.accept(file);
                    return "Saved " + file + ".";
                }));
    }

    public void restore(Path file) {
        Sheet sheet = shell.sheets().open("Restore " + file.getFileName() + "?");
        sheet.add(
                        text(
                                "If the journal is damaged, whatever can still be read is kept. Otherwise, entries made since this backup will no longer show. The files that it replaces are kept in the workspace's folder."))
                .confirm(
                        "Restore",
                        () -> sheet.finish(
                                "Restoring",
                                progress -> shell.useCases().backups().restore(file),
                                restored -> {
                                    shell.session().revise();
                                    shell.session().news().set(restored.toString());
                                    shell.doubts("Not everything was kept", restored.losses());
                                }));
    }
}
