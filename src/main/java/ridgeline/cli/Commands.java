package ridgeline.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The table of commands. Only the one that is named is loaded, since picocli reads each by reflection. */
final class Commands {
    private static final List<String> NAMES = List.of(
            "practice",
            "site",
            "site add",
            "site import",
            "site export",
            "site list",
            "site show",
            "site consult",
            "site notify",
            "site notified",
            "site bounced",
            "site reply",
            "site calendar",
            "site measure",
            "site register",
            "site sheet",
            "site commence",
            "site change",
            "site retire",
            "site history",
            "site correct",
            "site reconcile",
            "site record",
            "site watch",
            "site checklist",
            "site pushed",
            "device",
            "fence",
            "outbox",
            "fix",
            "ports",
            "haat",
            "haat-map",
            "terrain",
            "stations",
            "contacts",
            "mail",
            "credential",
            "database",
            "export",
            "import",
            "verify",
            "backup",
            "restore",
            "settings",
            "doctor",
            "completion");

    private static final Set<String> TAKE_A_VALUE = Set.of("--home", "--terrain");
    private static final Set<String> SHARED = Set.of("--home", "--terrain", "--offline", "--json");

    /** Holds the commands about one site. */
    @Command(description = "Plan, notify, measure, register and commence a site.")
    static final class SiteCommand extends Group {}

    private Commands() {}

    /** Adds what these arguments need, and returns them with any leading shared options moved behind the command. */
    static String[] addTo(CommandLine root, String... arguments) {
        var words = new ArrayList<>(List.of(arguments));
        var shared = new ArrayList<String>();
        while (!words.isEmpty() && SHARED.contains(words.get(0).replaceFirst("=.*", ""))) {
            String option = words.remove(0);
            shared.add(option);
            if (TAKE_A_VALUE.contains(option) && !words.isEmpty()) {
                shared.add(words.remove(0));
            }
        }
        String first = words.isEmpty() ? "" : words.get(0);
        String firstTwo = words.size() < 2 ? first : first + " " + words.get(1);
        for (String name : NAMES) {
            boolean wanted = (NAMES.contains(firstTwo) && !firstTwo.equals("site"))
                    ? name.equals(firstTwo) || name.equals(first)
                    : !NAMES.contains(first) || name.equals(first) || name.startsWith(first + " ");
            if (wanted) {
                add(root, name);
            }
        }
        words.addAll(words.contains("--") ? words.indexOf("--") : words.size(), shared);
        return words.toArray(String[]::new);
    }

    private static void add(CommandLine root, String name) {
        var type = new StringBuilder("ridgeline.cli.");
        for (String word : name.split("[ -]", -1)) {
            type.append(Character.toUpperCase(word.charAt(0))).append(word.substring(1));
        }
        try {
            Class<?> command = name.equals("site") ? SiteCommand.class : Class.forName(type + "Command");
            CommandLine parent = name.startsWith("site ")
                    ? Objects.requireNonNull(root.getSubcommands().get("site"))
                    : root;
            parent.addSubcommand(name.substring(name.indexOf(' ') + 1), command);
        } catch (ClassNotFoundException e) {
            // Not built yet.
        }
    }
}
