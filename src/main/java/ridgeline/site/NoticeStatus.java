package ridgeline.site;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ridgeline.geo.Geodesy;
import ridgeline.rules.Emission;
import ridgeline.rules.Limits;
import ridgeline.rules.Relation;
import ridgeline.rules.Separation;
import ridgeline.site.history.Entry;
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
    private final NoticeTimes times;
    /** The last round; for a radio on the air also the earlier ones, since a planned change begins another. */
    private final List<Notices.Round> rounds;

    private final List<Notices.Listing> listings;

    NoticeStatus(Site site, Installation installation) {
        this.site = site;
        this.installation = installation;
        ledger = site.ledgers().notices;
        times = site.ledgers().times;
        rounds = ledger.rounds.subList(installation.onAir() ? 0 : ledger.rounds.size() - 1, ledger.rounds.size());
        listings = ledger.listings.stream()
                .filter(listing -> installation.known().test(listing.entry()))
                .toList();
    }

    private static Stream<Entry> sendings(Notices.Round round) {
        return round.byStation.values().stream().flatMap(List::stream);
    }

    /** Whether the HAAT calls for notice. A notice by the installer's own choice holds up only a start. */
    public boolean needed() {
        return installation
                .haatM()
                .filter(haatM ->
                        Limits.noticeDue(haatM) || (installation.plan().notifyAnyway() && !installation.onAir()))
                .isPresent();
    }

    /** Why the notices that were sent no longer count for a start, if they do not (15.709(g)(1)(ii)(E)). */
    public Optional<String> outdated() {
        return installation.terms().filter(terms -> !installation.onAir()).flatMap(rounds.get(0)::exceededBy);
    }

    /** Whether a database check stands for this operation, or for the notices that still cover it. */
    public boolean consulted() {
        boolean afresh = outdated().isPresent();
        Optional<Notices.Check> no = lastRefusal();
        int since = Math.max(
                afresh ? rounds.get(0).worded : rounds.get(0).wordedBefore,
                no.map(Notices.Check::turn).orElse(-1));
        List<NotifiedParameters> checked = ledger.checks.stream()
                .filter(made -> made.turn() > since
                        && !made.check().saidNo()
                        && !(no.isPresent() && made.check().givesOnlyHaat())
                        && (!made.check().practice() || site.practiceChecksCount()))
                .map(made -> made.check().terms())
                .toList();
        Stream<NotifiedParameters> notified = afresh
                ? Stream.empty()
                : rounds.stream()
                        .flatMap(NoticeStatus::sendings)
                        .filter(this::covers)
                        .map(entry -> Notices.notice(entry).terms());
        return Stream.concat(installation.terms().stream(), notified)
                .anyMatch(terms -> checked.stream().anyMatch(check -> check.cover(terms)));
    }

    /** What the operator said, if it refused this operation and has not allowed it since. */
    public Optional<String> refusal() {
        return lastRefusal().filter(no -> !consulted()).map(no -> no.check().reference());
    }

    /** A refusal of more than this installation holds up a start above 250 m, but stops no radio. */
    private Optional<Notices.Check> lastRefusal() {
        return ledger.checks.isEmpty()
                ? Optional.empty()
                : installation.terms().flatMap(terms -> ledger.checks.stream()
                        .filter(made -> made.check().saidNo())
                        .filter(no -> terms.cover(no.check().terms())
                                || (needed()
                                        && !installation.onAir()
                                        && Geodesy.distanceM(
                                                        terms.position(),
                                                        no.check().terms().position())
                                                <= NotifiedParameters.MOVE_M))
                        .reduce((earlier, later) -> later));
    }

    private boolean covers(Entry notice) {
        return installation
                .terms()
                .filter(Notices.notice(notice).terms()::cover)
                .isPresent();
    }

    /** The last station search, if it was made for this place and for no less than this installation. */
    public Optional<Survey.Search> search() {
        return listings.stream()
                .reduce((earlier, later) -> later)
                .map(Notices.Listing::survey)
                .filter(survey -> survey.position().equals(installation.position()))
                .map(Survey::search)
                .filter(search -> installation
                                .haatM()
                                .filter(haatM ->
                                        !Separation.raisedBy(search.criteria().haatM(), haatM))
                                .isPresent()
                        && search.criteria()
                                .emission()
                                .covers(installation.plan().emission())
                        && Math.max(
                                        Separation.ALLOWED_UNCERTAINTY_M,
                                        search.criteria().uncertaintyM())
                                >= installation.uncertaintyM());
    }

    /** The stations as found. Empty means not known, which is never the same as none. */
    public Optional<StationList> stationList() {
        return search().map(Survey.Search::found);
    }

    /** One duty to a station, nearest first; none where no notice is needed. */
    public List<Duty> duties() {
        if (!needed()) {
            return List.of();
        }
        boolean outdated = outdated().isPresent();
        var duties = new LinkedHashMap<String, Duty>();
        stationList().ifPresent(list -> list.stations()
                .forEach(station -> duties.putIfAbsent(station.key(), duty(station, list, outdated))));
        // Another workspace may know a station, or a license, that this one does not. Its latest word comes first.
        for (int i = listings.size() - 1; i >= 0; i--) {
            Notices.Listing theirs = listings.get(i);
            Survey.Search search = theirs.survey().search();
            StationList list = search == null ? null : search.found();
            if (theirs.entry().imported()
                    && search != null
                    && list != null
                    && Geodesy.distanceM(theirs.planned(), installation.plan().position())
                            <= NotifiedParameters.MOVE_M) {
                list.stations().stream()
                        .filter(station -> inReach(station, search.criteria()))
                        .forEach(station -> duties.compute(
                                station.key(),
                                (key, ours) ->
                                        ours == null || (ours.station.hasOnlyPermit() && !station.hasOnlyPermit())
                                                ? duty(station, list, outdated)
                                                : ours));
            }
        }
        return List.copyOf(duties.values());
    }

    private boolean inReach(AffectedStation station, Survey.Criteria found) {
        Emission emission = installation.plan().emission();
        double haatM = installation.haatM().orElseThrow() + Separation.NOTICE_MARGIN_M;
        boolean noLess =
                emission.covers(found.emission()) && installation.haatM().orElseThrow() >= found.haatM();
        return noLess
                || Relation.of(station.channel(), emission.channelsToCover())
                        .map(relation -> Separation.km(relation, haatM, emission, found.uncertaintyM()))
                        .filter(km -> km.isPresent()
                                && km.getAsDouble() >= Math.min(station.distanceKm(), station.separationKm()))
                        .isPresent();
    }

    private Duty duty(AffectedStation station, StationList source, boolean outdated) {
        boolean untold = outdated || (!installation.onAir() && ledger.licensees.untold(station));
        List<Entry> sent = untold
                ? List.of()
                : rounds.stream()
                        .flatMap(round -> round.byStation.getOrDefault(station.key(), List.of()).stream())
                        .filter(this::covers)
                        .toList();
        // Recording a sending again confirms its time, so the doubtful entry holds up no start.
        Entry counts = IntStream.range(0, sent.size())
                .filter(i -> installation.onAir() || i == sent.size() - 1 || !times.inDoubt(sent.get(i)))
                .mapToObj(sent::get)
                .reduce((old, next) ->
                        installation.standard().noticeOrder.compare(times.served(next), times.served(old)) < 0
                                ? old
                                : next)
                .orElse(null);
        String former = ledger.licensees.former(station).orElse(null);
        return counts == null
                ? new Duty(station, source, null, Instant.MAX, false, former)
                : new Duty(
                        station, source, Notices.notice(counts), times.served(counts), times.inDoubt(counts), former);
    }

    /** The duties that the rules insist on. A radio on the air is held to those of its start. */
    List<Duty> required(Instant now) {
        Entry start = installation.start();
        return duties().stream()
                .filter(duty -> !duty.onlyAdvised(start == null ? now : start.at()))
                .toList();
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
                .filter(station -> ledger.unsentDrafts.containsKey(station.key()))
                .toList();
    }

    public List<Event.Notified> inForce() {
        return duties().stream()
                .flatMap(duty -> Stream.ofNullable(duty.notice()))
                .distinct()
                .toList();
    }

    /** Four days from the last notice, once every station has had one whose time is known. */
    public Optional<Instant> earliestStart(Instant now) {
        return stationList()
                .flatMap(known -> required(now).stream().map(Duty::served).max(Comparator.naturalOrder()))
                .filter(Instant.MAX::isAfter);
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
