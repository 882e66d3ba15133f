package ridgeline.paperwork;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ridgeline.base.Words;
import ridgeline.geo.Coordinates;
import ridgeline.geo.Position;
import ridgeline.geo.Units;
import ridgeline.rules.Channels;
import ridgeline.rules.Emission;
import ridgeline.rules.Relation;
import ridgeline.site.Site;
import ridgeline.site.history.Antenna;
import ridgeline.site.history.Plan;
import ridgeline.stations.AffectedStation;

/** A plan's values as every paper spells them. */
final class Figures {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("MMMM d, uuuu", Locale.US);

    private Figures() {}

    static String date(LocalDate date) {
        return DATE.format(date);
    }

    static String meters(double lengthM) {
        return Words.fixed(lengthM, 1) + " m";
    }

    static String haat(double haatM) {
        return Units.metersAndFeet(haatM, 1);
    }

    static String height(double heightM) {
        return Units.metersAndFeet(heightM);
    }

    static String position(Position position) {
        return position + "  (" + Coordinates.dms(position) + ")";
    }

    static String power(double dbm) {
        double watts = Units.watts(dbm);
        return Words.number(dbm) + " dBm ("
                + (watts < 1 ? Words.fixed(watts * 1000, 0) + " mW" : Words.fixed(watts, 1) + " W") + ")";
    }

    static String megahertz(int channel) {
        double lowerHz = Channels.lowerEdgeHz(channel);
        return Words.number(lowerHz / 1e6) + "–" + Words.number((lowerHz + Channels.WIDTH_HZ) / 1e6) + " MHz";
    }

    static String channels(Emission emission) {
        return emission.channels().isEmpty()
                ? "Not yet chosen; any that the database offers"
                : Words.list(emission.channels().stream()
                        .map(channel -> channel + " (" + megahertz(channel) + ")")
                        .toList());
    }

    static String antenna(Antenna antenna) {
        return antenna(antenna, "azimuth not stated; ");
    }

    /** For a paper that gives the direction of a customer's base, beside which "azimuth not stated" would read as a contradiction. */
    static String antenna(Site site) {
        Antenna antenna = site.plan().antenna();
        return site.base().isPresent() ? antenna(antenna, "") : antenna(antenna);
    }

    private static String antenna(Antenna antenna, String withoutAzimuth) {
        Double gainDbi = antenna.gainDbi();
        Double azimuth = antenna.azimuth();
        return (gainDbi == null ? "Gain not stated" : Words.number(gainDbi) + " dBi gain") + "; "
                + (azimuth == null ? withoutAzimuth : "azimuth " + Words.number(azimuth) + "° true; ")
                + (antenna.polarisation().isBlank()
                        ? "polarization not stated"
                        : antenna.polarisation() + " polarization");
    }

    /** What else the separations depend on; empty for an ordinary radio. */
    static String mode(Emission emission) {
        var modes = new StringJoiner("; ");
        Double clientDbm = emission.mode1EirpDbm();
        if (clientDbm != null) {
            modes.add("Serves Mode I devices of " + Words.number(clientDbm) + " dBm");
        }
        if (emission.narrowband()) {
            modes.add("Narrowband");
        }
        if (emission.guardedContiguous()) {
            modes.add("Contiguous channels with 3 MHz of guard");
        }
        return modes.toString();
    }

    /** The nine fields of 15.713(g) as the site stands. Coordinates are given only once they are measured. */
    static Map<String, String> nineFields(Site site) {
        Plan plan = site.plan();
        var fields = new LinkedHashMap<String, String>();
        fields.put("FCC ID", plan.radio().fccId());
        fields.put("Serial number", plan.radio().serial());
        fields.put(
                "Coordinates (NAD 83)",
                site.measurementOnRecord()
                        .map(measured -> measured.nad83().toString())
                        .orElse("Not measured yet"));
        fields.put("Height above ground", Words.number(plan.aglM()) + " m");
        fields.put("Owner", plan.owner());
        fields.put("Contact's name", plan.contact().name());
        fields.put("Contact's address", plan.contact().address());
        fields.put("Contact's email", plan.contact().email());
        fields.put("Contact's phone", plan.contact().phone());
        return fields;
    }

    static String relation(AffectedStation station) {
        return station.relation() == Relation.COCHANNEL ? "co-channel" : "adjacent";
    }

    static String orElse(String text, String otherwise) {
        return text.isBlank() ? otherwise : text;
    }

    /** The parts that are not empty, one to a line. */
    static String lines(String... parts) {
        return Stream.of(parts).filter(part -> !part.isBlank()).collect(Collectors.joining("\n"));
    }
}
