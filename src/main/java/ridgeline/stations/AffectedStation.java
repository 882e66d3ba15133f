package ridgeline.stations;

import ridgeline.rules.Relation;

/**
 * A station whose licensee must be told (15.709(g)(1)(ii)(A)). Stored in site events.
 *
 * @param callSign unique to the facility; one that has none yet is called NEW-(facility id)
 * @param facilityId empty for a station added by hand without one
 * @param licensee empty where the FCC lists none
 * @param community the city and state of licence
 * @param distanceKm from the radio to the protected contour; 0 inside it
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
        ContourKind contour) {
    /** Names the facility across data updates and changes of call sign. */
    public String key() {
        return facilityId.isEmpty() ? callSign : facilityId;
    }
}
