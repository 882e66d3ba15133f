package ridgeline.workspace.notifying;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import ridgeline.base.AtomicFile;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Words;
import ridgeline.mail.Email;
import ridgeline.mail.Mailbox;
import ridgeline.paperwork.Letter;
import ridgeline.paperwork.LetterPdf;
import ridgeline.paperwork.Letters;
import ridgeline.paperwork.Printed;
import ridgeline.site.Blocker;
import ridgeline.site.NoticeStatus;
import ridgeline.site.Site;
import ridgeline.site.Step;
import ridgeline.site.StepRefused;
import ridgeline.site.history.Attachment;
import ridgeline.site.history.Contact;
import ridgeline.site.history.Event;
import ridgeline.site.text.Reason;
import ridgeline.stations.AffectedStation;
import ridgeline.workspace.Home;
import ridgeline.workspace.Sites;

/** Who is due a notice, and the letters and drafts that the installer sends. Writing them starts no clock. */
public final class NoticeWriter {
    /**
     * What was written.
     *
     * @param notices empty where nobody is due one; then there is no file
     */
    public record Written(Site site, List<LicenseeNotice> notices, List<Path> files, List<String> warnings) {}

    private final Home home;
    private final Sites sites;
    private final ContactBook contactBook;

    public NoticeWriter(Home home, Sites sites, ContactBook contactBook) {
        this.home = home;
        this.sites = sites;
        this.contactBook = contactBook;
    }

    /** The notices that are still to be sent. */
    public List<LicenseeNotice> due(Site site) {
        return group(site.notification().due());
    }

    /** Every licensee that the site affects, notified or not. */
    public List<LicenseeNotice> all(Site site) {
        return group(site.notification().duties().stream()
                .map(NoticeStatus.Duty::station)
                .toList());
    }

    /** As {@link #all}, but refused where the stations are not known. */
    public List<LicenseeNotice> allKnown(Site site) {
        requireStationList(site, home.clock());
        return all(site);
    }

    List<LicenseeNotice> group(List<AffectedStation> stations) {
        return LicenseeNotice.group(stations, contactBook.read());
    }

    /** The site, checked afresh, unless the rules or a gap in its plan stand in the way of its notices. */
    public Site ready(String name, Progress progress) {
        Site site = sites.refreshed(name, progress);
        requireReady(site);
        return site;
    }

    void requireReady(Site site) {
        StepRefused.ifAny(site, site.status(home.clock()).blockersOf(Step.NOTIFY));
        requireStationList(site, home.clock());
        Contact contact = site.plan().contact();
        if (!site.notification().due().isEmpty()
                && (contact.name().isBlank() || (contact.email() + contact.phone() + contact.address()).isBlank())) {
            StepRefused.ifAny(site, List.of(new Blocker(Blocker.Code.NOTICE_DUE, Reason.NO_CONTACT.with())));
        }
    }

    /** "Not known" must never pass for "nobody". */
    static void requireStationList(Site site, Clock clock) {
        if (!knowsWhomToNotify(site)) {
            List<Blocker> blockers = site.status(clock).blockers();
            List<Blocker> causes = blockers.stream()
                    .filter(blocker -> blocker.code().step() == Step.PLAN || blocker.code() == Blocker.Code.NOTICE_DUE)
                    .toList();
            StepRefused.ifAny(site, causes.isEmpty() ? blockers : causes);
        }
    }

    static boolean knowsWhomToNotify(Site site) {
        NoticeStatus notification = site.notification();
        return site.haatM().isPresent()
                && (!notification.needed() || notification.stationList().isPresent());
    }

    /** What a notice says. Records nothing. */
    public Letter letter(Site site, LicenseeNotice notice) {
        return Letters.notice(
                site, notice.recipient(), notice.stations(), sites.outlines(site), LocalDate.now(home.clock()));
    }

    /** These notices, at least one, as letters. Records nothing. */
    public Printed previewLetters(Site site, List<LicenseeNotice> notices) {
        return LetterPdf.of(
                "Notices for " + site.name(),
                notices.stream().map(notice -> letter(site, notice)).toList());
    }

    /** A notice as an email. Records nothing. */
    public Email email(Site site, LicenseeNotice notice) {
        return email(letter(site, notice), notice.contact().email());
    }

    Email email(Letter letter, String to) {
        Contact from = letter.from();
        String sender = home.settings()
                .get(MailAccount.FROM)
                .or(() -> MailAccount.load(home).map(MailAccount::sender).filter(address -> !address.isEmpty()))
                .orElse(from.email());
        return new Email(
                new Mailbox(from.name(), sender),
                new Mailbox(
                        Stream.of(letter.to().person(), letter.to().name())
                                .filter(name -> !name.isEmpty())
                                .findFirst()
                                .orElse(""),
                        to),
                from.email(),
                letter.subject(),
                letter.plainText(),
                ZonedDateTime.now(home.clock()));
    }

    /** Writes one PDF with a letter to each licensee that is due one. */
    public Written writeLetters(String name, Path file, Progress progress) {
        return writeLetters(name, List.of(), file, progress);
    }

    /** As {@link #writeLetters(String, Path, Progress)}, for the licensees of these call signs only; none means all. */
    public Written writeLetters(String name, List<String> only, Path file, Progress progress) {
        Site site = ready(name, progress);
        List<LicenseeNotice> notices = due(site, only);
        if (notices.isEmpty()) {
            return new Written(site, notices, List.of(), List.of());
        }
        Printed letters = previewLetters(site, notices);
        var warnings = new ArrayList<>(letters.warnings());
        notices.stream()
                .filter(notice -> notice.contact().address().isEmpty())
                .forEach(notice -> warnings.add(
                        "No mailing address for " + notice + "; fill in the blank. See " + notice.publicFile()));
        Site after = sites.record(site, (current, files) -> {
            Attachment kept = files.keep("letters.pdf", letters.pdf());
            AtomicFile.write(file, letters.pdf());
            return List.of(new Event.Drafted(
                    site.terms(),
                    notices.stream()
                            .flatMap(notice -> notice.addressees().stream())
                            .toList(),
                    NoticeForm.LETTER.draft(),
                    List.of(kept)));
        });
        return new Written(after, notices, List.of(file), warnings);
    }

    /** Writes an .eml file for each licensee that is due a notice; {@code only} is as for letters. */
    public Written writeDrafts(String name, List<String> only, Path folder, Progress progress) {
        if (Files.isRegularFile(folder)) {
            throw Problem.badInput(folder + " is a file; name a folder for the drafts.");
        }
        Site site = ready(name, progress);
        List<LicenseeNotice> notices = due(site, only);
        if (notices.isEmpty()) {
            return new Written(site, notices, List.of(), List.of());
        }
        List<byte[]> drafts =
                notices.stream().map(notice -> email(site, notice).draft()).toList();
        Site after = sites.record(site, (current, files) -> {
            var events = new ArrayList<Event>();
            for (int i = 0; i < notices.size(); i++) {
                LicenseeNotice notice = notices.get(i);
                events.add(new Event.Drafted(
                        site.terms(),
                        notice.addressees(),
                        NoticeForm.EMAIL.draft(),
                        List.of(files.keep(notice.fileName("eml"), drafts.get(i)))));
                AtomicFile.write(folder.resolve(notice.fileName("eml")), drafts.get(i));
            }
            return events;
        });
        return new Written(
                after,
                notices,
                notices.stream()
                        .map(notice -> folder.resolve(notice.fileName("eml")))
                        .toList(),
                notices.stream()
                        .filter(notice -> notice.contact().email().isEmpty())
                        .map(notice -> "No email address for " + notice + "; its draft has no recipient. See "
                                + notice.publicFile())
                        .toList());
    }

    List<LicenseeNotice> due(Site site, List<String> only) {
        List<AffectedStation> named = named(site, only);
        return due(site).stream()
                .filter(notice -> only.isEmpty() || notice.stations().stream().anyMatch(named::contains))
                .toList();
    }

    /** The site's potentially affected stations with these call signs. */
    static List<AffectedStation> named(Site site, List<String> callSigns) {
        List<AffectedStation> known = site.notification().duties().stream()
                .map(NoticeStatus.Duty::station)
                .toList();
        return callSigns.stream()
                .map(callSign -> known.stream()
                        .filter(station -> station.callSign().equalsIgnoreCase(callSign.strip()))
                        .findFirst()
                        .orElseThrow(() -> Problem.badInput("'" + callSign + "' is not among the stations that '"
                                + site.name() + "' must notify; "
                                + (known.isEmpty()
                                        ? "it has none."
                                        : "they are "
                                                + Words.list(known.stream()
                                                        .map(AffectedStation::callSign)
                                                        .toList()) + "."))))
                .distinct()
                .toList();
    }
}
