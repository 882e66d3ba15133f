package ridgeline.site;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Words;
import ridgeline.geo.Position;
import ridgeline.site.history.Entry;
import ridgeline.site.history.Event;
import ridgeline.site.history.NotifiedParameters;
import ridgeline.site.history.Survey;
import ridgeline.stations.StationList;

/** The ledger of database checks, station lists and notices by station (15.709(g)(1)(ii)). */
final class Notices {
    /** {@code stopped} says that it was a no to the radio then on the air. */
    record Check(Event.Consulted check, int turn, boolean stopped) {}

    /** A survey, and where the site was then planned. */
    record Listing(Entry entry, Survey survey, Position planned) {}

    /** A licensee by the FCC's data of one day. Newer data may name somebody else, who has not been told. */
    record Holder(String name, LocalDate dataDate) {}

    record Draft(
            NotifiedParameters terms, int turn, @Nullable Holder holder) {}

    /** One station's notice, with the hash of its entry. */
    record Sent(String station, int round, String hash, Event.Notified notice) {}

    final List<Check> checks = new ArrayList<>();
    final List<Listing> listings = new ArrayList<>();
    final List<Sent> sent = new ArrayList<>();
    final Map<String, Draft> unsentDrafts = new HashMap<>();
    final Map<String, Event.Replied> openRequests = new LinkedHashMap<>();
    /** The stations that were told since the last start. A license that changes hands after one calls for no new notice. */
    final Set<String> toldSinceStart = new HashSet<>();
    /** Notices stand together in rounds. One that goes beyond its round begins the next (15.709(g)(1)(ii)(E)). */
    int round;
    /** The turn at which this round's last notice was worded. A new check is a later one. */
    int worded;
    /** The same for the round before. */
    int wordedBefore;

    private final Map<String, Holder> listed = new HashMap<>();
    private final Map<String, Holder> told = new HashMap<>();

    void take(Entry entry, Event event, int turn, Position planned, Supplier<Optional<Installation>> onAir) {
        if (event instanceof Event.Consulted check) {
            boolean stopped = check.saidNo()
                    && onAir.get()
                            .flatMap(Installation::terms)
                            .filter(on -> on.cover(check.terms()))
                            .isPresent();
            checks.add(new Check(check, turn, stopped));
        } else if (event instanceof Event.Surveyed surveyed) {
            listings.add(new Listing(entry, surveyed.survey(), planned));
            Optional.ofNullable(surveyed.survey().search())
                    .map(Survey.Search::found)
                    .ifPresent(this::list);
        } else if (event instanceof Event.Drafted draft) {
            draft.stations()
                    .forEach(to -> unsentDrafts.put(to.key(), new Draft(draft.terms(), turn, listed.get(to.key()))));
        } else if (event instanceof Event.Notified notice) {
            if (exceededBy(notice.terms()).isPresent()) {
                round++;
                wordedBefore = worded;
            }
            notice.stations().forEach(to -> add(new Sent(to.key(), round, entry.hash(), notice), turn));
        } else if (event instanceof Event.Bounced bounce) {
            bounce.stations().forEach(station -> bounce(station.key()));
        } else if (event instanceof Event.Replied reply && reply.asksOperatingTimes()) {
            openRequests.put(reply.station().key(), reply);
        } else if (event instanceof Event.TimesSent answer) {
            openRequests.remove(answer.station().key());
        } else if (event instanceof Event.Commenced) {
            toldSinceStart.clear();
        }
    }

    private void list(StationList list) {
        list.stations().forEach(each -> listed.put(each.key(), new Holder(each.licensee(), list.dataDate())));
    }

    private void add(Sent one, int turn) {
        Draft draft = unsentDrafts.remove(one.station);
        worded = Math.max(worded, draft != null && draft.terms.equals(one.notice.terms()) ? draft.turn : turn);
        Holder drafted = draft == null || one.notice.accepted() ? null : draft.holder;
        told.compute(one.station, (key, old) -> drafted == null ? listed.get(key) : drafted);
        toldSinceStart.add(one.station);
        sent.add(one);
    }

    /** Every notice of the station's last round goes, since each may have gone to the same bad address. */
    private void bounce(String station) {
        Ledgers.last(sent, one -> one.station.equals(station))
                .ifPresent(last -> sent.removeIf(one -> one.station.equals(station) && one.round == last.round));
    }

    /** How an operation goes beyond what some station was last told in this round, if it does. */
    Optional<String> exceededBy(NotifiedParameters terms) {
        var latest = new LinkedHashMap<String, Event.Notified>();
        BinaryOperator<Event.Notified> later =
                (old, next) -> next.sent().instant().isBefore(old.sent().instant()) ? old : next;
        sent.stream().filter(one -> one.round == round).forEach(one -> latest.merge(one.station, one.notice, later));
        return latest.values().stream()
                .map(Event.Notified::terms)
                .distinct()
                .flatMap(said -> said.exceededBy(terms).stream())
                .findFirst();
    }

    /** The licensee that this station's last notice was for, if data that is no older names another. A sale need not change the data's date. */
    @Nullable
    String formerLicensee(String station) {
        Holder then = told.get(station);
        Holder now = listed.get(station);
        if (then == null || now == null || then.name.isEmpty() || now.name.isEmpty()) {
            return null;
        }
        return !now.dataDate.isBefore(then.dataDate) && !Words.bare(then.name).equals(Words.bare(now.name))
                ? then.name
                : null;
    }
}
