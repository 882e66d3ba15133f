package ridgeline.workspace;

import com.fasterxml.jackson.core.type.TypeReference;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Words;
import ridgeline.journal.DamagedJournal;
import ridgeline.journal.Journal;
import ridgeline.journal.SiteRows;
import ridgeline.journal.Transaction;
import ridgeline.site.Fleet;
import ridgeline.site.Site;
import ridgeline.site.history.Attachment;
import ridgeline.site.history.Event;
import ridgeline.site.history.Keeper;
import ridgeline.site.history.Plan;
import ridgeline.site.history.Radio;
import ridgeline.site.history.Survey;
import ridgeline.stations.Outline;
import ridgeline.terrain.Haat;

/** Finds sites, and adds to their histories. Every event goes through here, so every site keeps a fitting survey. */
public final class Sites {
    /** Decides what to record, under the journal's lock and on the site as it then stands. Throwing records nothing. */
    @FunctionalInterface
    public interface Recorder {
        List<? extends Event> events(Site site, Keeper files);
    }

    /** One site's part in {@link #recordTogether}. */
    public record Recording(Site site, Recorder recorder) {}

    private final Home home;
    private final Journal journal;
    private final Surveyor surveyor;

    private final Unsaved unsaved;
    private final LastSeen lastSeen;

    Sites(Home home, Journal journal, Surveyor surveyor) {
        this(home, journal, surveyor, new Unsaved(), new LastSeen(home));
    }

    private Sites(Home home, Journal journal, Surveyor surveyor, Unsaved unsaved, LastSeen lastSeen) {
        this.home = home;
        this.journal = journal;
        this.surveyor = surveyor;
        this.unsaved = unsaved;
        this.lastSeen = lastSeen;
    }

    /** The same sites, for a caller that a busy journal must not hold up. */
    public Sites impatient() {
        return new Sites(home, journal.waitingAtMost(Duration.ofSeconds(2)), surveyor, unsaved, lastSeen);
    }

    /** Every site that can be read, the archived ones too. */
    public List<Site> list() {
        return all().sound();
    }

    /** Every site, and those that cannot be read. */
    public SiteRows all() {
        watchClock();
        SiteRows read = journal.read(SiteRows.NONE, Transaction::all);
        return new SiteRows(
                Fleet.of(
                        read.sound().stream().map(unsaved::appliedTo).toList(),
                        read.unreadableRadios(),
                        home.mixedWithPractice()),
                read.damaged());
    }

    public Optional<Site> find(String name) {
        watchClock();
        return journal.read(Optional.empty(), contents -> contents.named(name)
                .map(site -> withBases(contents, unsaved.appliedTo(site))));
    }

    /** A site as it is now, whatever it has been renamed to. */
    public Site again(Site site) {
        return journal.read(Optional.<Site>empty(), contents -> contents.withId(site.id())
                        .map(now -> withBases(contents, unsaved.appliedTo(now))))
                .orElseGet(() -> get(site.name()));
    }

    /** Changes whenever any site does, whoever changes it. */
    public List<Long> stamp() {
        watchClock();
        return List.of(unsaved.changes(), journal.read(0L, Transaction::stamp), home.mixedWithPractice() ? 1L : 0L);
    }

    /** The site, knowing of every site through which it may reach the database. */
    private Site withBases(Transaction contents, Site site) {
        var found = new LinkedHashMap<>(Map.of(site.id(), site));
        var sought = new HashSet<Radio>();
        var unreadable = new HashMap<Radio, String>();
        for (var next = new ArrayDeque<>(site.gateways()); !next.isEmpty(); next.remove()) {
            SiteRows others = sought.add(next.element())
                    ? contents.mentioning(next.element().serial())
                    : SiteRows.NONE;
            unreadable.putAll(others.unreadableRadios());
            for (Site other : others.sound()) {
                if (other.everHad(next.element()) && found.putIfAbsent(other.id(), unsaved.appliedTo(other)) == null) {
                    next.addAll(other.gateways());
                }
            }
        }
        return Fleet.of(found.values(), unreadable, home.mixedWithPractice()).get(0);
    }

    /** Tells the sites that it matters to when the clock has been set back. */
    private void watchClock() {
        if (!Files.exists(journal.path())) {
            return;
        }
        lastSeen.setBackFrom().ifPresent(from -> {
            Instant now = home.clock().instant();
            journal.read(List.<Site>of(), Transaction::sites).stream()
                    .filter(site -> site.registration().hasRecentAnswer(now)
                            || !site.notification().due().isEmpty())
                    .forEach(
                            site -> unsaved.hold(site, now, (current, files) -> List.of(new Event.ClockSetBack(from))));
            impatient().saveHeld();
        });
        if (!anyHeld()) {
            lastSeen.save();
        }
    }

    public Site get(String name) {
        return find(name).orElseThrow(() -> {
            List<String> names = journal.read(List.of(), Transaction::names);
            String known = names.isEmpty()
                    ? "add it first"
                    : names.size() <= 5 ? "the sites are " + Words.list(names) : "list the sites to see their names";
            return Problem.badInput("There is no site '" + name + "' in " + home.folder() + "; " + known + ".");
        });
    }

    /** The site, checked once more against the terrain and station data. Each step that the rules guard starts here. */
    public Site refreshed(String name, Progress progress) {
        Site site = get(name);
        if (site.survey().isEmpty() && !site.retired()) {
            surveyor.fetch(site.position(), progress);
        }
        if (surveyor.survey(site, true, Keeper.NOWHERE).isEmpty()) {
            return site;
        }
        return write(
                List.of(site.id()),
                contents -> surveyed(
                        contents, withBases(contents, contents.withId(site.id()).orElseThrow()), true));
    }

    /** Records events, all or none, and a new survey if they call for one and the terrain is there. */
    public Site record(Site site, Recorder recorder) {
        return recordTogether(List.of(new Recording(site, recorder))).get(0);
    }

    /** As {@link #record}, for all of these sites or none. Gives each as its own recording left it. */
    public List<Site> recordTogether(List<Recording> recordings) {
        watchClock();
        return write(recordings.stream().map(each -> each.site().id()).toList(), contents -> {
            var recorded = new ArrayList<Site>();
            for (Recording each : recordings) {
                Site current =
                        withBases(contents, contents.withId(each.site().id()).orElseThrow());
                recorded.add(run(each.recorder(), contents, current));
            }
            return recorded;
        });
    }

    private Site run(Recorder recorder, Transaction contents, Site site) {
        Site current = site;
        for (Event event : recorder.events(site, contents)) {
            current = append(contents, current, event);
        }
        return surveyedIfPossible(contents, current, false);
    }

    /**
     * Records what may stop a radio. It applies from this call on, even if the journal is full, read-only or busy and
     * this throws, and is saved with the site's next entry. The recorder runs twice, and must only describe.
     */
    public Site recordAtOnce(Site site, Recorder recorder) {
        hold(site, recorder);
        return record(site, (current, files) -> List.of());
    }

    /** As {@link #recordAtOnce}, leaving the writing to {@link #saveHeld}. */
    public void hold(Site site, Recorder recorder) {
        unsaved.hold(site, home.clock().instant(), recorder);
    }

    public boolean anyHeld() {
        return !unsaved.siteIds().isEmpty();
    }

    /** A site that was read earlier, with what has been held since. */
    public Site withHeld(Site site) {
        return unsaved.appliedTo(site);
    }

    /** Writes whatever is held, or says why it still cannot. */
    public Optional<Problem> saveHeld() {
        List<String> ids = unsaved.siteIds();
        try {
            return ids.isEmpty() ? Optional.empty() : write(ids, contents -> Optional.empty());
        } catch (Problem unwritable) {
            return Optional.of(unwritable);
        }
    }

    /** Writes what is held for these sites first, so that their entries keep the order in which things happened. */
    private <T> T write(List<String> siteIds, Function<Transaction, T> writing) {
        var claimed = new ArrayList<Unsaved.Held>();
        boolean saved = false;
        try {
            T result = journal.write(contents -> {
                siteIds.forEach(id -> claimed.addAll(unsaved.claim(id)));
                claimed.forEach(
                        held -> contents.withId(held.siteId()).ifPresent(site -> run(held.recorder(), contents, site)));
                return writing.apply(contents);
            });
            saved = true;
            return result;
        } finally {
            unsaved.release(claimed, saved);
        }
    }

    public Site record(Site site, Event event) {
        return record(site, (current, files) -> List.of(event));
    }

    /** Looks again for every site's stations, after the station data or the terrain has changed. */
    public StationChanges resurveyAll(Progress progress) {
        if (journal.read(List.of(), Transaction::names).isEmpty()) {
            return StationChanges.join(List.of());
        }
        return journal.write(contents -> {
            List<Site> sites = contents.sites();
            var changes = new ArrayList<StationChanges>();
            for (Site site : sites) {
                progress.report("Checking sites", (double) changes.size() / sites.size());
                changes.add(StationChanges.of(site, surveyedIfPossible(contents, site, true)));
            }
            progress.report("Checking sites", 1);
            return StationChanges.join(changes);
        });
    }

    /**
     * The call signs that this workspace's data adds to an imported site's notices. Where it adds none nothing is
     * written, since an entry here would make the two workspaces' histories diverge.
     */
    public List<String> gainedHere(Transaction contents, Site imported) {
        List<String> gained = surveyIfPossible(imported, true, Keeper.NOWHERE).stream()
                .flatMap(survey -> StationChanges.of(imported, imported.supposing(survey)).gains().stream())
                .flatMap(gain -> gain.callSigns().stream())
                .toList();
        if (!gained.isEmpty()) {
            surveyed(contents, imported, true);
        }
        return gained;
    }

    public byte[] bytes(Attachment attachment) {
        return journal.read(new byte[0], contents -> contents.bytes(attachment));
    }

    /** A kept file, unless it is damaged or missing. */
    public Optional<byte[]> intact(Attachment attachment) {
        return journal.read(Optional.empty(), contents -> contents.intact(attachment));
    }

    /** The contours that the site's station list was decided on. */
    public List<Outline> outlines(Site site) {
        Optional<Attachment> kept = site.notification().search().map(Survey.Search::outlines);
        try {
            return kept.isEmpty()
                    ? List.of()
                    : Json.MAPPER.readValue(bytes(kept.get()), new TypeReference<List<Outline>>() {});
        } catch (IOException e) {
            throw Problem.failed(
                    "The contours saved with '" + site.name() + "' cannot be read; restore a backup of the journal.",
                    e);
        }
    }

    /** The site as it would be after an event, surveyed. Missing terrain is an error. */
    public Site supposing(Site site, Event event, Progress progress) {
        Site after = journal.read(site, contents -> withBases(contents, site.supposing(event)));
        if (after.survey().isEmpty()) {
            surveyor.fetch(after.position(), progress);
        }
        return surveyor.survey(after, true, Keeper.NOWHERE)
                .map(after::supposing)
                .orElse(after);
    }

    public Site create(Transaction contents, String name, Plan plan, Haat haat) {
        if (contents.nameTaken(name, "")) {
            throw Problem.badInput("There is already a site '" + name + "'; change that site, or choose another name.");
        }
        Site site = contents.create(
                new Event.Planned(name, plan, home.practice()), home.clock().instant(), home.installer());
        return withBases(
                contents,
                append(
                        contents,
                        site,
                        surveyor.survey(site, haat, false, contents).orElseThrow()));
    }

    public Site surveyedIfPossible(Transaction contents, Site site, boolean searchAgain) {
        return surveyIfPossible(site, searchAgain, contents)
                .map(event -> append(contents, site, event))
                .orElse(site);
    }

    private Optional<Event.Surveyed> surveyIfPossible(Site site, boolean searchAgain, Keeper keeper) {
        try {
            return surveyor.survey(site, searchAgain, keeper);
        } catch (DamagedJournal damaged) {
            throw damaged;
        } catch (Problem unsurveyable) {
            // What has happened must be kept all the same; the site then shows as blocked for want of a survey.
            return Optional.empty();
        }
    }

    private Site surveyed(Transaction contents, Site site, boolean searchAgain) {
        return surveyor.survey(site, searchAgain, contents)
                .map(event -> append(contents, site, event))
                .orElse(site);
    }

    private Site append(Transaction contents, Site site, Event event) {
        return contents.append(site, event, home.clock().instant(), home.installer());
    }
}
