package ridgeline.journal;

import java.time.Instant;
import java.util.List;
import java.util.SortedMap;
import ridgeline.base.FileNames;
import ridgeline.site.history.Attachment;

/**
 * The signed list of what an export holds.
 *
 * @param files each file's SHA-256, by its path in the zip
 */
public record ExportManifest(int format, Instant createdAt, List<ExportedSite> sites, SortedMap<String, String> files) {
    static final int FORMAT = 3;
    static final String NAME = "manifest.json";
    static final String SIGNATURE_NAME = "manifest.p7s";

    /** A site, and the folder in the zip that holds it. */
    public record ExportedSite(String id, String name, String folder, List<String> heads) {
        String eventsPath() {
            return folder + "/events.jsonl";
        }

        String pathOf(Attachment attachment) {
            return folder + "/files/" + attachment.sha256().substring(0, 12) + "-" + plain(attachment.name());
        }
    }

    /** An attachment's name, made safe, with its ending kept. */
    private static String plain(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0
                ? FileNames.stem(name)
                : FileNames.stem(name.substring(0, dot)) + "." + FileNames.stem(name.substring(dot + 1));
    }
}
