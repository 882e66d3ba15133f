package ridgeline.workspace.planning;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.site.Site;
import ridgeline.site.history.Event;
import ridgeline.workspace.Sites;

/** The installer's own notes and photos on a site. */
public final class SiteNotes {
    private static final int MAX_LETTERS = 4000;
    private static final int MAX_PHOTOS = 20;

    private final Sites sites;

    public SiteNotes(Sites sites) {
        this.sites = sites;
    }

    /** Saves the text and every photo, or nothing. */
    public Site add(Site site, String typed, List<Path> photos, Progress progress) {
        String text = typed.replaceAll("\\R", "\n")
                .replaceAll("[\\p{Cc}&&[^\\n]]", " ")
                .strip();
        if (text.isEmpty() && photos.isEmpty()) {
            throw Problem.badInput("The note is empty; type something or add a photo.");
        }
        if (text.length() > MAX_LETTERS || photos.size() > MAX_PHOTOS) {
            throw Problem.badInput("One note holds up to 4,000 characters and 20 photos; split it into several notes.");
        }
        var copies = new LinkedHashMap<Path, byte[]>();
        for (Path photo : photos) {
            progress.stopIfCanceled();
            progress.report("Reading the photos", (double) copies.size() / photos.size());
            copies.computeIfAbsent(photo, Photo::jpeg);
        }
        return sites.record(
                site,
                (current, files) -> List.of(new Event.Noted(
                        text,
                        copies.entrySet().stream()
                                .map(copy -> files.keep(Photo.name(copy.getKey()), copy.getValue()))
                                .toList())));
    }
}
