package ridgeline.ui;

import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import org.jspecify.annotations.Nullable;
import ridgeline.ui.kit.Sheet;

/** When the control that has the focus goes away, JavaFX drops it and picks any other. This gives it to the next action instead. */
final class FocusKeeper {
    private final Node panel;
    private final Runnable focusNextAction;
    /** Whether the focus was last in the panel or a dialog. A control that has been removed can no longer say. */
    private boolean held;

    private FocusKeeper(Node panel, Runnable focusNextAction) {
        this.panel = panel;
        this.focusNextAction = focusNextAction;
    }

    static void keep(Node panel, Runnable focusNextAction) {
        panel.sceneProperty()
                .flatMap(Scene::focusOwnerProperty)
                .subscribe(new FocusKeeper(panel, focusNextAction)::moved);
    }

    /** Whether no control in the window has the focus. JavaFX reports a removed one only later, and never that there was none. */
    static boolean isAdrift(Node panel) {
        Scene scene = panel.getScene();
        return scene != null
                && (scene.getFocusOwner() == null || scene.getFocusOwner().getScene() == null);
    }

    private void moved(@Nullable Node to) {
        boolean lost = held && to == null;
        held = upFrom(to).anyMatch(node -> node.equals(panel) || node instanceof Sheet);
        if (lost) {
            // By then a dialog may have opened, or a page may have put the cursor in one of its fields.
            Platform.runLater(() -> {
                if (!panel.isDisabled() && !(held && panel.getScene().getFocusOwner() instanceof TextInputControl)) {
                    focusNextAction.run();
                }
            });
        }
    }

    private static Stream<Node> upFrom(@Nullable Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent);
    }
}
