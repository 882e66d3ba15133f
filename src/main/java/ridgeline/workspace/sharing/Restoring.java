package ridgeline.workspace.sharing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ridgeline.journal.DamagedJournal;
import ridgeline.journal.Journal;
import ridgeline.journal.Remains;
import ridgeline.journal.Transaction;
import ridgeline.site.Site;
import ridgeline.site.history.Entry;
import ridgeline.site.history.Event;
import ridgeline.site.text.Timeline;
import ridgeline.workspace.Home;

/**
 * Readies a backup to take a journal's place. Over a sound journal the installer wants to go back, and is told what
 * goes. Over a damaged one, everything that can still be read is kept.
 */
final class Restoring {
    private final Home home;
    private final Journal present;
    private final Map<String, String> losses = new TreeMap<>();
    private final List<String> notes = new ArrayList<>();
    /** The sites that are known to have lost nothing, so that their answers still stand. */
    private final Set<String> whole = new HashSet<>();

    Restoring(Home home, Journal present) {
        this.home = home;
        this.present = present;
    }

    List<String> setBack() {
        return List.copyOf(losses.keySet());
    }

    List<String> losses() {
        return Stream.concat(
                        notes.stream(),
                        losses.entrySet().stream().map(loss -> "'" + loss.getKey() + "': " + loss.getValue()))
                .toList();
    }

    /** All before the backup is in place, so that no watch ever sees a channel that the database has since withdrawn. */
    void prepare(Journal backup) {
        boolean sound = attempt(() -> present.damage().isEmpty()).orElse(false);
        backup.write(contents -> {
            if (sound) {
                goBack(contents);
            } else {
                keepWhatIsReadable(contents);
            }
            for (Site site : contents.sites()) {
                if (!whole.contains(site.id())
                        && site.registration().hasRecentAnswer(home.clock().instant())) {
                    mark(contents, site, null);
                }
            }
            contents.damage().forEach(site -> notes.add(site.getMessage()));
            return contents;
        });
    }

    private void goBack(Transaction backup) {
        Map<String, Site> kept = backup.sites().stream().collect(Collectors.toMap(Site::id, site -> site));
        for (Site site : present.read(List.<Site>of(), Transaction::sites)) {
            Site then = kept.get(site.id());
            Set<String> known = backup.remainsOf(site.id()).rows().keySet();
            List<Event> dropped = site.history().entries().stream()
                    .filter(entry -> !known.contains(entry.hash()))
                    .map(Entry::event)
                    .toList();
            if (!dropped.isEmpty()) {
                losses.put(
                        site.name(),
                        then == null
                                ? "it is not in the backup, so it no longer appears."
                                : "its newer entries (" + dropped.size() + ") no longer appear.");
            }
            String grave = dropped.stream()
                    .filter(Restoring::takesAway)
                    .map(event -> Timeline.text(event, site.plan()))
                    .collect(Collectors.joining(" "));
            if (then != null && !grave.isEmpty()) {
                mark(backup, then, "Restoring dropped this: " + grave);
            }
        }
    }

    /** Whether a site could be wrongly cleared without this event. */
    private static boolean takesAway(Event event) {
        return event instanceof Event.Bounced
                || event instanceof Event.Corrected
                || event instanceof Event.Displaced
                || event instanceof Event.Retired
                || (event instanceof Event.Changed change && (change.moved() || change.corrects()));
    }

    private void keepWhatIsReadable(Transaction backup) {
        Optional<List<String>> ids = attempt(() -> present.read(List.of(), Transaction::ids));
        var seen = new HashSet<String>();
        for (String id : ids.orElse(List.of())) {
            attempt(() -> present.read(Optional.<Remains>empty(), contents -> Optional.of(contents.remainsOf(id)))
                            .orElseThrow())
                    .ifPresent(remains -> {
                        seen.add(id);
                        var salvage = new Salvage(remains, file -> attempt(() -> present.read(
                                                Optional.<byte[]>empty(), contents -> contents.intact(file)))
                                        .orElse(Optional.empty()))
                                .also(backup.remainsOf(id).sound(), backup::intact);
                        (salvage.hopeless()
                                        ? Optional.of("it is damaged and not in the backup, so it no longer appears.")
                                        : salvage.writeTo(backup, home))
                                .ifPresentOrElse(lost -> losses.put(remains.name(), lost), () -> whole.add(id));
                    });
        }
        List<Site> unseen = backup.sites().stream()
                .filter(site -> !seen.contains(site.id()))
                .toList();
        if (!unseen.isEmpty() || seen.size() < ids.map(List::size).orElse(1)) {
            notes.add((seen.isEmpty() ? "The old journal" : "Part of the old journal")
                    + " could not be read, so whatever was entered there after this backup is lost; enter it again.");
        }
        for (Site site : unseen) {
            if (!site.retired() && !site.notification().inForce().isEmpty()) {
                mark(backup, site, "Entries made after the backup could not be read.");
            }
        }
    }

    private void mark(Transaction backup, Site site, @Nullable String lost) {
        backup.append(site, new Event.Restored(lost), home.clock().instant(), home.installer());
        whole.add(site.id());
    }

    /** Empty where the damage is in the way. A journal that is only busy, or of a newer format, is still a problem. */
    private static <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (DamagedJournal unreadable) {
            return Optional.empty();
        }
    }
}
