package ridgeline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.site.Status;
import ridgeline.workspace.Home;
import ridgeline.workspace.registering.Outbox;

@Command(
        description = "Signed registrations that are waiting to be sent.",
        subcommands = {OutboxCommand.ListAll.class, OutboxCommand.Send.class})
final class OutboxCommand extends Group {
    private static final String STALE =
            "the site has changed since it was signed, so it will not be sent; register again";

    @Command(name = "list", description = "List the registrations that have not been sent.")
    static final class ListAll extends Action {
        @Override
        void run() {
            Home home = home();
            List<Outbox.Waiting> all = useCases().outbox().list();
            printJson(Map.of("outbox", all));
            for (Outbox.Waiting waiting : all) {
                say(waiting.site() + ": for '" + waiting.database() + "', signed by " + waiting.signer() + " on "
                        + Words.time(waiting.signedAt(), home.clock().getZone())
                        + (waiting.stale() ? "; " + STALE : ""));
            }
            if (all.isEmpty()) {
                say("The outbox is empty.");
            }
        }
    }

    @Command(name = "send", description = "Send the waiting registrations. No passphrase is needed.")
    static final class Send extends Action {
        @Override
        void run() {
            var workspace = workspace();
            var outbox = useCases().outbox();
            outbox.list().stream()
                    .filter(Outbox.Waiting::stale)
                    .forEach(waiting -> warn(waiting.site() + ": " + STALE + "."));
            List<Outbox.Sent> all = outbox.sendAll(progress());
            var rows = new ArrayList<ObjectNode>();
            var problems = new ArrayList<String>();
            for (Outbox.Sent sent : all) {
                String site = sent.site().name();
                Status status = sent.site().status(workspace.clock());
                String error = sent.problem() == null ? null : sent.problem().getMessage();
                rows.add(Json.object()
                        .put("site", site)
                        .put("registered", sent.registered())
                        .put("cleared", status.cleared())
                        .put("error", error));
                sent.notes().forEach(this::warn);
                if (sent.registered()) {
                    say(site + ": registered; " + status.summary() + sent.site().practiceMark());
                }
                if (error != null) {
                    problems.add(site + ": " + error);
                }
            }
            printJson(Map.of("sent", rows));
            if (all.isEmpty()) {
                say("Nothing is waiting to be sent.");
            }
            if (!problems.isEmpty()) {
                boolean failed = all.stream()
                        .map(Outbox.Sent::problem)
                        .anyMatch(problem -> problem != null && problem.kind() != Problem.Kind.REFUSED);
                throw failed
                        ? Problem.failed(String.join("\n", problems))
                        : Problem.refused(String.join("\n", problems));
            }
        }
    }
}
