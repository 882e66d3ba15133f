package ridgeline.ui.plan;

import static ridgeline.ui.kit.Controls.callouts;
import static ridgeline.ui.kit.Controls.heading;
import static ridgeline.ui.kit.Controls.named;
import static ridgeline.ui.kit.Controls.note;
import static ridgeline.ui.kit.Controls.shownWhen;
import static ridgeline.ui.kit.Controls.text;

import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import ridgeline.base.Progress;
import ridgeline.base.Words;
import ridgeline.site.PlanDifference;
import ridgeline.site.Site;
import ridgeline.site.history.Event;
import ridgeline.site.history.Plan;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.kit.Sheet;
import ridgeline.ui.session.Shell;
import ridgeline.workspace.planning.Planning;

/** Shows what a change would cost the site and its customers, and saves it. */
final class ChangeSheet {
    private ChangeSheet() {}

    static void open(Shell shell, Planning.Proposal proposal, boolean moving, Consumer<Site> saved) {
        Planning planning = shell.useCases().planning();
        Site site = proposal.site();
        Plan plan = proposal.change().plan();
        boolean onAir = site.registration().running().isPresent();
        Sheet sheet = shell.sheets().open(moving ? "Review the move" : "Review the change");
        PlanDifference.between(site.plan(), plan)
                .forEach(difference -> sheet.add(text("Changes the " + difference + ".")));
        sheet.add(
                text("The HAAT will be " + shell.units().haat(proposal.haatM()) + "."),
                heading("Steps you must redo"),
                named("cost", callouts(Tone.ACTION, proposal.cost().lines())));
        CheckBox follow = sheet.form()
                .check(
                        "customers-too",
                        "Plan the new channels for "
                                + Words.count(proposal.stranded().size(), "customer")
                                + " too",
                        true);
        if (!proposal.customers().isEmpty()) {
            sheet.add(heading("Its customers"));
            if (!proposal.stranded().isEmpty()) {
                sheet.add(
                        follow,
                        named(
                                "following",
                                shownWhen(
                                        follow.selectedProperty(),
                                        text("This changes "
                                                + Words.list(proposal.stranded().stream()
                                                        .map(customer -> "'" + customer.name() + "'")
                                                        .toList())
                                                + ". Commence this base station first, then each customer."))),
                        named(
                                "lost-links",
                                shownWhen(
                                        follow.selectedProperty().not(),
                                        new VBox(callouts(Tone.DOUBT, proposal.lostLinks())))));
            }
            sheet.add(callouts(Tone.ACTION, proposal.effects()));
        }
        Consumer<Function<Progress, Planning.Proposal>> save = chosen -> {
            boolean customersToo = follow.isSelected();
            sheet.finish(
                    "Saving",
                    progress -> customersToo
                            ? planning.saveWithCustomers(chosen.apply(progress), progress)
                            : planning.save(chosen.apply(progress)),
                    saved);
        };
        if (onAir && moving) {
            sheet.add(note("The radio stays in service as it is until you move it and measure again."));
        } else if (onAir) {
            sheet.add(
                            note(
                                    "This radio is on the air. If you plan this change, it stays in service as it is until you commence again. If the radio already has these values, correct the record; the rules then apply at once."))
                    .also(
                            "already",
                            "Correct the record",
                            () -> save.accept(progress ->
                                    planning.propose(site, new Event.Changed(plan, false, true), progress)));
        }
        sheet.confirm(
                moving ? "Save the move" : onAir ? "Plan this change" : "Save the change",
                () -> save.accept(progress -> proposal));
    }
}
