package ridgeline.cli;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.geo.Units;
import ridgeline.site.Site;
import ridgeline.workspace.registering.Consulting;

@Command(
        description = "Record the database check that comes before notices. It cannot register anything.",
        sortOptions = false)
final class SiteConsultCommand extends SiteAction {
    @Option(names = "--database", paramLabel = "ID", description = "Send this database a planning query.")
    @Nullable
    String database;

    @Option(
            names = "--reference",
            paramLabel = "TEXT",
            description = "Record a response that you got from the operator another way: who, when, ticket number.")
    @Nullable
    String reference;

    @Option(names = "--haat", paramLabel = "H", description = "With --reference, the HAAT that the operator gave.")
    @Nullable
    String haat;

    @Option(
            names = "--confirm-haat",
            description = "Confirm a --haat that is more than 60 m below Ridgeline's, so that it is used.")
    boolean confirmed;

    @Option(names = "--refused", description = "With --reference: the operator said no. The site is then not cleared.")
    boolean refused;

    @Override
    void run() {
        var consulting = useCases().consulting();
        if (reference != null && database == null) {
            Site site = consulting.recordReference(
                    name, reference, !refused, haat == null ? null : Units.lengthM(haat), confirmed, progress());
            say("Recorded the operator's response.");
            warnAbout(site);
            useCases().previewing().doubtsAboutChannels(site).forEach(this::warn);
            report(site);
        } else if (database != null && reference == null && haat == null && !refused) {
            show(consulting.ask(name, database, progress()));
        } else {
            throw Problem.badInput(
                    "Give either --database ID, or --reference TEXT with the operator's --haat if it gave one.");
        }
    }

    private void show(Consulting.Result result) {
        var answer = new DatabaseAnswer(
                result.offer().availability(), workspace().clock().instant());
        var members = new HashMap<String, Object>(Map.of("offered", answer.channels()));
        answer.lines().forEach(this::say);
        Double haatM = result.offer().haatM();
        if (haatM != null) {
            members.put("databaseHaatM", haatM);
            say("Its HAAT is " + Words.fixed(haatM, 1) + " m.");
        }
        result.warnings().forEach(this::warn);
        warnAbout(result.site());
        report(result.site(), members);
    }
}
