package ridgeline.ui.map;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.site.history.NotifiedParameters;
import ridgeline.site.history.RegistrationDetails;

/** The measured position with its uncertainty, and the rings round the registered and notified positions. */
final class PositionOverlay implements Overlay {
    private static final double MIN_RADIUS_PX = 14;

    @Override
    public void draw(Frame frame) {
        drawRing(frame, frame.content.notified().get(), NotifiedParameters.MOVE_M, "notified", frame.palette.ink(), -1);
        drawRing(
                frame,
                frame.content.registered().get(),
                RegistrationDetails.DRIFT_M,
                "registered",
                frame.palette.site(),
                1);
        MapContent.Measured measured = frame.content.measured().get();
        if (measured != null) {
            drawMeasured(frame, measured);
        }
    }

    /** The label goes toward the top for a {@code side} of -1, and the bottom for 1. */
    private static void drawRing(
            Frame frame, @Nullable Position center, double radiusM, String what, Color color, int side) {
        if (center == null || radiusM / frame.view.metersPerPx() < MIN_RADIUS_PX) {
            return;
        }
        List<Point2D> ring = circle(frame, center, radiusM);
        Point2D at = frame.view.point(center);
        frame.line(ring, color, 2, 9, 5);
        frame.plainLine(List.of(at.add(-6, 0), at.add(6, 0)), color, 1.5);
        frame.plainLine(List.of(at.add(0, -6), at.add(0, 6)), color, 1.5);
        if (radiusM / frame.view.metersPerPx() >= 3 * MIN_RADIUS_PX) {
            frame.labels.along(
                    MapLabels.Rank.DETAIL,
                    frame.units.length(radiusM) + " from " + what,
                    color,
                    ScreenLines.anchors(ring, frame.view, at.add(0, side * 1000)));
        }
    }

    private static void drawMeasured(Frame frame, MapContent.Measured measured) {
        Color color = frame.palette.measured();
        Point2D at = frame.view.point(measured.position());
        Position pin = frame.content.pin().get();
        boolean close = NotifiedParameters.MOVE_M / frame.view.metersPerPx() >= MIN_RADIUS_PX;
        if (!close && pin != null && frame.view.point(pin).distance(at) < MIN_RADIUS_PX) {
            return;
        }
        String text = "Measured ± " + frame.units.length(measured.uncertaintyM(), 1) + " (95%)";
        if (pin != null) {
            frame.plainLine(List.of(frame.view.point(pin), at), color, 1.5, 2, 3);
            text += "\n" + frame.units.length(Geodesy.distanceM(pin, measured.position()), 1) + " from the pin";
        }
        List<Point2D> ring = circle(frame, measured.position(), measured.uncertaintyM());
        frame.fill(List.of(ring), Palette.faint(color, 0.25));
        frame.plainLine(ring, color, 1.5);
        frame.dot(at, 4, color);
        double gap = Math.min(60, measured.uncertaintyM() / frame.view.metersPerPx()) + 10;
        frame.labels.beside(MapLabels.Rank.KEY, text, color, at, gap);
        frame.labels.avoid(Frame.square(at, gap - 10));
    }

    private static List<Point2D> circle(Frame frame, Position center, double radiusM) {
        return frame.ring(IntStream.range(0, 72)
                .mapToObj(point -> Geodesy.destination(center, point * 5, radiusM))
                .toList());
    }
}
