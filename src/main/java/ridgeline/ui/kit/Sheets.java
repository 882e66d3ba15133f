package ridgeline.ui.kit;

import java.util.Collection;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import ridgeline.base.Problem;

/** The window's dialogs, which lie over its content in a stack. Only the top one can be reached. */
public final class Sheets extends StackPane {
    private final Jobs jobs;
    private final Drafts drafts;

    public Sheets(Jobs jobs, Drafts drafts) {
        this.jobs = jobs;
        this.drafts = drafts;
    }

    /** Opens a sheet. {@code draftKey} names what is typed in it, so that it can be offered again. */
    public Sheet open(String title, String draftKey) {
        var sheet = new Sheet(title, new Form(drafts, draftKey), jobs, this);
        Node focused = getScene() == null ? null : getScene().getFocusOwner();
        getChildren().forEach(below -> below.setDisable(true));
        getChildren().add(sheet);
        sheet.onClosed(() -> Optional.ofNullable(focused).ifPresent(Node::requestFocus));
        Platform.runLater(sheet::focusFirst);
        return sheet;
    }

    public Sheet open(String title) {
        return open(title, title);
    }

    /** Says something that must be read. */
    public void tell(String title, Controls.Tone tone, Collection<?> texts) {
        open(title).add(Controls.callouts(tone, texts)).closeWord("Close");
    }

    public void tell(String title, Problem problem) {
        tell(title, Controls.Tone.BAD, problem.getMessage().lines().toList());
    }

    void close(Sheet sheet) {
        getChildren().remove(sheet);
        getChildren().get(getChildren().size() - 1).setDisable(false);
    }
}
