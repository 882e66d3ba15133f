package ridgeline.site;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ridgeline.site.text.Reason;
import ridgeline.site.text.Unmet;

/** One installation at one moment, held against every {@link Requirement}. */
record Case(Site site, Installation installation, NoticeStatus notices, Instant now, ZoneId zone) {

    Case(Site site, Installation installation, Instant now, ZoneId zone) {
        this(site, installation, new NoticeStatus(site, installation), now, zone);
    }

    /** May the site's radio transmit now? The status, the watch, the window and the record all ask this. */
    static Verdict onAir(Site site, Instant now, ZoneId zone) {
        return site.onAir()
                .map(on -> new Case(site, on, now, zone).verdict())
                .orElseGet(() -> new Verdict.MustCease(site.ledgers().antennas.offAir()));
    }

    /** What is unmet. Of a site that is out of service nothing more is asked. */
    List<Blocker> blockers() {
        var unmet = new ArrayList<Blocker>();
        for (Requirement requirement : Requirement.values()) {
            if ((requirement.scope == Requirement.Scope.ALWAYS || !installation.onAir())
                    && (unmet.isEmpty() || !site.retired())) {
                requirement.test.apply(this).ifPresent(why -> unmet.add(new Blocker(requirement.code, why)));
            }
        }
        return List.copyOf(unmet);
    }

    /** The first thing that is unmet, or else what is granted and until when. */
    Verdict verdict() {
        List<Blocker> blockers = blockers();
        return blockers.isEmpty()
                ? DatabaseRequirements.grant(this)
                : new Verdict.MustCease(blockers.get(0).why());
    }

    Optional<Unmet> inService() {
        return Reason.RETIRED.when(site.retired());
    }

    Optional<Unmet> oneHistory() {
        return Optional.ofNullable(site.ledgers().lost)
                .map(what -> Reason.ENTRIES_LOST.with(what))
                .or(() -> site.history().diverged()
                        ? Optional.of(Reason.DIVERGED.with(PlanDifference.overriddenInWords(site)))
                        : Optional.empty());
    }

    Optional<Unmet> realData() {
        return Reason.PRACTICE_DATA.when(site.fleet().mixedWithPractice);
    }

    Optional<Unmet> haatKnown() {
        return Reason.HAAT_UNKNOWN.when(installation.haatM().isEmpty(), installation.position());
    }

    Optional<PlanLimits> limits() {
        return installation
                .haatM()
                .map(haatM -> new PlanLimits(
                        installation.position(),
                        installation.plan().aglM(),
                        haatM,
                        installation.plan().emission()));
    }
}
