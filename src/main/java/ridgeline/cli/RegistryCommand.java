package ridgeline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import ridgeline.base.Json;
import ridgeline.base.Words;
import ridgeline.stations.ExportFile;
import ridgeline.workspace.registering.Registry;

@Command(
        description = "The database's public registry of radios: get it, and check every site against it.",
        subcommands = {RegistryCommand.Fetch.class, RegistryCommand.Import.class, RegistryCommand.Check.class})
final class RegistryCommand extends Group {
    static ObjectNode members(Registry.Finding finding) {
        ObjectNode json = Json.MAPPER.valueToTree(finding);
        return json.put("haatM", finding.haatM()).putPOJO("lastRequest", finding.lastRequest());
    }

    @Command(name = "check", description = "Check every measured site against the saved registry.")
    static class Check extends Action {
        @Override
        void run() {
            check(Json.object());
        }

        final void checkWith(ExportFile registry) {
            say(registry.summary().toString());
            registry.unusable().forEach(row -> warn("Not usable: " + row));
            check(Json.object().put("rows", registry.radios().size()).putPOJO("unusable", registry.unusable()));
        }

        private void check(ObjectNode json) {
            List<Registry.Finding> findings = useCases().registry().checkAll(progress());
            printJson(json.putPOJO(
                    "sites", findings.stream().map(RegistryCommand::members).toList()));
            findings.forEach(finding -> finding.lines().forEach(this::say));
            say("Checked " + Words.count(findings.size(), "measured site") + "; "
                    + findings.stream()
                            .filter(finding -> !finding.troubles().isEmpty())
                            .count() + " to look into.");
        }
    }

    @Command(name = "fetch", description = "Download the registry, and check every measured site.")
    static final class Fetch extends Check {
        @Override
        void run() {
            checkWith(useCases().registry().fetch(progress()));
        }
    }

    @Command(name = "import", description = "Import a saved registry, and check every measured site.")
    static final class Import extends Check {
        @Parameters(paramLabel = "FILE", description = "The database's fixed_white_space_device.csv.")
        Path file;

        @Override
        void run() {
            checkWith(useCases().registry().importFile(file, progress()));
        }
    }
}
