package ridgeline.ui.commence;

import static ridgeline.ui.kit.Controls.button;
import static ridgeline.ui.kit.Controls.callout;
import static ridgeline.ui.kit.Controls.callouts;
import static ridgeline.ui.kit.Controls.column;
import static ridgeline.ui.kit.Controls.heading;
import static ridgeline.ui.kit.Controls.named;
import static ridgeline.ui.kit.Controls.note;
import static ridgeline.ui.kit.Controls.primary;
import static ridgeline.ui.kit.Controls.text;

import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import ridgeline.site.Blocker;
import ridgeline.site.Site;
import ridgeline.site.Status;
import ridgeline.site.Step;
import ridgeline.site.StepStatus;
import ridgeline.site.history.MakerDuty;
import ridgeline.ui.kit.Controls;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.papers.PapersPage;
import ridgeline.ui.register.ByRadioSheets;
import ridgeline.ui.session.Page;
import ridgeline.ui.session.Rehearsing;
import ridgeline.ui.session.Shell;
import ridgeline.ui.session.View;

/** Says "cleared", or all that stands in the way, and starts service. */
public final class CommencePage {
    private CommencePage() {}

    public static Page of(Shell shell, Site site, Status status) {
        StepStatus step = status.steps().get(status.steps().size() - 1);
        boolean done = step.state() == StepStatus.State.DONE;
        VBox body = column();
        Instant until = status.clearedUntil();
        if (done) {
            body.getChildren()
                    .add(
                            note(
                                    "From now on the radio re-checks its channels with the database by itself (47 CFR 15.711(h)). To follow those checks, open Operate."));
        } else if (until != null) {
            body.getChildren()
                    .add(named(
                            "cleared",
                            callout(
                                    Tone.GOOD,
                                    text("Cleared", "figure"),
                                    text("Until " + shell.time(until)
                                            + (site.registration().byRadio()
                                                    ? "."
                                                    : ". Commencing asks the database once more.")))));
        } else {
            body.getChildren()
                    .add(named(
                            "not-cleared",
                            callout(
                                    Tone.BAD,
                                    text("Not cleared", "figure"),
                                    text(
                                            status.inService() && status.cease() == null
                                                    ? "What is planned may not go on the air yet."
                                                    : "The radio may not transmit."))));
            body.getChildren()
                    .add(callouts(
                            Tone.PLAIN,
                            status.blockers().stream()
                                    .filter(blocker -> !blocker.equals(step.shows()))
                                    .toList()));
            if (status.channelRefusal().isPresent()
                    && site.registration().lastAnswer().isPresent()) {
                body.getChildren()
                        .add(Controls.row(Controls.small(
                                "change-channels",
                                "Change the planned channels or power",
                                () -> shell.session().view().set(View.PLAN))));
            }
        }
        body.getChildren()
                .addAll(
                        heading("The manufacturer's duties"),
                        note(
                                "Confirm these from the radio's papers. The record prints each as confirmed or not; they do not hold up the start."),
                        duties(shell, site));
        return new Page(body, actions(shell, site, status, done), Subscription.EMPTY);
    }

    private static List<Node> actions(Shell shell, Site site, Status status, boolean done) {
        Button sheet = button("radio-sheet", "Settings sheet…", () -> PapersPage.radioSheet(shell, site));
        if (done) {
            return List.of(sheet, primary("record", "Print the record…", () -> PapersPage.record(shell, site)));
        }
        if (status.next() != Step.COMMENCE) {
            return List.of(shell.next(status));
        }
        boolean waiting = status.blockers().stream().anyMatch(Blocker::onlyWaiting);
        if (waiting && shell.practice()) {
            return List.of(sheet, Rehearsing.skipButton(shell, site, true));
        }
        if (site.registration().byRadio() && !status.cleared() && !waiting) {
            return List.of(sheet, primary("offered", "Enter its channels…", () -> ByRadioSheets.offered(shell, site)));
        }
        Button commence = primary(
                "commence",
                "Commence",
                () -> shell.run(
                        "Commencing",
                        progress -> shell.useCases().commencing().commence(site.name(), progress),
                        asked -> {
                            shell.session()
                                    .news()
                                    .set("Recorded the start of '"
                                            + asked.site().name() + "'.");
                            shell.doubts("The database also says", asked.notes());
                        }));
        commence.setDisable(waiting || site.retired());
        return List.of(sheet, commence);
    }

    private static Node duties(Shell shell, Site site) {
        var confirmed =
                new HashSet<>(site.deployment().confirmedDuties(site.plan().radio()));
        return column(Arrays.stream(MakerDuty.values())
                .map(duty -> {
                    var box = named(
                            "duty-" + duty.name().toLowerCase(Locale.ROOT),
                            new CheckBox(duty.statement() + " (" + duty.rule() + ")"));
                    box.setWrapText(true);
                    box.setMinHeight(Region.USE_PREF_SIZE);
                    box.setSelected(confirmed.contains(duty));
                    box.setOnAction(event -> {
                        if (!confirmed.add(duty)) {
                            confirmed.remove(duty);
                        }
                        Set<MakerDuty> now = Set.copyOf(confirmed);
                        shell.session()
                                .jobs()
                                .run(
                                        "Recording",
                                        progress -> shell.useCases().devices().confirm(site, now),
                                        saved -> {},
                                        problem -> {
                                            shell.session().revise();
                                            shell.sheets().tell("The manufacturer's duties", problem);
                                        });
                    });
                    return box;
                })
                .toList());
    }
}
