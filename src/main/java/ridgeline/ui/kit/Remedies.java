package ridgeline.ui.kit;

import java.util.List;
import java.util.regex.Pattern;

/** Messages name the command that mends a problem. In the window they name the place in its menus. */
final class Remedies {
    private record Rewording(Pattern command, String place) {}

    /** The particular ones come first. */
    private static final List<Rewording> REWORDINGS = List.of(
            phrase("give both to 'ridgeline stations import'", "import both under Set up > Station data"),
            phrase("use 'ridgeline stations add' for", "add by hand"),
            phrase("'ridgeline stations status'", "Set up > Station data"),
            phrase("add --replace if this one is right", "tick the box and try again if this one is right"),
            phrase(
                    "(with|from) 'ridgeline ports'(, or look at a log with 'ridgeline fix --log')?",
                    "in the Ports list"),
            clause("stations", "download or import the FCC's current files under Set up > Station data"),
            clause("terrain", "fetch it, or add its files, under Set up > Terrain"),
            clause("credential", "make or import one under Set up > Credential"),
            clause("database", "add it under Set up > Database"),
            clause("mail", "add one under Set up > Mail, or save drafts for your own mail program"));

    private Remedies() {}

    static String inWindow(String message) {
        if (!message.contains("'ridgeline ") && !message.contains(" --")) {
            return message;
        }
        String reworded = message;
        for (Rewording rewording : REWORDINGS) {
            reworded = rewording.command.matcher(reworded).replaceAll(rewording.place);
        }
        return reworded;
    }

    private static Rewording phrase(String command, String place) {
        return new Rewording(Pattern.compile(command), place);
    }

    /** From the semicolon before a command to the end of its sentence. */
    private static Rewording clause(String command, String place) {
        return phrase("; [^;']*'ridgeline " + command + "[^']*'[^;]*?(?=\\.( |$))", "; " + place);
    }
}
