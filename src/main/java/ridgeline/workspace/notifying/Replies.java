package ridgeline.workspace.notifying;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import ridgeline.base.AtomicFile;
import ridgeline.base.Problem;
import ridgeline.base.TextFile;
import ridgeline.base.Words;
import ridgeline.mail.Appointment;
import ridgeline.paperwork.Letter;
import ridgeline.paperwork.LetterPdf;
import ridgeline.paperwork.Letters;
import ridgeline.paperwork.Printed;
import ridgeline.site.Blocker;
import ridgeline.site.Site;
import ridgeline.site.StepRefused;
import ridgeline.site.history.Entry;
import ridgeline.site.history.Event;
import ridgeline.site.history.SentTime;
import ridgeline.site.text.Timeline;
import ridgeline.workspace.Home;
import ridgeline.workspace.Sites;

/** What follows the notices: the earliest start, licensees' replies, and their requests for operating times. */
public final class Replies {
    private static final int COPY_MEGABYTES = 10;

    private final Home home;
    private final Sites sites;
    private final NoticeWriter notices;

    public Replies(Home home, Sites sites, NoticeWriter notices) {
        this.home = home;
        this.sites = sites;
        this.notices = notices;
    }

    /** The replies and the answers to them, oldest first. */
    public static List<Timeline.Line> log(Site site) {
        Set<String> entries = site.history().standing().stream()
                .filter(entry -> entry.event() instanceof Event.Replied || entry.event() instanceof Event.TimesSent)
                .map(Entry::hash)
                .collect(Collectors.toSet());
        return Timeline.of(site.history()).stream()
                .filter(line -> entries.contains(line.hash()))
                .toList();
    }

    /** The last notice to each station that no longer needs one. None while it is not known which stations do. */
    public static List<Event.Notified> toOthers(Site site) {
        return NoticeWriter.knowsWhomToNotify(site) ? withoutDuty(site) : List.of();
    }

    /** The last notice to each station that may or may not need one, while the HAAT or the station list is unknown. */
    public static List<Event.Notified> undecided(Site site) {
        return NoticeWriter.knowsWhomToNotify(site) ? List.of() : withoutDuty(site);
    }

    private static List<Event.Notified> withoutDuty(Site site) {
        var last = new LinkedHashMap<String, Event.Notified>();
        site.history().all(Event.Notified.class).forEach(notice -> notice.stations()
                .forEach(station -> last.put(station.key(), notice)));
        site.notification().duties().forEach(duty -> last.remove(duty.station().key()));
        return last.values().stream().distinct().toList();
    }

    /** Logs a reply. One that asks for the operating times stays open until {@link #answered}. */
    public Site received(
            Site site, String callSign, String person, String text, SentTime when, boolean asksOperatingTimes) {
        if (person.isBlank()) {
            throw Problem.badInput("Enter the name of the person who replied.");
        }
        if (text.isBlank() && !asksOperatingTimes) {
            throw Problem.badInput(
                    "The reply is empty; enter what it said, or mark it as a request for the operating times.");
        }
        return sites.record(
                site,
                new Event.Replied(
                        NoticeRecorder.addressee(site, callSign),
                        ContactCard.line(person),
                        text.strip(),
                        when,
                        asksOperatingTimes));
    }

    /** The answer to a station's open request. Records nothing. */
    public Letter answer(Site site, String callSign, String times) {
        Event.Replied request = request(site, callSign, times);
        Letter.Recipient to = licensee(site, request)
                .map(LicenseeNotice::recipient)
                .orElseGet(() -> new Letter.Recipient("Licensee of " + request.station(), "", "", ""));
        return Letters.operatingTimes(
                site,
                new Letter.Recipient(to.name(), request.person(), to.address(), to.lookUp()),
                request,
                times.strip(),
                LocalDate.now(home.clock()));
    }

    /** Writes the answer as a .pdf letter or an .eml draft, and returns any warnings. The request stays open. */
    public List<String> writeAnswer(Site site, String callSign, String times, Path file) {
        Letter letter = answer(site, callSign, times);
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".pdf")) {
            Printed printed = LetterPdf.of(letter.subject(), List.of(letter));
            AtomicFile.write(file, printed.pdf());
            return printed.warnings();
        }
        if (!name.endsWith(".eml")) {
            throw Problem.badInput(file + " is neither a .pdf nor an .eml; end its name with one of those.");
        }
        String to = licensee(site, request(site, callSign, times))
                .map(notice -> notice.contact().email())
                .orElse("");
        AtomicFile.write(file, notices.email(letter, to).draft());
        return to.isEmpty()
                ? List.of("No email address is known for " + letter.to().name() + "; the draft has no recipient.")
                : List.of();
    }

    /**
     * Records the written answer, which closes the request (15.709(g)(1)(ii)(D)).
     *
     * @param person empty for the one who asked
     * @param copy the file that was sent, to keep as evidence
     */
    public Site answered(
            Site site,
            String callSign,
            String person,
            NoticeForm how,
            String times,
            SentTime when,
            @Nullable Path copy) {
        byte[] bytes = copy == null ? new byte[0] : read(copy);
        return sites.record(site, (current, files) -> {
            Event.Replied request = request(current, callSign, times);
            return List.of(new Event.TimesSent(
                    request.station(),
                    person.isBlank() ? request.person() : ContactCard.line(person),
                    how.label(),
                    times.strip(),
                    when,
                    copy == null
                            ? List.of()
                            : List.of(files.keep(
                                    copy.toString()
                                            .toLowerCase(Locale.ROOT)
                                            .replaceFirst("(?s)^.*?(\\.[a-z0-9]{1,5})?$", "operating-times$1"),
                                    bytes))));
        });
    }

    private static byte[] read(Path copy) {
        TextFile.requireAtMost(copy, COPY_MEGABYTES);
        try {
            return Files.readAllBytes(copy);
        } catch (IOException e) {
            throw Problem.cannotRead(copy, e);
        }
    }

    private static Event.Replied request(Site site, String callSign, String times) {
        if (times.isBlank()) {
            throw Problem.badInput(
                    "The answer needs the operating times; enter them, such as 'Continuously, 24 hours a day'.");
        }
        return site.notification().openRequests().stream()
                .filter(request -> request.station().callSign().equalsIgnoreCase(callSign.strip()))
                .findFirst()
                .orElseThrow(() -> Problem.badInput(callSign + " has no open request for the operating times of '"
                        + site.name() + "'; record its request first."));
    }

    private Optional<LicenseeNotice> licensee(Site site, Event.Replied request) {
        return notices.all(site).stream()
                .filter(notice -> notice.stations().stream().anyMatch(station -> station.key()
                        .equals(request.station().key())))
                .findFirst();
    }

    /** The earliest start, for a calendar; empty where there is nothing to wait for. Refused while a notice is due. */
    public Optional<Appointment> earliestStart(Site site) {
        Clock clock = home.clock();
        NoticeWriter.requireStationList(site, clock);
        StepRefused.ifAny(
                site,
                site.status(clock).blockers().stream()
                        .filter(blocker -> blocker.code() == Blocker.Code.NOTICE_DUE
                                || blocker.code() == Blocker.Code.OUT_OF_SERVICE)
                        .toList());
        // Calendars show whole minutes, and must not show one too early.
        return site.notification()
                .earliestStart(home.clock().instant())
                .map(exact ->
                        exact.plusNanos(Duration.ofMinutes(1).toNanos() - 1).truncatedTo(ChronoUnit.MINUTES))
                .map(start -> new Appointment(
                        site.id() + "@ridgeline",
                        site.history().entries().size(),
                        start,
                        (site.rehearsal() ? "PRACTICE: " : "") + "Earliest start: " + site.name(),
                        "The four days after the last notice end " + Words.time(start, clock.getZone())
                                + " (47 CFR 15.709(g)(1)(ii)(C)).\n"
                                + "This does not clear you to transmit. Commence in Ridgeline first, which checks with the database.\nSite: "
                                + site.position(),
                        clock.instant()));
    }
}
