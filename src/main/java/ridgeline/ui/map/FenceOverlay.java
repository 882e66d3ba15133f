package ridgeline.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import ridgeline.geo.Position;

/** A geo-fence with its inner line and its highest HAAT, and a vehicle with its track. */
final class FenceOverlay implements Overlay {
    @Override
    public void draw(Frame frame) {
        MapContent.FenceMark mark = frame.content.fence().get();
        if (mark != null) {
            drawFence(frame, mark);
        }
        drawTrack(frame, frame.content.track().get());
    }

    private static void drawFence(Frame frame, MapContent.FenceMark mark) {
        Color color = frame.palette.fence();
        List<List<Point2D>> edges = mark.fence().rings().stream()
                .map(ring -> frame.ring(bent(ring)))
                .toList();
        List<List<Point2D>> inner =
                mark.innerLine().stream().map(ring -> frame.ring(bent(ring))).toList();
        frame.fill(Stream.concat(edges.stream(), inner.stream()).toList(), Palette.faint(color, 0.24));
        edges.forEach(ring -> frame.line(ring, color, 2.5));
        inner.forEach(ring -> frame.line(ring, color, 1.5, 7, 5));
        String margin = frame.units.distance(mark.marginM());
        frame.labels.along(
                MapLabels.Rank.DETAIL,
                inner.isEmpty() ? "Fence\nnowhere is " + margin + " from its edge" : "Fence",
                color,
                ScreenLines.anchors(edges.get(0), frame.view, new Point2D(frame.view.width() / 2.0, 0)));
        var foot = new Point2D(frame.view.width() / 2.0, frame.view.height());
        frame.labels.along(
                MapLabels.Rank.DETAIL,
                "Cease beyond this line\n" + margin + " inside the fence",
                color,
                inner.stream()
                        .flatMap(ring -> ScreenLines.anchors(ring, frame.view, foot).stream())
                        .toList());
        MapContent.Peak peak = mark.peak();
        if (peak != null) {
            Point2D at = frame.view.point(peak.position());
            frame.mark(at, color, 0, -9, 9, 7, -9, 7);
            frame.labels.beside(MapLabels.Rank.KEY, "Highest HAAT " + frame.units.haat(peak.haatM()), color, at, 13);
        }
    }

    /** A fence's edges are straight in latitude and longitude, so a long one curves on this map. */
    private static List<Position> bent(List<Position> ring) {
        var points = new ArrayList<Position>();
        for (int corner = 0; corner < ring.size(); corner++) {
            Position from = ring.get(corner);
            Position to = ring.get((corner + 1) % ring.size());
            double north = to.latitude() - from.latitude();
            double east = to.longitude() - from.longitude();
            int parts = 1 + (int) (Math.min(Math.abs(north), Math.abs(east)) / 0.02);
            for (int part = 0; part < parts; part++) {
                points.add(
                        new Position(from.latitude() + north * part / parts, from.longitude() + east * part / parts));
            }
        }
        return points;
    }

    private static void drawTrack(Frame frame, List<Position> track) {
        if (track.isEmpty()) {
            return;
        }
        // A day's drive has far more positions than the screen has room for.
        var line = new ArrayList<Point2D>();
        for (Point2D point : frame.points(track)) {
            if (line.isEmpty() || line.get(line.size() - 1).distance(point) > 2) {
                line.add(point);
            }
        }
        Point2D vehicle = frame.view.point(track.get(track.size() - 1));
        line.add(vehicle);
        frame.line(line, frame.palette.site(), 2.5);
        frame.dot(vehicle, 7, frame.palette.site());
        frame.disc(vehicle, 2.5, frame.palette.paper());
        frame.labels.beside(MapLabels.Rank.KEY, "Vehicle", frame.palette.site(), vehicle, 12);
    }
}
