package ridgeline.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.site.Site;
import ridgeline.site.history.SentTime;
import ridgeline.site.text.Timeline;
import ridgeline.workspace.notifying.NoticeForm;
import ridgeline.workspace.notifying.Replies;

@Command(
        description =
                "Log a licensee's reply, or answer its request for the operating times. With no option, show the log.",
        footer = {
            "",
            "Examples:",
            "  site reply North --station KXYZ --person \"Pat Lee\" --asks-times",
            "  site reply North --station KXYZ --times \"All day\" --draft answer.eml",
            "  site reply North --station KXYZ --times \"All day\" --how email --sent now"
        })
final class SiteReplyCommand extends SiteAction {
    @Option(names = "--station", paramLabel = "CALL", description = "The station that it concerns.")
    String station = "";

    @Option(
            names = "--person",
            paramLabel = "NAME",
            description = "Who replied. For your answer, who you sent it to, if different.")
    String person = "";

    @Option(names = "--text", paramLabel = "TEXT", description = "What the reply said.")
    String text = "";

    @Option(names = "--received", paramLabel = "DATE-OR-TIME", description = "When you received it (default: now).")
    @Nullable
    String received;

    @Option(names = "--asks-times", description = "It asks for the operating times, and stays open until answered.")
    boolean asksTimes;

    @Option(names = "--times", paramLabel = "TEXT", description = "The operating times, to answer with.")
    String times = "";

    @Option(names = "--draft", paramLabel = "FILE", description = "Write the answer as a .pdf letter or an .eml draft.")
    @Nullable
    Path draft;

    @Option(names = "--sent", paramLabel = "DATE-OR-TIME", description = "When you sent the answer.")
    @Nullable
    String sent;

    @Option(names = "--how", paramLabel = "email|letter", description = "How you sent the answer.")
    @Nullable
    String how;

    @Option(names = "--copy", paramLabel = "FILE", description = "The answer as it was sent, to keep as evidence.")
    @Nullable
    Path copy;

    @Override
    void run() {
        boolean reply = !text.isEmpty() || asksTimes || received != null;
        boolean sending = sent != null || how != null || copy != null;
        boolean answer = !times.isEmpty() || draft != null || sending;
        if ((reply && answer) || (draft != null && sending)) {
            throw Problem.badInput(
                    "Logging a reply, drafting your answer and marking it as sent are separate steps; give the options for one step at a time.");
        }
        if (station.isBlank() && (reply || answer || !person.isEmpty())) {
            throw Problem.badInput("Say which station it concerns with --station CALL.");
        }
        var replies = useCases().replies();
        Site site = site();
        if (draft != null) {
            replies.writeAnswer(site, station, times, draft).forEach(this::warn);
            say("Wrote the answer to " + draft
                    + ". The request stays open until you mark it as sent with --how and --sent.");
        } else if (answer) {
            if (sent == null || how == null) {
                throw Problem.badInput(
                        "Write the answer with --draft FILE, or mark it as sent with both --how and --sent.");
            }
            site = replies.answered(
                    site,
                    station,
                    person,
                    NoticeForm.parse(how),
                    times,
                    SentTime.parse(sent, workspace().clock()),
                    copy);
        } else if (!station.isBlank()) {
            site = replies.received(
                    site,
                    station,
                    person,
                    text,
                    SentTime.parse(
                            Objects.requireNonNullElse(received, "now"),
                            workspace().clock()),
                    asksTimes);
        }
        List<String> log = Replies.log(site).stream().map(Timeline.Line::text).toList();
        List<String> open = site.notification().openRequests().stream()
                .map(request -> request.station().callSign())
                .toList();
        say(log.isEmpty() ? "No reply has been logged." : String.join("\n", log));
        if (!open.isEmpty()) {
            say("Waiting for the operating times: " + Words.list(open) + " (15.709(g)(1)(ii)(D)).");
        }
        report(site, Map.of("replies", log, "openRequests", open));
    }
}
