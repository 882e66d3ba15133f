package ridgeline.workspace.notifying;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.site.NoticeStatus;
import ridgeline.site.Site;
import ridgeline.site.Step;
import ridgeline.site.StepRefused;
import ridgeline.site.history.Entry;
import ridgeline.site.history.Event;
import ridgeline.site.history.SentTime;
import ridgeline.stations.AffectedStation;
import ridgeline.workspace.Home;
import ridgeline.workspace.Sites;

/** Records notices that were sent outside Ridgeline, and those that came back. */
public final class NoticeRecorder {
    /** The site afterward, and the call signs that the new entries name. */
    public record Recorded(Site site, List<String> callSigns, List<String> warnings) {}

    private final Home home;
    private final Sites sites;
    private final NoticeWriter notices;

    public NoticeRecorder(Home home, Sites sites, NoticeWriter notices) {
        this.home = home;
        this.sites = sites;
        this.notices = notices;
    }

    /**
     * Records a sending, as one entry to a licensee. It does not wait for the database check.
     *
     * @param callSigns none means {@link #everyone}
     */
    public Recorded sent(
            String name, List<String> callSigns, String person, NoticeForm how, SentTime when, Progress progress) {
        if (person.isBlank()) {
            throw Problem.badInput(
                    "You must name the person contacted (15.709(g)(1)(ii)(F)); give a name, or the office that it was addressed to.");
        }
        Site site = sites.refreshed(name, progress);
        StepRefused.ifAny(site, site.status(home.clock()).blockersOf(Step.MEASURE));
        NoticeWriter.requireStationList(site, home.clock());
        List<AffectedStation> stations = callSigns.isEmpty() ? everyone(site) : NoticeWriter.named(site, callSigns);
        if (stations.isEmpty()) {
            return new Recorded(site, List.of(), List.of());
        }

        var sending = new ReportedNotice(site, how, when);
        stations.forEach(sending::requireNotBounced);
        var events = new ArrayList<Event>();
        for (LicenseeNotice notice : notices.group(stations)) {
            notice.stations().stream()
                    .collect(Collectors.groupingBy(
                            sending::said,
                            LinkedHashMap::new,
                            Collectors.mapping(Event.Addressee::of, Collectors.toList())))
                    .forEach((said, told) -> events.add(new Event.Notified(
                            said.terms(),
                            told,
                            ContactCard.line(person),
                            how.label(),
                            said.files().isEmpty() ? "" : how.address(notice.contact()),
                            when,
                            false,
                            said.files())));
        }
        Site after = sites.record(site, (current, files) -> events);
        return new Recorded(
                after,
                ReportedNotice.callSigns(stations),
                sending.doubts(after, stations, home.clock().instant()));
    }

    /** What to ask before recording a date that would shorten the four days; empty if it is plausible. */
    public static Optional<String> backdated(Site site, List<String> callSigns, NoticeForm how, SentTime when) {
        return new ReportedNotice(site, how, when)
                .backdated(site.notification().due().stream()
                        .filter(station -> callSigns.contains(station.callSign()))
                        .toList());
    }

    /**
     * Whom a sending "to all" went to. Where letters or drafts wait to be sent, it is those, and it says nothing of a
     * station that has none. Otherwise it is those whose time needs confirming, or those that are due, or all.
     */
    public static List<AffectedStation> everyone(Site site) {
        NoticeStatus notification = site.notification();
        List<AffectedStation> doubtful = notification.duties().stream()
                .filter(duty -> duty.notified() && duty.served().equals(Instant.MAX))
                .map(NoticeStatus.Duty::station)
                .toList();
        return Stream.of(notification.written(), doubtful, notification.due())
                .filter(stations -> !stations.isEmpty())
                .findFirst()
                .orElseGet(() -> notification.duties().stream()
                        .map(NoticeStatus.Duty::station)
                        .toList());
    }

    /** By station key, each message that may have gone and that nothing has settled since. */
    static Map<String, Entry> unsettledMail(Site site) {
        var unsettled = new HashMap<String, Entry>();
        for (Entry entry : site.history().standing()) {
            Event event = entry.event();
            List<Event.Addressee> stations = event instanceof Event.MailTried tried
                    ? tried.stations()
                    : event instanceof Event.Notified notice
                            ? notice.stations()
                            : event instanceof Event.Bounced bounce ? bounce.stations() : List.of();
            for (Event.Addressee station : stations) {
                if (event instanceof Event.MailTried tried && tried.uncertain()) {
                    unsettled.put(station.key(), entry);
                } else {
                    unsettled.remove(station.key());
                }
            }
        }
        return unsettled;
    }

    /** Records that the notice to this station came back, which makes it due again for every station that it named. */
    public Recorded bounced(String name, String callSign, String reason) {
        var named = new ArrayList<String>();
        Site after = sites.record(sites.get(name), (site, files) -> {
            List<Event.Addressee> stations = lastSending(site, addressee(site, callSign));
            stations.forEach(station -> named.add(station.callSign()));
            return List.of(new Event.Bounced(stations, reason.strip()));
        });
        return new Recorded(
                after,
                named,
                after.registration().running().isPresent()
                        ? List.of(
                                "The site is in service, and these stations have not been notified; send it again now.")
                        : List.of());
    }

    /** The stations whose last notice, or message of unknown fate, is the one that went to this station. */
    private static List<Event.Addressee> lastSending(Site site, Event.Addressee station) {
        var last = new HashMap<String, List<Event.Addressee>>();
        for (Entry entry : site.history().standing()) {
            if (entry.event() instanceof Event.Notified notice) {
                notice.stations().forEach(told -> last.put(told.key(), notice.stations()));
            }
            if (entry.event() instanceof Event.Bounced bounce) {
                bounce.stations().forEach(told -> last.remove(told.key()));
            }
        }
        unsettledMail(site).forEach((key, entry) -> last.put(key, ((Event.MailTried) entry.event()).stations()));
        List<Event.Addressee> together = last.get(station.key());
        if (together == null) {
            throw Problem.badInput("No notice to " + station + " is on record for '" + site.name()
                    + "', so none can be marked as returned; check the call sign.");
        }
        return together.stream()
                .filter(told -> together.equals(last.get(told.key())))
                .toList();
    }

    /** A station that the site affects now, or has notified before. */
    static Event.Addressee addressee(Site site, String callSign) {
        Stream<Event.Addressee> now =
                site.notification().duties().stream().map(duty -> Event.Addressee.of(duty.station()));
        return Stream.concat(
                        now,
                        site.history().all(Event.Notified.class).stream().flatMap(notice -> notice.stations().stream()))
                .filter(station -> station.callSign().equalsIgnoreCase(callSign.strip()))
                .findFirst()
                .orElseGet(() -> Event.Addressee.of(
                        NoticeWriter.named(site, List.of(callSign)).get(0)));
    }
}
