package ridgeline.workspace.notifying;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Words;
import ridgeline.mail.Delivery;
import ridgeline.mail.Email;
import ridgeline.mail.Smtp;
import ridgeline.mail.SmtpServer;
import ridgeline.site.NoticeStatus;
import ridgeline.site.Site;
import ridgeline.site.history.Entry;
import ridgeline.site.history.Event;
import ridgeline.site.history.SentTime;
import ridgeline.stations.AffectedStation;
import ridgeline.workspace.Home;
import ridgeline.workspace.Sites;

/**
 * Sends notices by SMTP. Each attempt is recorded before it is made, so that after a crash, or beside a second
 * Ridgeline, a message that may have gone is neither counted as a notice nor sent again unasked.
 */
public final class NoticeMailer {
    /** A message as it will go. */
    public record Outgoing(LicenseeNotice notice, Email email) {}

    /**
     * A licensee that is still due its notice.
     *
     * @param uncertain a message to it may have gone
     */
    public record Left(LicenseeNotice notice, String why, boolean uncertain) {
        @Override
        public String toString() {
            return notice + ": " + why;
        }
    }

    /** What would be sent, and to whom nothing can be. */
    public record Preview(Site site, List<Outgoing> outgoing, List<Left> held) {}

    public record Result(Site site, List<LicenseeNotice> accepted, List<Left> left) {}

    private static final String UNCERTAIN_REMEDY =
            " Ask the licensee or check your sent mail. Then mark it as sent, or resend it.";

    private final Home home;
    private final Sites sites;
    private final NoticeWriter notices;

    public NoticeMailer(Home home, Sites sites, NoticeWriter notices) {
        this.home = home;
        this.sites = sites;
        this.notices = notices;
    }

    /**
     * Works out the messages, and sends nothing.
     *
     * @param only the licensees of these call signs; none means all that are due
     * @param again also to those whose last message may have gone
     */
    public Preview preview(String name, List<String> only, boolean again, Progress progress) {
        Site site = notices.ready(name, progress);
        Map<String, Entry> unsettled = NoticeRecorder.unsettledMail(site);
        var outgoing = new ArrayList<Outgoing>();
        var held = new ArrayList<Left>();
        for (LicenseeNotice notice : notices.due(site, only)) {
            Optional<Entry> earlier = notice.stations().stream()
                    .flatMap(station -> Stream.ofNullable(unsettled.get(station.key())))
                    .findFirst();
            if (earlier.isPresent() && !again) {
                held.add(new Left(
                        notice,
                        "the email of "
                                + Words.time(earlier.get().at(), home.clock().getZone())
                                + " is unconfirmed: it may or may not have been sent."
                                + UNCERTAIN_REMEDY,
                        true));
            } else if (notice.contact().email().isEmpty()) {
                held.add(new Left(
                        notice,
                        "no email address is known. Add one to the contacts, or send a letter. See "
                                + notice.publicFile(),
                        false));
            } else {
                outgoing.add(new Outgoing(notice, notices.email(site, notice)));
            }
        }
        return new Preview(site, outgoing, held);
    }

    /** Sends what was previewed. A failure for one licensee does not stop the others; one to connect at all is a {@link Problem}. */
    public Result send(Preview preview, char[] password, Progress progress) {
        var accepted = new ArrayList<LicenseeNotice>();
        var left = new ArrayList<Left>();
        List<Outgoing> outgoing = preview.outgoing();
        if (!outgoing.isEmpty()) {
            SmtpServer server = account(preview).server();
            try (var smtp = new Smtp(server, outgoing.get(0).email().from().address(), password, home.network())) {
                smtp.connect();
                for (int i = 0; i < outgoing.size(); i++) {
                    Outgoing next = outgoing.get(i);
                    try {
                        progress.report("Sending notices", (double) i / outgoing.size());
                        progress.stopIfCanceled();
                        smtp.connect();
                        send(preview.site(), next, smtp, server)
                                .ifPresentOrElse(left::add, () -> accepted.add(next.notice()));
                    } catch (Problem stopped) {
                        outgoing.subList(i, outgoing.size())
                                .forEach(unsent -> left.add(
                                        new Left(unsent.notice(), "not tried. " + stopped.getMessage(), false)));
                        break;
                    }
                }
                progress.report("Sending notices", 1);
            }
        }
        left.addAll(preview.held());
        Site after = sites.get(preview.site().name());
        // Another Ridgeline may have sent some of them meanwhile.
        Set<String> notified = after.notification().duties().stream()
                .filter(NoticeStatus.Duty::notified)
                .map(duty -> duty.station().key())
                .collect(Collectors.toSet());
        left.removeIf(one ->
                one.notice().stations().stream().map(AffectedStation::key).allMatch(notified::contains));
        return new Result(after, accepted, left);
    }

    /** The account that will send these messages. Call it before asking for a password. */
    public MailAccount account(Preview preview) {
        if (preview.site().practice()) {
            throw Problem.refused("A practice site sends no mail; write letters or drafts, and mark them as sent.");
        }
        MailAccount account = MailAccount.required(home);
        home.network().require(account.server().host());
        if (preview.outgoing().stream()
                .anyMatch(next -> next.email().from().address().isEmpty())) {
            throw Problem.badInput(
                    "The notices have no sender; add the contact's email address to the plan, or a sender to the mail settings.");
        }
        return account;
    }

    /** Empty when the server accepted it and that is on record. */
    private Optional<Left> send(Site previewed, Outgoing outgoing, Smtp smtp, SmtpServer server) {
        LicenseeNotice notice = outgoing.notice();
        Email email = outgoing.email().dated(ZonedDateTime.now(home.clock()));
        String to = email.to().address();
        byte[] message = email.message();
        if (!claim(
                previewed,
                notice,
                new Event.MailTried(notice.addressees(), to, "sending it to " + server + ".", true))) {
            return Optional.of(new Left(
                    notice, "not sent from here, since another Ridgeline has sent it or is sending it.", false));
        }
        Delivery delivery = smtp.send(message, to);
        boolean unknown = delivery.fate() == Delivery.Fate.UNKNOWN;
        var failure = new Event.MailTried(notice.addressees(), to, delivery.detail() + ".", unknown);
        try {
            sites.record(previewed, (site, files) -> switch (delivery.fate()) {
                case ACCEPTED ->
                    List.of(new Event.Notified(
                            previewed.terms(),
                            notice.addressees(),
                            notice.person(),
                            NoticeForm.EMAIL.label(),
                            to,
                            SentTime.now(home.clock()),
                            true,
                            List.of(files.keep(notice.fileName("eml"), message))));
                case NOT_SENT -> List.of(failure);
                // Kept as a draft, which becomes the evidence if the installer confirms that it arrived.
                case UNKNOWN ->
                    List.of(
                            new Event.Drafted(
                                    previewed.terms(),
                                    notice.addressees(),
                                    NoticeForm.EMAIL.draft(),
                                    List.of(files.keep(notice.fileName("eml"), message))),
                            failure);
            });
        } catch (Problem unrecorded) {
            return Optional.of(new Left(
                    notice,
                    (delivery.fate() == Delivery.Fate.ACCEPTED ? "the server accepted it" : delivery.detail())
                            + ", but that could not be recorded. " + unrecorded.getMessage(),
                    true));
        }
        return delivery.fate() == Delivery.Fate.ACCEPTED
                ? Optional.empty()
                : Optional.of(new Left(notice, failure.outcome() + (unknown ? UNCERTAIN_REMEDY : ""), unknown));
    }

    /** Records the attempt, unless someone has sent this notice, or begun to, since the preview. */
    private boolean claim(Site previewed, LicenseeNotice notice, Event.MailTried attempt) {
        var claimed = new AtomicBoolean();
        Map<String, Entry> known = NoticeRecorder.unsettledMail(previewed);
        sites.record(previewed, (site, files) -> {
            notices.requireReady(site);
            if (!site.plan().equals(previewed.plan()) || !site.terms().equals(previewed.terms())) {
                throw Problem.failed("The site has changed since the preview; start again.");
            }
            Set<String> due =
                    site.notification().due().stream().map(AffectedStation::key).collect(Collectors.toSet());
            Map<String, Entry> unsettled = NoticeRecorder.unsettledMail(site);
            claimed.set(notice.stations().stream()
                    .map(AffectedStation::key)
                    .allMatch(key -> due.contains(key)
                            && (!unsettled.containsKey(key) || Objects.equals(unsettled.get(key), known.get(key)))));
            return claimed.get() ? List.of(attempt) : List.of();
        });
        return claimed.get();
    }
}
