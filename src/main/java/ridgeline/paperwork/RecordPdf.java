package ridgeline.paperwork;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Words;
import ridgeline.geo.Geodesy;
import ridgeline.gnss.Measurement;
import ridgeline.rules.Emission;
import ridgeline.signing.Credential;
import ridgeline.site.Registration;
import ridgeline.site.Site;
import ridgeline.site.Status;
import ridgeline.site.history.Attachment;
import ridgeline.site.history.Availability;
import ridgeline.site.history.Event;
import ridgeline.site.history.Plan;
import ridgeline.site.history.Radio;
import ridgeline.site.text.Timeline;
import ridgeline.stations.Outline;
import ridgeline.terrain.Haat;

/** A site's record, drawn from its events alone, so that it prints the same after the terrain or station data changes. */
public final class RecordPdf {
    private final Site site;
    private final ZoneId zone;
    private final Instant now;
    private final Paper paper;

    private RecordPdf(Site site, Clock clock) {
        this.site = site;
        zone = clock.getZone();
        now = clock.instant();
        paper = new Paper("Installation record: " + site.name(), site.rehearsal());
    }

    /**
     * Prints the record at whatever stage the site has reached.
     *
     * @param outlines the contours that its station list was decided on
     * @param files gives a kept file; empty where it is damaged
     * @param databaseAddress where its registration went; empty if that is not known
     * @param signer without one, the record says that it is unsigned
     */
    public static Printed of(
            Site site,
            List<Outline> outlines,
            Function<Attachment, Optional<byte[]>> files,
            String databaseAddress,
            Clock clock,
            @Nullable Credential signer) {
        var record = new RecordPdf(site, clock);
        Paper paper = record.paper;
        record.opening(site.status(clock), signer);
        record.fields(databaseAddress);
        record.operation();
        site.measurementOnRecord().ifPresentOrElse(record::measurement, () -> paper.heading("Measured position", 20)
                .text("Not measured yet."));
        site.survey().ifPresentOrElse(survey -> record.terrain(survey.haat()), () -> paper.heading(
                        "Height above average terrain", 20)
                .text("Not known: terrain is missing."));
        SiteMap.add(paper, site, outlines);
        new RecordNotices(paper, site, clock).add();
        record.database();
        RecordNotes.add(paper, site, files, clock.getZone());
        new RecordHistory(paper, site, clock.getZone()).add();
        record.closing(signer);
        Printed printed = paper.finish();
        return signer == null
                ? printed
                : new Printed(PdfSignature.sign(printed.pdf(), signer, clock.instant()), printed.warnings());
    }

    private void opening(Status status, @Nullable Credential signer) {
        paper.title(
                "Installation record: " + site.name(),
                "Fixed white space device, 47 CFR Part 15, Subpart H\nPrinted " + time(now) + "  ·  "
                        + (signer == null ? "UNSIGNED COPY" : "Signed by " + signer.name()));
        Registration.Running running = status.running();
        Instant until = status.clearedUntil();
        String detail = running != null && status.cease() != null
                ? "It commenced on " + time(running.since()) + ": "
                        + Timeline.operation(running.commenced().plan()) + ". " + status.cease()
                : running != null
                        ? (status.cleared() ? "Cleared, and on the air since " : "On the air since ")
                                + time(running.since())
                                + ": "
                                + Timeline.operation(running.commenced().plan()) + "."
                                + (running.changePlanned()
                                        ? " That installation is at "
                                                + running.commenced()
                                                        .particulars()
                                                        .measurement()
                                                        .nad83()
                                                + ". The rest of this record describes the planned change."
                                        : status.channelRefusal()
                                                .map(why -> " " + why)
                                                .orElse(""))
                        : until != null
                                ? "Cleared to commence until " + time(until)
                                        + "; after that the database must be asked again."
                                : "Not cleared: the radio may not transmit.";
        paper.box(
                "Status: "
                        + (status.cease() != null
                                ? "must cease"
                                : running != null
                                        ? "in service"
                                        : status.cleared()
                                                ? "cleared"
                                                : site.retired() ? "out of service" : "not cleared"),
                detail);
        paper.table(
                List.of(
                        new Paper.Column("Step", 13),
                        new Paper.Column("State", 13),
                        new Paper.Column("Detail", 55),
                        new Paper.Column("47 CFR", 19)),
                status.steps().stream()
                        .map(step -> List.of(step.step().title(), step.state().label(), step.why(), step.rule()))
                        .toList());
        if (running == null || running.changePlanned()) {
            status.blockers().stream()
                    .filter(blocker -> status.steps().stream().noneMatch(step -> blocker.equals(step.shows())))
                    .forEach(blocker -> paper.note("Outstanding: " + blocker));
        }
        status.warnings().forEach(warning -> paper.note("Note: " + warning));
        new RecordNotices(paper, site, Clock.fixed(now, zone)).summarize();
    }

    private void fields(String databaseAddress) {
        Optional<Event.Registered> registered = site.registration().last();
        paper.heading("The nine registration fields (15.713(g))");
        paper.note(registered
                .map(done -> (done.vouched()
                                ? site.registration().inWords().orElseThrow()
                                : "As registered with "
                                        + (databaseAddress.isEmpty() ? done.database() : databaseAddress) + " on "
                                        + time(site.history()
                                                .last(done::equals)
                                                .orElseThrow()
                                                .at()) + ".")
                        + site.registration()
                                .outdated()
                                .map(why -> " That registration is no longer valid: " + why + ".")
                                .orElse(""))
                .orElse("Not registered yet."));
        var fields = new LinkedHashMap<>(
                registered.map(done -> done.particulars().nineFields()).orElseGet(() -> Figures.nineFields(site)));
        fields.replaceAll((name, value) -> Figures.orElse(value, "Not yet given"));
        paper.facts(fields);
    }

    private void operation() {
        Plan plan = site.plan();
        Radio gateway = plan.gateway();
        LocalDate start = plan.intendedStart();
        var facts = new LinkedHashMap<String, String>();
        facts.put("Planned position (NAD 83)", Figures.position(plan.position()));
        facts.put("Height above ground", Figures.height(plan.aglM()));
        facts.put("Power (EIRP)", Figures.power(plan.emission().eirpDbm()));
        facts.put("Channels", Figures.channels(plan.emission()));
        facts.put("Mode", Figures.mode(plan.emission()));
        facts.put("Antenna", Figures.antenna(site));
        facts.put(
                "Reaches the database via",
                gateway == null
                        ? ""
                        : "FCC ID " + gateway.fccId() + ", serial number " + gateway.serial() + " (15.711(c)(2)(iv))");
        site.base()
                .ifPresent(base -> facts.put(
                        "Direction of its base",
                        Words.fixed(Geodesy.azimuth(site.position(), base.position()), 1) + "° true, to " + base.name()
                                + " (calculated from the two positions)"));
        facts.put("Intended start", start == null ? "" : Figures.date(start));
        facts.values().removeIf(String::isEmpty);
        paper.heading("Planned operation", 90).facts(facts);
    }

    private void measurement(Measurement measurement) {
        Double externalM = measurement.externalSourceM();
        var facts = new LinkedHashMap<String, String>();
        facts.put("Position (NAD 83)", Figures.position(measurement.nad83()) + "\n" + measurement.frame());
        facts.put(
                "Uncertainty (95%)",
                Figures.meters(measurement.uncertaintyM()) + "; ellipse " + Words.fixed(measurement.semiMajorM(), 1)
                        + " × " + Figures.meters(measurement.semiMinorM()) + " at "
                        + Words.fixed(measurement.orientation(), 0) + "°");
        facts.put(
                "Fix",
                measurement.fixType() + "; " + Words.count(measurement.epochs(), "epoch") + ", "
                        + Words.count(measurement.satellites(), "satellite") + ", scatter "
                        + Figures.meters(measurement.scatterM()));
        facts.put(
                "Source",
                (measurement.simulated()
                                ? "Simulated receiver"
                                : externalM == null
                                        ? "The radio's receiver"
                                        : "External source " + Figures.meters(externalM)
                                                + " from the antenna (15.711(c)(1)(iii))")
                        + ", on " + measurement.port());
        site.history()
                .last(event -> event instanceof Event.Measured measured
                        && measured.measurement().equals(measurement))
                .ifPresent(entry -> facts.put(
                        "Measured",
                        time(entry.at()) + ", by " + entry.by() + (entry.imported() ? ", in another workspace" : "")));
        facts.put(
                "From the planned position",
                Figures.meters(Geodesy.distanceM(site.plan().position(), measurement.nad83())));
        paper.heading("Measured position", 120).facts(facts);
        measurement.warnings().forEach(warning -> paper.note("Note: " + warning));
    }

    private void terrain(Haat haat) {
        Double overWaterM = haat.overWaterHaatM();
        Double carriedM = haat.carriedM();
        var facts = new LinkedHashMap<String, String>();
        facts.put(
                "HAAT, Ridgeline's forecast",
                Figures.meters(haat.haatM())
                        + (overWaterM == null
                                ? ""
                                : "; " + Figures.meters(overWaterM)
                                        + " with radials over water or foreign land left out")
                        + (carriedM == null
                                ? ""
                                : "; " + Figures.meters(carriedM) + " higher with other terrain data"));
        facts.put(
                "HAAT, the database's figure",
                site.history().all(Event.Consulted.class).stream()
                        .flatMap(check -> Stream.ofNullable(check.databaseHaatM())
                                .map(theirsM -> Figures.meters(theirsM) + ", given where Ridgeline forecast "
                                        + Figures.meters(check.ownHaatM())))
                        .reduce((earlier, later) -> later)
                        .orElse("None recorded"));
        facts.put("HAAT used", Figures.haat(site.decidingHaatM(haat)));
        facts.put(
                "Above sea level",
                "Ground " + Figures.meters(haat.groundM()) + "; antenna " + Figures.meters(haat.antennaAmslM())
                        + "; average terrain " + Figures.meters(haat.averageTerrainM()));
        facts.put(
                "Terrain source",
                haat.source()
                        + (haat.voidSamples() == 0
                                ? ""
                                : "; " + Words.count(haat.voidSamples(), "void sample") + " left out"));
        var columns = new ArrayList<>(List.of(new Paper.Column("Radial, from true north", 3.4f)));
        var terrain = new ArrayList<>(List.of("Average terrain, m"));
        var above = new ArrayList<>(List.of("Antenna above it, m"));
        for (Haat.Radial radial : haat.radials()) {
            columns.add(new Paper.Column(radial.azimuth() + "°", 1));
            terrain.add(Words.fixed(radial.averageTerrainM(), 1));
            above.add(Words.fixed(haat.antennaAmslM() - radial.averageTerrainM(), 1));
        }
        paper.heading("Height above average terrain (73.684(d))", 160)
                .facts(facts)
                .table(columns, List.of(terrain, above));
    }

    private void database() {
        Registration registration = site.registration();
        paper.heading("The database's response");
        var facts = new LinkedHashMap<String, String>();
        facts.put(
                "Registration",
                registration
                        .last()
                        .flatMap(done -> site.history()
                                .last(done::equals)
                                .map(entry -> (done.vouched()
                                                ? "By the radio itself. Ridgeline sent nothing and saw no reply. Stated by the installer on "
                                                : "With " + done.database() + ", ")
                                        + time(entry.at()) + "; signed by " + done.signer()))
                        .orElse("None"));
        if (registration.byRadio()) {
            facts.put(
                    "Public registry",
                    registration
                            .confirmed()
                            .map(seen -> "Confirms it, as of " + time(seen))
                            .orElse("Has not confirmed it"));
        }
        registration
                .outbox()
                .ifPresent(queued ->
                        facts.put("Outbox", "A signed registration is waiting to be sent to " + queued.database()));
        registration.refusal().ifPresent(refusal -> facts.put("Last refusal", refusal));
        facts.put(
                "Last response",
                registration
                        .lastAnswer()
                        .map(answer -> readOff()
                                        .orElse("From " + answer.database()
                                                + (answer.practice() ? " (a practice database)" : "") + ", asked ")
                                + time(answer.askedAt())
                                + (registration.standingAnswer().isEmpty()
                                        ? "; it does not apply to the site's current plan"
                                        : ""))
                        .orElse("None"));
        paper.facts(facts);
        registration.lastAnswer().ifPresent(this::offer);
    }

    /** Who read the last answer off the radio, if that is how it came. */
    private Optional<String> readOff() {
        return site.history().last(Event.Answered.class::isInstance).flatMap(entry -> Optional.ofNullable(
                        ((Event.Answered) entry.event()).shownOn())
                .map(source -> "Read from the radio (" + source + ") and typed in by " + entry.by() + ", "));
    }

    private void offer(Availability answer) {
        SortedMap<Integer, Double> offered = answer.channelsAt(answer.askedAt());
        Emission planned = site.plan().emission();
        var channels = new TreeSet<>(offered.keySet());
        channels.addAll(planned.channels());
        paper.note(
                offered.isEmpty()
                        ? "The database offered no channel."
                        : readOff().isPresent()
                                ? "These channels and powers are what the installer reported that the radio showed."
                                : "These channels and powers come directly from the database, which has the final say.");
        if (channels.isEmpty()) {
            return;
        }
        paper.table(
                List.of(
                        new Paper.Column("Channel", 10),
                        new Paper.Column("Frequency", 18),
                        new Paper.Column("Maximum EIRP", 22),
                        new Paper.Column("Offered until", 30),
                        new Paper.Column("Planned", 20)),
                channels.stream()
                        .map(channel -> {
                            Double dbm = offered.get(channel);
                            return List.of(
                                    channel.toString(),
                                    Figures.megahertz(channel),
                                    dbm == null ? "Not offered" : Figures.power(dbm),
                                    dbm == null
                                            ? ""
                                            : readOff().isPresent()
                                                    ? "Not reported"
                                                    : answer.offeredUntil(channel, dbm, answer.askedAt())
                                                            .map(this::time)
                                                            .orElse(""),
                                    planned.channels().contains(channel) ? Figures.power(planned.eirpDbm()) : "");
                        })
                        .toList());
    }

    private void closing(@Nullable Credential signer) {
        paper.heading("Appendix: integrity", 130)
                .note("Each entry holds the SHA-256 of those before it, so this hash covers the whole history:");
        site.history().heads().forEach(paper::text);
        if (signer == null) {
            paper.box("UNSIGNED COPY", "Nothing shows whether this file has been altered since it was printed.");
            return;
        }
        paper.note("Signed digitally by " + signer.name() + ", whose certificate has this SHA-256 fingerprint:")
                .text(signer.fingerprint());
        paper.note(
                "A PDF reader or Ridgeline can check the signature. It shows that the file is unchanged since the holder of that key signed it. "
                        + "It does not show who holds the key, or that the entries are true; times are those of the installer's computer.");
    }

    private String time(Instant instant) {
        return Words.time(instant, zone);
    }
}
