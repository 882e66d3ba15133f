package ridgeline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.mail.Email;
import ridgeline.site.NoticeStatus;
import ridgeline.site.Site;
import ridgeline.workspace.notifying.LicenseeNotice;
import ridgeline.workspace.notifying.MailAccount;
import ridgeline.workspace.notifying.NoticeForm;
import ridgeline.workspace.notifying.NoticeMailer;
import ridgeline.workspace.notifying.NoticeWriter;

@Command(description = "Write to each licensee that needs a notice.")
final class SiteNotifyCommand extends SiteAction {
    @Option(names = "--send", description = "Show the emails, then send them through your mail server.")
    boolean send;

    @Option(names = "--preview", description = "Show every email in full, and send nothing.")
    boolean preview;

    @Option(names = "--again", description = "With --send: also resend unconfirmed emails.")
    boolean again;

    @Option(
            names = "--drafts",
            paramLabel = "DIR",
            description = "Write an .eml draft to each licensee, for your own mail program.")
    @Nullable
    Path drafts;

    @Option(
            names = "--letters",
            paramLabel = "FILE.pdf",
            description = "Write a letter to each licensee, for a No. 10 window envelope.")
    @Nullable
    Path letters;

    @Option(
            names = "--station",
            paramLabel = "CALL",
            split = ",",
            description = "Only to the licensees of these stations.")
    List<String> only = new ArrayList<>();

    @Override
    void run() {
        if (Stream.of(send || preview, drafts != null, letters != null)
                        .filter(chosen -> chosen)
                        .count()
                != 1) {
            throw Problem.badInput("Choose one of --send, --preview, --drafts DIR and --letters FILE.pdf.");
        }
        var notices = useCases().noticeWriter();
        if (letters != null) {
            written(notices.writeLetters(name, only, letters, progress()), "letter", letters, NoticeForm.LETTER);
        } else if (drafts != null) {
            written(notices.writeDrafts(name, only, drafts, progress()), "draft", drafts, NoticeForm.EMAIL);
        } else {
            mail(useCases().noticeMailer());
        }
    }

    private void mail(NoticeMailer mailing) {
        NoticeMailer.Preview planned = mailing.preview(name, only, again, progress());
        List<NoticeMailer.Outgoing> outgoing = planned.outgoing();
        if (outgoing.isEmpty() && planned.held().isEmpty()) {
            say(nobodyDue(planned.site()));
        }
        warnAbout(planned.site());
        if (preview) {
            outgoing.forEach(next -> say(shown(next.email())));
            planned.held().forEach(held -> warn(held.toString()));
            report(
                    planned.site(),
                    Map.of(
                            "messages",
                            outgoing.stream().map(NoticeMailer.Outgoing::email).toList(),
                            "left",
                            leftJson(planned.held())));
            return;
        }
        char[] password = new char[0];
        if (!outgoing.isEmpty()) {
            MailAccount account = mailing.account(planned);
            say(shown(outgoing.get(0).email()));
            say("To be sent through " + account.server() + ", each with its own stations:");
            outgoing.forEach(next -> say("  " + next.email().to().address() + "  " + next.notice()));
            if (!terminal().confirm("Send " + Words.count(outgoing.size(), "notice") + "?")) {
                say("Nothing was sent.");
                report(planned.site());
                return;
            }
            password = MailCommand.password(terminal(), account);
        }
        sent(mailing.send(planned, password, progress()));
    }

    private void sent(NoticeMailer.Result result) {
        result.accepted().forEach(notice -> say("Accepted by the server: " + notice));
        report(result.site(), Map.of("accepted", json(result.accepted()), "left", leftJson(result.left())));
        if (!result.left().isEmpty()) {
            throw Problem.failed(Words.count(result.left().size(), "licensee")
                    + " left to notify; running this again sends only to those.\n"
                    + result.left().stream().map(left -> "  " + left).collect(Collectors.joining("\n"))
                    + (result.left().stream().anyMatch(NoticeMailer.Left::uncertain)
                            ? "\nIf an email arrived, record it with 'ridgeline site notified'. If it did not, resend it with --again."
                            : ""));
        }
    }

    private static String shown(Email email) {
        return "From: " + email.from().address() + "\nTo: " + email.to().address() + "\nSubject: " + email.subject()
                + "\n\n" + email.text();
    }

    private static List<ObjectNode> leftJson(List<NoticeMailer.Left> left) {
        return left.stream()
                .map(one ->
                        json(List.of(one.notice())).get(0).put("why", one.why()).put("uncertain", one.uncertain()))
                .toList();
    }

    private void written(NoticeWriter.Written written, String noun, Path where, NoticeForm form) {
        if (written.notices().isEmpty()) {
            say(nobodyDue(written.site()));
        } else {
            say("Wrote " + Words.count(written.notices().size(), noun) + " to " + where + ":");
            written.notices().forEach(notice -> say("  " + notice));
            say("A " + noun
                    + " does not count as notice until you send it. Send each one, then record it with 'ridgeline site notified' and --how "
                    + form.label() + ".");
        }
        written.warnings().forEach(this::warn);
        warnAbout(written.site());
        report(
                written.site(),
                Map.of(
                        "notices",
                        json(written.notices()),
                        "files",
                        written.files().stream().map(Path::toString).toList()));
    }

    static List<ObjectNode> json(List<LicenseeNotice> notices) {
        return notices.stream()
                .map(notice -> Json.MAPPER
                        .<ObjectNode>valueToTree(notice.contact())
                        .putPOJO("callSigns", notice.callSigns())
                        .put("publicFile", notice.publicFile()))
                .toList();
    }

    static String nobodyDue(Site site) {
        NoticeStatus notification = site.notification();
        if (!notification.needed()) {
            return "No notice is needed at " + Words.fixed(site.terms().haatM(), 1)
                    + " m HAAT, which is not above 250 m (15.709(g)(1)(ii)).";
        }
        return notification.duties().isEmpty()
                ? "No notice is needed: no station is potentially affected."
                : notification.due().isEmpty()
                        ? "Every station has been notified."
                        : "Those stations have been notified.";
    }
}
