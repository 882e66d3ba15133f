package ridgeline.ui.kit;

import atlantafx.base.theme.Styles;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;

/** A labeled text box, with room beneath for what is wrong with it. */
public final class Field extends VBox {
    /** Stops an action whose field has already said what is wrong. */
    private static final class Rejected extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static final String NEEDED = "Fill this in.";

    private final TextInputControl input;
    private Consumer<char[]> secretRead = secret -> {};
    private final StringProperty error = new SimpleStringProperty("");

    Field(String id, String title, TextInputControl input) {
        super(2);
        this.input = input;
        input.setId(id);
        input.setAccessibleText(title);
        input.accessibleHelpProperty().bind(error);
        Label label = Controls.text(title, "caption");
        label.setLabelFor(input);
        getChildren().addAll(label, input, Controls.named(id + "-error", Controls.live(error, "field-error")));
        input.textProperty().subscribe(() -> reject(""));
    }

    /** The action, ending quietly where a field has said what is wrong. */
    public static Runnable guarded(Runnable action) {
        return () -> {
            try {
                action.run();
            } catch (Rejected shownBesideItsField) {
                // The field has said it.
            }
        };
    }

    public StringProperty textProperty() {
        return input.textProperty();
    }

    public String text() {
        return input.getText().strip();
    }

    public char[] secret() {
        secretRead.accept(input.getText().toCharArray());
        return input.getText().toCharArray();
    }

    public Field hint(String example) {
        input.setPromptText(example);
        return this;
    }

    /** Puts a button beside the box. */
    public Field beside(Node button) {
        getChildren().remove(input);
        HBox.setHgrow(input, Priority.ALWAYS);
        getChildren().add(1, new HBox(6, input, button));
        return this;
    }

    /** Puts a list to pick from beside the box. */
    public Field menu(String title, Supplier<List<String>> choices, Consumer<String> picked) {
        var menu = Controls.named(input.getId() + "-menu", new MenuButton(title, null, new MenuItem()));
        menu.setMinWidth(USE_PREF_SIZE);
        menu.setOnShowing(event -> {
            menu.getItems().clear();
            for (String choice : choices.get()) {
                var item = new MenuItem(choice);
                item.setMnemonicParsing(false);
                item.setOnAction(chosen -> picked.accept(choice));
                menu.getItems().add(item);
            }
            if (menu.getItems().isEmpty()) {
                menu.getItems().add(new MenuItem("None yet"));
            }
        });
        return beside(menu);
    }

    /** Puts a calendar beside the box. A time that has been typed stays. */
    public Field calendar() {
        var picker = Controls.styled(new DatePicker(), "calendar-button");
        picker.setEditable(false);
        picker.setAccessibleText("Pick the date from a calendar");
        picker.getEditor().setAccessibleText("Picked date");
        picker.setOnAction(event ->
                input.setText(picker.getValue() + input.getText().replaceFirst("^.*?([ T]\\d{1,2}:\\d\\d.*)?$", "$1")));
        return beside(picker);
    }

    /** Tells of each secret that is taken from this field. */
    public Field onSecretRead(Consumer<char[]> listener) {
        secretRead = listener;
        return this;
    }

    /** Shows what is wrong; empty for nothing. */
    public void reject(String message) {
        error.set(message);
        input.pseudoClassStateChanged(Styles.STATE_DANGER, !message.isEmpty());
    }

    /** Takes the focus, and scrolls into sight with whatever it has to say. */
    public void focus() {
        input.requestFocus();
        reveal();
    }

    public void reveal() {
        for (Node above = getParent(); above != null; above = above.getParent()) {
            if (above instanceof ScrollPane pane) {
                pane.applyCss();
                pane.layout();
                double hidden = pane.getContent().getLayoutBounds().getHeight()
                        - pane.getViewportBounds().getHeight();
                double top = pane.getContent().sceneToLocal(localToScene(0, 0)).getY();
                double shownFrom = pane.getVvalue() * hidden;
                if (hidden > 0
                        && (top < shownFrom
                                || top + getHeight()
                                        > shownFrom + pane.getViewportBounds().getHeight())) {
                    pane.setVvalue(Math.max(0, Math.min(1, (top - 60) / hidden)));
                }
            }
        }
    }

    /** The value, or the parser's complaint beside the field and an end to the action. */
    public <T> T read(Function<String, T> parser) {
        try {
            return parser.apply(text());
        } catch (Problem problem) {
            throw stop(text().isEmpty() ? NEEDED : problem.getMessage());
        } catch (NumberFormatException | InvalidPathException e) {
            throw stop("'" + text() + "' cannot be read here; check it.");
        }
    }

    public <T> @Nullable T readOptional(Function<String, T> parser) {
        return text().isEmpty() ? null : read(parser);
    }

    public String required() {
        if (text().isEmpty()) {
            throw stop(NEEDED);
        }
        return text();
    }

    /** Shows the message, and gives what to throw to end the action. */
    public RuntimeException stop(String message) {
        reject(message);
        focus();
        return new Rejected();
    }
}
