package ridgeline.testing;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import ridgeline.base.Json;
import ridgeline.base.Sha256;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.geo.Wgs84;
import ridgeline.gnss.Measurement;
import ridgeline.journal.StoredEntry;
import ridgeline.rules.Band;
import ridgeline.rules.Emission;
import ridgeline.rules.Relation;
import ridgeline.site.Observed;
import ridgeline.site.Permission;
import ridgeline.site.Site;
import ridgeline.site.Status;
import ridgeline.site.Verdict;
import ridgeline.site.history.Antenna;
import ridgeline.site.history.Availability;
import ridgeline.site.history.Contact;
import ridgeline.site.history.Entry;
import ridgeline.site.history.Event;
import ridgeline.site.history.History;
import ridgeline.site.history.Plan;
import ridgeline.site.history.Radio;
import ridgeline.site.history.SentTime;
import ridgeline.site.history.Survey;
import ridgeline.site.text.Reason;
import ridgeline.stations.AffectedStation;
import ridgeline.stations.ContourKind;
import ridgeline.stations.StationList;
import ridgeline.terrain.Haat;

/**
 * Tells a site's history in memory, on flat made-up ground where the HAAT is the mast's height plus 300 m, and each
 * channel in use affects one station: K21AA on channel 21, and so on.
 */
public final class SiteStory {
    public static final Position START = new Position(39.3, -111.7);

    public final TestClock clock = new TestClock();
    public final Map<String, Instant> trueTimes = new HashMap<>();
    /** How far the laptop's clock is behind. */
    public Duration slow = Duration.ZERO;

    private final Map<String, String> bodies = new HashMap<>();
    private String id = "story";
    private String by = "Ana";
    private Site site;
    private final List<Entry> entries = new ArrayList<>();
    private final double groundAboveAverageM;
    private boolean importing;

    public SiteStory() {
        this(300);
    }

    private SiteStory(SiteStory office) {
        groundAboveAverageM = office.groundAboveAverageM;
        id = office.id;
        by = "Crew";
        takeFrom(office);
    }

    public SiteStory(double groundAboveAverageM) {
        this(groundAboveAverageM, "story");
    }

    public SiteStory(double groundAboveAverageM, String id) {
        this.id = id;
        this.groundAboveAverageM = groundAboveAverageM;
        add(new Event.Planned(
                "North ridge",
                new Plan(
                        START,
                        20,
                        Emission.of(36, List.of(21, 22)),
                        new Radio("2AB12-WS100", "SN-1"),
                        "Ridge Wireless",
                        new Contact("Ana Ruiz", "1 Main St, Ephraim, UT 84627", "ana@example.com", "435-555-0100"),
                        Antenna.UNSTATED,
                        null,
                        null,
                        false),
                false));
    }

    public Site site() {
        if (site == null) {
            site = new Site(id, id.equals("story") ? "North ridge" : id, new History(entries));
        }
        return site;
    }

    /** A second laptop, which has imported this site. */
    public SiteStory crew() {
        return new SiteStory(this);
    }

    /** Imports another laptop's export. */
    public SiteStory takeFrom(SiteStory other) {
        for (Entry entry : other.entries) {
            if (bodies.putIfAbsent(entry.hash(), other.bodies.get(entry.hash())) == null) {
                entries.add(new Entry(entry.hash(), entry.parents(), entry.at(), entry.by(), entry.event(), true));
            }
        }
        trueTimes.putAll(other.trueTimes);
        site = null;
        return this;
    }

    /** The entries as a journal keeps them. */
    public List<StoredEntry> stored() {
        return entries.stream()
                .map(entry -> new StoredEntry(bodies.get(entry.hash()), entry.imported()))
                .toList();
    }

    public Instant trueTime() {
        return clock.instant().plus(slow);
    }

    /** Sets the laptop's clock this far behind the true time. */
    public SiteStory behind(Duration time) {
        clock.advance(slow.minus(time));
        slow = time;
        return this;
    }

    public Verdict verdict() {
        return new Permission(site(), null, clock.getZone()).decide(Observed.NOTHING, clock.instant());
    }

    public Status status() {
        return site().status(clock);
    }

    public List<String> blockers() {
        return status().blockers().stream()
                .map(blocker -> blocker.code().label())
                .toList();
    }

    /** From here on, entries count as written in another workspace, or no longer. */
    public SiteStory importing(boolean elsewhere) {
        importing = elsewhere;
        return this;
    }

    /** Adds an event, and the survey that it calls for. */
    public SiteStory add(Event event) {
        return append(event).survey();
    }

    /** Adds a survey, if the site lacks a fitting one. */
    public SiteStory survey() {
        Site site = site();
        double haatM = groundAboveAverageM + site.plan().aglM();
        var haat = new Haat(
                haatM,
                2000,
                2000 + site.plan().aglM(),
                2000 - groundAboveAverageM,
                0,
                IntStream.range(0, 8)
                        .mapToObj(i -> new Haat.Radial(45 * i, 2000 - groundAboveAverageM))
                        .toList(),
                "flat test ground",
                null,
                null);
        var found = new StationList(
                site.plan().emission().channels().stream()
                        .map(SiteStory::station)
                        .toList(),
                LocalDate.of(2026, 12, 1),
                List.of());
        var survey = new Survey(
                site.position(), site.plan().aglM(), haat, new Survey.Search(site.criteria(haat), found, null, null));
        if (site.survey()
                .map(Survey::search)
                .filter(search -> search.criteria().equals(site.criteria(haat)))
                .isEmpty()) {
            append(new Event.Surveyed(survey));
        }
        return this;
    }

    /** Adds an event alone. */
    public SiteStory append(Event event) {
        record Body(String site, List<String> parents, Instant at, String by, Event event) {}
        List<String> parents = entries.isEmpty() ? List.of() : site().history().heads();
        String body = Json.write(new Body(id, parents, clock.instant(), by, event));
        String hash = Sha256.of(body);
        bodies.put(hash, body);
        trueTimes.put(hash, trueTime());
        entries.add(new Entry(hash, parents, clock.instant(), by, event, importing));
        site = null;
        return this;
    }

    public static AffectedStation station(int channel) {
        return new AffectedStation(
                "K" + channel + "AA",
                "90" + channel,
                "Licensee " + channel,
                "Manti, UT",
                "LPT",
                channel,
                Relation.COCHANNEL,
                38,
                39.7,
                ContourKind.ESTIMATED);
    }

    public SiteStory consult() {
        return consult(null);
    }

    public SiteStory consult(Double databaseHaatM) {
        return add(site().consultation("Operator's email", databaseHaatM, null, List.of(), false));
    }

    public SiteStory notifyDue() {
        site().notification().due().forEach(station -> notice(station.channel()));
        return this;
    }

    public SiteStory notice(int channel) {
        AffectedStation station = station(channel);
        return add(new Event.Notified(
                site().notification().termsSentTo(station),
                List.of(Event.Addressee.of(station)),
                "Chief engineer",
                "email",
                "",
                SentTime.now(clock),
                false,
                List.of()));
    }

    public SiteStory pass(Duration time) {
        clock.advance(time);
        return this;
    }

    public SiteStory measure() {
        return measureAt(site().plan().position());
    }

    public SiteStory measureAt(Position position) {
        return measureAt(position, 5);
    }

    public SiteStory measureAt(Position position, double uncertaintyM) {
        var measurement = new Measurement(
                position,
                new Wgs84(position.latitude(), position.longitude()),
                "NAD 83(2011)",
                uncertaintyM,
                5,
                5,
                0,
                0.4,
                60,
                12,
                "autonomous",
                "COM3",
                null,
                false,
                List.of(),
                trueTime());
        return add(new Event.Measured(site().placement(), measurement, List.of()));
    }

    public SiteStory register() {
        return add(new Event.Registered(site().particulars().orElseThrow(), "db", "Ana Ruiz", List.of()));
    }

    /** The database offers channels 14 to 36 at 42 dBm, for two days. */
    public SiteStory answer() {
        return answer(Band.UHF.channels(), 42, Duration.ofDays(2));
    }

    public SiteStory answer(List<Integer> channels, double eirpDbm, Duration lasting) {
        return answer(offer(clock.instant(), channels, eirpDbm, lasting));
    }

    public SiteStory answer(Availability answer) {
        return add(new Event.Answered(site().particulars().orElseThrow(), answer, List.of()));
    }

    public static Availability offer(Instant at, List<Integer> channels, double eirpDbm, Duration lasting) {
        var powers = new TreeMap<Integer, Double>();
        channels.forEach(channel -> powers.put(channel, eirpDbm));
        return new Availability(
                "db", at, List.of(new Availability.Slot(at, at.plus(lasting), powers)), null, null, null, null, false);
    }

    public SiteStory commence() {
        return add(new Event.Commenced(site().particulars().orElseThrow(), site().plan()));
    }

    /** Every step up to "cleared". */
    public SiteStory clear() {
        return consult()
                .notifyDue()
                .pass(Duration.ofDays(4))
                .measure()
                .register()
                .answer();
    }

    public static Position north(double meters) {
        return Geodesy.destination(START, 0, meters);
    }

    public SiteStory moveTo(Position position) {
        return change(plan -> with(plan, position, plan.aglM(), plan.emission(), plan.radio(), plan.contact()));
    }

    public SiteStory height(double aglM) {
        return change(plan -> with(plan, plan.position(), aglM, plan.emission(), plan.radio(), plan.contact()));
    }

    public SiteStory power(double eirpDbm) {
        return emit(Emission.of(eirpDbm, site().plan().emission().channels()));
    }

    public SiteStory channels(Integer... channels) {
        return emit(Emission.of(site().plan().emission().eirpDbm(), List.of(channels)));
    }

    public SiteStory emit(Emission emission) {
        return change(plan -> with(plan, plan.position(), plan.aglM(), emission, plan.radio(), plan.contact()));
    }

    public SiteStory serial(String serial) {
        return change(plan -> with(
                plan,
                plan.position(),
                plan.aglM(),
                plan.emission(),
                new Radio(plan.radio().fccId(), serial),
                plan.contact()));
    }

    public SiteStory phone(String phone) {
        return change(plan -> with(
                plan,
                plan.position(),
                plan.aglM(),
                plan.emission(),
                plan.radio(),
                new Contact(
                        plan.contact().name(),
                        plan.contact().address(),
                        plan.contact().email(),
                        phone)));
    }

    /** Says that the mast already is this high. */
    public SiteStory already(double aglM) {
        Plan plan = site().plan();
        return add(new Event.Changed(
                with(plan, plan.position(), aglM, plan.emission(), plan.radio(), plan.contact()), false, true));
    }

    public SiteStory via(Radio gateway) {
        return change(plan -> new Plan(
                plan.position(),
                plan.aglM(),
                plan.emission(),
                plan.radio(),
                plan.owner(),
                plan.contact(),
                plan.antenna(),
                plan.intendedStart(),
                gateway,
                plan.notifyAnyway()));
    }

    public SiteStory withdrawLast(Class<? extends Event> kind) {
        return add(new Event.Corrected(
                site().history().last(kind::isInstance).orElseThrow().hash(), "A slip"));
    }

    private SiteStory change(UnaryOperator<Plan> edit) {
        return add(new Event.Changed(edit.apply(site().plan()), false));
    }

    private static Plan with(
            Plan plan, Position position, double aglM, Emission emission, Radio radio, Contact contact) {
        return new Plan(
                position,
                aglM,
                emission,
                radio,
                plan.owner(),
                contact,
                plan.antenna(),
                plan.intendedStart(),
                plan.gateway(),
                plan.notifyAnyway());
    }

    /** The first reason why it is not cleared; null if it is. */
    public Reason reason() {
        return status().blockers().stream()
                .map(blocker -> blocker.why().reason())
                .findFirst()
                .orElse(null);
    }

    /** Why the radio may not transmit; null if it may. */
    public Reason ceases() {
        return verdict() instanceof Verdict.MustCease cease ? cease.why().reason() : null;
    }

    public Plan planOnAir() {
        return site().registration().running().orElseThrow().commenced().plan();
    }

    public Map<Integer, Double> granted() {
        return verdict() instanceof Verdict.MayTransmit may ? may.eirpDbm() : Map.of();
    }

    /** Replaces the station list, as newer data would. */
    public SiteStory list(LocalDate dataDate, AffectedStation... stations) {
        Survey old = site().survey().orElseThrow();
        return append(new Event.Surveyed(new Survey(
                old.position(),
                old.aglM(),
                old.haat(),
                new Survey.Search(
                        site().criteria(old.haat()),
                        new StationList(List.of(stations), dataDate, List.of()),
                        null,
                        null))));
    }

    public SiteStory bounce(int channel) {
        return add(new Event.Bounced(List.of(Event.Addressee.of(station(channel))), ""));
    }
}
