package ridgeline.ui.notify;

import static ridgeline.ui.kit.Controls.button;
import static ridgeline.ui.kit.Controls.callout;
import static ridgeline.ui.kit.Controls.card;
import static ridgeline.ui.kit.Controls.column;
import static ridgeline.ui.kit.Controls.heading;
import static ridgeline.ui.kit.Controls.live;
import static ridgeline.ui.kit.Controls.named;
import static ridgeline.ui.kit.Controls.note;
import static ridgeline.ui.kit.Controls.primary;
import static ridgeline.ui.kit.Controls.row;
import static ridgeline.ui.kit.Controls.small;
import static ridgeline.ui.kit.Controls.styled;
import static ridgeline.ui.kit.Controls.text;

import atlantafx.base.theme.Styles;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import ridgeline.base.AtomicFile;
import ridgeline.base.Words;
import ridgeline.site.Blocker;
import ridgeline.site.NoticeStatus;
import ridgeline.site.Site;
import ridgeline.site.Status;
import ridgeline.site.Step;
import ridgeline.site.history.Event;
import ridgeline.site.text.Reason;
import ridgeline.site.text.Timeline;
import ridgeline.ui.kit.Chooser;
import ridgeline.ui.kit.Controls;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.kit.Latest;
import ridgeline.ui.session.Page;
import ridgeline.ui.session.Rehearsing;
import ridgeline.ui.session.Shell;
import ridgeline.ui.setup.ContactsTopic;
import ridgeline.ui.setup.SetupSheet;
import ridgeline.ui.setup.StationsTopic;
import ridgeline.workspace.notifying.ContactCard;
import ridgeline.workspace.notifying.ContactLookup;
import ridgeline.workspace.notifying.LicenseeNotice;
import ridgeline.workspace.notifying.Replies;

/** Who must be told, how to reach them, who has been, and how long is left. */
public final class NotifyPage {
    private final Shell shell;
    private final Site site;
    private final NoticeStatus notification;
    private final NoticeSheets sheets;
    private final VBox body = column();

    private NotifyPage(Shell shell, Site site) {
        this.shell = shell;
        this.site = site;
        notification = site.notification();
        sheets = new NoticeSheets(shell, site);
    }

    public static Page of(Shell shell, Site site, Status status) {
        return new NotifyPage(shell, site).build(status);
    }

    private Page build(Status status) {
        Subscription leave = Subscription.EMPTY;
        Instant start = status.earliestStart();
        boolean waiting = start != null && shell.workspace().clock().instant().isBefore(start);
        if (start != null && waiting) {
            countdown(start);
        }
        notification.openRequests().forEach(request -> body.getChildren()
                .add(callout(
                        Tone.DOUBT,
                        text(request.station() + " has asked for the operating times."),
                        row(small("answer-request", "Answer…", () -> new ReplySheets(shell, site).answer(request))))));
        // The step's own line names only the first thing that is due.
        if (notification.needed() && notification.stationList().isEmpty() && !notification.consulted()) {
            status.blockers().stream()
                    .filter(blocker -> blocker.code() == Blocker.Code.NOTICE_DUE)
                    .forEach(unknown -> body.getChildren().add(callout(Tone.DOUBT, unknown.message())));
        }
        // A database's HAAT can close a channel that the plan showed as open, and a letter should not name that one.
        VBox doubts = named("plan-doubts", column());
        body.getChildren().add(doubts);
        if (!notification.due().isEmpty()) {
            new Latest()
                    .compute(
                            () -> shell.useCases().previewing().doubtsAboutChannels(site),
                            found -> doubts.getChildren()
                                    .setAll(found.stream()
                                            .map(doubt -> callout(Tone.DOUBT, doubt))
                                            .toList()),
                            unknown -> {});
        }
        List<NoticeStatus.Duty> duties = notification.duties();
        if (!duties.isEmpty() && site.plan().emission().channels().isEmpty()) {
            body.getChildren()
                    .add(
                            callout(
                                    Tone.DOUBT,
                                    "No channel is planned, so stations on every channel count. Choose channels in the plan to shorten the list."));
        }
        if (!duties.isEmpty()) {
            var table = new StationTable(shell, duties);
            leave = table.followMap();
            body.getChildren()
                    .addAll(
                            table,
                            note(
                                    "A station needs notice when your distance to its protected contour is less than the distance required for an antenna 50 m higher than yours. That does not close the channel. Click a row to see it on the map."
                                            + notification
                                                    .stationList()
                                                    .map(list -> " FCC data of " + list.dataDate() + ".")
                                                    .orElse("")));
            licensees();
        }
        earlier("Earlier notices, no longer needed", Replies.toOthers(site));
        earlier("Notices sent so far", Replies.undecided(site));
        replies();
        if (!notification.needed()) {
            body.getChildren()
                    .add(
                            note(
                                    "You can still tell the stations: turn on 'Notify the TV stations' among the plan's options."));
        }
        body.getChildren()
                .addAll(
                        heading("Database check"),
                        text(site.history().all(Event.Consulted.class).stream()
                                .reduce((earlier, later) -> later)
                                .map(check ->
                                        (check.saidNo() ? "Refused: " : notification.consulted() ? "" : "Out of date: ")
                                                + check.reference())
                                .orElse("None yet.")),
                        row(
                                small("consult-again", "Check with a database…", sheets::consult),
                                small(
                                        "add-station",
                                        "Add a station the operator named…",
                                        () -> StationsTopic.addByHand(shell))));
        return new Page(body, actions(status, waiting), leave);
    }

    private List<Node> actions(Status status, boolean waiting) {
        if ((!notification.needed() && notification.refusal().isEmpty()) || status.next() == Step.PLAN) {
            return List.of(shell.next(status));
        }
        if (notification.needed() && notification.stationList().isEmpty()) {
            return List.of(primary(
                    "get-stations", "Get station data…", () -> SetupSheet.open(shell, SetupSheet.Topic.STATIONS)));
        }
        if (!notification.consulted()) {
            return List.of(primary("consult", "Check with a database…", sheets::consult));
        }
        if (status.blockers().stream().anyMatch(blocker -> blocker.why().reason() == Reason.TIME_IN_DOUBT)) {
            return List.of(
                    primary("record-sending", "Confirm when it was sent…", () -> sheets.recordSending(List.of(), "")));
        }
        if (status.blockers().stream().noneMatch(blocker -> blocker.code() == Blocker.Code.NOTICE_DUE)) {
            return waiting && shell.practice()
                    ? List.of(Rehearsing.skipButton(shell, site, false), shell.next(status))
                    : List.of(shell.next(status));
        }
        boolean drafted = site.history()
                .last(event -> event instanceof Event.Drafted
                        || event instanceof Event.Consulted
                        || event instanceof Event.Changed)
                .filter(entry -> entry.event() instanceof Event.Drafted)
                .isPresent();
        Button write = button(
                "write-notices",
                shell.practice() ? "Preview and print…" : "Preview and send…",
                () -> sheets.preview(List.of()));
        Button record = button("record-sending", "Mark as sent…", () -> sheets.recordSending(List.of(), ""));
        return drafted ? List.of(write, styled(record, Styles.ACCENT)) : List.of(record, styled(write, Styles.ACCENT));
    }

    private void countdown(Instant start) {
        ObservableValue<String> left = shell.session().now().map(now -> {
            Duration span = Duration.between(now, start);
            return span.isNegative()
                    ? "The four days have passed"
                    : String.format(
                            Locale.ROOT,
                            "%d d %02d:%02d:%02d to go",
                            span.toDays(),
                            span.toHoursPart(),
                            span.toMinutesPart(),
                            span.toSecondsPart());
        });
        body.getChildren()
                .add(card(
                        named("countdown", live(left, "figure")),
                        note("You can measure and register meanwhile."),
                        row(small("calendar", "Save for my calendar…", () -> shell.chooser()
                                .save("Save the earliest start", Chooser.fileName(site.name(), "start.ics"))
                                .ifPresent(file -> shell.report("Saving the earliest start", progress -> {
                                    AtomicFile.write(
                                            file,
                                            shell.useCases()
                                                    .replies()
                                                    .earliestStart(site)
                                                    .orElseThrow()
                                                    .ics());
                                    return "Saved " + file + ".";
                                }))))));
    }

    private void licensees() {
        body.getChildren().add(heading("Licensees"));
        List<LicenseeNotice> notices = shell.useCases().noticeWriter().all(site);
        if (!shell.practice()
                && notices.stream()
                        .anyMatch(notice -> notice.contact().address().isEmpty())) {
            body.getChildren()
                    .addAll(
                            row(small("look-up", "Look up addresses at the FCC", this::lookUp)),
                            note(ContactLookup.CREDIT));
        }
        notices.forEach(notice -> body.getChildren().add(licensee(notice)));
    }

    /** Notices to stations that are not in the table, whose licensees may still write back. */
    private void earlier(String title, List<Event.Notified> earlier) {
        if (!earlier.isEmpty()) {
            body.getChildren().add(heading(title));
        }
        for (Event.Notified sent : earlier) {
            List<String> callSigns =
                    sent.stations().stream().map(Event.Addressee::callSign).toList();
            body.getChildren()
                    .add(named(
                            "earlier-notice",
                            card(
                                    text(Words.list(callSigns), "strong"),
                                    sentTo(sent),
                                    row(small("reply", "Log a reply…", () -> new ReplySheets(shell, site)
                                            .reply(Words.list(callSigns), callSigns, sent.person()))))));
        }
    }

    private void replies() {
        List<Timeline.Line> replies = Replies.log(site);
        if (!replies.isEmpty()) {
            body.getChildren().add(heading("Replies"));
            replies.forEach(line -> body.getChildren().add(Controls.verbatim(line.text())));
        }
    }

    private void lookUp() {
        shell.session()
                .jobs()
                .run(
                        "Looking up addresses",
                        progress -> shell.useCases().contactLookup().fill(site, progress),
                        found -> {
                            shell.session().revise();
                            shell.session()
                                    .news()
                                    .set("Found " + Words.count(found.found().size(), "contact") + ".");
                            shell.doubts("Not found at the FCC", found.missing());
                        },
                        problem -> {
                            shell.session().revise();
                            shell.sheets().tell("Looking up addresses", problem);
                        });
    }

    private Node licensee(LicenseeNotice notice) {
        ContactCard contact = notice.contact();
        List<NoticeStatus.Duty> duties = notification.duties().stream()
                .filter(duty -> notice.stations().contains(duty.station()))
                .toList();
        List<String> due = duties.stream()
                .filter(duty -> !duty.notified())
                .map(duty -> duty.station().callSign())
                .toList();
        String reach = Stream.of(
                        contact.person(), contact.email(), contact.address().replace("\n", ", "))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
        FlowPane buttons = row(small("edit-contact", "Contact…", () -> ContactsTopic.edit(shell, contact, () -> {})));
        VBox card = card(
                text(notice.licensee(), "strong"),
                text(Words.list(notice.callSigns())),
                reach.isEmpty() ? text("No address yet. Try " + notice.publicFile(), "field-error") : note(reach));
        duties.stream()
                .flatMap(duty -> Stream.ofNullable(duty.notice()))
                .distinct()
                .forEach(sent -> card.getChildren().add(sentTo(sent)));
        if (!due.isEmpty()) {
            buttons.getChildren()
                    .addAll(
                            small("write-one", "Preview…", () -> sheets.preview(due)),
                            small("record-one", "Mark as sent…", () -> sheets.recordSending(due, notice.person())));
        }
        duties.stream()
                .filter(NoticeStatus.Duty::notified)
                .findFirst()
                .map(duty -> duty.station().callSign())
                .ifPresent(callSign -> buttons.getChildren()
                        .addAll(
                                small("reply", "Log a reply…", () -> new ReplySheets(shell, site)
                                        .reply(
                                                notice.licensee(),
                                                notice.callSigns(),
                                                notice.contact().person())),
                                small("bounce", "It came back…", () -> new ReplySheets(shell, site).bounce(callSign))));
        card.getChildren().add(buttons);
        return card;
    }

    private static Node sentTo(Event.Notified sent) {
        return text("Sent to " + sent.person() + " by " + sent.how() + ", " + sent.sent() + ".");
    }
}
