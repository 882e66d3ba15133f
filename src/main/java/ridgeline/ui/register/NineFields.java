package ridgeline.ui.register;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.scene.Node;
import ridgeline.ui.kit.Controls;
import ridgeline.ui.session.Shell;

/** The registration's fields as they are signed. A radio takes its height in meters, so feet only stand beside that. */
final class NineFields {
    private static final String HEIGHT = "Height above ground";

    private NineFields() {}

    static Node shown(Shell shell, Map<String, String> fields) {
        return Controls.facts(withFeet(shell, fields), Controls::verbatim);
    }

    /** With buttons that copy each for the radio's own page. Coordinates are never entered in a radio. */
    static Node toCopy(Shell shell, Map<String, String> fields) {
        return Controls.factsToCopy(
                withFeet(shell, fields),
                (name, value) -> name.startsWith("Coordinates")
                        ? ""
                        : name.equals(HEIGHT) ? value.replaceFirst(" m.*", "") : value);
    }

    private static Map<String, String> withFeet(Shell shell, Map<String, String> fields) {
        var shown = new LinkedHashMap<>(fields);
        shown.computeIfPresent(
                HEIGHT,
                (name, meters) ->
                        shell.units().feet() ? meters + " (" + shell.units().sentence(meters) + ")" : meters);
        return shown;
    }
}
