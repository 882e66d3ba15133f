package ridgeline.journal;

import java.text.Normalizer;
import java.time.Instant;
import java.util.List;
import java.util.SortedMap;
import ridgeline.site.Attachment;

/**
 * The signed list of what an export holds.
 *
 * @param files each file's SHA-256, by its path in the zip
 */
public record ExportManifest(int format, Instant createdAt, List<ExportedSite> sites, SortedMap<String, String> files) {
    static final int FORMAT = 1;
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

    /** A name that is safe on every file system, and cannot leave its folder. */
    static String plain(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9.]+", "-")
                .replaceAll("\\.{2,}", ".")
                .replaceAll("^[-.]+|[-.]+$", "");
        return plain.isEmpty() ? "site" : plain.substring(Math.max(0, plain.length() - 60));
    }
}
