package ridgeline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.site.text.Timeline;
import ridgeline.workspace.sharing.FleetExport;
import ridgeline.workspace.sharing.FleetImport;

@Command(
        description =
                "Add the sites of a CSV, xlsx, KML, KMZ, GPX or GeoJSON file. Plan options fill in values that a row leaves empty. One bad row stops the import, unless you use --skip-bad.",
        sortOptions = false)
final class SiteImportCommand extends Action {
    private static final int FAULTS_SHOWN = 50;

    @Parameters(paramLabel = "FILE", description = "The list; with --template, the file to write.")
    Path file;

    @Option(names = "--template", description = "Write a list to fill in, and import nothing.")
    boolean template;

    @Option(names = "--dry-run", description = "Check every row, and save nothing.")
    boolean dryRun;

    @Option(names = "--skip-bad", description = "Add the good rows even if some are bad.")
    boolean skipBad;

    @Mixin
    PlanOptions defaults;

    @Override
    void run() {
        if (template) {
            if (Files.exists(file)) {
                throw Problem.badInput(file + " exists already, and a template would replace it; choose another name.");
            }
            FleetExport.template(file);
            wrote(file, "the template");
            return;
        }
        var fleet = useCases().fleetImport();
        FleetImport.Report report = fleet.read(file, defaults.typed(), Map.of(), progress());
        report.notes().forEach(this::warn);
        boolean stopped = !report.faults().isEmpty() && !skipBad;
        boolean save = !dryRun && !stopped;
        if (save) {
            fleet.save(report, progress());
        }
        if (!report.ignoredColumns().isEmpty()) {
            warn("These columns are not known, and were left out: " + Words.list(report.ignoredColumns()) + ".");
        }
        report.faults().stream().limit(FAULTS_SHOWN).forEach(terminal().err()::println);
        if (report.faults().size() > FAULTS_SHOWN) {
            terminal().err().println("...and " + (report.faults().size() - FAULTS_SHOWN) + " more; --json lists all.");
        }
        printJson(Json.object()
                .put("saved", save)
                .putPOJO(
                        "sites",
                        json
                                ? report.fresh().stream()
                                        .map(SiteImportCommand::members)
                                        .toList()
                                : null)
                .putPOJO("notes", report.notes())
                .putPOJO("unchanged", report.unchanged())
                .putPOJO("faults", report.faults()));
        if (dryRun) {
            report.fresh()
                    .forEach(site ->
                            say(site.name() + ": " + site.plan().position() + ", " + Timeline.operation(site.plan())
                                    + "; HAAT " + Words.fixed(site.haat().decidingM(), 1) + " m"));
        }
        if (stopped) {
            throw Problem.badInput(file + " has " + Words.count(report.badRows(), "bad row")
                    + ", so no site was added; fix the list, or add the good rows with --skip-bad.");
        }
        say((save ? "Added " : "Would add ") + Words.count(report.fresh().size(), "site") + "; "
                + report.unchanged().size() + " here already; " + Words.count(report.badRows(), "bad row")
                + " left out.");
    }

    private static ObjectNode members(FleetImport.Planned site) {
        return Json.object()
                .put("row", site.row())
                .put("name", site.name())
                .putPOJO("plan", site.plan())
                .put("haatM", Words.round(site.haat().decidingM(), 2));
    }
}
