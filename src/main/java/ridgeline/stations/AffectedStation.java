package ridgeline.stations;

import org.jspecify.annotations.Nullable;
import ridgeline.rules.Relation;

/**
 * A station whose licensee must be told (15.709(g)(1)(ii)(A)). Stored in site events.
 *
 * @param callSign unique to the facility; one that has none yet is called NEW-(facility id)
 * @param facilityId empty for a station added by hand without one
 * @param licensee empty where the FCC lists none
 * @param community the city and state of license
 * @param distanceKm from the radio to the protected contour; 0 inside it
 * @param permitOnly true where the facility had a construction permit and nothing else; otherwise absent
 */
public record AffectedStation(
        String callSign,
        String facilityId,
        String licensee,
        String community,
        String service,
        int channel,
        Relation relation,
        double distanceKm,
        double separationKm,
        ContourKind contour,
        @Nullable Boolean permitOnly) {
    /** A station that has, or may have, a license. */
    public AffectedStation(
            String callSign,
            String facilityId,
            String licensee,
            String community,
            String service,
            int channel,
            Relation relation,
            double distanceKm,
            double separationKm,
            ContourKind contour) {
        this(
                callSign,
                facilityId,
                licensee,
                community,
                service,
                channel,
                relation,
                distanceKm,
                separationKm,
                contour,
                null);
    }

    public boolean hasOnlyPermit() {
        return Boolean.TRUE.equals(permitOnly);
    }

    /** Names the facility across data updates and changes of call sign. */
    public String key() {
        return facilityId.isEmpty() ? callSign : facilityId;
    }
}
