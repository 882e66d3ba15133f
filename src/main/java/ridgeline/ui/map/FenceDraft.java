package ridgeline.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.geo.Fence;
import ridgeline.geo.Position;

/** The fence that is being drawn, corner by corner. */
final class FenceDraft implements Overlay {
    private static final double SNAP_PX = 9;

    private final MapContent content;
    private final Runnable redraw;
    private final List<Position> corners = new ArrayList<>();
    private @Nullable Position cursor;
    private @Nullable String refusal;

    FenceDraft(MapContent content, Runnable redraw) {
        this.content = content;
        this.redraw = redraw;
        content.mode().addListener((property, before, now) -> {
            corners.clear();
            refusal = null;
        });
    }

    /** Adds a corner; on the first corner, or on the last again as a double click is, closes the fence. */
    void click(Viewport view, Point2D point) {
        boolean again = !corners.isEmpty()
                && Stream.of(corners.get(0), corners.get(corners.size() - 1))
                        .anyMatch(corner -> view.point(corner).distance(point) <= SNAP_PX);
        if (again) {
            finish();
        } else {
            corners.add(view.position(point.getX(), point.getY()));
            refusal = null;
            redraw.run();
        }
    }

    void follow(@Nullable Position position) {
        cursor = position;
        if (!corners.isEmpty()) {
            redraw.run();
        }
    }

    void undo() {
        if (!corners.isEmpty()) {
            corners.remove(corners.size() - 1);
            refusal = null;
            redraw.run();
        }
    }

    boolean closable() {
        return corners.size() >= 3;
    }

    /** A shape that is refused stays, to be corrected. */
    void finish() {
        if (!closable()) {
            return;
        }
        Fence fence;
        try {
            fence = Fence.around(List.copyOf(corners));
        } catch (Problem problem) {
            refusal = problem.getMessage();
            redraw.run();
            return;
        }
        content.mode().set(MapContent.Mode.BROWSE);
        content.onFenceDrawn().get().accept(fence);
    }

    Optional<String> refusal() {
        return Optional.ofNullable(refusal);
    }

    @Override
    public void draw(Frame frame) {
        if (corners.isEmpty()) {
            return;
        }
        Color color = refusal == null ? frame.palette.fence() : frame.palette.danger();
        List<Point2D> points = frame.points(corners);
        Point2D last = points.get(points.size() - 1);
        frame.line(points, color, 2.5);
        frame.line(List.of(last, cursor == null ? last : frame.view.point(cursor), points.get(0)), color, 1.5, 5, 5);
        points.forEach(point -> frame.dot(point, 4, color));
    }
}
