package ridgeline.ui.plan;

import static ridgeline.ui.kit.Controls.button;
import static ridgeline.ui.kit.Controls.callout;
import static ridgeline.ui.kit.Controls.column;
import static ridgeline.ui.kit.Controls.heading;
import static ridgeline.ui.kit.Controls.named;
import static ridgeline.ui.kit.Controls.note;
import static ridgeline.ui.kit.Controls.primary;
import static ridgeline.ui.kit.Controls.row;
import static ridgeline.ui.kit.Controls.shownWhen;
import static ridgeline.ui.kit.Controls.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Words;
import ridgeline.geo.Position;
import ridgeline.site.Site;
import ridgeline.site.Status;
import ridgeline.site.Step;
import ridgeline.site.history.Plan;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Form;
import ridgeline.ui.map.MapContent;
import ridgeline.ui.network.LinkView;
import ridgeline.ui.session.Page;
import ridgeline.ui.session.Shell;
import ridgeline.ui.session.View;
import ridgeline.ui.setup.SetupSheet;
import ridgeline.workspace.planning.PlanField;
import ridgeline.workspace.planning.PlanForm;

/** Plans a new site, or changes one. The pin and the position's field follow each other. */
public final class PlanPage {
    private static final String MOVING = "/moving";

    private static final String COMPLETING = "completing-plan";

    private final Shell shell;
    private final @Nullable Site site;
    private final Form form;
    private final PlanFields fields;
    private final PlanPreviewView outlook;
    private final LinkView link;
    private final boolean moving;
    private final PauseTransition typingPause = new PauseTransition(Duration.millis(800));
    private final BooleanProperty edited = new SimpleBooleanProperty();

    private PlanPage(Shell shell, @Nullable Site site) {
        this.shell = shell;
        this.site = site;
        form = new Form(shell.session().drafts(), key(site));
        moving = shell.session().drafts().get(key(site) + MOVING).isPresent();
        fields = new PlanFields(shell, site, form);
        outlook = new PlanPreviewView(shell, site, this::toggleChannel);
        link = new LinkView(shell);
        // Half a longitude is another continent, so the map follows a typed position only once the typing stops.
        typingPause.setOnFinished(paused -> {
            PlanForm read = fields.read();
            Field position = fields.get(PlanField.POSITION);
            position.reject(position.text().isEmpty() ? "" : read.errors().getOrDefault(PlanField.POSITION, ""));
            typedPosition(read).ifPresent(typed -> {
                shell.map().content().mode().set(MapContent.Mode.BROWSE);
                shell.map().show(typed);
            });
        });
    }

    private static String key(@Nullable Site site) {
        return "plan/" + (site == null ? "new" : site.id());
    }

    /** Whether something has been typed into this site's plan and not saved. */
    public static boolean unsaved(Shell shell, Site site) {
        return shell.session().drafts().any(key(site));
    }

    public static Page forNew(Shell shell) {
        var page = new PlanPage(shell, null);
        Field name = page.form.text("name", "Site name", "");
        if (page.fields.get(PlanField.POSITION).text().isEmpty()) {
            shell.map().content().mode().set(MapContent.Mode.PLACE_PIN);
        }
        Platform.runLater(name::focus);
        return page.build(
                List.of(name),
                button("discard", "Cancel", page::discard),
                primary("save", "Save site", () -> page.add(name)));
    }

    public static Page of(Shell shell, Site site, Status status) {
        var page = new PlanPage(shell, site);
        var top = new ArrayList<Node>();
        if (page.moving) {
            top.add(
                    callout(
                            Tone.ACTION,
                            text("Moving the radio", "strong"),
                            text(
                                    "Click its new place on the map, drag the pin, or type the position. For a move too small to show, leave the pin. You will see which steps you must redo before it is saved.")));
        }
        if (!page.moving) {
            top.add(shownWhen(
                    page.edited, named("unsaved", note("Not saved yet: the status above is the saved plan's."))));
        }
        if (site.needsReview()) {
            top.add(row(primary("review-history", "Review the history", () -> shell.session()
                    .view()
                    .set(View.PAPERS))));
        }
        if (site.survey().isEmpty()) {
            top.add(row(primary(
                    "get-site-terrain", "Get terrain…", () -> SetupSheet.open(shell, SetupSheet.Topic.TERRAIN))));
        }
        if (shell.session().drafts().get(COMPLETING).isPresent()) {
            shell.session().drafts().forget(COMPLETING);
            Platform.runLater(page.fields::focusMissing);
        }
        boolean blocked = status.next() == Step.PLAN || site.retired();
        return page.build(
                top,
                shownWhen(page.edited, button("discard", "Discard", page::discard)),
                shownWhen(
                        page.edited.or(new SimpleBooleanProperty(blocked)),
                        primary(
                                "save",
                                page.moving
                                        ? "Review the move…"
                                        : site.retired() ? "Bring back into service…" : "Review the change…",
                                () -> page.change(site))),
                shownWhen(page.edited.not().and(new SimpleBooleanProperty(!blocked)), shell.next(status)));
    }

    /** Opens the plan at the first field that a registration lacks. */
    public static void complete(Shell shell) {
        shell.session().drafts().put(COMPLETING, "");
        shell.session().view().set(View.PLAN);
    }

    /** Starts the guided move: a new place, then its cost, then the steps that it reopens. */
    public static void startMove(Shell shell, Site site) {
        shell.session().drafts().put(key(site) + MOVING, "");
        shell.session().view().set(View.PLAN);
        shell.session().revise();
        shell.map().content().mode().set(MapContent.Mode.PLACE_PIN);
    }

    private Page build(List<Node> top, Node... actions) {
        MapContent map = shell.map().content();
        map.pinDraggable().set(true);
        map.onPinDropped()
                .set(position -> fields.get(PlanField.POSITION).textProperty().set(position.toString()));
        fields.onEdit(this::follow);
        follow();
        Subscription dragging = map.pin().subscribe(() -> {
            if (!Objects.equals(map.pin().get(), typedPosition(fields.read()).orElse(null))) {
                outlook.clear("Drop the pin to see the HAAT and channels.");
                Optional.ofNullable(map.pin().get()).ifPresent(link::follow);
            }
        });
        VBox body = column(top);
        body.heightProperty().subscribe(() -> Platform.runLater(fields::keepFocusInSight));
        body.getChildren()
                .addAll(
                        fields.operation(),
                        outlook,
                        link,
                        outlook.channels(),
                        heading("For the notices and the registration"),
                        fields.registration());
        return new Page(body, List.of(actions), dragging.and(() -> {
            outlook.leave();
            link.clear();
            fields.leave();
            typingPause.stop();
            map.pinDraggable().set(false);
            map.mode().set(MapContent.Mode.BROWSE);
        }));
    }

    private void follow() {
        PlanForm read = fields.read();
        MapContent map = shell.map().content();
        edited.set(moving || !fields.typed().isEmpty());
        if (site != null && !edited.get()) {
            form.forget();
        }
        Optional<Position> position = typedPosition(read);
        map.pin().set(position.orElse(null));
        if (fields.get(PlanField.POSITION).isFocusWithin()) {
            typingPause.playFromStart();
        }
        map.mastAglM()
                .set(
                        read.errors().containsKey(PlanField.AGL)
                                ? Double.NaN
                                : read.soFar().aglM());
        if (Stream.of(PlanField.POSITION, PlanField.AGL, PlanField.EIRP, PlanField.CHANNELS)
                .anyMatch(read.errors()::containsKey)) {
            link.clear();
            outlook.clear(
                    position.isEmpty()
                            ? "Click the site on the map, or type its position, to see its HAAT."
                            : Stream.of(PlanField.AGL, PlanField.EIRP, PlanField.CHANNELS)
                                    .filter(field -> !fields.get(field).text().isEmpty())
                                    .flatMap(field ->
                                            Stream.ofNullable(read.errors().get(field)))
                                    .findFirst()
                                    .orElse("Complete the height and power to see the HAAT."));
        } else {
            outlook.show(read.soFar());
            link.show(read.soFar(), site, 0);
        }
    }

    private static Optional<Position> typedPosition(PlanForm read) {
        return read.errors().containsKey(PlanField.POSITION)
                ? Optional.empty()
                : Optional.of(read.soFar().position());
    }

    private void toggleChannel(int channel) {
        var channels = new TreeSet<>(fields.read().soFar().emission().channels());
        if (!channels.add(channel)) {
            channels.remove(channel);
        }
        fields.get(PlanField.CHANNELS).textProperty().set(Words.list(channels));
    }

    private void discard() {
        form.forget();
        shell.session().planningNew().set(false);
        shell.session().revise();
    }

    private void add(Field name) {
        Optional<Plan> plan = fields.checked();
        String typedName = name.text();
        if (typedName.isEmpty()) {
            name.reject("The site needs a name; give it one.");
            name.focus();
        } else if (plan.isPresent()) {
            shell.run(
                    "Saving the site",
                    progress -> shell.useCases().planning().add(typedName, plan.get(), progress),
                    this::saved);
        }
    }

    private void change(Site current) {
        var planning = shell.useCases().planning();
        fields.checked()
                .ifPresent(plan -> shell.run(
                        "Checking the change",
                        progress -> planning.propose(
                                current,
                                plan,
                                moving && plan.position().equals(current.plan().position()),
                                progress),
                        proposal -> ChangeSheet.open(shell, proposal, moving, this::saved)));
    }

    private void saved(Site saved) {
        form.forget();
        shell.session().choose(saved.id());
        shell.session().revise();
        shell.map().terrainChanged();
        if (site == null || !site.plan().radio().sameAs(saved.plan().radio())) {
            new SharedRadioSheets(shell).ask(saved);
        }
    }
}
