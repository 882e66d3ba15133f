package ridgeline.cli;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import ridgeline.site.Site;
import ridgeline.workspace.planning.PlanField;

/** The flags that describe a plan, shared by adding a site and changing one. */
final class PlanOptions {
    private final Map<PlanField, String> typed = new EnumMap<>(PlanField.class);

    Map<PlanField, String> typed() {
        return typed;
    }

    @Option(names = "--at", paramLabel = "LAT,LON", description = "The planned position, NAD 83, in degrees or DMS.")
    void at(String text) {
        typed.put(PlanField.POSITION, text);
    }

    @Option(names = "--agl", paramLabel = "H", description = "The antenna's height above ground: 30 or 100ft.")
    void agl(String text) {
        typed.put(PlanField.AGL, text);
    }

    @Option(names = "--eirp", paramLabel = "P", description = "EIRP per channel: 36 (dBm), 4W or 40mW.")
    void eirp(String text) {
        typed.put(PlanField.EIRP, text);
    }

    @Option(names = "--channels", paramLabel = "LIST", description = "The channels to use: 21,22.")
    void channels(String text) {
        typed.put(PlanField.CHANNELS, text);
    }

    @Option(names = "--fcc-id", paramLabel = "ID", description = "The radio's FCC ID.")
    void fccId(String text) {
        typed.put(PlanField.FCC_ID, text);
    }

    @Option(names = "--serial", paramLabel = "S", description = "The radio's serial number.")
    void serial(String text) {
        typed.put(PlanField.SERIAL, text);
    }

    @Option(names = "--owner", paramLabel = "NAME", description = "Who owns the radio.")
    void owner(String text) {
        typed.put(PlanField.OWNER, text);
    }

    @Option(names = "--contact-name", paramLabel = "NAME", description = "The person responsible for its operation.")
    void contactName(String text) {
        typed.put(PlanField.CONTACT_NAME, text);
    }

    @Option(names = "--contact-address", paramLabel = "TEXT", description = "That person's mailing address.")
    void contactAddress(String text) {
        typed.put(PlanField.CONTACT_ADDRESS, text);
    }

    @Option(names = "--contact-email", paramLabel = "A", description = "That person's email address.")
    void contactEmail(String text) {
        typed.put(PlanField.CONTACT_EMAIL, text);
    }

    @Option(names = "--contact-phone", paramLabel = "P", description = "That person's phone number.")
    void contactPhone(String text) {
        typed.put(PlanField.CONTACT_PHONE, text);
    }

    @Option(names = "--gain", paramLabel = "DBI", description = "The antenna's gain, for the notices.")
    void gain(String text) {
        typed.put(PlanField.GAIN, text);
    }

    @Option(names = "--azimuth", paramLabel = "DEGREES", description = "Where the antenna points, from true north.")
    void azimuth(String text) {
        typed.put(PlanField.AZIMUTH, text);
    }

    @Option(
            names = {"--polarization", "--polarisation"},
            paramLabel = "TEXT",
            description = "Horizontal, vertical or another.")
    void polarisation(String text) {
        typed.put(PlanField.POLARISATION, text);
    }

    @Option(names = "--start", paramLabel = "DATE", description = "The intended start, for the notices.")
    void start(String text) {
        typed.put(PlanField.START, text);
    }

    @Option(names = "--mode1", paramLabel = "P", description = "It serves Mode I clients of this EIRP, or 'none'.")
    void mode1(String text) {
        typed.put(PlanField.MODE1_EIRP, text);
    }

    @Option(
            names = "--via",
            paramLabel = "SITE",
            description = "It reaches the database through this site's radio, or 'none'.")
    void via(String text) {
        typed.put(PlanField.GATEWAY, text);
    }

    @Option(names = "--narrowband", negatable = true, description = "It is a narrowband device.")
    void narrowband(@Nullable Boolean yes) {
        put(PlanField.NARROWBAND, yes);
    }

    @Option(
            names = "--guarded",
            negatable = true,
            description = "Its contiguous channels leave 3 MHz of guard at each edge.")
    void guarded(@Nullable Boolean yes) {
        put(PlanField.GUARDED, yes);
    }

    @Option(names = "--notify-anyway", negatable = true, description = "Give notice even at or below 250 m HAAT.")
    void notifyAnyway(@Nullable Boolean yes) {
        put(PlanField.NOTIFY_ANYWAY, yes);
    }

    private void put(PlanField field, @Nullable Boolean yes) {
        if (yes != null) {
            typed.put(field, yes.toString());
        }
    }

    /** Fills in the radio of another site, unless one is named. */
    void takeRadio(Site from) {
        typed.putIfAbsent(PlanField.FCC_ID, from.plan().radio().fccId());
        typed.putIfAbsent(PlanField.SERIAL, from.plan().radio().serial());
    }
}
