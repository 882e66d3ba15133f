package ridgeline.ui;

import static ridgeline.ui.kit.Controls.callout;
import static ridgeline.ui.kit.Controls.callouts;
import static ridgeline.ui.kit.Controls.card;
import static ridgeline.ui.kit.Controls.column;
import static ridgeline.ui.kit.Controls.heading;
import static ridgeline.ui.kit.Controls.named;
import static ridgeline.ui.kit.Controls.note;
import static ridgeline.ui.kit.Controls.primary;
import static ridgeline.ui.kit.Controls.scrolling;
import static ridgeline.ui.kit.Controls.shownWhen;
import static ridgeline.ui.kit.Controls.small;
import static ridgeline.ui.kit.Controls.spring;
import static ridgeline.ui.kit.Controls.styled;
import static ridgeline.ui.kit.Controls.text;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.site.Blocker;
import ridgeline.site.Site;
import ridgeline.site.Status;
import ridgeline.site.Step;
import ridgeline.site.StepStatus;
import ridgeline.site.Verdict;
import ridgeline.ui.commence.CommencePage;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.measure.MeasurePage;
import ridgeline.ui.measure.Measuring;
import ridgeline.ui.network.NetworkPage;
import ridgeline.ui.notify.NotifyPage;
import ridgeline.ui.operate.OperatePage;
import ridgeline.ui.operate.Watching;
import ridgeline.ui.papers.PapersPage;
import ridgeline.ui.plan.PlanPage;
import ridgeline.ui.register.RegisterPage;
import ridgeline.ui.session.Page;
import ridgeline.ui.session.Session;
import ridgeline.ui.session.Shell;
import ridgeline.ui.session.View;

/** Beside the map: the chosen site, its steps, why the open one stands as it does, and that step's page. */
final class SitePanel extends BorderPane {
    private final Shell shell;
    private final Session session;
    private final Measuring measuring;
    private final Watching watching;
    private final SiteOnMap onMap;
    private final Label title = named("site-name", text("", "site-title"));
    private final Label summary = named("site-summary", text(""));
    private final StepBar steps;
    private final VBox why = named("why", column());
    private final VBox content = column();
    private final VBox warnings = column();
    private final HBox actions = styled(new HBox(8), "actions");
    private final ScrollPane scroller = scrolling(styled(new VBox(8, why, content, warnings), "page"));

    private Subscription leave = Subscription.EMPTY;
    private List<Object> builtFor = List.of();
    private List<Object> explainedFor = List.of();

    SitePanel(Shell shell, Watching watching) {
        this.shell = shell;
        this.watching = watching;
        session = shell.session();
        measuring = new Measuring(shell);
        onMap = new SiteOnMap(shell);
        steps = new StepBar(session);
        getStyleClass().add("site-panel");
        ObservableValue<Boolean> hasSite = session.chosen().map(row -> true).orElse(false);
        var tools = new HBox(
                6,
                small("move", "Move the radio", () -> session.chosenSite()
                        .ifPresent(site -> PlanPage.startMove(shell, site))),
                spring(),
                styled(StepBar.tab(session, View.NETWORK, "Network"), Styles.SMALL),
                styled(StepBar.tab(session, View.OPERATE, "Operate"), Styles.SMALL),
                styled(StepBar.tab(session, View.PAPERS, "Records"), Styles.SMALL));
        setTop(new VBox(
                styled(new VBox(4, title, summary, shownWhen(hasSite, tools)), "site-head"),
                shownWhen(hasSite, steps)));
        scroller.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER && key.getTarget() instanceof TextField) {
                key.consume();
                nextAction()
                        .filter(Button.class::isInstance)
                        .map(Button.class::cast)
                        .ifPresent(Button::fire);
            }
        });
        FocusKeeper.keep(this, this::focusNextAction);
        setCenter(scroller);
        setBottom(actions);
        actions.setAlignment(Pos.CENTER_RIGHT);
        Stream.of(
                        session.chosen(),
                        session.view(),
                        session.planningNew(),
                        session.revision(),
                        shell.map().content().units(),
                        shell.map().content().dark())
                .forEach(value -> value.subscribe(this::refresh));
        refresh();
    }

    static Tone tone(Session.Row row) {
        Status status = row.status();
        if (row.site().retired()) {
            return Tone.PLAIN;
        }
        if (status.next() == Step.PLAN || status.cease() != null) {
            return Tone.BAD;
        }
        StepStatus.State last = status.steps().get(status.steps().size() - 1).state();
        return status.cleared() || last == StepStatus.State.DONE
                ? Tone.GOOD
                : status.steps().stream().anyMatch(step -> step.state() == StepStatus.State.DUE)
                        ? Tone.ACTION
                        : Tone.WAIT;
    }

    private void refresh() {
        Session.Row row = session.chosen().getValue();
        View view = session.view().get();
        title.setText(row != null ? row.site().name() : session.planningNew().get() ? "New site" : "No site chosen");
        summary.setText(
                row == null
                        ? session.planningNew().get()
                                ? "Enter the position, height and power. The rest can wait."
                                : "Choose one in the list or on the map, or plan a new one."
                        : row.site()
                                        .haatM()
                                        .map(haatM -> "HAAT " + shell.units().haat(haatM) + " · ")
                                        .orElse("")
                                + row.summary());
        if (row != null) {
            steps.show(row.status().steps());
        }
        explain(row, view);

        // A page is built again only when what it shows has changed, so that focus and scrolling survive the ticking
        // clock.
        List<Object> place =
                List.of(row == null ? session.planningNew().get() : row.site().id(), view);
        List<Object> state = row == null
                ? List.of()
                : view == View.PLAN
                        ? List.of(
                                row.site().plan(),
                                row.status().next(),
                                row.site().haatM(),
                                row.site().retired(),
                                row.site().survey().isPresent())
                        : view == View.OPERATE
                                ? List.of(row.site().deployment().devices())
                                : List.of(
                                        row.site().history().heads(),
                                        row.status().blockers().stream()
                                                .map(Blocker::code)
                                                .toList());
        List<Object> key = List.of(
                place,
                state,
                session.revision().getValue(),
                shell.units(),
                shell.map().content().dark().get());
        if (key.equals(builtFor)) {
            return;
        }
        boolean samePlace = !builtFor.isEmpty() && builtFor.get(0).equals(place);
        builtFor = key;
        leave.unsubscribe();
        onMap.show(row == null ? null : row.site());
        show(page(row, view), samePlace);
    }

    private void show(Page page, boolean samePlace) {
        leave = page.leave();
        content.getChildren().setAll(page.body());
        actions.getChildren().setAll(page.actions());
        if (!samePlace) {
            scroller.setVvalue(0);
        }
        if (FocusKeeper.isAdrift(this)) {
            focusNextAction();
        }
    }

    private void focusNextAction() {
        nextAction().ifPresent(Node::requestFocus);
    }

    private Optional<Node> nextAction() {
        return actions.getChildren().stream().filter(Node::isVisible).reduce((earlier, later) -> later);
    }

    private void explain(Session.@Nullable Row row, View view) {
        Optional<StepStatus> step = Optional.ofNullable(row)
                .flatMap(known -> known.status().steps().stream()
                        .filter(each -> view.step().equals(Optional.of(each.step())))
                        .findFirst())
                // The plan's own forecast says more than "done", and follows what is being typed.
                .filter(each -> each.step() != Step.PLAN || each.state() != StepStatus.State.DONE);
        Optional<String> cease =
                Optional.ofNullable(row).map(known -> known.status().cease()).map(Verdict::toString);
        List<String> doubts = row == null || view == View.PLAN || view.step().isEmpty()
                ? List.of()
                : row.status().warnings().stream()
                        .skip(cease.isPresent() ? 1 : 0)
                        .toList();
        boolean unsaved = row != null && view != View.PLAN && PlanPage.unsaved(shell, row.site());
        List<Object> key = List.of(step, doubts, cease, unsaved);
        if (key.equals(explainedFor)) {
            return;
        }
        explainedFor = key;
        why.getChildren()
                .setAll(step
                        .map(each -> each.rule().isEmpty()
                                ? callout(StepBar.tone(each.state()), each.why())
                                : callout(StepBar.tone(each.state()), text(each.why()), note("47 CFR " + each.rule())))
                        .stream()
                        .toList());
        if (unsaved) {
            why.getChildren()
                    .add(
                            0,
                            callout(
                                    Tone.DOUBT,
                                    "The Plan page has changes that are not saved. This page goes by the saved plan."));
        }
        cease.ifPresent(reason -> why.getChildren().add(0, callout(Tone.BAD, reason)));
        warnings.getChildren()
                .setAll(doubts.isEmpty() ? List.of() : List.of(heading("Warnings"), callouts(Tone.DOUBT, doubts)));
    }

    private Page page(Session.@Nullable Row row, View view) {
        try {
            if (row == null) {
                return session.planningNew().get() ? PlanPage.forNew(shell) : welcome();
            }
            Site site = row.site();
            return switch (view) {
                case PLAN -> PlanPage.of(shell, site, row.status());
                case NOTIFY -> NotifyPage.of(shell, site, row.status());
                case MEASURE -> MeasurePage.of(shell, measuring, site, row.status());
                case REGISTER -> RegisterPage.of(shell, site, row.status());
                case COMMENCE -> CommencePage.of(shell, site, row.status());
                case OPERATE -> OperatePage.of(shell, watching, site);
                case PAPERS -> PapersPage.of(shell, site);
                case NETWORK -> NetworkPage.of(shell, site);
            };
        } catch (Problem unreadable) {
            return Page.of(callout(Tone.BAD, unreadable.getMessage()));
        }
    }

    private Page welcome() {
        var steps = new LinkedHashMap<String, String>();
        steps.put("Plan", "Put the pin on the map, and see the HAAT and the likely channels.");
        steps.put("Notify", "Above 250 m HAAT, tell the TV stations and wait four days.");
        steps.put("Measure", "At the mast, read the radio's GPS over a cable or the network.");
        steps.put("Register", "Sign and send the registration, or record that the radio registered itself.");
        steps.put("Commence", "Start service when cleared, and print the record.");
        return Page.of(
                column(
                        column(steps.entrySet().stream()
                                .map(step -> card(text(step.getKey(), "strong"), text(step.getValue())))
                                .toList()),
                        note("You can drop a site list, an export, terrain tiles or the FCC's files on this window.")),
                primary("plan-first", "Plan a new site", session::planNew));
    }
}
