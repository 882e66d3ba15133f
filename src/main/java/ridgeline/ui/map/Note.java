package ridgeline.ui.map;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.geo.Position;
import ridgeline.terrain.MissingTerrain;
import ridgeline.terrain.Terrain;

/** The one thing that the map has to say, with a button for the remedy. */
final class Note extends HBox {
    /** Closer in than this, the installer is looking at a place rather than a region. */
    private static final int MIN_MISSING_STEP = 18;

    private record Message(
            String text,
            boolean warning,
            String remedy,
            @Nullable Runnable action) {}

    private final MapContent content;
    private final Backdrop backdrop;
    private final FenceDraft draft;
    private final Runnable redraw;
    private final boolean practice;
    private final Label text = new Label();
    private final Button button = new Button();

    Note(MapContent content, Backdrop backdrop, FenceDraft draft, Runnable redraw, boolean practice) {
        this.content = content;
        this.backdrop = backdrop;
        this.draft = draft;
        this.redraw = redraw;
        this.practice = practice;
        text.setId("map-note");
        text.setWrapText(true);
        text.setMinHeight(USE_PREF_SIZE);
        button.setId("map-note-action");
        button.setMinWidth(USE_PREF_SIZE);
        getStyleClass().addAll("map-card", "map-note");
        getChildren().addAll(text, button);
        setVisible(false);
    }

    void refresh(Viewport view, Optional<PinFigures> figures) {

        Optional<Message> message = instruction()
                .or(() -> figures.map(PinFigures::problem).map(this::atPin))
                .or(() -> backdrop.terrainTrouble().map(trouble -> new Message(trouble, true, "", null)))
                .or(() -> backdrop.usgsTrouble().map(this::usgs))
                .or(() -> inView(view));
        setVisible(message.isPresent());
        text.setText(content.units().get().sentence(message.map(Message::text).orElse("")));
        message.ifPresent(shown -> {
            Runnable action = shown.action();
            pseudoClassStateChanged(PseudoClass.getPseudoClass("warning"), shown.warning());
            button.setText(shown.remedy());
            button.setOnAction(action == null ? null : event -> action.run());
            MapButtons.show(button, action != null);
        });
    }

    private Optional<Message> instruction() {
        Runnable cancel = () -> content.mode().set(MapContent.Mode.BROWSE);
        return switch (content.mode().get()) {
            case BROWSE -> Optional.empty();
            case PLACE_PIN ->
                Optional.of(new Message(
                        "Click where the mast will stand, or Tab to the map and press Enter.",
                        false,
                        "Cancel",
                        cancel));
            case DRAW_FENCE ->
                Optional.of(draft.refusal()
                        .map(refusal -> new Message(refusal, true, "Undo corner", draft::undo))
                        .orElseGet(() -> draft.closable()
                                ? new Message(
                                        "Click more corners, or finish. Backspace undoes one; Esc cancels.",
                                        false,
                                        "Finish",
                                        draft::finish)
                                : new Message(
                                        "Click each corner of the fence, or press Space to put one at the cross.",
                                        false,
                                        "Cancel",
                                        cancel)));
        };
    }

    private Message atPin(Problem problem) {
        Position pin = content.pin().get();
        if (pin == null || !(problem instanceof MissingTerrain missing)) {
            return new Message(problem.getMessage(), true, "", null);
        }
        return practice
                ? new Message("The pin's radials leave the practice world; move it further in.", true, "", null)
                : fetch(
                        "HAAT at the pin needs terrain that is not on this laptop (" + Words.list(missing.tiles())
                                + ").",
                        true,
                        pin);
    }

    private Optional<Message> inView(Viewport view) {
        Position center = view.center();
        if (view.step() < MIN_MISSING_STEP || !backdrop.lacksTerrain(Terrain.around(center, 1))) {
            return Optional.empty();
        }
        return Optional.of(
                practice
                        ? new Message("The practice world does not reach this far.", false, "", null)
                        : fetch("There is no terrain for this place on this laptop.", false, center));
    }

    private Message fetch(String words, boolean warning, Position position) {
        Consumer<Position> fetch = content.onFetchTerrain().get();
        return new Message(words, warning, "Fetch terrain", fetch == null ? null : () -> fetch.accept(position));
    }

    private Message usgs(String trouble) {
        // A failed download names the whole address, which tells an installer nothing.
        String reason = trouble.contains("://") ? "The server cannot be reached; check the network." : trouble;

        return new Message("Only the USGS tiles seen before are shown. " + reason, false, "Try again", () -> {
            backdrop.retryUsgs();
            redraw.run();
        });
    }
}
