package ridgeline.ui.papers;

import static ridgeline.ui.kit.Controls.callout;
import static ridgeline.ui.kit.Controls.card;
import static ridgeline.ui.kit.Controls.column;
import static ridgeline.ui.kit.Controls.heading;
import static ridgeline.ui.kit.Controls.named;
import static ridgeline.ui.kit.Controls.note;
import static ridgeline.ui.kit.Controls.primary;
import static ridgeline.ui.kit.Controls.row;
import static ridgeline.ui.kit.Controls.shownWhen;
import static ridgeline.ui.kit.Controls.small;
import static ridgeline.ui.kit.Controls.styled;
import static ridgeline.ui.kit.Controls.text;
import static ridgeline.ui.kit.Controls.verbatim;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import ridgeline.base.Progress;
import ridgeline.base.Words;
import ridgeline.paperwork.Printed;
import ridgeline.site.Site;
import ridgeline.site.history.Entry;
import ridgeline.site.history.SiteNote;
import ridgeline.site.text.Timeline;
import ridgeline.ui.kit.Chooser;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Sheet;
import ridgeline.ui.session.Page;
import ridgeline.ui.session.Session;
import ridgeline.ui.session.Shell;
import ridgeline.workspace.Workspace;
import ridgeline.workspace.planning.Planning;

/** A site's papers, and its history as a timeline. */
public final class PapersPage {
    private static final int ENTRIES_SHOWN = 150;

    private PapersPage() {}

    public static Page of(Shell shell, Site site) {
        FlowPane buttons = row(
                small("add-note", "Add a note or photos…", () -> NotesView.add(shell, site, List.of())),
                small("radio-sheet", "Settings sheet…", () -> radioSheet(shell, site)),
                small("export-site", "Signed export…", () -> new Transfers(shell).export(List.of(site.name()))));
        if (!site.retired()) {
            buttons.getChildren().add(small("retire", "Take out of service…", () -> retire(shell, site)));
        }
        var housekeeping = new Housekeeping(shell);
        buttons.getChildren()
                .addAll(
                        small("rename", "Rename…", () -> housekeeping.rename(site)),
                        small(
                                "archive",
                                site.archived() ? "Bring back from the archive" : "Archive",
                                () -> shell.run(
                                        "Saving",
                                        progress ->
                                                shell.useCases().siteFiling().archive(site, !site.archived()),
                                        saved -> {})));
        if (!site.archived() && !housekeeping.copiesOf(site).isEmpty()) {
            buttons.getChildren().add(small("merge", "Merge into a copy…", () -> housekeeping.merge(site)));
        }
        VBox body = column(buttons);
        if (site.needsReview()) {
            body.getChildren()
                    .add(callout(
                            Tone.DOUBT,
                            text(
                                    site.history().diverged()
                                            ? "Two workspaces wrote this history at the same time. Both are kept below. Withdraw what is wrong, then accept them."
                                            : "Some entries were lost; the newest entry below says which. Enter them again, then accept the history."),
                            row(small(
                                    "reconcile",
                                    "Accept the history",
                                    () -> shell.run(
                                            "Reconciling",
                                            progress ->
                                                    shell.useCases().planning().reconcile(site, ""),
                                            done -> {})))));
        }
        List<SiteNote> notes = site.history().notes();
        if (!notes.isEmpty()) {
            body.getChildren().add(heading("Notes and photos"));
            notes.forEach(each -> body.getChildren()
                    .add(named(
                            "site-note",
                            card(
                                    note(shell.time(each.at()) + " · " + each.by()),
                                    shownWhen(
                                            new SimpleBooleanProperty(
                                                    !each.text().isEmpty()),
                                            verbatim(each.text())),
                                    NotesView.photos(shell, each.photos())))));
        }
        List<Timeline.Line> lines = Timeline.of(site.history());
        var timeline = named("timeline", new VBox());
        for (int i = lines.size() - 1; i >= Math.max(0, lines.size() - ENTRIES_SHOWN); i--) {
            timeline.getChildren()
                    .add(entry(shell, site, site.history().entries().get(i), lines.get(i)));
        }
        body.getChildren().addAll(heading("History, newest first"), timeline);
        if (lines.size() > ENTRIES_SHOWN) {
            body.getChildren().add(note("The earlier entries are in an export."));
        }
        return Page.of(body, primary("record", "Print the record…", () -> record(shell, site)));
    }

    private static Node entry(Shell shell, Site site, Entry entry, Timeline.Line line) {
        Label said = Timeline.quotesSomeone(entry.event()) ? verbatim(line.text()) : text(line.text());
        VBox words = new VBox(
                2,
                note(shell.time(line.at()) + " · " + line.by() + (line.marks().isEmpty() ? "" : " · " + line.marks())),
                line.withdrawn() ? styled(said, Styles.TEXT_STRIKETHROUGH) : said);
        if (Planning.correctable(site, entry)) {
            var withdraw = named("withdraw", new Hyperlink("Withdraw this entry…"));
            withdraw.setOnAction(event -> withReason(
                    shell,
                    "Withdraw a mistaken entry",
                    "It stays in the history, marked, and no longer counts:\n" + line.text(),
                    "Withdraw",
                    reason -> shell.useCases().planning().correct(site, entry.hash(), reason)));
            words.getChildren().add(withdraw);
        }
        var dot = styled(new Region(), "dot");
        StackPane.setAlignment(dot, Pos.TOP_LEFT);
        return new StackPane(styled(words, "moment"), dot);
    }

    private static void retire(Shell shell, Site site) {
        List<String> customers = shell.session().rows().getValue().stream()
                .map(Session.Row::site)
                .filter(other -> other.customerOf(site))
                .map(Site::name)
                .toList();
        withReason(
                shell,
                "Take '" + site.name() + "' out of service",
                "Its history stays. Tell the database's operator too: Ridgeline cannot withdraw a registration."
                        + (customers.isEmpty()
                                ? ""
                                : "\n\nThese radios reach the database through it, and must cease with it: "
                                        + Words.list(customers) + "."),
                "Take out of service",
                reason -> shell.useCases().planning().retire(site, reason));
    }

    private static void withReason(
            Shell shell, String title, String explanation, String word, Function<String, Site> action) {
        Sheet sheet = shell.sheets().open(title);
        Field reason = sheet.form().text("reason", "Why, for the record", "");
        sheet.add(text(explanation), reason).confirm(word, () -> {
            String why = reason.required();
            sheet.finish("Recording", progress -> action.apply(why), done -> {});
        });
    }

    public static void radioSheet(Shell shell, Site site) {
        shell.run(
                "The radio's values",
                progress -> shell.useCases().papers().sheet(site),
                printed -> PdfSheet.open(
                        shell, "Values to enter in the radio", Chooser.fileName(site.name(), "radio.pdf"), printed));
    }

    public static void record(Shell shell, Site site) {
        Workspace workspace = shell.workspace();
        var papers = shell.useCases().papers();
        Consumer<Printed> show =
                printed -> PdfSheet.open(shell, "Record of " + site.name(), papers.recordName(site), printed);
        Function<Progress, Printed> unsigned = progress -> papers.record(site, null);
        if (!workspace.credentials().exists()) {
            shell.run("Writing the record", unsigned, show);
            return;
        }
        Sheet sheet = shell.sheets().open("Sign the record");
        Field passphrase = shell.passphrase();
        sheet.add(text("A signed record shows any later change to it."), passphrase)
                .also("unsigned", "Leave it unsigned", () -> sheet.finish("Writing the record", unsigned, show))
                .confirm("Sign", () -> {
                    char[] secret = passphrase.secret();
                    sheet.finish("Writing the record", progress -> papers.record(site, secret), show);
                });
    }
}
