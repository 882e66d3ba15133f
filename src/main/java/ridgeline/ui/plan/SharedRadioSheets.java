package ridgeline.ui.plan;

import static ridgeline.ui.kit.Controls.text;

import java.util.Map;
import ridgeline.site.Site;
import ridgeline.site.history.Event;
import ridgeline.site.history.Plan;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Sheet;
import ridgeline.ui.session.Shell;
import ridgeline.workspace.planning.PlanField;

/** The dialogs about a serial number that another site has too. */
final class SharedRadioSheets {
    private final Shell shell;

    SharedRadioSheets(Shell shell) {
        this.shell = shell;
    }

    private void correctSerial(Site saved) {
        var planning = shell.useCases().planning();
        Sheet sheet = shell.sheets().open("Correct the serial number");
        Field serial = sheet.form()
                .text(
                        "right-serial",
                        "Serial number on the radio's label",
                        saved.plan().radio().serial());
        sheet.add(serial).confirm("Save", () -> {
            Plan plan = serial.read(typed ->
                    planning.form(saved.plan(), Map.of(PlanField.SERIAL, typed)).plan());
            sheet.finish(
                    "Saving",
                    progress -> planning.save(planning.propose(saved, new Event.Changed(plan, false, true), progress)),
                    this::ask);
        });
    }

    void ask(Site saved) {
        var planning = shell.useCases().planning();
        shell.run(
                "Checking the serial number",
                progress -> planning.sharingRadio(saved),
                others -> others.forEach(other -> {
                    Sheet sheet = shell.sheets()
                            .open("This radio is at another site too")
                            .closeWord("Leave it");
                    sheet.add(
                            text(
                                    "Serial number " + saved.plan().radio().serial() + " is also in use at '"
                                            + other.name()
                                            + "'. Check the radio's label. If the radio really came from there, that site must go out of service."));
                    sheet.also(
                            "take-radio",
                            "It came from there",
                            () -> sheet.finish(
                                    "Saving", progress -> planning.takeRadioFrom(other, saved), retired -> {}));
                    sheet.confirm("Correct the serial number", () -> {
                        sheet.close();
                        correctSerial(saved);
                    });
                }));
    }
}
