package ridgeline.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.site.history.SentTime;
import ridgeline.workspace.notifying.NoticeForm;
import ridgeline.workspace.notifying.NoticeRecorder;

@Command(description = "Record a notice that you sent yourself. The last notice starts the four days.")
final class SiteNotifiedCommand extends SiteAction {
    @Option(
            names = "--station",
            paramLabel = "CALL",
            split = ",",
            description = "The station or stations that it named.")
    List<String> stations = new ArrayList<>();

    @Option(
            names = "--all",
            description =
                    "Every station with an unsent letter or draft. If there are none, every station that still needs a notice.")
    boolean all;

    @Option(names = "--person", paramLabel = "NAME", required = true, description = "The person contacted.")
    String person;

    @Option(names = "--how", paramLabel = "email|letter", required = true, description = "How you sent it.")
    String how;

    @Option(
            names = "--sent",
            paramLabel = "DATE-OR-TIME",
            required = true,
            description = "When: 2026-12-21, 2026-12-21T14:05 or now. A date counts from the end of that day.")
    String sent;

    @Override
    void run() {
        if (all != stations.isEmpty()) {
            throw Problem.badInput("Say who you sent it to with either --station CALL or --all.");
        }
        NoticeRecorder.Recorded recorded = useCases()
                .noticeRecorder()
                .sent(
                        name,
                        stations,
                        person,
                        NoticeForm.parse(how),
                        SentTime.parse(sent, workspace().clock()),
                        progress());
        say(
                recorded.callSigns().isEmpty()
                        ? SiteNotifyCommand.nobodyDue(recorded.site())
                        : "Recorded the notice to " + Words.list(recorded.callSigns()) + ".");
        recorded.warnings().forEach(this::warn);
        report(recorded.site(), Map.of("recorded", recorded.callSigns()));
    }
}
