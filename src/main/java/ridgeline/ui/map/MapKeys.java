package ridgeline.ui.map;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import ridgeline.geo.Position;

/** The keyboard. What a click would do happens at the middle of the view, under a cross. */
record MapKeys(MapContent content, Camera camera, FenceDraft draft) implements Overlay {
    static final String HELP =
            "Arrows pan, plus and minus zoom, Home shows everything. Shift with an arrow moves the pin.";

    private static final double PAN_PX = 80;
    private static final double NUDGE_PX = 4;

    void press(KeyEvent event) {
        if (!event.isShortcutDown() && !event.isAltDown() && (move(event) || act(event.getCode()))) {
            event.consume();
        }
    }

    /** By character, since the keys for these differ from one keyboard to the next. */
    void type(KeyEvent event) {
        switch (event.getCharacter()) {
            case "+", "=" -> camera.zoom(1);
            case "-", "_" -> camera.zoom(-1);
            default -> {}
        }
    }

    private boolean move(KeyEvent event) {
        Point2D way =
                switch (event.getCode()) {
                    case LEFT, KP_LEFT -> new Point2D(-1, 0);
                    case RIGHT, KP_RIGHT -> new Point2D(1, 0);
                    case UP, KP_UP -> new Point2D(0, -1);
                    case DOWN, KP_DOWN -> new Point2D(0, 1);
                    default -> Point2D.ZERO;
                };
        if (way.equals(Point2D.ZERO)) {
            return false;
        }
        Position pin = content.pin().get();
        if (!event.isShiftDown()) {
            camera.pan(-way.getX() * PAN_PX, -way.getY() * PAN_PX);
        } else if (pin != null && content.pinDraggable().get() && content.mode().get() == MapContent.Mode.BROWSE) {
            Point2D tip = camera.view().point(pin).add(way.multiply(NUDGE_PX));
            Gestures.place(content, camera.view().position(tip.getX(), tip.getY()));
        } else {
            camera.pan(-way.getX() * NUDGE_PX, -way.getY() * NUDGE_PX);
        }
        return true;
    }

    private boolean act(KeyCode key) {
        MapContent.Mode mode = content.mode().get();
        Viewport view = camera.view();
        if (key == KeyCode.HOME) {
            camera.showEverything(content);
        } else if (mode == MapContent.Mode.BROWSE) {
            return false;
        } else if (key == KeyCode.ESCAPE) {
            content.mode().set(MapContent.Mode.BROWSE);
        } else if (mode == MapContent.Mode.PLACE_PIN && (key == KeyCode.ENTER || key == KeyCode.SPACE)) {
            Gestures.place(content, view.center());
        } else if (key == KeyCode.SPACE) {
            draft.click(view, view.point(view.center()));
        } else if (key == KeyCode.ENTER) {
            draft.finish();
        } else if (key == KeyCode.BACK_SPACE) {
            draft.undo();
        } else {
            return false;
        }
        return true;
    }

    @Override
    public void draw(Frame frame) {
        if (content.mode().get() != MapContent.Mode.BROWSE) {
            Point2D middle = frame.view.point(frame.view.center());
            frame.line(List.of(middle.add(-9, 0), middle.add(9, 0)), frame.palette.ink(), 1);
            frame.line(List.of(middle.add(0, -9), middle.add(0, 9)), frame.palette.ink(), 1);
        }
    }
}
