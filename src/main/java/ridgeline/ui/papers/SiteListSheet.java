package ridgeline.ui.papers;

import static ridgeline.ui.kit.Controls.callout;
import static ridgeline.ui.kit.Controls.callouts;
import static ridgeline.ui.kit.Controls.column;
import static ridgeline.ui.kit.Controls.heading;
import static ridgeline.ui.kit.Controls.named;
import static ridgeline.ui.kit.Controls.row;
import static ridgeline.ui.kit.Controls.shares;
import static ridgeline.ui.kit.Controls.text;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Table;
import ridgeline.base.Words;
import ridgeline.ui.kit.Choice;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.kit.DisplayUnits;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Latest;
import ridgeline.ui.kit.Sheet;
import ridgeline.ui.session.Shell;
import ridgeline.workspace.planning.PlanField;
import ridgeline.workspace.planning.SiteCells;
import ridgeline.workspace.sharing.FleetImport;

/** Shows how a site list was understood, and lets the installer change that before anything is saved. */
final class SiteListSheet {
    private static final int FAULTS_SHOWN = 30;
    private static final String AS_FOUND = "as found";
    private static final String LEFT_OUT = "left out";
    /** What a column can be made to mean, and the heading that says so. */
    private static final Map<String, String> MEANINGS = meanings();

    private final Shell shell;
    private final Path file;
    private final Sheet sheet;
    private final Field height;
    private final Field power;
    private final Map<String, String> readAs = new HashMap<>();
    private final VBox outcome = named("import-outcome", column());
    private final Latest latest = new Latest();
    private FleetImport.@Nullable Report shown;

    private SiteListSheet(Shell shell, Path file, FleetImport.Report first) {
        this.shell = shell;
        this.file = file;
        sheet = shell.sheets().open("Sites in " + file.getFileName()).wide(760);
        height = sheet.form().text("default-agl", "Height for rows that have none", "");
        power = sheet.form().text("default-eirp", "EIRP for rows that have none", "");
        Stream.of(height, power).forEach(field -> field.textProperty().subscribe(this::readAgain));
        FlowPane columns = row();
        first.header().headings().stream()
                .filter(heading -> !heading.isEmpty())
                .distinct()
                .limit(40)
                .forEach(heading -> columns.getChildren().add(choice(first.header(), heading)));
        sheet.add(outcome, shares(height, power), heading("How each column was read"), columns)
                .confirm("Add the good rows", this::save)
                .onClosed(latest::drop);
        show(first);
    }

    static void open(Shell shell, Path file) {
        shell.run(
                "Checking the site list",
                progress -> shell.useCases().fleetImport().read(file, progress),
                first -> {
                    var unused = new SiteListSheet(shell, file, first);
                });
    }

    private static Map<String, String> meanings() {
        var meanings = new LinkedHashMap<String, String>();
        String[] pairs = {
            "Height above ground, meters",
            "agl_m",
            "Height above ground, feet",
            "agl_ft",
            "Height above the sea, meters",
            "amsl_m",
            "Height above the sea, feet",
            "amsl (ft)",
            "EIRP, dBm",
            "eirp_dbm",
            "EIRP, watts",
            "eirp_w",
            "Transmitter power, dBm",
            "tx_power_dbm",
            "Transmitter power, watts",
            "tx power (W)",
            "Gain, dBi",
            "gain_dbi",
            "Gain, dBd",
            "gain (dBd)",
            "Channels",
            "channels",
            "FCC ID",
            "fcc_id",
            "Serial number",
            "serial",
            "Owner",
            "owner",
            "Contact's name",
            "contact_name",
            "Contact's address",
            "contact_address",
            "Contact's email",
            "contact_email",
            "Contact's phone",
            "contact_phone",
            "Base",
            "via"
        };
        for (int i = 0; i < pairs.length; i += 2) {
            meanings.put(pairs[i], pairs[i + 1]);
        }
        return meanings;
    }

    private Node choice(Table.Header header, String heading) {
        String found = header.places().entrySet().stream()
                .filter(place -> header.headings().get(place.getValue()).equals(heading))
                .map(place -> SiteCells.meaning(place.getKey(), heading))
                .findFirst()
                .orElse("not known, so left out");
        Choice<String> choice = sheet.form()
                .choice(
                        "column-" + Words.bare(heading),
                        heading,
                        Stream.concat(Stream.of(AS_FOUND, LEFT_OUT), MEANINGS.keySet().stream())
                                .toList(),
                        words -> words.equals(AS_FOUND) ? found : words);
        choice.setPrefWidth(230);
        choice.words().subscribe(() -> {
            readAs.put(heading, choice.value().equals(AS_FOUND) ? heading : MEANINGS.getOrDefault(choice.value(), ""));
            readAgain();
        });
        return choice;
    }

    private void readAgain() {
        var defaults = new HashMap<>(Map.of(
                PlanField.AGL,
                shell.units().withLengthUnit(height.text()),
                PlanField.EIRP,
                shell.units().withPowerUnit(power.text())));
        defaults.values().removeIf(String::isEmpty);
        Map<String, String> chosen = Map.copyOf(readAs);
        shown = null;
        latest.compute(
                () -> shell.useCases().fleetImport().read(file, defaults, chosen, Progress.NONE),
                this::show,
                problem -> outcome.getChildren().setAll(callout(Tone.BAD, problem.getMessage())));
    }

    private void show(FleetImport.Report report) {
        shown = report;
        DisplayUnits units = shell.units();
        outcome.getChildren()
                .setAll(
                        text(
                                Words.count(report.fresh().size(), "new site") + "; "
                                        + report.unchanged().size() + " here already; "
                                        + Words.count(report.badRows(), "bad row") + ". Nothing has been saved yet.",
                                "strong"),
                        callouts(Tone.DOUBT, report.notes()),
                        callouts(
                                Tone.BAD,
                                report.faults().stream().limit(FAULTS_SHOWN).toList()));
        report.fresh().stream().limit(8).forEach(site -> outcome.getChildren()
                .add(text(site.name() + ": " + units.length(site.plan().aglM(), 1) + " above ground, "
                        + units.power(site.plan().emission().eirpDbm()) + ", HAAT "
                        + units.haat(site.haat().decidingM()))));
    }

    private void save() {
        FleetImport.Report report = shown;
        if (report == null || report.fresh().isEmpty()) {
            throw Problem.badInput("There is no site to add yet; fix what is listed above.");
        }
        sheet.finish(
                "Adding the sites",
                progress -> {
                    shell.useCases().fleetImport().save(report, progress);
                    return "Added " + Words.count(report.fresh().size(), "site") + ".";
                },
                shell.session().news()::set);
    }
}
