package ridgeline.rules;

import java.util.OptionalDouble;

/** The distance that a Mode II personal/portable device keeps from a protected contour (15.712(a)(2)). */
public final class PortableSeparation {
    public static final double MAX_EIRP_DBM = 20;

    private PortableSeparation() {}

    /** The required distance, or empty where the rules ask for none. Serving Mode I devices doubles it. */
    public static OptionalDouble km(Relation relation, double eirpDbm, boolean servesMode1) {
        boolean over40Milliwatts = eirpDbm > 16;
        if (relation == Relation.ADJACENT && !over40Milliwatts) {
            return OptionalDouble.empty();
        }
        double km = relation == Relation.ADJACENT ? 0.1 : over40Milliwatts ? 1.7 : 1.3;
        return OptionalDouble.of(servesMode1 ? 2 * km : km);
    }
}
