package ridgeline.ui.map;

import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;
import ridgeline.geo.Position;

/** The mouse and the touchpad. */
final class Gestures {
    private static final double CLICK_PX = 4;

    /** One notch of a wheel, as JavaFX reports it. */
    private static final double SCROLL_PER_STEP = 40;

    private final Node surface;
    private final MapContent content;
    private final Camera camera;
    private final FenceDraft draft;
    private final Function<Point2D, Optional<Runnable>> actions;
    private Point2D last = Point2D.ZERO;
    private boolean dragged;
    private double pendingSteps;

    /** From the pointer to the pin's tip, while the pin is held. */
    private @Nullable Point2D grip;

    Gestures(
            Node surface,
            MapContent content,
            Camera camera,
            FenceDraft draft,
            Function<Point2D, Optional<Runnable>> actions) {
        this.surface = surface;
        this.content = content;
        this.camera = camera;
        this.draft = draft;
        this.actions = actions;
    }

    void listen() {
        surface.setOnMousePressed(this::press);
        surface.setOnMouseDragged(this::drag);
        surface.setOnMouseReleased(this::release);
        surface.setOnMouseMoved(event -> hover(point(event)));
        surface.setOnMouseExited(event -> draft.follow(null));
        surface.setOnScroll(this::scroll);
        surface.setOnZoom(event -> zoom(2 * Math.log(event.getZoomFactor()) / Math.log(2), event.getX(), event.getY()));
    }

    /** Puts the pin down, as a click does in that mode. */
    static void place(MapContent content, Position position) {
        content.pin().set(position);
        content.mode().set(MapContent.Mode.BROWSE);
        content.onPinDropped().get().accept(position);
    }

    private void press(MouseEvent event) {
        surface.requestFocus();
        last = point(event);
        dragged = false;
        grip = event.getButton() == MouseButton.PRIMARY
                ? pinUnder(last).map(tip -> tip.subtract(last)).orElse(null)
                : null;
    }

    private void drag(MouseEvent event) {
        Point2D now = point(event);
        if (!dragged && now.distance(last) < CLICK_PX) {
            return;
        }
        dragged = true;
        surface.setCursor(Cursor.CLOSED_HAND);
        Viewport view = camera.view();
        if (grip == null) {
            // Whole pixels move the map; the fraction waits for the next event.
            var moved = new Point2D(Math.rint(now.getX() - last.getX()), Math.rint(now.getY() - last.getY()));
            camera.pan(moved.getX(), moved.getY());
            last = last.add(moved);
        } else {
            camera.hold();
            Point2D tip = now.add(grip);
            content.pin()
                    .set(view.position(
                            Math.max(0, Math.min(view.width(), tip.getX())),
                            Math.max(0, Math.min(view.height(), tip.getY()))));
        }
    }

    private void release(MouseEvent event) {
        Position pin = content.pin().get();
        if (dragged && grip != null && pin != null) {
            content.onPinDropped().get().accept(pin);
        } else if (!dragged && event.getButton() == MouseButton.PRIMARY) {
            click(point(event), event.getClickCount());
        }
        grip = null;
        hover(point(event));
    }

    private void click(Point2D point, int count) {
        switch (content.mode().get()) {
            case PLACE_PIN -> place(content, camera.view().position(point.getX(), point.getY()));
            case DRAW_FENCE -> draft.click(camera.view(), point);
            case BROWSE -> {
                if (count == 1) {
                    actions.apply(point).ifPresent(Runnable::run);
                } else if (actions.apply(point).isEmpty()) {
                    camera.zoom(2, point.getX(), point.getY());
                }
            }
        }
    }

    private void hover(Point2D point) {
        draft.follow(camera.view().position(point.getX(), point.getY()));
        if (content.mode().get() != MapContent.Mode.BROWSE) {
            surface.setCursor(Cursor.CROSSHAIR);
        } else if (pinUnder(point).isPresent()) {
            surface.setCursor(Cursor.MOVE);
        } else {
            surface.setCursor(actions.apply(point).isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        }
    }

    private void scroll(ScrollEvent event) {
        if (event.isDirect()) {
            // A finger on the screen also arrives as a drag, which pans.
            return;
        }
        if (Math.abs(event.getDeltaX()) > Math.abs(event.getDeltaY())) {
            camera.pan(event.getDeltaX(), 0);
        } else if (!event.isInertia()) {
            zoom(event.getDeltaY() / SCROLL_PER_STEP, event.getX(), event.getY());
        }
        event.consume();
    }

    /** A touchpad sends many small amounts, which add up to a step. */
    private void zoom(double steps, double x, double y) {
        pendingSteps = (pendingSteps * steps > 0 ? pendingSteps : 0) + (Double.isFinite(steps) ? steps : 0);
        int whole = (int) (pendingSteps + Math.copySign(0.4, pendingSteps));
        if (whole != 0) {
            pendingSteps = 0;
            camera.zoom(whole, x, y);
        }
    }

    private Optional<Point2D> pinUnder(Point2D point) {
        return Optional.ofNullable(content.pin().get())
                .filter(pin -> content.pinDraggable().get() && content.mode().get() == MapContent.Mode.BROWSE)
                .map(camera.view()::point)
                .filter(tip -> PinOverlay.covers(tip, point));
    }

    private static Point2D point(MouseEvent event) {
        return new Point2D(event.getX(), event.getY());
    }
}
