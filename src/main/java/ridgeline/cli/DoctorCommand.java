package ridgeline.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.base.Version;
import ridgeline.base.Words;
import ridgeline.workspace.Home;
import ridgeline.workspace.checkup.Checkup;
import ridgeline.workspace.checkup.ProblemReport;

@Command(description = "Check ports, terrain, station data, the credential, databases, the clock and the journal.")
final class DoctorCommand extends Action {
    @Option(
            names = "--report",
            paramLabel = "FILE.zip",
            description = "Also write the log, the version and this checkup into one zip.")
    @Nullable
    Path report;

    @Override
    void run() {
        Home home = home();
        List<Checkup.Finding> findings = useCases().checkup().run(progress());
        long faults = findings.stream()
                .filter(finding -> finding.level() == Checkup.Level.FAULT)
                .count();
        ObjectNode result = Json.object()
                .put("version", Version.NUMBER)
                .put("workspace", home.folder().toString())
                .put("faults", faults);
        ArrayNode checks = result.putArray("checks");
        say("Ridgeline " + Version.NUMBER + ", workspace " + home.folder());
        for (Checkup.Finding finding : findings) {
            String topic = finding.topic().name().toLowerCase(Locale.ROOT);
            String level = finding.level().name().toLowerCase(Locale.ROOT);
            ObjectNode check =
                    checks.addObject().put("topic", topic).put("level", level).put("message", finding.message());
            say(String.format("%-8s %-11s %s", level, topic, finding.message()));
            Optional.ofNullable(finding.remedy()).map(RemedyCommand::of).ifPresent(next -> {
                check.put("next", next);
                say(" ".repeat(21) + "Next: " + next);
            });
        }
        if (report != null) {
            ProblemReport.write(report, home, findings);
            result.put("report", report.toString());
            say("Wrote the problem report to " + report + ".");
        }
        printJson(result);
        if (faults > 0) {
            throw Problem.failed("Found " + Words.count(faults, "fault") + "; each one above says what to do.");
        }
    }
}
