package ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import ridgeline.testing.Cli;
import ridgeline.testing.TestClock;
import ridgeline.testing.Tool;

class CommandsTest {
    @TempDir
    Path home;

    private Cli cli() {
        return new Cli(home, new TestClock());
    }

    private static List<String> loadedFor(String... arguments) {
        return commandsFor(arguments)
                .map(command -> command.qualifiedName().replaceFirst("root ", ""))
                .toList();
    }

    private static Stream<CommandSpec> commandsFor(String... arguments) {
        var root = new CommandLine(CommandSpec.create().name("root"));
        Commands.addTo(root, arguments);
        return below(root.getCommandSpec());
    }

    private static Stream<CommandSpec> below(CommandSpec parent) {
        return parent.subcommands().values().stream()
                .map(CommandLine::getCommandSpec)
                .flatMap(child -> Stream.concat(Stream.of(child), below(child)));
    }

    @Test
    void everyCommandHasHelp() {
        List<String> names = loadedFor("--help");
        assertThat(names).contains("haat-map", "site add", "stations affected", "practice database", "doctor");
        for (String name : names) {
            Cli.Result help = cli().ok((Object[]) (name + " --help").split(" ", -1));
            assertThat(help.out()).startsWith("Usage: ridgeline " + name);
            assertThat(help.err()).isEmpty();
        }
        assertThat(home).isEmptyDirectory();
    }

    @Test
    void everyCommandOptionAndParameterIsDescribed() {
        assertThat(commandsFor("--help")).allSatisfy(command -> {
            assertThat(String.join("", command.usageMessage().description()))
                    .as(command.qualifiedName())
                    .isNotBlank();
            command.args().forEach(argument -> assertThat(String.join("", argument.description()))
                    .as("%s of %s", argument, command.qualifiedName())
                    .isNotBlank());
        });
    }

    @Test
    void onlyTheNamedCommandIsLoaded() {
        assertThat(loadedFor("haat", "--at", "40,-111")).containsExactly("haat");
        assertThat(loadedFor("--home", "doctor", "site", "show", "list")).containsExactly("site", "site show");
        assertThat(loadedFor("--version")).isEmpty();
        assertThat(loadedFor("--home", "x")).isEmpty();
    }

    @Test
    void helpIsAlsoACommand() {
        assertThat(cli().ok("help").out()).isEqualTo(cli().ok("--help").out());
        assertThat(cli().ok("help", "site", "add").out())
                .isEqualTo(cli().ok("site", "add", "--help").out());
        assertThat(cli().exits(2, "help", "site", "paint").err()).contains("'site paint'", "ridgeline site --help");
    }

    @Test
    void aGroupAloneListsItsCommands() {
        assertThat(cli().ok("site").out()).contains("Commands:", "commence", "checklist");
        assertThat(cli().ok("terrain").out()).contains("Commands:", "fetch");
    }

    @Test
    void aMisspeltCommandGetsASuggestion() {
        assertThat(cli().exits(2, "docter").err()).contains("did you mean doctor");
        assertThat(cli().exits(2, "site", "comence", "x").err()).contains("did you mean commence");
    }

    @Test
    void bashCompletesCommandsAndOptions() throws Exception {
        Path script = Files.writeString(
                home.resolve("completion"), cli().ok("completion").out());
        String complete =
                "compopt() { :; }; source \"$0\"; COMP_WORDS=(\"$@\"); COMP_CWORD=$(($# - 1)); COMP_LINE=\"$*\"; _complete_ridgeline; echo \"${COMPREPLY[*]}\"";
        assertThat(Tool.run("bash", "-c", complete, script, "ridgeline", "site", "comm"))
                .isEqualTo("commence\n");
        assertThat(Tool.run("bash", "-c", complete, script, "ridgeline", "site", "measure", "--epo"))
                .isEqualTo("--epochs\n");
    }
}
