package ridgeline.ui.kit;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.scene.control.CheckBox;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;

/** Makes fields whose typed text is kept as a draft under one key until it is saved or given up. */
public final class Form {
    private final Drafts drafts;
    private final String key;

    public Form(Drafts drafts, String key) {
        this.drafts = drafts;
        this.key = key;
    }

    public Field text(String id, String title, String initial) {
        return kept(id, title, initial, new TextField());
    }

    public Field lines(String id, String title, String initial) {
        var area = new TextArea();
        area.setPrefRowCount(3);
        area.setWrapText(true);
        // Tab goes on to the next field, as it does everywhere else.
        area.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.TAB && !key.isControlDown() && !key.isShiftDown()) {
                key.consume();
                area.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
            }
        });
        return kept(id, title, initial, area);
    }

    /** A field whose text is never kept. */
    public static Field secret(String id, String title) {
        return new Field(id, title, new PasswordField());
    }

    public CheckBox check(String id, String title, boolean initial) {
        var box = Controls.named(id, new CheckBox(title));
        box.setWrapText(true);
        box.setMinHeight(Region.USE_PREF_SIZE);
        box.setSelected(drafts.get(key + "/" + id).map(Boolean::parseBoolean).orElse(initial));
        box.selectedProperty().subscribe(() -> keep(id, String.valueOf(box.isSelected()), String.valueOf(initial)));
        return box;
    }

    /** A choice among a few values, at least one; the first is chosen to begin with. */
    public <T> Choice<T> choice(String id, String title, List<T> values, Function<T, String> words) {
        var choice = new Choice<>(id, title, values, words);
        drafts.get(key + "/" + id).ifPresent(choice::select);
        choice.words().subscribe(() -> keep(id, choice.words().getValue(), words.apply(values.get(0))));
        return choice;
    }

    /** Rewrites what is kept for a field, if anything is. */
    public void amend(String id, UnaryOperator<String> change) {
        drafts.get(key + "/" + id).ifPresent(text -> drafts.put(key + "/" + id, change.apply(text.strip())));
    }

    public void forget() {
        drafts.forget(key);
    }

    private Field kept(String id, String title, String initial, TextInputControl input) {
        input.setText(drafts.get(key + "/" + id).orElse(initial));
        input.textProperty().subscribe(() -> keep(id, input.getText(), initial));
        return new Field(id, title, input);
    }

    private void keep(String id, String text, String initial) {
        if (text.equals(initial)) {
            drafts.forget(key + "/" + id);
        } else {
            drafts.put(key + "/" + id, text);
        }
    }
}
