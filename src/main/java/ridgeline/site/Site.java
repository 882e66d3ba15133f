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
import ridgeline.site.Blocker.Code;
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
public record Site(String id, String name, Ledgers ledgers, Fleet fleet) {
    private static final double HAAT_ROUNDING_M = 0.1;

    public Site(String id, String name, History history) {
        this(id, name, new Ledgers(history), Fleet.NONE);
    }

    /** This site with another history. */
    public Site with(History other) {
        return new Site(id, name, new Ledgers(other), fleet);
    }

    public History history() {
        return ledgers.history;
    }

    /** The installation on the air, or else the planned one. */
    Installation operating() {
        return ledgers.onAir.orElse(ledgers.planned);
    }

    public Plan plan() {
        return ledgers.planned.plan();
    }

    public boolean retired() {
        return ledgers.antennas.retired;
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
        return ledgers.lost.isPresent() || history().diverged();
    }

    /** Whether this radio is planned here, or on the air here. */
    boolean has(Radio radio) {
        return plan().radio().sameAs(radio) || operating().plan().radio().sameAs(radio);
    }

    public boolean everHad(Radio radio) {
        return ledgers.antennas.radios.stream().anyMatch(radio::sameAs);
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

    /** Why a customer with that plan could not hear this base, if it could not (15.711(c)(2)(iv)). */
    public Optional<Unmet> sharesNoChannelWith(Plan customer) {
        return GatewayRequirements.plansApart(
                this, customer, plan(), operating().plan());
    }

    /** The same, once its planned change is on the air. */
    public Optional<Unmet> willShareNoChannelWith(Plan customer) {
        return GatewayRequirements.plansApart(this, customer, plan());
    }

    /** Whether it reaches the database through that site, on the air or as planned. */
    public boolean customerOf(Site base) {
        Stream<Site> bases = Stream.of(operating().plan(), plan()).flatMap(plan -> fleet.baseOf(plan).stream());
        return !retired() && bases.anyMatch(found -> found.id.equals(base.id));
    }

    /** Why the radio on the air cannot reach the database through its gateway, if it cannot. */
    public Optional<Unmet> gatewayFault(Clock clock) {
        return GatewayRequirements.up(new Case(this, operating(), clock.instant(), clock.getZone()));
    }

    /** Whether it belongs to the practice world. */
    public boolean practice() {
        return ledgers.antennas.practice;
    }

    /** Whether its papers must say PRACTICE: a practice site, or one whose last answer came from a practice database. */
    public boolean rehearsal() {
        return practice() || ledgers.answers.practice.orElse(false);
    }

    /** What follows a result that was only rehearsed; empty for a real one. */
    public String practiceMark() {
        return rehearsal() ? " (PRACTICE)" : "";
    }

    /** The entry that last moved or replaced the radio. Measurements and registrations hold for one placement only. */
    public String placement() {
        return ledgers.antennas.placement;
    }

    /** The last measurement of this radio at this place. */
    public Optional<Measurement> measurement() {
        return particulars().map(RegistrationDetails::measurement);
    }

    /** The same, or for a retired site the one that it had until then. */
    public Optional<Measurement> measurementOnRecord() {
        return measurement().or(() -> ledgers.antennas.takenDown);
    }

    /** The measured position if there is one, else the planned one. */
    public Position position() {
        return ledgers.planned.position();
    }

    public Optional<RegistrationDetails> particulars() {
        return ledgers.planned.details();
    }

    /** The last survey, if it was made for the present position and height. */
    public Optional<Survey> survey() {
        return ledgers.antennas.survey(position());
    }

    /** The HAAT that decides: the database's where it has given one, else Ridgeline's. */
    public Optional<Double> haatM() {
        return ledgers.planned.haatM();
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
        return new Survey.Criteria(decidingHaatM(own), plan().emission(), ledgers.planned.uncertaintyM());
    }

    /** The operation as it now stands, which a notice must cover. */
    public NotifiedParameters terms() {
        return ledgers.planned
                .terms()
                .orElseThrow(() ->
                        Problem.refused(Reason.HAAT_UNKNOWN.with(position()).message()));
    }

    public NoticeStatus notification() {
        return new NoticeStatus(this, ledgers.planned);
    }

    public Registration registration() {
        return new Registration(this);
    }

    public Deployment deployment() {
        return ledgers.deployment;
    }

    public Status status(Clock clock) {
        return Status.of(new Case(this, ledgers.planned, clock.instant(), clock.getZone()));
    }

    /** What {@link #status} says that it is waiting for, in less time. */
    public String summary(Clock clock) {
        var planned = new Case(this, ledgers.planned, clock.instant(), clock.getZone());
        boolean mustCease = cease(planned.now(), planned.zone()).isPresent();
        return Status.summary(planned, planned.blockers(), mustCease);
    }

    /** Why the radio on the air must cease, by what is on record. A lapse is no such reason. */
    Optional<Verdict.MustCease> cease(Instant now, ZoneId zone) {
        return ledgers.onAir.flatMap(on -> Case.onAir(this, now, zone).barred()).map(Verdict.MustCease::new);
    }

    /** The event that records a database check of the site as it stands. The installer may have confirmed a typed HAAT. */
    public Event.Consulted consultation(
            String reference,
            @Nullable Double databaseHaatM,
            @Nullable Availability answer,
            List<Attachment> attachments,
            boolean confirmed) {
        NotifiedParameters before = terms();
        double ownM = survey().orElseThrow().haat().decidingM();
        Boolean sure = confirmed ? true : null;
        Function<NotifiedParameters, Event.Consulted> check = terms -> new Event.Consulted(
                terms, reference, ownM, databaseHaatM, answer, attachments, plan().aglM(), sure, null);
        return check.apply(supposing(check.apply(before)).terms());
    }

    /** The event that records a database's HAAT for the planned antenna or the one on the air; empty if it changes nothing. */
    public Optional<Event.Consulted> databaseHaat(
            RegistrationDetails antenna,
            @Nullable Double databaseHaatM,
            String reference,
            @Nullable Availability answer,
            List<Attachment> attachments) {
        Double ownM = ledgers.antennas.ownM(antenna).orElse(null);
        if (databaseHaatM == null || ownM == null) {
            return Optional.empty();
        }
        boolean planned = particulars().filter(antenna::sameAntenna).isPresent();
        double dbm = (planned ? plan() : operating().plan()).emission().eirpDbm();
        var terms = new NotifiedParameters(antenna.position(), Words.round(databaseHaatM, 6), dbm);
        var check = new Event.Consulted(
                terms, reference, ownM, databaseHaatM, answer, attachments, antenna.aglM(), null, null);
        double beforeM = ledgers.antennas.haatM(antenna).orElseThrow();
        double afterM = supposing(check).ledgers.antennas.haatM(antenna).orElseThrow();
        return Math.abs(afterM - beforeM) > HAAT_ROUNDING_M ? Optional.of(check) : Optional.empty();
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
        Optional<Blocker> first = Reason.MEASURED_ELSEWHERE
                .when(ledgers.antennas.measuredElsewhere)
                .map(why -> new Blocker(Code.NOT_MEASURED, why))
                .or(() ->
                        DatabaseRequirements.fieldsMissing(plan()).map(why -> new Blocker(Code.REGISTRATION_DUE, why)));
        StepRefused.ifAny(this, first.stream().toList());
        return new RegistrationForm(particulars().orElseThrow(), notification().inForce());
    }

    /** This site as it would be after one more event. Nothing is stored. */
    public Site supposing(Event event) {
        return with(history().supposing(event));
    }

    /** This site as it stood after so many of its entries, at least one. */
    public Site after(int entries) {
        return with(new History(history().entries().subList(0, entries)));
    }
}
