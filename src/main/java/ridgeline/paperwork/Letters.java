package ridgeline.paperwork;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ridgeline.base.Words;
import ridgeline.geo.Geodesy;
import ridgeline.rules.Limits;
import ridgeline.site.Site;
import ridgeline.site.history.Contact;
import ridgeline.site.history.Event;
import ridgeline.site.history.Plan;
import ridgeline.stations.AffectedStation;
import ridgeline.stations.Outline;
import ridgeline.terrain.Haat;

/** The wording of what goes to licensees. */
public final class Letters {
    private Letters() {}

    /** The notice of 15.709(g)(1)(ii)(B), for one licensee's stations. The site must have been surveyed. */
    public static Letter notice(
            Site site, Letter.Recipient to, List<AffectedStation> stations, List<Outline> outlines, LocalDate today) {
        Plan plan = site.plan();
        boolean required = site.terms().haatM() > Limits.NOTICE_HAAT_M;
        var affected = new LinkedHashMap<String, String>();
        stations.forEach(station -> affected.put(
                station.callSign() + ", channel " + station.channel(),
                standing(station) + fromTransmitter(site, station, outlines)));
        List<Letter.Part> body = List.of(
                new Letter.Part(
                        Figures.orElse(plan.owner(), plan.contact().name())
                                + " plans to operate a fixed white space device "
                                + (required
                                        ? "more than 250 m above average terrain. This is the notice that 47 CFR 15.709(g)(1)(ii) requires."
                                        : "and gives this notice under 47 CFR 15.709(g)(1)(ii) as a precaution; by our figures it is not more than 250 m above average terrain.")
                                + " At the planned power and 50 m above the planned height, "
                                + (stations.size() == 1 ? "this station of yours is" : "these stations of yours are")
                                + " potentially affected:",
                        affected),
                new Letter.Part(replaced(site, stations) + "The proposed deployment:", parameters(site, today)),
                Letter.Part.of(
                        "The device will transmit only on channels, and at powers, that a white space database makes available to it. "
                                + "We will provide the time periods of operation on request. For those, or with any concern, please contact "
                                + reach(plan.contact()) + "."));
        return letter(
                site,
                to,
                today,
                "Notice of white space operation near " + callSigns(stations),
                body,
                paper -> SiteMap.addSmall(paper, site, stations, outlines));
    }

    /** The written answer to a request for operating times (15.709(g)(1)(ii)(D)). */
    public static Letter operatingTimes(
            Site site, Letter.Recipient to, Event.Replied request, String times, LocalDate today) {
        var facts = new LinkedHashMap<String, String>();
        facts.put("Time periods of operation", times);
        facts.put("Site", site.name());
        facts.put("Coordinates (NAD 83)", Figures.position(site.position()));
        facts.put("Power (EIRP)", Figures.power(site.plan().emission().eirpDbm()) + " per 6 MHz channel");
        facts.put("Channels", Figures.channels(site.plan().emission()));
        List<Letter.Part> body = List.of(
                new Letter.Part(
                        "On " + request.received() + " you asked, for " + request.station()
                                + ", when our fixed white space device operates. We answer under 47 CFR 15.709(g)(1)(ii)(D):",
                        facts),
                Letter.Part.of("With any further question, please contact "
                        + reach(site.plan().contact()) + "."));
        return letter(
                site,
                to,
                today,
                "Operating times of a white space device near " + request.station(),
                body,
                paper -> {});
    }

    private static Letter letter(
            Site site,
            Letter.Recipient to,
            LocalDate today,
            String subject,
            List<Letter.Part> body,
            Consumer<Paper> enclosure) {
        return new Letter(
                site.plan().owner(),
                site.plan().contact(),
                to,
                today,
                (site.rehearsal() ? "PRACTICE: " : "") + subject,
                body,
                site.rehearsal(),
                enclosure);
    }

    private static String callSigns(List<AffectedStation> stations) {
        return Words.list(stations.stream()
                        .limit(5)
                        .map(AffectedStation::callSign)
                        .toList())
                + (stations.size() > 5 ? " and " + (stations.size() - 5) + " more" : "");
    }

    private static String standing(AffectedStation station) {
        String contour =
                switch (station.contour()) {
                    case FCC -> "FCC contour";
                    case EXTENDED -> "extended contour";
                    case ESTIMATED -> "estimated contour";
                };
        return (station.facilityId().isEmpty() ? "" : "Facility " + station.facilityId() + "; ")
                + (station.community().isBlank() ? "" : station.community() + "; ") + Figures.relation(station) + "; "
                + (station.distanceKm() == 0
                        ? "site inside its "
                        : "site " + Words.fixed(station.distanceKm(), 1) + " km from its ")
                + contour + "; required separation " + Words.fixed(station.separationKm(), 1) + " km";
    }

    private static String fromTransmitter(Site site, AffectedStation station, List<Outline> outlines) {
        return outlines.stream()
                .filter(outline ->
                        outline.callSign().equals(station.callSign()) && outline.channel() == station.channel())
                .map(Outline::transmitter)
                .min(Comparator.comparingDouble(transmitter -> Geodesy.distanceM(transmitter, site.position())))
                .map(transmitter -> "; " + Words.fixed(Geodesy.distanceM(transmitter, site.position()) / 1000, 1)
                        + " km from your transmitter, bearing "
                        + Words.fixed(Geodesy.azimuth(transmitter, site.position()), 0) + "° true")
                .orElse("");
    }

    private static String replaced(Site site, List<AffectedStation> stations) {
        List<String> keys = stations.stream().map(AffectedStation::key).toList();
        return site.history().all(Event.Notified.class).stream()
                .filter(earlier -> earlier.stations().stream().anyMatch(station -> keys.contains(station.key())))
                .reduce((earlier, later) -> later)
                .map(earlier -> "This notice replaces ours of "
                        + Figures.date(earlier.sent().date()) + ". ")
                .orElse("");
    }

    private static Map<String, String> parameters(Site site, LocalDate today) {
        Plan plan = site.plan();
        Haat haat = site.survey().orElseThrow().haat();
        LocalDate start = plan.intendedStart();
        var facts = new LinkedHashMap<String, String>();
        facts.put("Site", site.name());
        facts.put(
                "Coordinates (NAD 83)",
                Figures.position(site.position())
                        + (site.measurementOnRecord().isPresent() ? ", measured" : ", planned"));
        facts.put(
                "Antenna height",
                Figures.meters(plan.aglM()) + " above ground; " + Figures.meters(haat.antennaAmslM())
                        + " above sea level");
        facts.put(
                "Above average terrain",
                Figures.haat(site.terms().haatM())
                        + (site.databaseExcessM().isPresent()
                                ? ", following the database's figure"
                                : ", by our calculation"));
        facts.put("Power (EIRP)", Figures.power(plan.emission().eirpDbm()) + " per 6 MHz channel");
        facts.put("Channels", Figures.channels(plan.emission()));
        facts.put("Mode", Figures.mode(plan.emission()));
        facts.put("Antenna", Figures.antenna(plan.antenna()));
        facts.put("FCC ID", Figures.orElse(plan.radio().fccId(), "Not yet known"));
        facts.put(
                "Intended start",
                (start == null || start.isBefore(today.plusDays(4)) ? "No" : Figures.date(start) + ", and no")
                        + " earlier than four calendar days after this notice");
        facts.values().removeIf(String::isEmpty);
        return facts;
    }

    private static String reach(Contact contact) {
        return Stream.of(contact.name(), contact.email(), contact.phone(), contact.address())
                .filter(part -> !part.isBlank())
                .map(part -> part.strip().replaceAll("\\s*\\R\\s*", ", "))
                .collect(Collectors.joining(", "));
    }
}
