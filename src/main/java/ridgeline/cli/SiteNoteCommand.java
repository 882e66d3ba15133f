package ridgeline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import ridgeline.site.Site;

@Command(description = "Add a note or photos to a site. The record prints them, and exports carry them.")
final class SiteNoteCommand extends SiteAction {
    @Option(names = "--text", paramLabel = "TEXT", description = "The note.")
    String text = "";

    @Option(names = "--photo", arity = "1..*", paramLabel = "FILE", description = "JPEG or PNG photos.")
    List<Path> photos = new ArrayList<>();

    @Override
    void run() {
        Site site = useCases().siteNotes().add(site(), text, photos, progress());
        say("Saved the note.");
        report(site);
    }
}
