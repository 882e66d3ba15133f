package ridgeline.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description =
                "Accept a site's history after it was changed in two workspaces. Review it first with 'site history'.")
final class SiteReconcileCommand extends SiteAction {
    @Option(names = "--note", paramLabel = "TEXT", description = "What you checked, for the record.")
    String note = "";

    @Override
    void run() {
        report(useCases().planning().reconcile(site(), note));
    }
}
