package ridgeline.paperwork;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import ridgeline.base.Words;
import ridgeline.site.Deployment;
import ridgeline.site.Site;
import ridgeline.site.history.Event;
import ridgeline.site.history.MakerDuty;
import ridgeline.site.history.NetworkDevice;
import ridgeline.site.text.Timeline;

/** The closing sections of a record: the maker's duties, the devices, the kept files and the history. */
final class RecordHistory {
    private final Paper paper;
    private final Site site;
    private final ZoneId zone;

    RecordHistory(Paper paper, Site site, ZoneId zone) {
        this.paper = paper;
        this.site = site;
        this.zone = zone;
    }

    void add() {
        Deployment deployment = site.deployment();
        duties(deployment);
        devices(deployment);
        List<Timeline.Line> lines = Timeline.folded(site.history());

        paper.heading("History")
                .table(
                        List.of(
                                new Paper.Column("Entry", 10.5f),
                                new Paper.Column("Entered, and by whom", 27.5f),
                                new Paper.Column("What happened", 62)),
                        lines.stream()
                                .map(line -> List.of(
                                        line.id(),
                                        Figures.lines(Words.time(line.at(), zone), line.by()),
                                        (line.marks().isEmpty()
                                                        ? ""
                                                        : "[" + line.marks().toUpperCase(Locale.ROOT) + "] ")
                                                + line.text()))
                                .toList());
        files(lines.stream().map(Timeline.Line::hash).collect(Collectors.toSet()));
    }

    private void duties(Deployment deployment) {
        List<MakerDuty> confirmed = deployment.confirmedDuties(site.plan().radio());
        paper.heading("The manufacturer's duties", 110)
                .table(
                        List.of(
                                new Paper.Column("47 CFR", 17),
                                new Paper.Column("Duty", 65),
                                new Paper.Column("The installer", 18)),
                        Arrays.stream(MakerDuty.values())
                                .map(duty -> List.of(
                                        duty.rule(),
                                        duty.statement(),
                                        confirmed.contains(duty) ? "Confirmed" : "Not confirmed"))
                                .toList());
        deployment
                .dutiesConfirmed(site.plan().radio())
                .ifPresent(
                        entry -> paper.note("As " + entry.by() + " recorded on " + Words.time(entry.at(), zone) + "."));
    }

    private void devices(Deployment deployment) {
        if (deployment.devices().isEmpty()) {
            return;
        }
        paper.heading("Clients and vehicles")
                .table(
                        List.of(
                                new Paper.Column("Device", 24),
                                new Paper.Column("FCC ID and serial number", 28),
                                new Paper.Column("EIRP", 12),
                                new Paper.Column("Notes", 36)),
                        deployment.devices().stream()
                                .map(device -> List.of(
                                        Figures.lines(
                                                device.name(), device.kind().title()),
                                        Figures.lines(
                                                device.radio().fccId(),
                                                device.radio().serial()),
                                        Words.number(device.eirpDbm()) + " dBm",
                                        device.kind() == NetworkDevice.Kind.MODE1
                                                ? (deployment
                                                                .verification(device)
                                                                .filter(Event.ClientVerified::valid)
                                                                .isPresent()
                                                        ? "FCC ID verified"
                                                        : "FCC ID not verified")
                                                : Optional.ofNullable(device.peak())
                                                        .map(peak -> "Highest HAAT in its fence: "
                                                                + Figures.meters(peak.haat()
                                                                        .decidingM()) + ", at " + peak.position())
                                                        .orElse("")))
                                .toList());
    }

    private void files(Set<String> printedEntries) {
        var kept = new LinkedHashMap<String, List<String>>();
        site.history().entries().stream()
                .filter(entry -> printedEntries.contains(entry.hash()))
                .forEach(entry -> entry.event()
                        .attachments()
                        .forEach(file ->
                                kept.putIfAbsent(file.sha256(), List.of(entry.id(), file.name(), file.sha256()))));
        if (!kept.isEmpty()) {
            paper.heading("Appendix: files kept as evidence")
                    .table(
                            List.of(
                                    new Paper.Column("First entry", 10.5f),
                                    new Paper.Column("File", 23.5f),
                                    new Paper.Column("SHA-256", 66)),
                            List.copyOf(kept.values()));
        }
    }
}
