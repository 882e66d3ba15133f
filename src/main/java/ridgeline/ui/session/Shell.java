package ridgeline.ui.session;

import java.time.Instant;
import java.util.Collection;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.Button;
import ridgeline.base.Progress;
import ridgeline.base.Words;
import ridgeline.geo.Units;
import ridgeline.practice.PracticeWorld;
import ridgeline.site.Status;
import ridgeline.ui.kit.Chooser;
import ridgeline.ui.kit.Controls;
import ridgeline.ui.kit.DisplayUnits;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Form;
import ridgeline.ui.kit.Sheets;
import ridgeline.ui.map.MapView;
import ridgeline.workspace.Workspace;
import ridgeline.workspace.wiring.UseCases;

/** What every page is given: the session, the dialogs and the map. */
public record Shell(Session session, Sheets sheets, Chooser chooser, MapView map) {
    public Workspace workspace() {
        return session.workspace();
    }

    public UseCases useCases() {
        return session.useCases();
    }

    public DisplayUnits units() {
        return map.content().units().get();
    }

    public boolean practice() {
        return session.practice().isPresent();
    }

    public String time(Instant instant) {
        return Words.time(instant, workspace().clock().getZone());
    }

    public double lengthM(String typed) {
        return Units.lengthM(units().withLengthUnit(typed));
    }

    public double distanceM(String typed) {
        return Units.lengthM(units().withDistanceUnit(typed));
    }

    public double powerDbm(String typed) {
        return Units.powerDbm(units().withPowerUnit(typed));
    }

    /** Runs one action in the background. A failure is shown under the action's title. */
    public <T> void run(String title, Function<Progress, T> work, Consumer<T> done) {
        session.jobs().run(title, work, done, problem -> sheets.tell(title, problem));
    }

    /** As {@link #run}, for work whose result is a line at the foot of the window. */
    public void report(String title, Function<Progress, String> work) {
        run(title, work, session.news()::set);
    }

    /** Shows what should be read, if there is anything. */
    public void doubts(String title, Collection<?> doubts) {
        if (!doubts.isEmpty()) {
            sheets.tell(title, Controls.Tone.DOUBT, doubts);
        }
    }

    /** The passphrase's field. The practice world's is filled in. */
    public Field passphrase() {
        String known =
                practice() ? PracticeWorld.PASSPHRASE : session.passphrase().get();
        Field field = Form.secret(
                "passphrase",
                practice()
                        ? "Passphrase (filled in for practice)"
                        : known.isEmpty()
                                ? "Your credential's passphrase"
                                : "Passphrase (kept until you are idle for 15 minutes)");
        field.textProperty().set(known);
        return practice() ? field : field.onSecretRead(session.passphrase()::offer);
    }

    /** The button that opens the next step. */
    public Button next(Status status) {
        return Controls.primary("next", "Next: " + status.next().title(), session::goOn);
    }
}
