package ridgeline.ui;

import java.util.Map;
import ridgeline.base.Problem;
import ridgeline.workspace.Home;

/** Opens the window. */
public final class Desktop {
    private Desktop() {}

    public static void open(Home home, boolean practice, Map<String, String> environment) {
        if (!environment.isEmpty()) {
            throw Problem.failed("The window is not built yet; use the command line.");
        }
    }
}
