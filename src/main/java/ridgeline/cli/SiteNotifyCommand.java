package ridgeline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.site.Notification;
import ridgeline.site.Site;
import ridgeline.workspace.Notice;
import ridgeline.workspace.NoticeForm;
import ridgeline.workspace.Notices;

@Command(description = "Write to each licensee that is due a notice.")
final class SiteNotifyCommand extends SiteAction {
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
        if (Stream.of(drafts != null, letters != null).filter(chosen -> chosen).count() != 1) {
            throw Problem.badInput("Choose one of --drafts DIR and --letters FILE.pdf.");
        }
        var notices = new Notices(workspace());
        if (letters != null) {
            written(notices.writeLetters(name, only, letters, progress()), "letter", letters, NoticeForm.LETTER);
        } else if (drafts != null) {
            written(notices.writeDrafts(name, only, drafts, progress()), "draft", drafts, NoticeForm.EMAIL);
        }
    }

    private void written(Notices.Written written, String noun, Path where, NoticeForm form) {
        if (written.notices().isEmpty()) {
            say(nobodyDue(written.site()));
        } else {
            say("Wrote " + Words.count(written.notices().size(), noun) + " to " + where + ":");
            written.notices().forEach(notice -> say("  " + notice));
            say("A " + noun
                    + " is not yet a notice. Send each, then record it with 'ridgeline site notified' and --how "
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

    static List<ObjectNode> json(List<Notice> notices) {
        return notices.stream()
                .map(notice -> Json.MAPPER
                        .<ObjectNode>valueToTree(notice.contact())
                        .putPOJO("callSigns", notice.callSigns())
                        .put("publicFile", notice.publicFile()))
                .toList();
    }

    static String nobodyDue(Site site) {
        Notification notification = site.notification();
        if (!notification.needed()) {
            return "No notice is needed at " + Words.fixed(site.terms().haatM(), 1)
                    + " m HAAT, which is not above 250 m (15.709(g)(1)(ii)).";
        }
        return notification.duties().isEmpty()
                ? "No notice is needed: no station is potentially affected."
                : notification.due().isEmpty()
                        ? "Every station has had its notice."
                        : "Those stations have had their notice.";
    }
}
