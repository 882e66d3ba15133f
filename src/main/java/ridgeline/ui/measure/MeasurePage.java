package ridgeline.ui.measure;

import static ridgeline.ui.kit.Controls.button;
import static ridgeline.ui.kit.Controls.callout;
import static ridgeline.ui.kit.Controls.callouts;
import static ridgeline.ui.kit.Controls.card;
import static ridgeline.ui.kit.Controls.column;
import static ridgeline.ui.kit.Controls.facts;
import static ridgeline.ui.kit.Controls.named;
import static ridgeline.ui.kit.Controls.primary;
import static ridgeline.ui.kit.Controls.row;
import static ridgeline.ui.kit.Controls.shownWhen;
import static ridgeline.ui.kit.Controls.small;
import static ridgeline.ui.kit.Controls.styled;
import static ridgeline.ui.kit.Controls.text;

import atlantafx.base.theme.Styles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import ridgeline.base.Words;
import ridgeline.geo.Geodesy;
import ridgeline.gnss.LiveState;
import ridgeline.gnss.MeasureSettings;
import ridgeline.gnss.Measurement;
import ridgeline.gnss.Patience;
import ridgeline.gnss.Receiver;
import ridgeline.gnss.RtkDatum;
import ridgeline.gnss.Trouble;
import ridgeline.practice.PracticeReceiver;
import ridgeline.site.Site;
import ridgeline.site.Status;
import ridgeline.site.Step;
import ridgeline.site.history.RegistrationDetails;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.kit.DisplayUnits;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Form;
import ridgeline.ui.register.FinishSheet;
import ridgeline.ui.session.Page;
import ridgeline.ui.session.Shell;

/** Reads the radio's receiver, live, and shows what it found beside the plan. */
public final class MeasurePage {
    /** Quick enough not to bore, slow enough to watch. */
    private static final Duration PRACTICE_PACE = Duration.ofMillis(60);

    private MeasurePage() {}

    public static Page of(Shell shell, Measuring measuring, Site site, Status status) {
        var form = new Form(shell.session().drafts(), "measure");
        var port = new PortField(
                shell,
                new Form(
                        shell.session().drafts(),
                        "measure-model/" + site.plan().radio().fccId()),
                site.plan().radio());
        Field epochs = form.text("epochs", "GPS readings to average", String.valueOf(MeasureSettings.DEFAULT_EPOCHS));
        Field external = new Form(shell.session().drafts(), "measure-site/" + site.id())
                .text("external", "If the GPS is not in the radio, how far off is it?", "")
                .hint("It is in the radio");
        ObservableValue<Boolean> running = measuring.attempt().map(Measuring.Attempt::running);
        VBox settings = column(port, epochs, external);

        var plots = new Plots(shell.units(), shell.map().content().dark().get());
        VBox progress = named("measuring", column());
        Subscription following = measuring.attempt().subscribe(attempt -> {
            LiveState live = attempt.siteId().equals(site.id()) ? attempt.live() : null;
            plots.show(live == null ? List.of() : live.inView(), live == null ? List.of() : live.scatter());
            plots.setVisible(live != null || site.measurement().isEmpty());
            plots.setManaged(plots.isVisible());
            progress.getChildren()
                    .setAll(describe(shell, site, attempt).stream().toList());
        });

        boolean measured = site.measurement().isPresent() && status.next() != Step.MEASURE;
        Button start = button("measure", measured ? "Measure again" : "Start measuring", Field.guarded(() -> {
            Receiver receiver = port.read(() -> PracticeReceiver.at(
                    site.plan().position(), shell.workspace().clock(), PRACTICE_PACE));
            Double externalM = external.readOptional(shell::lengthM);
            measuring.start(
                    site,
                    receiver,
                    epochs.read(count -> new MeasureSettings(
                            Integer.parseInt(count), externalM, RtkDatum.UNKNOWN, Patience.ATTENDED)));
        }));
        start.setDisable(site.retired());
        ObservableValue<Boolean> idle = running.map(busy -> !busy);
        var actions = new ArrayList<Node>(List.of(
                shownWhen(running, button("stop", "Stop", measuring::stop)),
                shownWhen(idle, measured ? start : styled(start, Styles.ACCENT))));
        if (measured && FinishSheet.offered(shell, site, status)) {
            actions.add(shownWhen(idle, button("next", "One step at a time", shell.session()::goOn)));
            actions.add(shownWhen(idle, primary("finish", "Register and start…", () -> FinishSheet.open(shell, site))));
        } else if (measured) {
            actions.add(shownWhen(idle, shell.next(status)));
        }
        return new Page(
                column(
                        progress,
                        shownWhen(
                                idle,
                                new VBox(site.measurement()
                                        .map(found -> result(shell, site, found))
                                        .orElse(settings))),
                        plots,
                        shownWhen(idle, new VBox(site.measurement().isPresent() ? settings : new Region()))),
                actions,
                following);
    }

    private static Optional<Node> describe(Shell shell, Site site, Measuring.Attempt attempt) {
        LiveState live = attempt.live();
        if (!attempt.siteId().equals(site.id())) {
            return attempt.running()
                    ? Optional.of(callout(Tone.WAIT, "Another site is being measured."))
                    : Optional.empty();
        }
        if (attempt.failure() != null) {
            return Optional.of(callout(Tone.BAD, attempt.failure().getMessage()));
        }
        if (!attempt.running()) {
            return Optional.empty();
        }
        if (live == null) {
            return Optional.of(callout(Tone.WAIT, "Opening the port…"));
        }
        Trouble trouble = live.trouble();
        var bar = new ProgressBar(live.fraction());
        bar.setMaxWidth(Double.MAX_VALUE);
        return Optional.of(callout(
                trouble == null ? Tone.WAIT : Tone.DOUBT,
                text(live.epochs() + " of " + live.epochsWanted() + " readings", "strong"),
                bar,
                text(
                        trouble != null
                                ? trouble.message()
                                : "GPS fix: " + live.fixType().words() + ", "
                                        + Words.count(live.satellitesUsed(), "satellite") + " used, scatter "
                                        + shell.units().length(live.scatterM(), 1) + ".")));
    }

    private static Node result(Shell shell, Site site, Measurement measurement) {
        DisplayUnits units = shell.units();
        var facts = new LinkedHashMap<String, String>();
        facts.put("Measured (NAD 83)", measurement.nad83().toString());
        facts.put("Uncertainty (95%)", units.length(measurement.uncertaintyM(), 1));
        double offPlanM = Geodesy.distanceM(site.plan().position(), measurement.nad83());
        String offPlan = offPlanM < 1000 ? units.length(offPlanM, 1) : units.distance(offPlanM);
        facts.put("From the plan", offPlan);
        facts.put("GPS fix", measurement.fixType() + ", " + Words.count(measurement.satellites(), "satellite"));

        return column(
                callouts(
                        Tone.DOUBT,
                        offPlanM > RegistrationDetails.DRIFT_M
                                ? List.of("That is " + offPlan + " from the plan; check that this is the right site.")
                                : List.of()),
                card(facts(facts), row(small("zoom-measured", "Show it beside the plan", shell.map()::showCloseUp))),
                callouts(Tone.DOUBT, measurement.warnings()));
    }
}
