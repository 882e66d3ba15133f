package ridgeline.site.history;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Words;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.gnss.Measurement;
import ridgeline.site.Site;

/**
 * What a database is told about a radio: the nine fields of 15.713(g), with the measurement behind the coordinates.
 *
 * @param placement the entry that put this radio at this place; see {@link Site#placement()}
 */
public record RegistrationDetails(
        String placement,
        Radio radio,
        Measurement measurement,
        double aglM,
        String owner,
        Contact contact,
        @Nullable Radio gateway) {
    /** Coordinates that differ by more than this are registered again (15.711(c)(2)(iii)). */
    public static final double DRIFT_M = 50;

    public static RegistrationDetails of(String placement, Plan plan, Measurement measurement) {
        return new RegistrationDetails(
                placement, plan.radio(), measurement, plan.aglM(), plan.owner(), plan.contact(), plan.gateway());
    }

    public Position position() {
        return measurement.nad83();
    }

    /** Why a registration of these particulars does not hold for the present ones, if it does not. */
    public Optional<String> outdatedBy(RegistrationDetails now) {
        if (!placement.equals(now.placement)) {
            return Optional.of(radio.sameAs(now.radio) ? "the radio has been moved" : "the radio has been replaced");
        }
        double driftM = distanceM(now);
        if (driftM > DRIFT_M) {
            return Optional.of("the new measurement is " + Words.fixed(driftM, 1) + " m from the registered one");
        }
        if (aglM != now.aglM) {
            return Optional.of("the height above ground has changed");
        }
        boolean same = radio.equals(now.radio) && owner.equals(now.owner) && contact.equals(now.contact);
        return same ? Optional.empty() : Optional.of("a registered field has changed");
    }

    /** Whether an answer for the one holds for the other: the same radio, place and height, whoever the contact is. */
    public boolean sameAntenna(RegistrationDetails other) {
        return placement.equals(other.placement) && aglM == other.aglM && distanceM(other) <= DRIFT_M;
    }

    public double distanceM(RegistrationDetails other) {
        return Geodesy.distanceM(position(), other.position());
    }

    /** The nine fields by name, in the order of the rule. */
    public Map<String, String> nineFields() {
        var fields = new LinkedHashMap<String, String>();
        fields.put("FCC ID", radio.fccId());
        fields.put("Serial number", radio.serial());
        fields.put("Coordinates (NAD 83)", measurement.nad83().toString());
        fields.put("Height above ground", Words.number(aglM) + " m");
        fields.put("Owner", owner);
        fields.put("Contact's name", contact.name());
        fields.put("Contact's address", contact.address());
        fields.put("Contact's e-mail", contact.email());
        fields.put("Contact's phone", contact.phone());
        return fields;
    }
}
