package ridgeline.site;

import static ridgeline.geo.Geodesy.distanceM;
import static ridgeline.site.history.NotifiedParameters.MOVE_M;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ridgeline.geo.Position;
import ridgeline.rules.Emission;
import ridgeline.rules.Limits;
import ridgeline.rules.Relation;
import ridgeline.rules.Separation;
import ridgeline.site.Notices.Check;
import ridgeline.site.Notices.Listing;
import ridgeline.site.Notices.Sent;
import ridgeline.site.history.Event;
import ridgeline.site.history.NotifiedParameters;
import ridgeline.site.history.Survey;
import ridgeline.stations.AffectedStation;
import ridgeline.stations.StationList;

/** Where an installation stands with 15.709(g)(1)(ii): the database check, the notices and the four days. */
public final class NoticeStatus {
    /**
     * A potentially affected station, and the notice that covers it, if one does.
     *
     * @param source the list that names it
     * @param served when four days from its notice end; never, while none counts
     * @param timeInDoubt its notice was recorded by a clock that was behind
     * @param formerLicensee whom its last notice was for, if the FCC now lists another licensee
     */
    public record Duty(
            AffectedStation station,
            StationList source,
            Event.@Nullable Notified notice,
            Instant served,
            boolean timeInDoubt,
            @Nullable String formerLicensee) {
        public boolean notified() {
            return notice != null;
        }

        /** Whether notice to it is advised but blocks nothing, since it has only a permit. */
        public boolean onlyAdvised(Instant now) {
            return source.onlyAdvised(station, LocalDate.ofInstant(now, ZoneOffset.UTC));
        }
    }

    private final Site site;
    private final Installation installation;
    private final Notices ledger;
    private final boolean onAir;
    private final @Nullable NotifiedParameters terms;

    NoticeStatus(Site site, Installation installation) {
        this.site = site;
        this.installation = installation;
        ledger = site.ledgers().notices;
        onAir = installation.onAir();
        terms = installation.terms().orElse(null);
    }

    /** Whether the HAAT calls for notice. A notice by the installer's own choice holds up only a start. */
    public boolean needed() {
        return terms != null
                && (Limits.noticeDue(terms.haatM()) || (!onAir && site.plan().notifyAnyway()));
    }

    /** Why the notices that were sent no longer count for a start, if they do not (15.709(g)(1)(ii)(E)). */
    public Optional<String> outdated() {
        return onAir || terms == null ? Optional.empty() : ledger.exceededBy(terms);
    }

    /** The notices that cover it. For a radio on the air earlier rounds count, since a planned change begins another. */
    private List<Sent> standing() {
        var standing = new ArrayList<>(outdated().isPresent() ? List.of() : ledger.sent);
        standing.removeIf(one -> !onAir && one.round() != ledger.round);
        standing.removeIf(one -> terms == null || !one.notice().terms().cover(terms));
        return standing;
    }

    /** Whether a database check stands for this operation, or for the notices that still cover it. */
    public boolean consulted() {
        int worded = onAir ? 0 : outdated().isPresent() ? ledger.worded : ledger.wordedBefore;
        int refused = lastRefusal().map(Check::turn).orElse(0);
        var toCover = new ArrayList<>(installation.terms().stream().toList());
        standing().forEach(one -> toCover.add(one.notice().terms()));
        // A practice database's check serves a rehearsal only: it lapses as soon as a real database answers.
        boolean practiceCounts =
                site.practice() || site.ledgers().answers.practice.orElse(true);
        return ledger.checks.stream()
                .filter(made -> made.turn() > Math.max(worded, refused))
                .map(Check::check)
                .filter(check -> !check.saidNo() && !(refused > 0 && check.givesOnlyHaat()))
                .filter(check -> !check.practice() || practiceCounts)
                .anyMatch(check -> toCover.stream().anyMatch(check.terms()::cover));
    }

    /** What the operator said, if it refused this operation and has not allowed it since. */
    public Optional<String> refusal() {
        return lastRefusal().filter(no -> !consulted()).map(no -> no.check().reference());
    }

    private Optional<Check> lastRefusal() {
        return Ledgers.last(ledger.checks, made -> made.check().saidNo() && barredBy(made));
    }

    /** Above 250 m, a refusal of more than this installation holds up a start, and keeps off a radio that it stopped. */
    private boolean barredBy(Check no) {
        NotifiedParameters refused = no.check().terms();
        boolean near = distanceM(installation.position(), refused.position()) <= MOVE_M;
        return terms != null && (terms.cover(refused) || (near && needed() && (!onAir || no.stopped())));
    }

    /** The last station search, if it was made for this place and for no less than this installation. */
    public Optional<Survey.Search> search() {
        return Ledgers.last(ledger.listings, this::known)
                .filter(listing -> listing.survey().position().equals(installation.position()))
                .map(listing -> listing.survey().search())
                .filter(search -> within(search.criteria()));
    }

    private boolean known(Listing listing) {
        return installation.known().test(listing.entry().hash());
    }

    private boolean within(Survey.Criteria searched) {
        return terms != null
                && !Separation.raisedBy(searched.haatM(), terms.haatM())
                && searched.emission().covers(installation.plan().emission())
                && installation.uncertaintyM() <= Math.max(Separation.ALLOWED_UNCERTAINTY_M, searched.uncertaintyM());
    }

    /** The stations as found. Empty means not known, which is never the same as none. */
    public Optional<StationList> stationList() {
        return search().map(Survey.Search::found);
    }

    /** Whether a radio on the air now reaches further than the stations were listed for when it started. */
    boolean outgrown() {
        return onAir && needed() && stationList().isEmpty();
    }

    /** One duty to a station, nearest first; none where no notice is needed. */
    public List<Duty> duties() {
        if (!needed()) {
            return List.of();
        }
        List<Sent> standing = standing();
        var duties = new LinkedHashMap<String, Duty>();
        stationList().ifPresent(list -> list.stations()
                .forEach(each -> duties.putIfAbsent(each.key(), duty(each, list, standing))));
        // Another workspace may know a station, or a license, that this one does not. Its latest word comes first.
        for (int i = ledger.listings.size() - 1; i >= 0; i--) {
            Listing theirs = ledger.listings.get(i);
            Survey.Search search = theirs.survey().search();
            StationList list = search == null ? null : search.found();
            if (search != null && list != null && importedForHere(theirs)) {
                list.stations().stream()
                        .filter(each -> inReach(each, search.criteria()))
                        .forEach(each -> duties.merge(each.key(), duty(each, list, standing), NoticeStatus::licensed));
            }
        }
        return List.copyOf(duties.values());
    }

    private boolean importedForHere(Listing listing) {
        Position here = installation.plan().position();
        return listing.entry().imported() && known(listing) && distanceM(listing.planned(), here) <= MOVE_M;
    }

    private static Duty licensed(Duty ours, Duty theirs) {
        return ours.station.hasOnlyPermit() && !theirs.station.hasOnlyPermit() ? theirs : ours;
    }

    private boolean inReach(AffectedStation station, Survey.Criteria found) {
        Emission emission = installation.plan().emission();
        double haatM = installation.haatM().orElseThrow();
        OptionalDouble km = Relation.of(station.channel(), emission.channelsToCover())
                .map(how -> Separation.km(how, haatM + Separation.NOTICE_MARGIN_M, emission, found.uncertaintyM()))
                .orElse(OptionalDouble.empty());
        return (emission.covers(found.emission()) && haatM >= found.haatM())
                || (km.isPresent() && km.getAsDouble() >= Math.min(station.distanceKm(), station.separationKm()));
    }

    private Duty duty(AffectedStation station, StationList source, List<Sent> standing) {
        NoticeTimes times = site.ledgers().times;
        String former = ledger.formerLicensee(station.key());
        boolean changedHands = former != null && !onAir && ledger.toldSinceStart.contains(station.key());
        var newestFirst = new ArrayDeque<Sent>();
        standing.stream()
                .filter(one -> !changedHands && one.station().equals(station.key()))
                .forEach(newestFirst::push);
        // Recording a sending again confirms its time, so the doubtful entry holds up no start.
        return newestFirst.stream()
                .filter(one -> onAir || !times.inDoubt(one) || one.equals(newestFirst.peek()))
                .max(Comparator.comparing(times::served, installation.standard().noticeOrder))
                .map(one -> new Duty(station, source, one.notice(), times.served(one), times.inDoubt(one), former))
                .orElseGet(() -> new Duty(station, source, null, Instant.MAX, false, former));
    }

    /** The duties that the rules insist on. A radio on the air is held to those of its start. */
    Stream<Duty> required(Instant now) {
        Instant then = onAir ? site.ledgers().antennas.start.orElseThrow().at() : now;
        return duties().stream().filter(duty -> !duty.onlyAdvised(then));
    }

    /** The stations that still have to be told, or should be. */
    public List<AffectedStation> due() {
        return duties().stream()
                .filter(duty -> !duty.notified())
                .map(Duty::station)
                .toList();
    }

    /** Those of the due stations whose letter or draft has been written, and is not recorded as sent. */
    public List<AffectedStation> written() {
        return due().stream()
                .filter(each -> ledger.unsentDrafts.containsKey(each.key()))
                .toList();
    }

    public List<Event.Notified> inForce() {
        return duties().stream()
                .flatMap(duty -> Stream.ofNullable(duty.notice))
                .distinct()
                .toList();
    }

    /** Four days from the last notice, once every station has had one whose time is known. */
    public Optional<Instant> earliestStart(Instant now) {
        Optional<Instant> last = required(now).map(Duty::served).max(Comparator.naturalOrder());
        return last.filter(time -> time.isBefore(Instant.MAX) && stationList().isPresent());
    }

    /** What a sending that is recorded now has said: the site as it stands, unless its letter or draft was written for less. */
    public NotifiedParameters termsSentTo(AffectedStation station) {
        Notices.Draft draft = ledger.unsentDrafts.get(station.key());
        return draft != null ? draft.terms() : site.terms();
    }

    /** The requests for operating times that have no written answer yet (15.709(g)(1)(ii)(D)). */
    public List<Event.Replied> openRequests() {
        return List.copyOf(ledger.openRequests.values());
    }
}
