package ridgeline.workspace;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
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
import ridgeline.base.Words;
import ridgeline.site.Attachment;
import ridgeline.site.Entry;
import ridgeline.site.Event;
import ridgeline.site.History;
import ridgeline.site.Notification;
import ridgeline.site.SentTime;
import ridgeline.site.Site;
import ridgeline.site.Step;
import ridgeline.site.StepRefused;
import ridgeline.site.Terms;
import ridgeline.stations.AffectedStation;

/** Records notices that were sent outside Ridgeline, and those that came back. */
public final class NoticeLog {
    /** The site afterwards, and the call signs that the new entries name. */
    public record Recorded(Site site, List<String> callSigns, List<String> warnings) {}

    /** What a sending to a station said, and the file that said it. */
    private record Said(Terms terms, List<Attachment> files) {}

    private final Workspace workspace;

    public NoticeLog(Workspace workspace) {
        this.workspace = workspace;
    }

    /**
     * Records a sending, as one entry to a licensee. It does not wait for the database check.
     *
     * @param callSigns none means the stations that are due, or all when none is
     */
    public Recorded sent(
            String name, List<String> callSigns, String person, NoticeForm how, SentTime when, Progress progress) {
        if (person.isBlank()) {
            throw Problem.badInput(
                    "The person contacted must be named (15.709(g)(1)(ii)(F)); give a name, or the office that it was addressed to.");
        }
        Site site = workspace.sites().refreshed(name, progress);
        StepRefused.ifAny(site, site.status(workspace.clock()).blockersOf(Step.MEASURE));
        Notices.requireStationList(site, workspace.clock());
        Notification notification = site.notification();
        List<AffectedStation> stations = !callSigns.isEmpty()
                ? Notices.named(site, callSigns)
                : !notification.due().isEmpty()
                        ? notification.due()
                        : notification.duties().stream()
                                .map(Notification.Duty::station)
                                .toList();
        if (stations.isEmpty()) {
            return new Recorded(site, List.of(), List.of());
        }

        stations.forEach(station -> requireNotBounced(site, station, how, when));
        var events = new ArrayList<Event>();
        for (Notice notice : new Notices(workspace).group(stations)) {
            notice.stations().stream()
                    .collect(Collectors.groupingBy(
                            station -> said(site, station, how, when),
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
        Site after = workspace.sites().record(site, (current, files) -> events);
        List<String> recorded = stations.stream().map(AffectedStation::callSign).toList();
        List<String> stillDue = after.notification().due().stream()
                .map(AffectedStation::callSign)
                .filter(recorded::contains)
                .toList();
        var warnings = new ArrayList<String>();
        Duration age = Duration.between(when.instant(), workspace.clock().instant());
        if (age.toDays() > 60) {
            warnings.add(when + " is " + Words.ago(age) + "; if that is a slip, withdraw the entry.");
        }
        if (!stillDue.isEmpty()) {
            warnings.add(
                    "The notice to " + Words.list(stillDue) + " is still due: it was written before the site changed"
                            + after.notification()
                                    .outdated()
                                    .map(why -> " (" + why + ")")
                                    .orElse("") + "; write a new one and send that.");
        } else {
            changedSince(site, when)
                    .ifPresent(
                            why -> warnings.add(
                                    "Since that date " + why
                                            + ". The notice is taken to have given the present figures; if it did not, withdraw the entry and send a new one."));
        }
        return new Recorded(after, recorded, warnings);
    }

    /** The sending that came back cannot be recorded a second time, nor an earlier one that went the same way. */
    private static void requireNotBounced(Site site, AffectedStation station, NoticeForm how, SentTime when) {
        Event.Notified last = null;
        for (Entry entry : site.history().standing()) {
            if (entry.event() instanceof Event.Notified notice && names(notice.stations(), station)) {
                last = notice;
            } else if (entry.event() instanceof Event.Bounced bounce
                    && names(bounce.stations(), station)
                    && last != null
                    && last.how().equals(how.label())
                    && !when.instant().isAfter(last.sent().instant())
                    && (when.dateOnly() || !before(entry, when))) {
                throw Problem.refused(
                        "The " + last.how() + " to " + station.callSign() + " of " + last.sent()
                                + " came back, and so was no notice; send a new one, and record it with its own date and time (15.709(g)(1)(ii)(B)).");
            }
        }
    }

    /** The last letter or draft written before the sending, if there is one; otherwise no file. */
    private static Said said(Site site, AffectedStation station, NoticeForm how, SentTime when) {
        Event.Drafted sent = null;
        for (Entry entry : site.history().standing()) {
            Event event = entry.event();
            if (event instanceof Event.Drafted draft && names(draft.stations(), station) && before(entry, when)) {
                boolean otherForm = sent != null
                        && sent.form().equals(how.draft())
                        && !draft.form().equals(how.draft());
                sent = otherForm ? sent : draft;
            } else if (event instanceof Event.Notified notice && names(notice.stations(), station)) {
                sent = null;
            }
        }
        if (sent != null) {
            return new Said(sent.terms(), sent.attachments());
        }
        // A message that Ridgeline lost sight of in a crash spoke of the site as it then was.
        Optional<Terms> lost = Optional.ofNullable(unsettledMail(site).get(station.key()))
                .filter(entry -> how == NoticeForm.EMAIL)
                .flatMap(entry -> termsAfter(site, site.history().entries().indexOf(entry) + 1));
        return new Said(
                lost.or(() -> alreadyOutdated(site, station, when))
                        .orElseGet(() -> site.notification().termsSentTo(station)),
                List.of());
    }

    /** A sending from before a change, and no later than a notice that the change outdated, is no new notice. */
    private static Optional<Terms> alreadyOutdated(Site site, AffectedStation station, SentTime when) {
        return site.history().all(Event.Notified.class).stream()
                .filter(notice -> names(notice.stations(), station)
                        && !notice.sent().instant().isBefore(when.instant()))
                .map(Event.Notified::terms)
                .filter(terms ->
                        !terms.cover(site.terms()) && changedSince(site, when).isPresent())
                .findFirst();
    }

    /** How the operation has come to exceed what it was at that time, if it has. */
    private static Optional<String> changedSince(Site site, SentTime when) {
        return termsAfter(site, (int) site.history().entries().stream()
                        .takeWhile(entry -> before(entry, when))
                        .count())
                .flatMap(then -> then.exceededBy(site.terms()));
    }

    /** Typed times have no seconds. */
    private static boolean before(Entry entry, SentTime when) {
        return !entry.at().truncatedTo(ChronoUnit.MINUTES).isAfter(when.instant());
    }

    /** The operation as it stood after this many entries, if it had been surveyed. */
    private static Optional<Terms> termsAfter(Site site, int entries) {
        return entries == 0
                ? Optional.empty()
                : Optional.of(new Site(
                                site.id(),
                                site.name(),
                                new History(site.history().entries().subList(0, entries))))
                        .filter(then -> then.haatM().isPresent())
                        .map(Site::terms);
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
        Site after = workspace.sites().record(workspace.sites().get(name), (site, files) -> {
            List<Event.Addressee> stations = lastSending(site, addressee(site, callSign));
            stations.forEach(station -> named.add(station.callSign()));
            return List.of(new Event.Bounced(stations, reason.strip()));
        });
        return new Recorded(
                after,
                named,
                after.registration().running().isPresent()
                        ? List.of("The site is in service, and these stations have had no notice; send it again now.")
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
            throw Problem.badInput("No notice to " + station + " stands on record for '" + site.name()
                    + "', so none can have come back; check the call sign.");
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
                        Notices.named(site, List.of(callSign)).get(0)));
    }

    private static boolean names(List<Event.Addressee> stations, AffectedStation station) {
        return stations.stream().anyMatch(named -> named.key().equals(station.key()));
    }
}
