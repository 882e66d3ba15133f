package ridgeline.paperwork;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import ridgeline.base.Words;
import ridgeline.site.Site;
import ridgeline.site.history.Attachment;
import ridgeline.site.history.Entry;
import ridgeline.site.history.SiteNote;

/** The record's section of the installer's notes and photos. */
final class RecordNotes {
    private RecordNotes() {}

    static void add(Paper paper, Site site, Function<Attachment, Optional<byte[]>> files, ZoneId zone) {
        List<SiteNote> notes = site.history().notes();
        if (!notes.isEmpty()) {
            paper.heading(
                    "The installer's notes and photos", notes.get(0).photos().isEmpty() ? 70 : Paper.PHOTO_HEIGHT + 70);
        }
        List<String> sinceMove = site.history().entries().stream()
                .dropWhile(entry -> !entry.hash().equals(site.placement()))
                .map(Entry::id)
                .toList();
        for (SiteNote note : notes) {
            paper.strong(Words.time(note.at(), zone) + ", by " + note.by()
                    + (sinceMove.contains(note.id()) ? "" : " (before the radio was moved, replaced or taken down)"));
            if (!note.text().isEmpty()) {
                paper.text(note.text());
            }
            var photos = new ArrayList<Map.Entry<String, byte[]>>();
            for (Attachment photo : note.photos()) {
                files.apply(photo)
                        .ifPresentOrElse(
                                jpeg -> photos.add(Map.entry(photo.name(), jpeg)),
                                () -> paper.note(
                                        "The photo " + photo.name() + " is damaged or missing on this computer."));
            }
            paper.photos(photos);
        }
    }
}
