package ridgeline.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import ridgeline.workspace.Planning;

@Command(description = "Accept two histories that diverged, once you have read them with 'site history'.")
final class SiteReconcileCommand extends SiteAction {
    @Option(names = "--note", paramLabel = "TEXT", description = "What you checked, for the record.")
    String note = "";

    @Override
    void run() {
        report(new Planning(workspace()).reconcile(site(), note));
    }
}
