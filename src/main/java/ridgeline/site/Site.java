package ridgeline.site;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.geo.Position;
import ridgeline.gnss.LiveMeasurement;
import ridgeline.gnss.Measurement;
import ridgeline.site.history.Attachment;
import ridgeline.site.history.Availability;
import ridgeline.site.history.Event;
import ridgeline.site.history.History;
import ridgeline.site.history.NotifiedParameters;
import ridgeline.site.history.Plan;
import ridgeline.site.history.Radio;
import ridgeline.site.history.RegistrationDetails;
import ridgeline.site.history.Survey;
import ridgeline.site.text.Reason;
import ridgeline.site.text.Unmet;
import ridgeline.terrain.Haat;

/** One fixed radio's installation: all that follows from its history without the clock. */
public final class Site {
    private static final double HAAT_ROUNDING_M = 0.1;

    private final String id;
    private final String name;
    private final History history;
    private final Ledgers ledgers;
    private final Installation planned;
    private final Optional<Installation> onAir;
    private final Fleet fleet;

    public Site(String id, String name, History history) {
        this(id, name, history, Fleet.NONE);
    }

    private Site(String id, String name, History history, Fleet fleet) {
        this.id = id;
        this.name = name;
        this.history = history;
        this.fleet = fleet;
        ledgers = new Ledgers(history);
        planned = ledgers.antennas.planned();
        onAir = ledgers.antennas.onAir(history);
    }

    private Site(Site same, Fleet fleet) {
        id = same.id;
        name = same.name;
        history = same.history;
        ledgers = same.ledgers;
        planned = same.planned;
        onAir = same.onAir;
        this.fleet = fleet;
    }

    Site in(Fleet others) {
        return new Site(this, others);
    }

    /** This site with another history. */
    public Site with(History other) {
        return new Site(id, name, other, fleet);
    }

    public String id() {
        return id;
    }

    public String name() {
        return name;
    }

    public History history() {
        return history;
    }

    Ledgers ledgers() {
        return ledgers;
    }

    Fleet fleet() {
        return fleet;
    }

    Installation planned() {
        return planned;
    }

    Optional<Installation> onAir() {
        return onAir;
    }

    /** The installation on the air, or else the planned one. */
    Installation operating() {
        return onAir.orElse(planned);
    }

    public Plan plan() {
        return planned.plan();
    }

    public boolean retired() {
        return ledgers.antennas.retired();
    }

    /** Whether it is kept out of the lists. */
    public boolean archived() {
        return ledgers.archived;
    }

    /** Whether a list shows it. A radio that must cease is never out of sight. */
    public boolean inSight(Clock clock) {
        return !archived() || cease(clock.instant(), clock.getZone()).isPresent();
    }

    /** Whether its history has diverged or lost entries, and the installer has yet to accept it. */
    public boolean needsReview() {
        return ledgers.lost != null || history.diverged();
    }

    /** Whether this radio is planned here, or on the air here. */
    boolean has(Radio radio) {
        return plan().radio().sameAs(radio) || operating().plan().radio().sameAs(radio);
    }

    public boolean everHad(Radio radio) {
        return ledgers.antennas.everHad(radio);
    }

    /** The radios through which it reaches the database, on the air or as planned. */
    public List<Radio> gateways() {
        return Stream.of(operating().plan(), plan())
                .flatMap(plan -> Stream.ofNullable(plan.gateway()))
                .distinct()
                .toList();
    }

    /** The site of its planned gateway, if that is in this workspace. */
    public Optional<Site> base() {
        return fleet.baseOf(plan());
    }

    /** The site of that plan's gateway, among those that this one was read with. */
    public Optional<Site> baseOf(Plan plan) {
        return fleet.baseOf(plan);
    }

    /** Why a customer with that plan could not hear this base, if it could not (15.711(c)(2)(iv)). */
    public Optional<Unmet> sharesNoChannelWith(Plan customer) {
        return GatewayRequirements.apart(name, List.of(plan(), operating().plan()), customer);
    }

    /** The same, once its planned change is on the air. */
    public Optional<Unmet> willShareNoChannelWith(Plan customer) {
        return GatewayRequirements.apart(name, List.of(plan()), customer);
    }

    /** Whether it reaches the database through that site, on the air or as planned. */
    public boolean customerOf(Site base) {
        return !retired()
                && Stream.of(operating().plan(), plan())
                        .flatMap(plan -> fleet.baseOf(plan).stream())
                        .anyMatch(found -> found.id.equals(base.id));
    }

    /** Why the radio on the air cannot reach the database through its gateway, if it cannot. */
    public Optional<Unmet> gatewayFault(Clock clock) {
        return GatewayRequirements.up(new Case(this, operating(), clock.instant(), clock.getZone()));
    }

    /** Whether it belongs to the practice world. */
    public boolean practice() {
        return ((Event.Planned) history.entries().get(0).event()).practice();
    }

    /** Whether its papers must say PRACTICE: a practice site, or one whose last answer came from a practice database. */
    public boolean rehearsal() {
        return practice() || Boolean.TRUE.equals(ledgers.answers.practice);
    }

    /** A practice database's check serves a rehearsal only: it lapses as soon as a real database answers. */
    boolean practiceChecksCount() {
        return rehearsal() || ledgers.answers.practice == null;
    }

    /** The entry that last moved or replaced the radio. Measurements and registrations hold for one placement only. */
    public String placement() {
        return ledgers.antennas.placement();
    }

    /** The last measurement of this radio at this place. */
    public Optional<Measurement> measurement() {
        return particulars().map(RegistrationDetails::measurement);
    }

    boolean measuredHere() {
        return ledgers.antennas.measuredBy().filter(entry -> !entry.imported()).isPresent();
    }

    /** The measured position if there is one, else the planned one. */
    public Position position() {
        return planned.position();
    }

    public Optional<RegistrationDetails> particulars() {
        return planned.details();
    }

    /** The last survey, if it was made for the present position and height. */
    public Optional<Survey> survey() {
        return ledgers.antennas.survey(position());
    }

    /** The HAAT that decides: the database's where it has given one, else Ridgeline's. */
    public Optional<Double> haatM() {
        return planned.haatM();
    }

    public double decidingHaatM(Haat own) {
        return ledgers.antennas.decidingM(own.decidingM(), position(), plan().aglM());
    }

    /** By how much the database's figure exceeds Ridgeline's, where one decides. It may be negative. */
    public Optional<Double> databaseExcessM() {
        return ledgers.antennas.databaseExcessM(position(), plan().aglM());
    }

    /** What a station list must be made for, given this HAAT. */
    public Survey.Criteria criteria(Haat own) {
        return new Survey.Criteria(decidingHaatM(own), plan().emission(), planned.uncertaintyM());
    }

    /** The operation as it now stands, which a notice must cover. */
    public NotifiedParameters terms() {
        return planned.terms()
                .orElseThrow(() ->
                        Problem.refused(Reason.HAAT_UNKNOWN.with(position()).message()));
    }

    public NoticeStatus notification() {
        return new NoticeStatus(this, planned);
    }

    public Registration registration() {
        return new Registration(this);
    }

    public Deployment deployment() {
        return ledgers.deployment;
    }

    public Status status(Clock clock) {
        return Status.of(this, clock);
    }

    /** What {@link #status} says that it is waiting for, in less time. */
    public String summary(Clock clock) {
        return Status.summaryOf(this, clock);
    }

    /** Why the radio on the air must cease, by what is on record. A lapse is no such reason. */
    Optional<Verdict.MustCease> cease(Instant now, ZoneId zone) {
        return onAir.isPresent()
                        && Case.onAir(this, now, zone) instanceof Verdict.MustCease cease
                        && !cease.why().reason().lapse()
                ? Optional.of(cease)
                : Optional.empty();
    }

    /** The event that records a database check of the site as it stands. */
    public Event.Consulted consultation(
            String reference,
            @Nullable Double databaseHaatM,
            @Nullable Availability answer,
            List<Attachment> attachments) {
        return consultation(reference, databaseHaatM, answer, attachments, false);
    }

    /** The same, where the installer may have confirmed a typed HAAT. */
    public Event.Consulted consultation(
            String reference,
            @Nullable Double databaseHaatM,
            @Nullable Availability answer,
            List<Attachment> attachments,
            boolean confirmed) {
        Function<NotifiedParameters, Event.Consulted> check = terms -> new Event.Consulted(
                terms,
                reference,
                survey().orElseThrow().haat().decidingM(),
                databaseHaatM,
                answer,
                attachments,
                plan().aglM(),
                confirmed ? true : null,
                null);
        return check.apply(supposing(check.apply(terms())).terms());
    }

    /** The event that records a database's HAAT for the planned antenna or the one on the air; empty if it changes nothing. */
    public Optional<Event.Consulted> databaseHaat(
            RegistrationDetails antenna,
            @Nullable Double databaseHaatM,
            String reference,
            @Nullable Availability answer,
            List<Attachment> attachments) {
        if (databaseHaatM == null) {
            return Optional.empty();
        }
        Plan asked = particulars().filter(antenna::sameAntenna).isPresent()
                ? plan()
                : operating().plan();
        var terms = new NotifiedParameters(
                antenna.measurement().nad83(),
                Words.round(databaseHaatM, 6),
                asked.emission().eirpDbm());
        return ledgers.antennas
                .ownM(antenna)
                .map(ownM -> new Event.Consulted(
                        terms, reference, ownM, databaseHaatM, answer, attachments, antenna.aglM(), null, null))
                .filter(check -> Math.abs(
                                supposing(check).ledgers.antennas.haatM(antenna).orElseThrow()
                                        - ledgers.antennas.haatM(antenna).orElseThrow())
                        > HAAT_ROUNDING_M);
    }

    /** The event that records a live measurement of the radio where it now stands. */
    public Event.Measured measured(LiveMeasurement live, Attachment sentences) {
        if (live.measurement().simulated() && !practice()) {
            throw Problem.refused(
                    "A simulated receiver can measure only practice sites; connect the radio's own receiver (15.711(c)(1)).");
        }
        return new Event.Measured(placement(), live.measurement(), List.of(sentences));
    }

    /** What may be signed and sent, or a {@link StepRefused} that says what stands in the way. */
    public RegistrationForm registrationForm(Clock clock) {
        StepRefused.ifAny(this, status(clock).blockersOf(Step.REGISTER));
        StepRefused.ifAny(
                this,
                Reason.MEASURED_ELSEWHERE
                        .when(!measuredHere())
                        .map(why -> new Blocker(Blocker.Code.NOT_MEASURED, why))
                        .or(() -> DatabaseRequirements.fieldsMissing(plan())
                                .map(why -> new Blocker(Blocker.Code.REGISTRATION_DUE, why)))
                        .stream()
                        .toList());
        return new RegistrationForm(particulars().orElseThrow(), notification().inForce());
    }

    /** This site as it would be after one more event. Nothing is stored. */
    public Site supposing(Event event) {
        return with(history.supposing(event));
    }

    /** This site as it stood after so many of its entries, at least one. */
    public Site after(int entries) {
        return with(new History(history.entries().subList(0, entries)));
    }
}
