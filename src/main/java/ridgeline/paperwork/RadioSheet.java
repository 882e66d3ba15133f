package ridgeline.paperwork;

import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import ridgeline.base.Words;
import ridgeline.gnss.Measurement;
import ridgeline.rules.Limits;
import ridgeline.site.Blocker;
import ridgeline.site.Registration;
import ridgeline.site.Site;
import ridgeline.site.Status;
import ridgeline.site.Step;
import ridgeline.site.history.Plan;
import ridgeline.site.history.Radio;

/** The values to enter in the radio. It registers itself when it polls, so they must match the registration. */
public final class RadioSheet {
    private RadioSheet() {}

    /** The sheet, still open for further sections. */
    public static Paper of(Site site, String databaseAddress, Clock clock) {
        Plan plan = site.plan();
        Registration registration = site.registration();
        Status status = site.status(clock);
        var paper = new Paper("Radio settings: " + site.name(), site.rehearsal());
        paper.title(
                "Radio settings: " + site.name(),
                "Printed " + Words.time(clock.instant(), clock.getZone()) + "  ·  Status: " + status.summary());
        paper.text(
                "The radio registers itself whenever it asks the database for channels, so enter these values exactly. "
                        + registration
                                .current()
                                .map(done -> "They are the registered values.")
                                .orElse(
                                        registration.last().isPresent()
                                                ? "Their registration is NO LONGER VALID, and they may still change."
                                                : "They are NOT REGISTERED yet, and may still change.")
                        + " This sheet does not clear you to transmit.");
        status.blockers().stream()
                .filter(blocker -> blocker.code().step() == Step.PLAN)
                .findFirst()
                .map(Blocker::message)
                .or(status::channelRefusal)
                .ifPresent(why -> paper.box("The channels and power below are not cleared", why));

        var fields = new LinkedHashMap<>(Figures.nineFields(site));
        fields.keySet().removeIf(name -> name.startsWith("Coordinates"));
        fields.put("Height above ground", Figures.height(plan.aglM()));
        fields.replaceAll((name, value) -> Figures.orElse(value, "Not yet given"));
        var identity = new LinkedHashMap<String, String>();
        List.of("FCC ID", "Serial number").forEach(name -> identity.put(name, fields.remove(name)));
        paper.heading("1. Check that this is the radio").facts(identity);

        Double gainDbi = plan.antenna().gainDbi();
        double eirpDbm = Math.min(plan.emission().eirpDbm(), Limits.maxEirpDbm(plan.emission()));
        double conductedDbm = Limits.maxConductedDbm(eirpDbm);
        Radio gateway = plan.gateway();
        fields.put("Channels", Figures.channels(plan.emission()));
        fields.put("Power (EIRP), at most", Figures.power(eirpDbm));
        fields.put(
                "Conducted power, at most",
                gainDbi == null
                        ? Figures.power(conductedDbm) + ", less any antenna gain above "
                                + Words.number(eirpDbm - conductedDbm) + " dBi"
                        : Figures.power(Math.min(conductedDbm, eirpDbm - gainDbi)));
        fields.put("Antenna", Figures.antenna(site));
        fields.put("Mode", Figures.mode(plan.emission()));
        fields.put("Database", registration.current().isPresent() ? databaseAddress : "");
        fields.put(
                "Reaches the database via",
                gateway == null ? "" : "FCC ID " + gateway.fccId() + ", serial number " + gateway.serial());
        fields.values().removeIf(String::isEmpty);
        paper.heading("2. Enter in the radio").facts(fields);

        paper.heading("3. Compare the position", 110)
                .box(
                        "For comparison only: never enter coordinates",
                        "The radio must find its own position (47 CFR 15.711(c)(1)). If it shows one more than 50 m (164 ft) from the registered position, measure and register again.");
        Optional<Measurement> measured = registration
                .current()
                .map(done -> done.particulars().measurement())
                .or(site::measurement);
        var position = new LinkedHashMap<String, String>();
        measured.ifPresentOrElse(
                measurement -> {
                    position.put(
                            registration.current().isPresent() ? "Registered (NAD 83)" : "Measured (NAD 83)",
                            Figures.position(measurement.nad83()));
                    position.put(
                            "As GPS shows it (WGS 84)",
                            Words.fixed(measurement.wgs84().latitude(), 6) + ", "
                                    + Words.fixed(measurement.wgs84().longitude(), 6));
                    position.put("Uncertainty (95%)", Figures.meters(measurement.uncertaintyM()));
                },
                () -> position.put("Position", "Not measured yet"));
        return paper.facts(position);
    }
}
