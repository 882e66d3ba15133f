package ridgeline.ui.map;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.terrain.Terrain;

/** The eight radials from the pin: solid along the part that counts for HAAT. */
final class RadialOverlay implements Overlay {
    /** 73.684(d). */
    static final double COUNTED_FROM_M = 3200;

    static final List<String> POINTS = List.of("N", "NE", "E", "SE", "S", "SW", "W", "NW");

    private static final double MIN_LENGTH_PX = 36;
    private static final double MIN_LABELED_PX = 110;

    /** They are left out when they would be a blot, and when the view is inside the part that does not count. */
    static boolean shown(MapContent content, Viewport view) {
        return content.radialsShown().get()
                && content.pin().get() != null
                && Terrain.REACH_M / view.metersPerPx() >= MIN_LENGTH_PX
                && COUNTED_FROM_M / view.metersPerPx() < 4 * view.width();
    }

    @Override
    public void draw(Frame frame) {
        Position pin = frame.content.pin().get();
        if (pin == null || !shown(frame.content, frame.view)) {
            return;
        }
        Point2D center = frame.view.point(pin);
        Color ink = frame.palette.ink();
        for (int radial = 0; radial < POINTS.size(); radial++) {
            double azimuth = 360.0 * radial / POINTS.size();
            Point2D start = frame.view.point(Geodesy.destination(pin, azimuth, COUNTED_FROM_M));
            Point2D end = frame.view.point(Geodesy.destination(pin, azimuth, Terrain.REACH_M));
            frame.plainLine(List.of(center, start), ink, 1, 2, 4);
            frame.plainLine(List.of(start, end), Palette.faint(ink, 0.85), 1.3);
            if (end.distance(center) >= MIN_LABELED_PX) {
                frame.labels.along(MapLabels.Rank.STATION, POINTS.get(radial), ink, List.of(end));
            }
        }
    }
}
