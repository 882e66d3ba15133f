package ridgeline.site;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ridgeline.geo.Position;
import ridgeline.site.history.Plan;
import ridgeline.site.text.Reason;
import ridgeline.site.text.Unmet;

/** One installation at one moment, held against every {@link Requirement}. */
record Case(Site site, Installation installation, NoticeStatus notices, Instant now, ZoneId zone) {

    Case(Site site, Installation installation, Instant now, ZoneId zone) {
        this(site, installation, new NoticeStatus(site, installation), now, zone);
    }

    /** May the site's radio transmit now? The status, the watch, the window and the record all ask this. */
    static Verdict onAir(Site site, Instant now, ZoneId zone) {
        var facts = new Case(site, site.operating(), now, zone);
        return facts.starting() ? new Verdict.MustCease(site.ledgers().antennas.offAir) : facts.verdict();
    }

    Plan plan() {
        return installation.plan();
    }

    boolean starting() {
        return !installation.onAir();
    }

    /** What is unmet. Of a site that is out of service nothing more is asked. */
    List<Blocker> blockers() {
        var unmet = new ArrayList<Blocker>();
        for (Requirement each : Requirement.values()) {
            if ((each.scope == Requirement.Scope.ALWAYS || starting()) && (unmet.isEmpty() || !site.retired())) {
                each.test.apply(this).ifPresent(why -> unmet.add(new Blocker(each.code, why)));
            }
        }
        return List.copyOf(unmet);
    }

    /** The first thing that is unmet, or else what is granted and until when. */
    Verdict verdict() {
        List<Blocker> unmet = blockers();
        return unmet.isEmpty()
                ? DatabaseRequirements.grant(this)
                : new Verdict.MustCease(unmet.get(0).why());
    }

    Optional<Unmet> inService() {
        return Reason.RETIRED.when(site.retired());
    }

    Optional<Unmet> oneHistory() {
        return site.ledgers().lost.isEmpty() && site.history().diverged()
                ? Optional.of(Reason.DIVERGED.with(PlanDifference.overriddenInWords(site)))
                : site.ledgers().lost.map(Reason.ENTRIES_LOST::with);
    }

    Optional<Unmet> realData() {
        return Reason.PRACTICE_DATA.when(site.fleet().mixedWithPractice);
    }

    Optional<Unmet> haatKnown() {
        return Reason.HAAT_UNKNOWN.when(installation.haatM().isEmpty(), installation.position());
    }

    Optional<PlanLimits> limits() {
        Position at = installation.position();
        return installation.haatM().map(haatM -> new PlanLimits(at, plan().aglM(), haatM, plan().emission()));
    }
}
