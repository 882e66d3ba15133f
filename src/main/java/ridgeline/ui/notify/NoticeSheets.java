package ridgeline.ui.notify;

import static ridgeline.ui.kit.Controls.callouts;
import static ridgeline.ui.kit.Controls.copyable;
import static ridgeline.ui.kit.Controls.note;
import static ridgeline.ui.kit.Controls.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.TextArea;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.paperwork.Printed;
import ridgeline.site.Site;
import ridgeline.site.history.SentTime;
import ridgeline.stations.AffectedStation;
import ridgeline.ui.kit.Choice;
import ridgeline.ui.kit.Chooser;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Form;
import ridgeline.ui.kit.Sheet;
import ridgeline.ui.papers.PdfSheet;
import ridgeline.ui.session.ChannelChart;
import ridgeline.ui.session.Shell;
import ridgeline.ui.setup.DatabasesTopic;
import ridgeline.ui.setup.SetupSheet;
import ridgeline.workspace.notifying.LicenseeNotice;
import ridgeline.workspace.notifying.MailAccount;
import ridgeline.workspace.notifying.NoticeForm;
import ridgeline.workspace.notifying.NoticeMailer;
import ridgeline.workspace.notifying.NoticeRecorder;
import ridgeline.workspace.notifying.NoticeWriter;
import ridgeline.workspace.registering.Consulting;
import ridgeline.workspace.registering.Database;

/** The dialogs that take notices out: the database check, the preview, the three ways to send, and recording a sending. */
final class NoticeSheets {
    private final Shell shell;
    private final Site site;
    private final NoticeWriter notices;

    NoticeSheets(Shell shell, Site site) {
        this.shell = shell;
        this.site = site;
        notices = shell.useCases().noticeWriter();
    }

    void consult() {
        Sheet sheet = shell.sheets().open("Check with a database", "consult/" + site.id());
        var consulting = shell.useCases().consulting();
        List<Database> databases = DatabasesTopic.designated(shell);
        Field reference = sheet.form().lines("reference", "Who answered, when, and what they said", "");
        Choice<Optional<Boolean>> allowed = sheet.form()
                .choice(
                        "allowed",
                        "Did the operator allow this height and power?",
                        List.of(Optional.empty(), Optional.of(true), Optional.of(false)),
                        answer -> answer.map(yes -> yes ? "Yes" : "No").orElse("Choose one"));
        Field haat = sheet.form()
                .text("database-haat", "The operator's HAAT, if it gave one", "")
                .hint(shell.units().lengthUnit());
        sheet.add(
                text(
                        "Before notices go out, a white space database must be contacted about this height and power (47 CFR 15.709(g)(1)(ii)(A)). The usual way is to ask its operator and record the answer, since most databases refuse a query for a radio that is not registered."));
        Runnable record = () -> {
            String said = reference.required();
            boolean yes = allowed.value()
                    .orElseThrow(() -> Problem.badInput("Choose Yes or No for whether the operator allowed it."));
            Double haatM = haat.readOptional(shell::lengthM);
            Consumer<Boolean> save = confirmed -> sheet.finish(
                    "Recording the check",
                    progress -> consulting.recordReference(site.name(), said, yes, haatM, confirmed, progress),
                    checked -> {});
            if (haatM == null
                    || site.survey().isEmpty()
                    || !site.consultation(said, haatM, null, List.of(), false).awaitsConfirmation()) {
                save.accept(false);
                return;
            }
            Sheet ask = shell.sheets().open("Is this HAAT right?").closeWord("Go back");
            ask.add(text("You typed " + shell.units().haat(haatM) + ", far below Ridgeline's "
                            + shell.units()
                                    .haat(site.survey().orElseThrow().haat().decidingM())
                            + ". If you confirm it, it decides whether TV stations must be notified."))
                    .also("confirm-haat", "Yes, the operator said so", () -> {
                        ask.close();
                        save.accept(true);
                    });
        };
        if (databases.isEmpty()) {
            sheet.add(reference, allowed, haat).confirm("Record the answer", record);
            return;
        }
        Choice<Database> database = sheet.form().choice("database", "Database", databases, Database::id);
        sheet.add(reference, allowed, haat, note("Or try a planning query, which registers nothing."), database)
                .also("record-answer", "Record the answer", record)
                .confirm("Ask the database", () -> {
                    if (!reference.text().isEmpty() || !haat.text().isEmpty()) {
                        throw Problem.badInput(
                                "Asking would drop what you typed; press Record the answer to keep it, or empty those fields.");
                    }
                    String id = database.value().id();
                    sheet.finish(
                            "Asking the database",
                            progress -> consulting.ask(site.name(), id, progress),
                            this::showAnswer);
                });
    }

    private void showAnswer(Consulting.Result result) {
        Double haatM = result.offer().haatM();
        shell.sheets()
                .open("The database answered")
                .closeWord("Close")
                .add(
                        text(
                                haatM == null
                                        ? "It gave no HAAT."
                                        : "Its HAAT is " + shell.units().haat(haatM) + "."),
                        ChannelChart.answer(
                                result.offer().availability(),
                                site.plan().emission().channels(),
                                shell),
                        callouts(Tone.DOUBT, result.warnings()));
    }

    /** Shows the due notices, for these stations or with none for all, and the ways to send them. */
    void preview(List<String> only) {
        shell.run("Preparing the notices", progress -> notices.ready(site.name(), progress), ready -> {
            List<LicenseeNotice> due = notices.due(ready).stream()
                    .filter(notice -> only.isEmpty() || !Collections.disjoint(notice.callSigns(), only))
                    .toList();
            if (due.isEmpty()) {
                return;
            }
            Sheet sheet = shell.sheets()
                    .open(Words.count(due.size(), "notice") + " to send", "notices")
                    .wide(760)
                    .closeWord("Close");
            Choice<LicenseeNotice> shown = sheet.form()
                    .choice(
                            "notice",
                            "Notice to",
                            due,
                            notice -> notice.licensee() + " (" + Words.list(notice.callSigns()) + ")");
            TextArea letter = copyable("The notice's text", "", 15);
            shown.words()
                    .subscribe(words ->
                            letter.setText(notices.letter(ready, shown.value()).plainText()));
            sheet.add(
                    shown,
                    letter,
                    note(
                            "Only a message that the mail server accepts, or one that you mark as sent, starts the four days. Letters and drafts do not."));
            sheet.also("drafts", "Save email drafts…", () -> shell.chooser()
                    .folder("Where the drafts go")
                    .ifPresent(folder -> sheet.finish(
                            "Writing the drafts",
                            progress -> notices.writeDrafts(site.name(), only, folder, progress),
                            written -> {
                                shell.session()
                                        .news()
                                        .set("Wrote "
                                                + Words.count(written.files().size(), "draft") + " in " + folder
                                                + ". Send them, then mark them as sent.");
                                shell.doubts("About these drafts", written.warnings());
                            })));
            if (!shell.practice()) {
                sheet.also("email", "Send by email…", () -> email(sheet, only, false));
            }
            sheet.confirm("Print letters…", () -> letters(sheet, only));
        });
    }

    private void letters(Sheet sheet, List<String> only) {
        Path file = shell.workspace().home().resolve("cache").resolve("letters.pdf");
        sheet.finish(
                "Writing the letters",
                progress -> {
                    NoticeWriter.Written written = notices.writeLetters(site.name(), only, file, progress);
                    try {
                        return new Printed(Files.readAllBytes(file), written.warnings());
                    } catch (IOException e) {
                        throw Problem.cannotRead(file, e);
                    }
                },
                printed -> PdfSheet.open(
                        shell,
                        "Mail the letters, then mark them as sent",
                        Chooser.fileName(site.name(), "letters.pdf"),
                        printed));
    }

    private void email(Sheet from, List<String> only, boolean again) {
        if (MailAccount.load(shell.workspace().home()).isEmpty()) {
            SetupSheet.open(shell, SetupSheet.Topic.MAIL);
            return;
        }
        var mailing = shell.useCases().noticeMailer();
        from.finish(
                "Preparing the messages", progress -> mailing.preview(site.name(), only, again, progress), preview -> {
                    Sheet sheet = shell.sheets()
                            .open("Send " + Words.count(preview.outgoing().size(), "message"));
                    preview.outgoing()
                            .forEach(out -> sheet.add(text(out.notice().licensee() + ": "
                                    + out.email().to().address())));
                    sheet.add(callouts(Tone.DOUBT, preview.held()));
                    if (preview.held().stream().anyMatch(NoticeMailer.Left::uncertain)) {
                        sheet.also("again", "Resend unconfirmed emails", () -> email(sheet, only, true));
                    }
                    if (preview.outgoing().isEmpty()) {
                        return;
                    }
                    MailAccount account = MailAccount.required(shell.workspace().home());
                    Field password = Form.secret("mail-password", "Password for " + account.server() + " (not stored)");
                    if (account.needsPassword()) {
                        sheet.add(password);
                    }
                    sheet.confirm("Send", () -> {
                        char[] secret = password.secret();
                        sheet.finish("Sending", progress -> mailing.send(preview, secret, progress), result -> {
                            shell.session()
                                    .news()
                                    .set("The mail server accepted "
                                            + Words.count(result.accepted().size(), "notice") + ".");
                            shell.doubts("These are still due", result.left());
                        });
                    });
                });
    }

    /** For these stations, or with none for {@link NoticeRecorder#everyone}. */
    void recordSending(List<String> callSigns, String usualPerson) {
        Sheet sheet = shell.sheets().open("Mark as sent", "sent/" + site.id() + "/" + Words.list(callSigns));
        List<String> stations = callSigns.isEmpty()
                ? NoticeRecorder.everyone(site).stream()
                        .map(AffectedStation::callSign)
                        .toList()
                : callSigns;
        List<String> people = notices.due(site).stream()
                .map(notice -> notice.contact().person())
                .distinct()
                .toList();
        Field person = sheet.form()
                .text(
                        "person",
                        "Person contacted",
                        usualPerson.isEmpty() && people.size() == 1 ? people.get(0) : usualPerson)
                .hint("Chief engineer");
        var sending = new SendingFields(shell, sheet.form());
        sheet.add(
                        text("The notice went to " + Words.list(stations)
                                + ". Record it only after you have sent it: the four days run from this time."),
                        person,
                        sending)
                .confirm("Record", () -> {
                    String who = person.required();
                    NoticeForm how = sending.how();
                    SentTime when = sending.when();
                    Runnable save = () -> sheet.finish(
                            "Recording",
                            progress -> shell.useCases()
                                    .noticeRecorder()
                                    .sent(site.name(), stations, who, how, when, progress),
                            recorded -> shell.doubts("About this notice", recorded.warnings()));
                    NoticeRecorder.backdated(shell.session().chosenSite().orElse(site), stations, how, when)
                            .ifPresentOrElse(
                                    why -> {
                                        Sheet ask = shell.sheets()
                                                .open("Is this date right?")
                                                .closeWord("Go back");
                                        ask.add(
                                                        text(why),
                                                        text(
                                                                "Keep this date only if you sent a notice of your own that day. The record will show that you entered it later."))
                                                .also("confirm-date", "Yes, keep this date", () -> {
                                                    ask.close();
                                                    save.run();
                                                });
                                    },
                                    save);
                });
    }
}
