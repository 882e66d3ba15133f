package ridgeline.ui.setup;

import static ridgeline.ui.kit.Controls.button;
import static ridgeline.ui.kit.Controls.callout;
import static ridgeline.ui.kit.Controls.callouts;
import static ridgeline.ui.kit.Controls.column;
import static ridgeline.ui.kit.Controls.copyable;
import static ridgeline.ui.kit.Controls.named;
import static ridgeline.ui.kit.Controls.note;
import static ridgeline.ui.kit.Controls.primary;
import static ridgeline.ui.kit.Controls.row;
import static ridgeline.ui.kit.Controls.shares;
import static ridgeline.ui.kit.Controls.small;
import static ridgeline.ui.kit.Controls.text;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import ridgeline.base.Progress;
import ridgeline.base.Words;
import ridgeline.geo.Coordinates;
import ridgeline.stations.AddedStation;
import ridgeline.stations.StationStatus;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Form;
import ridgeline.ui.kit.Latest;
import ridgeline.ui.kit.Sheet;
import ridgeline.ui.session.Shell;
import ridgeline.workspace.StationStore;

/** The FCC's station data, and stations added by hand. */
public final class StationsTopic {
    private StationsTopic() {}

    static Node of(Shell shell, Latest latest, Runnable again) {
        StationStore store = shell.workspace().stations();
        VBox status = named("station-status", column(note("Reading the station data…")));
        latest.compute(
                store::status,
                found -> status.getChildren().setAll(describe(shell, found, again)),
                problem -> status.getChildren().setAll(callout(Tone.BAD, problem.getMessage())));
        VBox view = column(
                text(
                        "Ridgeline forecasts channels and finds the stations to notify from the FCC's station list and contours, and from the files that the database publishes. Either source will do; both are better."),
                status);
        if (!shell.practice()) {
            view.getChildren()
                    .addAll(
                            row(
                                    primary(
                                            "download-stations",
                                            "Download",
                                            () -> update(
                                                    shell,
                                                    "Downloading station data",
                                                    again,
                                                    (replace, progress) -> store.fetch(replace, progress))),
                                    button(
                                            "import-stations",
                                            "Import the files…",
                                            () -> importFiles(
                                                    shell,
                                                    shell.chooser()
                                                            .open("Choose the FCC's or the database's files", true),
                                                    again))),
                            note(
                                    "The FCC's servers often refuse programs. Then save these two in a browser, and import them:"),
                            copyable(
                                    "The FCC's links",
                                    store.sources().list() + "\n"
                                            + store.sources().contours(),
                                    2));
        }
        view.getChildren().add(row(small("add-station", "Add a station by hand…", () -> addByHand(shell, again))));
        return view;
    }

    private static Node describe(Shell shell, StationStatus status, Runnable again) {
        VBox view = column(
                status.dataDate() == null
                        ? callout(Tone.DOUBT, "There is no station data yet.")
                        : callout(
                                Tone.GOOD,
                                "Data of " + status.dataDate() + ", for "
                                        + status.extent() + ": "
                                        + Words.count(status.facilities(), "station") + ", "
                                        + Words.count(status.contours(), "published contour") + "."),
                callouts(Tone.DOUBT, status.dataDate() == null ? List.of() : status.warnings()));
        status.databaseExport().forEach(file -> view.getChildren().add(note(file.toString())));
        status.added().forEach(added -> view.getChildren()
                .add(row(
                        text(added.callSign() + " on channel " + added.channel() + ", added by hand"),
                        small(
                                "remove-station",
                                "Remove",
                                () -> shell.run(
                                        "Removing the station",
                                        progress -> {
                                            shell.workspace().stations().remove(added.callSign());
                                            return shell.workspace().sites().resurveyAll(progress);
                                        },
                                        changes ->
                                                SetupSheet.changed(shell, again).run())))));
        return view;
    }

    public static void importFiles(Shell shell, List<Path> files, Runnable again) {
        if (!files.isEmpty()) {
            update(shell, "Importing station data", again, (replace, progress) -> shell.workspace()
                    .stations()
                    .importFiles(files, replace, progress));
        }
    }

    private static void update(
            Shell shell, String title, Runnable again, BiFunction<Boolean, Progress, StationStore.Imported> source) {
        Sheet sheet = shell.sheets().open(title).closeWord("Close");
        CheckBox replace =
                sheet.form().check("replace", "Accept a list that looks partial, or older than the present one", false);
        Runnable attempt = () -> {
            boolean replacing = replace.isSelected();
            sheet.finish(
                    title,
                    progress -> {
                        StationStore.Imported imported = source.apply(replacing, progress);
                        return Stream.of(
                                        imported.failures().stream(),
                                        shell.workspace().sites().resurveyAll(progress).lines().stream(),
                                        imported.hasRegistry()
                                                ? shell.useCases().registry().checkAll(progress).stream()
                                                        .flatMap(finding -> finding.troubles().stream())
                                                : Stream.<String>empty(),
                                        imported.unusable().stream().limit(20).map(row -> "Not used: " + row))
                                .flatMap(lines -> lines)
                                .toList();
                    },
                    news -> {
                        shell.session().news().set("The station data is in.");
                        SetupSheet.changed(shell, again).run();
                        shell.doubts("After this update", news);
                    });
        };
        sheet.add(text("An import is all or nothing."), replace).confirm("Try again", attempt);
        attempt.run();
    }

    public static void addByHand(Shell shell) {
        addByHand(shell, () -> {});
    }

    private static void addByHand(Shell shell, Runnable again) {
        Sheet sheet = shell.sheets().open("Add a station by hand");
        Form form = sheet.form();
        Field callSign = form.text("call-sign", "Call sign", "");
        Field channel = form.text("station-channel", "Channel", "");
        Field position =
                form.text("transmitter", "Transmitter's position (NAD 83)", "").hint("Latitude, longitude");
        Field licensee = form.text("licensee", "Licensee", "");
        Field erp = form.text("erp", "ERP in kW", "");
        Field height = form.text("amsl", "Antenna above sea level", "")
                .hint(shell.units().lengthUnit());
        Field radius =
                form.text("radius", "Or contour radius", "").hint(shell.units().distanceUnit());
        sheet.add(
                        text(
                                "For a station that the database's operator names. For a value that you leave empty, Ridgeline assumes a large one."),
                        shares(callSign, channel),
                        position,
                        licensee,
                        shares(erp, height, radius))
                .confirm("Add", () -> {
                    var station = new AddedStation(
                            callSign.required(),
                            channel.read(Integer::parseInt),
                            position.read(Coordinates::parse),
                            licensee.text(),
                            "",
                            erp.readOptional(Double::valueOf),
                            height.readOptional(shell::lengthM),
                            radius.readOptional(typed -> shell.distanceM(typed) / 1000));
                    sheet.finish(
                            "Adding the station",
                            progress -> {
                                shell.workspace().stations().add(station);
                                return shell.workspace().sites().resurveyAll(progress);
                            },
                            changes -> {
                                SetupSheet.changed(shell, again).run();
                                shell.doubts("After adding " + station.callSign(), changes.lines());
                            });
                });
    }
}
