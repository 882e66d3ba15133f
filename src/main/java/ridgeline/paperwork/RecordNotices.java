package ridgeline.paperwork;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import ridgeline.base.Words;
import ridgeline.paperwork.Paper.Column;
import ridgeline.site.NoticeStatus;
import ridgeline.site.Site;
import ridgeline.site.history.Entry;
import ridgeline.site.history.Event;
import ridgeline.site.history.NotifiedParameters;
import ridgeline.site.history.SentTime;
import ridgeline.site.history.Survey;
import ridgeline.stations.AffectedStation;

/** The part of a record that 15.709(g)(1)(ii)(F) asks for: who was told, how and when. */
final class RecordNotices {
    private final Paper paper;
    private final Site site;
    private final ZoneId zone;
    private final NoticeStatus notification;

    private final Instant now;

    RecordNotices(Paper paper, Site site, Clock clock) {
        this.paper = paper;
        this.site = site;
        zone = clock.getZone();
        now = clock.instant();
        notification = site.notification();
    }

    void add() {
        paper.heading("Notice to TV licensees (15.709(g)(1)(ii))", notification.needed() ? 120 : 20);
        if (site.haatM().isEmpty()) {
            paper.text("The HAAT is not known, so it is not known whether notice is required.");
        } else if (!notification.needed()) {
            paper.text("No notice is needed: the HAAT is not above 250 m.");
        } else {
            procedure();
            stations();
        }
        earlier();
        replies();
    }

    /** For the first page: when the last notice went, and whether any was entered an hour or more after it was sent. */
    void summarize() {
        List<Event.Notified> notices = notification.duties().stream()
                .flatMap(duty -> Stream.ofNullable(duty.notice()))
                .distinct()
                .toList();
        notices.stream()
                .map(Event.Notified::sent)
                .max(Comparator.comparing(SentTime::instant))
                .ifPresent(last -> paper.note("The last notice was sent " + last + "."));
        site.history().standing().stream()
                .filter(entry -> entry.event() instanceof Event.Notified notice
                        && notices.contains(notice)
                        && Duration.between(notice.sent().instant(), entry.at()).toHours() >= 1)
                .map(entry -> "Note: a notice dated " + ((Event.Notified) entry.event()).sent()
                        + " was entered later, on " + Words.time(entry.at(), zone) + ".")
                .distinct()
                .limit(5)
                .forEach(paper::note);
    }

    private void procedure() {
        var facts = new LinkedHashMap<String, String>();
        facts.put(
                "Database check",
                site.history()
                        .last(Event.Consulted.class::isInstance)
                        .map(entry -> (((Event.Consulted) entry.event()).saidNo() ? "REFUSED: " : "")
                                + ((Event.Consulted) entry.event()).reference() + "\nEntered "
                                + Words.time(entry.at(), zone)
                                + (notification.consulted() ? "" : "; it does not cover the current plan"))
                        .orElse("Not made yet"));
        facts.put(
                "Stations, Ridgeline's list",
                notification
                        .stationList()
                        .map(list -> notification.duties().size()
                                + " potentially affected at HAAT + 50 m, by FCC data of " + list.dataDate())
                        .orElseGet(() -> "NOT KNOWN. "
                                + notification
                                        .search()
                                        .map(Survey.Search::problem)
                                        .orElse("")));
        notification.outdated().ifPresent(why -> facts.put("New notice needed", "Because " + why));
        notification
                .earliestStart(now)
                .ifPresent(start -> facts.put(
                        "Earliest start", Words.exactTime(start, zone) + ", four days after the last notice"));
        long due = notification.duties().stream()
                .filter(duty -> !duty.notified() && !duty.onlyAdvised(now))
                .count();
        if (due > 0) {
            facts.put("Earliest start", "Not set: notice is still due to " + Words.count(due, "station"));
        }
        paper.facts(facts);
    }

    private void stations() {
        var rows = new ArrayList<List<String>>();
        for (NoticeStatus.Duty duty : notification.duties()) {
            AffectedStation station = duty.station();
            Event.Notified notice = duty.notice();
            rows.add(List.of(
                    String.valueOf(rows.size() + 1),
                    Figures.lines(
                            station.callSign(),
                            "Ch. " + station.channel() + ", " + Figures.relation(station),
                            station.community()),
                    Figures.lines(
                            Figures.orElse(station.licensee(), "None listed"),
                            duty.formerLicensee() == null ? "" : "(last notice was for " + duty.formerLicensee() + ")"),
                    Figures.lines(
                            station.distanceKm() == 0 ? "Inside" : Words.fixed(station.distanceKm(), 1) + " km",
                            "required " + Words.fixed(station.separationKm(), 1),
                            station.contour().label()),
                    notice == null
                            ? (duty.onlyAdvised(now) ? "Permit only: notice advised" : "NOTICE DUE")
                            : Figures.lines(notice.person(), notice.to()),
                    notice == null ? "" : sending(notice)));
        }
        if (rows.isEmpty()) {
            return;
        }
        paper.table(
                List.of(
                        new Column("No.", 4.5f),
                        new Column("Station", 20),
                        new Column("Licensee", 17),
                        new Column("Contour", 10),
                        new Column("Person contacted", 23),
                        new Column("How and when", 25.5f)),
                rows);
        paper.note(
                "Contour: the distance to the station's protected contour, and the separation in km within which it must be notified. An \"fcc\" contour is as the FCC publishes it; "
                        + "\"extended\" is a low-power station's, extended to the level that 15.712 protects; \"estimated\" is calculated from the station's power and height.");
    }

    private String sending(Event.Notified notice) {
        if (notice.accepted()) {
            return "By email, accepted by the mail server " + notice.sent();
        }
        String entered = site.history().entries().stream()
                .filter(entry -> entry.event().equals(notice))
                .findFirst()
                .map(entry -> Words.time(entry.at(), zone))
                .orElseThrow();
        return "By " + notice.how() + ", sent " + notice.sent() + "; entered " + entered;
    }

    /** Every notice that the table of stations does not show. */
    private void earlier() {
        var shown = new HashMap<String, Event.Notified>();
        notification.duties().forEach(duty -> Optional.ofNullable(duty.notice())
                .ifPresent(notice -> shown.put(duty.station().key(), notice)));
        var rows = new ArrayList<List<String>>();
        List<Entry> entries = site.history().entries();
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).event() instanceof Event.Notified notice) {
                boolean withdrawn = site.history().isWithdrawn(entries.get(i));
                List<Event.Addressee> stations = notice.stations().stream()
                        .filter(station -> withdrawn || !notice.equals(shown.get(station.key())))
                        .toList();
                if (!stations.isEmpty()) {
                    NotifiedParameters terms = notice.terms();
                    rows.add(List.of(
                            Words.list(stations),
                            Figures.lines(notice.person(), notice.to()),
                            sending(notice),
                            terms.position() + "\n" + Figures.meters(terms.haatM()) + " HAAT, "
                                    + Words.number(terms.eirpDbm()) + " dBm",
                            withdrawn
                                    ? "Entry withdrawn"
                                    : cameBack(stations, entries.subList(i + 1, entries.size()))
                                            ? "Returned"
                                            : "Sent"));
                }
            }
        }
        if (!rows.isEmpty()) {
            paper.heading("Earlier notices")
                    .table(
                            List.of(
                                    new Column("Stations", 16),
                                    new Column("Person contacted", 23),
                                    new Column("How and when", 26.5f),
                                    new Column("Values in the notice", 23.5f),
                                    new Column("Outcome", 11)),
                            rows);
        }
    }

    private boolean cameBack(List<Event.Addressee> stations, List<Entry> later) {
        return later.stream()
                .filter(entry -> !site.history().isWithdrawn(entry))
                .map(Entry::event)
                .filter(event -> (event instanceof Event.Bounced bounce
                                && !Collections.disjoint(bounce.stations(), stations))
                        || (event instanceof Event.Notified next && !Collections.disjoint(next.stations(), stations)))
                .findFirst()
                .filter(Event.Bounced.class::isInstance)
                .isPresent();
    }

    private void replies() {
        var rows = new ArrayList<List<String>>();
        for (Entry entry : site.history().standing()) {
            if (entry.event() instanceof Event.Replied reply) {
                String request = !reply.asksOperatingTimes()
                        ? ""
                        : "Asked for the operating times."
                                + (notification.openRequests().contains(reply) ? " NOT YET ANSWERED." : "");
                rows.add(List.of(
                        reply.received().toString(),
                        reply.station().callSign(),
                        "From " + reply.person(),
                        Figures.lines(request, reply.text())));
            } else if (entry.event() instanceof Event.TimesSent answer) {
                rows.add(List.of(
                        answer.sent().toString(),
                        answer.station().callSign(),
                        "To " + answer.person() + ", by " + answer.how(),
                        "Operating times: " + answer.times()));
            }
        }
        if (!rows.isEmpty()) {
            paper.heading("Replies, requests and answers (15.709(g)(1)(ii)(D))")
                    .table(
                            List.of(
                                    new Column("When", 20),
                                    new Column("Station", 13),
                                    new Column("Person", 24),
                                    new Column("What was said", 43)),
                            rows);
        } else if (notification.needed()) {
            paper.note("No reply or request for operating times has been recorded.");
        }
    }
}
