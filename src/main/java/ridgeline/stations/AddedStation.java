package ridgeline.stations;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.geo.Position;
import ridgeline.rules.Channels;

/**
 * A station entered by hand, as when the database's operator names one. A power or height that is left out is taken at
 * its greatest for a low-power station.
 *
 * @param licensee may be empty, as may {@code facilityId}
 * @param radiusKm its protected contour as a circle, in place of an estimate from power and height
 */
public record AddedStation(
        String callSign,
        int channel,
        Position position,
        String licensee,
        String facilityId,
        @Nullable Double erpKw,
        @Nullable Double amslM,
        @Nullable Double radiusKm) {

    public AddedStation {
        callSign = callSign.strip().toUpperCase(Locale.ROOT);
        licensee = licensee.strip();
        facilityId = facilityId.strip().replaceFirst("^0+", "");
        require(
                callSign.matches("[A-Z0-9][A-Z0-9-]{2,19}") && !callSign.equals("NEW"),
                "'" + callSign + "' is not a call sign; write one such as K21AB-D, or NEW- and the facility id.");
        require(
                channel >= Channels.FIRST && channel <= Channels.LAST,
                "A station's channel must be from 2 to 51; check it.");
        require(facilityId.matches("\\d{0,10}"), "'" + facilityId + "' is not a facility id; give its digits.");
        require(
                erpKw == null || (erpKw > 0 && erpKw <= 5000),
                "A station's ERP must be between 0 and 5000 kW; check it.");
        require(
                amslM == null || (amslM > 0 && amslM <= 6500),
                "The antenna must be between 0 and 6500 m above sea level; check the height.");
        require(
                radiusKm == null || (radiusKm >= 0.1 && radiusKm <= 300),
                "A contour's radius must be between 0.1 and 300 km; check it.");
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw Problem.badInput(otherwise);
        }
    }

    /** Its contour, under the facility that the FCC lists for its call sign, if any. */
    ProtectedContour contour(String listedFacilityId) {
        var filing = new Filing(
                callSign,
                facilityId.isEmpty() ? listedFacilityId : facilityId,
                licensee,
                "",
                "",
                "added",
                "",
                channel,
                position,
                false,
                erpKw == null ? 0 : erpKw,
                amslM == null ? 0 : amslM,
                0,
                0,
                0,
                "");
        return radiusKm == null ? ProtectedContour.estimated(filing) : ProtectedContour.circle(filing, radiusKm);
    }
}
