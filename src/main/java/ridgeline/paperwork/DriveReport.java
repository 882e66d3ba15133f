package ridgeline.paperwork;

import java.time.Duration;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import ridgeline.base.Words;
import ridgeline.site.DriveCheck;
import ridgeline.site.Site;
import ridgeline.site.history.NetworkDevice;

/** The report of a recorded drive. */
public final class DriveReport {
    private DriveReport() {}

    public static Printed of(Site site, DriveCheck check, ZoneId zone) {
        NetworkDevice device = check.driven();
        long ceasing = check.stretches().stream()
                .filter(stretch -> !stretch.mayTransmit())
                .count();
        var facts = new LinkedHashMap<String, String>();
        facts.put("Device", device.name() + ", a " + device.kind().title() + " of the site " + site.name());
        facts.put(
                "Radio",
                "FCC ID " + device.radio().fccId() + ", serial number "
                        + device.radio().serial());
        facts.put("Maximum EIRP", Words.number(device.eirpDbm()) + " dBm");
        Optional.ofNullable(device.peak())
                .ifPresent(peak -> facts.put(
                        "Fence's highest HAAT", Words.fixed(peak.haat().decidingM(), 1) + " m, at " + peak.position()));
        facts.put("Positions", String.valueOf(check.positions()));
        Optional.ofNullable(check.nearestEdgeM())
                .ifPresent(meters -> facts.put(
                        "Closest to the fence's edge",
                        meters == 0 ? "crossed" : Words.fixed(meters / 1000, 2) + " km"));
        return new Paper("Drive of " + device.name(), site.rehearsal())
                .title("Check of a recorded drive", "47 CFR 15.711")
                .box(
                        ceasing == 0
                                ? "Permitted throughout"
                                : "Had to stop transmitting on " + ceasing + (ceasing == 1 ? " stretch" : " stretches"),
                        "Based on the GPS receiver's log and the database contacts that Ridgeline logged. It does not show whether the device actually transmitted.")
                .facts(facts)
                .heading("Stretches")
                .table(
                        List.of(
                                new Paper.Column("From", 2.3f),
                                new Paper.Column("Duration", 1.2f),
                                new Paper.Column("Starting at (NAD 83)", 2.3f),
                                new Paper.Column("What the rule required", 4)),
                        check.stretches().stream()
                                .map(stretch -> List.of(
                                        Words.exactTime(stretch.from(), zone),
                                        Words.span(Duration.between(stretch.from(), stretch.to())),
                                        stretch.start().toString(),
                                        stretch.verdict()))
                                .toList())
                .finish();
    }
}
