package ridgeline.ui.notify;

import static ridgeline.ui.kit.Controls.shares;
import static ridgeline.ui.kit.Controls.text;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.control.CheckBox;
import ridgeline.site.Site;
import ridgeline.site.history.Event;
import ridgeline.site.history.SentTime;
import ridgeline.ui.kit.Choice;
import ridgeline.ui.kit.Chooser;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Sheet;
import ridgeline.ui.session.Shell;
import ridgeline.workspace.notifying.NoticeForm;
import ridgeline.workspace.notifying.Replies;

/** The dialogs for what comes back: a bounce, a reply, and a request for operating times. */
final class ReplySheets {
    private final Shell shell;
    private final Site site;
    private final Replies replies;

    ReplySheets(Shell shell, Site site) {
        this.shell = shell;
        this.site = site;
        replies = shell.useCases().replies();
    }

    void bounce(String callSign) {
        Sheet sheet = shell.sheets().open("The notice came back", "bounce/" + site.id() + "/" + callSign);
        Field reason = sheet.form().text("reason", "What the bounce said", "");
        sheet.add(
                        text(
                                "A notice that comes back does not count. Send it again; the four days will run from then."),
                        reason)
                .confirm("Record the bounce", () -> {
                    String why = reason.text();
                    sheet.finish(
                            "Recording",
                            progress -> shell.useCases().noticeRecorder().bounced(site.name(), callSign, why),
                            recorded -> {});
                });
    }

    void reply(String from, List<String> callSigns, String contact) {
        Sheet sheet = shell.sheets().open("Log a reply from " + from, "reply/" + site.id() + "/" + from);
        Choice<String> station = sheet.form().choice("station", "For", callSigns, callSign -> callSign);
        Field person = sheet.form().text("person", "From", contact);
        Field text = sheet.form().lines("text", "What it says", "");
        Field received =
                sheet.form().text("received", "Received: now, or a date", "now").calendar();
        CheckBox asks =
                sheet.form().check("asks-times", "It asks for the operating times (47 CFR 15.709(g)(1)(ii)(D))", false);
        sheet.add(shares(station, person), text, received, asks).confirm("Log", () -> {
            String callSign = station.value();
            String who = person.required();
            String said = text.text();
            boolean asksTimes = asks.isSelected();
            SentTime when = received.read(
                    typed -> SentTime.parse(typed, shell.workspace().clock()));
            sheet.finish(
                    "Logging", progress -> replies.received(site, callSign, who, said, when, asksTimes), logged -> {});
        });
    }

    void answer(Event.Replied request) {
        String callSign = request.station().callSign();
        Sheet sheet = shell.sheets()
                .open("Operating times for " + callSign, "times/" + site.id() + "/" + callSign)
                .wide(640);
        Field times = sheet.form().lines("times", "When the radio operates", "Continuously, 24 hours a day.");
        var sending = new SendingFields(shell, sheet.form());
        var copy = new AtomicReference<Path>();
        sheet.add(
                        text("Write the answer, send it, and then mark it as sent. The request stays open until then."),
                        times,
                        sending)
                .also("write-answer", "Write the answer…", () -> {
                    String said = times.required();
                    shell.chooser()
                            .save(
                                    "Save the answer",
                                    Chooser.fileName(
                                            callSign, sending.how() == NoticeForm.EMAIL ? "times.eml" : "times.pdf"))
                            .ifPresent(file -> sheet.work(
                                    "Writing",
                                    progress -> replies.writeAnswer(site, callSign, said, file),
                                    warnings -> {
                                        copy.set(file);
                                        sheet.say(
                                                Tone.GOOD,
                                                ("Wrote " + file + ". " + String.join(" ", warnings)).strip());
                                    }));
                })
                .confirm("Mark as sent", () -> {
                    String said = times.required();
                    NoticeForm how = sending.how();
                    SentTime when = sending.when();
                    sheet.finish(
                            "Recording",
                            progress -> replies.answered(site, callSign, "", how, said, when, copy.get()),
                            answered -> {});
                });
    }
}
