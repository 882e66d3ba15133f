package ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Keeps the manual's commands and links true to the code and to each other. It runs no command. */
class ManualTest {
    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^ *```[a-z]*\\n(.*?)^ *```$");
    private static final Pattern COMMAND = Pattern.compile("(?m)(?:^ *(?:\\./)?|<\\()ridgeline(?= |$)(.*)");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|([#>|)].*)|([^\\s)]+)");
    private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#]*)(?:#([^)]*))?\\)");

    @Test
    void everyCommandInACodeBlockParses() throws IOException {
        var faults = new ArrayList<String>();
        int commands = 0;
        for (Path page : pages()) {
            for (List<String> arguments : commandsIn(read(page))) {
                commands++;
                faultsOf(arguments).forEach(fault -> faults.add(page + ": " + arguments + ": " + fault));
            }
        }
        assertThat(commands).isGreaterThan(50);
        assertThat(faults).isEmpty();
    }

    @Test
    void commandsAreReadAsAShellWouldReadThem() {
        assertThat(commandsIn("""
                        ridgeline outside a block
                        ```sh
                        ./ridgeline site add "North (2)" \\
                          --agl 30   # a comment
                        ridgeline haat --sites in.csv > out.csv
                        source <(ridgeline completion)
                        ```
                        """))
                .containsExactly(
                        List.of("site", "add", "North (2)", "--agl", "30"),
                        List.of("haat", "--sites", "in.csv"),
                        List.of("completion"));
    }

    @Test
    void aWrongCommandIsCaught() {
        assertThat(faultsOf(List.of("site", "show", "North", "--no-such-flag"))).isNotEmpty();
        assertThat(faultsOf(List.of("site", "shw", "North"))).isNotEmpty();
        assertThat(faultsOf(List.of("site", "merge", "North"))).isNotEmpty();
        assertThat(faultsOf(List.of("site"))).isNotEmpty();
    }

    @Test
    void everyRelativeLinkAnchorAndImageResolves() throws IOException {
        var broken = new ArrayList<String>();
        int links = 0;
        for (Path page : pages()) {
            for (var link : LINK.matcher(prose(page)).results().toList()) {
                links++;
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                String anchor = link.group(2);
                if (!Files.exists(target) || (anchor != null && !anchors(target).contains(anchor))) {
                    broken.add(page + ": " + link.group());
                }
            }
        }
        assertThat(links).isGreaterThan(50);
        assertThat(broken).isEmpty();
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md"), Path.of("CONTRIBUTING.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    private static List<List<String>> commandsIn(String markdown) {
        return CODE_BLOCK
                .matcher(markdown)
                .results()
                .flatMap(block ->
                        COMMAND.matcher(block.group(1).replace("\\\n", " ")).results())
                .map(command -> WORD.matcher(command.group(1))
                        .results()
                        .takeWhile(word -> word.group(2) == null)
                        .map(word -> Objects.requireNonNullElse(word.group(1), word.group(3)))
                        .toList())
                .toList();
    }

    private static List<String> faultsOf(List<String> arguments) {
        var line = new CommandLine(root());
        String[] ordered = Commands.addTo(line, arguments.toArray(String[]::new));
        line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
        try {
            List<CommandLine> named = line.parseArgs(ordered).asCommandLineList();
            return named.get(named.size() - 1).getCommand() instanceof Group
                    ? List.of("it needs a subcommand")
                    : List.of();
        } catch (ParameterException failure) {
            return List.of(failure.getMessage());
        }
    }

    /** Main hides its constructor, and its one entry point would run the command. */
    private static Main root() {
        try {
            var constructor = Main.class.getDeclaredConstructor(Terminal.class);
            constructor.setAccessible(true);
            return constructor.newInstance(Terminal.system());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Main's constructor has changed", e);
        }
    }

    /** The headings' anchors, as GitHub forms them. */
    private static List<String> anchors(Path page) throws IOException {
        return prose(page)
                .lines()
                .filter(line -> line.matches("#+ .*"))
                .map(heading -> heading.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String prose(Path page) throws IOException {
        return CODE_BLOCK.matcher(read(page)).replaceAll("");
    }

    private static String read(Path page) throws IOException {
        return Files.readString(page).replace("\r", "");
    }
}
