package ridgeline.cli;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ridgeline.geo.Units;
import ridgeline.workspace.RadioPresets;

@Command(
        description = "Your radio models: FCC ID, power, gain and sensitivity.",
        subcommands = {RadioCommand.Add.class, RadioCommand.ListAll.class, RadioCommand.Remove.class})
final class RadioCommand extends Group {
    @Command(name = "add", description = "Add a model, or replace the one with this name.", sortOptions = false)
    static final class Add extends Action {
        @Parameters(paramLabel = "NAME", description = "A short name of your choice.")
        String name;

        @Option(names = "--fcc-id", required = true, paramLabel = "ID", description = "Its FCC ID.")
        String fccId;

        @Option(names = "--eirp", paramLabel = "P", description = "Its usual EIRP.")
        @Nullable
        String eirp;

        @Option(names = "--gain", paramLabel = "DBI", description = "Its usual antenna's gain.")
        @Nullable
        Double gainDbi;

        @Option(
                names = "--sensitivity",
                paramLabel = "DBM",
                description = "The weakest signal that gives the rate you need.")
        @Nullable
        Double sensitivityDbm;

        @Override
        void run() {
            var preset = new RadioPresets.Preset(
                    name, fccId, eirp == null ? null : Units.powerDbm(eirp), gainDbi, sensitivityDbm);
            useCases().radioPresets().save(preset);
            printJson(preset);
            say("Saved " + preset + ".");
        }
    }

    @Command(name = "list", description = "List the models.")
    static final class ListAll extends Action {
        @Override
        void run() {
            List<RadioPresets.Preset> presets = useCases().radioPresets().list();
            printJson(Map.of("radios", presets));
            presets.forEach(preset -> say(preset.toString()));
            if (presets.isEmpty()) {
                say("There are no radio models yet; use 'ridgeline radio add'.");
            }
        }
    }

    @Command(name = "remove", description = "Remove a model. No site changes.")
    static final class Remove extends Action {
        @Parameters(paramLabel = "NAME", description = "The model's name.")
        String name;

        @Override
        void run() {
            useCases().radioPresets().remove(name);
            printJson(Map.of("removed", name));
            say("Removed " + name + ".");
        }
    }
}
