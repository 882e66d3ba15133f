package ridgeline.site;

import java.util.Optional;
import java.util.function.Predicate;
import ridgeline.geo.Position;
import ridgeline.site.history.NotifiedParameters;
import ridgeline.site.history.Plan;
import ridgeline.site.history.RegistrationDetails;

/**
 * A radio on its mast. A site has the one that is planned and, once it has commenced, the one on the air.
 *
 * @param details what a database is told of it; empty until it has been measured
 * @param haatM the HAAT that decides; empty where terrain is missing
 * @param known the hashes of the entries by which its stations are listed: all, or those that its start knew of
 */
record Installation(
        Plan plan,
        Position position,
        Optional<RegistrationDetails> details,
        Optional<Double> haatM,
        Standard standard,
        Predicate<String> known) {

    boolean onAir() {
        return standard == Standard.TO_CONTINUE;
    }

    /** The operation that a database check and a notice must cover. */
    Optional<NotifiedParameters> terms() {
        return haatM.map(
                high -> new NotifiedParameters(position, high, plan.emission().eirpDbm()));
    }

    double uncertaintyM() {
        return details.map(told -> told.measurement().uncertaintyM()).orElse(0.0);
    }
}
