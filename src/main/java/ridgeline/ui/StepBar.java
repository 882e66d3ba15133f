package ridgeline.ui;

import static ridgeline.ui.kit.Controls.named;
import static ridgeline.ui.kit.Controls.styled;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import ridgeline.site.Step;
import ridgeline.site.StepStatus;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.session.Session;
import ridgeline.ui.session.View;

/** The five steps side by side, each with its state. */
final class StepBar extends HBox {
    private final Map<Step, ToggleButton> buttons = new EnumMap<>(Step.class);
    private List<StepStatus.State> shown = List.of();

    StepBar(Session session) {
        getStyleClass().add("steps");
        for (Step step : Step.values()) {
            ToggleButton button = styled(tab(session, View.of(step), ""), "step");
            button.setMaxWidth(Double.MAX_VALUE);
            setHgrow(button, Priority.ALWAYS);
            buttons.put(step, button);
            getChildren().add(button);
        }
    }

    /** A button that opens a view, and stays down while that is open. */
    static ToggleButton tab(Session session, View view, String words) {
        var button = named("view-" + view.name().toLowerCase(Locale.ROOT), new ToggleButton(words));
        session.view().subscribe(open -> button.setSelected(open == view));
        button.setOnAction(event -> {
            button.setSelected(true);
            session.view().set(view);
        });
        return button;
    }

    static Tone tone(StepStatus.State state) {
        return switch (state) {
            case DONE -> Tone.GOOD;
            case DUE -> Tone.ACTION;
            case WAITING -> Tone.WAIT;
            case NOT_NEEDED -> Tone.PLAIN;
        };
    }

    void show(List<StepStatus> steps) {
        List<StepStatus.State> states = steps.stream().map(StepStatus::state).toList();
        if (states.equals(shown)) {
            return;
        }
        shown = states;
        for (StepStatus step : steps) {
            var face = new VBox(
                    1,
                    tone(step.state()).icon(),
                    styled(new Label(step.step().title()), "step-title"),
                    styled(new Label(step.state().label()), "step-state"));
            face.setAlignment(Pos.CENTER);
            ToggleButton button = Objects.requireNonNull(buttons.get(step.step()));
            button.setGraphic(face);
            button.setAccessibleText(step.step().title() + ", " + step.state().label());
        }
    }
}
