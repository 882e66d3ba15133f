package ridgeline.ui.session;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import ridgeline.site.Site;
import ridgeline.ui.kit.Controls;

/** What only the practice world offers. */
public final class Rehearsing {
    private Rehearsing() {}

    public static Button skipButton(Shell shell, Site site, boolean main) {
        Button button = Controls.button(
                "skip",
                "Skip the four days",
                () -> shell.report("Skipping the four days", progress -> {
                    shell.session().practice().orElseThrow().skipWait(site);
                    return "The practice clock now says "
                            + shell.time(shell.workspace().clock().instant()) + ".";
                }));
        return main ? Controls.styled(button, Styles.ACCENT) : button;
    }
}
