package ridgeline.cli;

import java.io.Console;
import java.io.File;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;

/**
 * Everything that a command takes from its process, so that a test can run the real command line.
 *
 * @param console present only where a person can be asked
 */
public record Terminal(
        PrintWriter out,
        PrintWriter err,
        Map<String, String> environment,
        Clock clock,
        @Nullable Console console) {
    /** The process's own streams: UTF-8 in a pipe, the console's encoding on a console. */
    static Terminal system() {
        Console console = interactiveConsole();
        Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
        // Windows does not tell the case of a variable's name.
        var environment = new TreeMap<String, String>(
                File.separatorChar == '\\' ? String.CASE_INSENSITIVE_ORDER : Comparator.naturalOrder());
        environment.putAll(System.getenv());
        return new Terminal(
                new PrintWriter(System.out, true, charset),
                new PrintWriter(System.err, true, charset),
                environment,
                Clock.system(ZoneId.systemDefault()),
                console);
    }

    /** Some JDKs after 21 give a console even in a pipe, and say so through a method that 17 lacks. */
    @SuppressWarnings("SystemConsoleNull")
    private static @Nullable Console interactiveConsole() {
        Console console = System.console();
        try {
            return console != null
                            && (boolean) Console.class.getMethod("isTerminal").invoke(console)
                    ? console
                    : null;
        } catch (ReflectiveOperationException e) {
            return console;
        }
    }

    Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
    }

    /** A secret from the environment or a prompt, never from an argument. */
    char[] secret(String variable, String prompt) {
        Optional<String> given = variable(variable);
        if (given.isPresent()) {
            return given.get().toCharArray();
        }
        char[] typed = console == null ? null : console.readPassword("%s: ", prompt);
        if (typed == null) {
            throw Problem.badInput(prompt + " is needed but there is no terminal to prompt on; set " + variable + ".");
        }
        return typed;
    }

    /** Asks a person before a step. Without a terminal nobody is asked, and the step goes ahead. */
    boolean confirm(String question) {
        if (console == null) {
            return true;
        }
        String answer = console.readLine("%s [y/N] ", question);
        return answer != null && answer.strip().toLowerCase(Locale.ROOT).startsWith("y");
    }
}
