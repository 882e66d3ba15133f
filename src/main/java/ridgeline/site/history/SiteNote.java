package ridgeline.site.history;

import java.time.Instant;
import java.util.List;

/** A note on a site, with who wrote it and when. {@code id} is its entry's. */
public record SiteNote(String id, Instant at, String by, String text, List<Attachment> photos) {}
