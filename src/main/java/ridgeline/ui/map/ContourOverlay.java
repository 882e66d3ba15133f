package ridgeline.ui.map;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.stations.AffectedStation;
import ridgeline.stations.Outline;

/** The affected stations' protected contours, and for the selected one the distance that makes it affected. */
final class ContourOverlay implements Overlay {
    private static final double CLICK_PX = 6;

    /** With more contours than this, their labels are cut short and their lines are thinner. */
    private static final int FEW = 8;

    /** With more than this, labels would bury the map, and only a clicked contour has one. */
    private static final int MOST_LABELED = 20;

    /** The pin and mast for which the contours were last given. */
    private PinFigures.@Nullable Mast listedFor;

    ContourOverlay(MapContent content) {
        // Not a change listener: an equal list for another pin counts too.
        content.contours()
                .addListener(changed -> listedFor = content.contours().get().isEmpty()
                        ? null
                        : PinFigures.Mast.of(content).orElse(null));
    }

    /** The point of a contour that is nearest to a position. Mercator keeps angles, so it serves at these distances. */
    static Position nearest(Position from, MapContent.Contour contour) {
        Viewport plane = Viewport.centered(from, Viewport.MAX_STEP, 0, 0);
        List<Position> ring = contour.outline().ring();
        Point2D found = ScreenLines.nearest(
                Stream.concat(ring.stream(), Stream.of(ring.get(0)))
                        .map(plane::point)
                        .toList(),
                Point2D.ZERO);
        return plane.position(found.getX(), found.getY());
    }

    /** Where the selected station's contours come nearest to the pin. */
    static Optional<Position> nearestSelected(MapContent content) {
        return Optional.ofNullable(content.pin().get()).flatMap(pin -> selected(content).stream()
                .map(contour -> nearest(pin, contour))
                .min(Comparator.comparingDouble(point -> Geodesy.distanceM(pin, point))));
    }

    private static List<MapContent.Contour> selected(MapContent content) {
        return content.contours().get().stream()
                .filter(contour -> contour.station()
                        .callSign()
                        .equals(content.selectedCallSign().get()))
                .toList();
    }

    @Override
    public void draw(Frame frame) {
        MapContent content = frame.content;
        if (!content.contoursShown().get()) {
            return;
        }
        List<MapContent.Contour> selected = selected(content);
        Point2D site = frame.view.point(Objects.requireNonNullElse(content.pin().get(), frame.view.center()));
        content.contours().get().stream()
                .filter(contour -> !selected.contains(contour))
                .forEach(contour -> draw(frame, contour, site, false));
        nearestSelected(content)
                .ifPresent(edge -> drawDistance(frame, selected.get(0).station(), site, frame.view.point(edge)));
        selected.forEach(contour -> draw(frame, contour, site, true));
    }

    private static void draw(Frame frame, MapContent.Contour contour, Point2D site, boolean selected) {
        Outline outline = contour.outline();
        Color color = frame.palette.contour();
        boolean crowded = !selected && frame.content.contours().get().size() > FEW;
        List<Point2D> ring = frame.ring(outline.ring());
        List<Point2D> anchors = ScreenLines.anchors(ring, frame.view, site);
        double[] dashes =
                switch (outline.contour()) {
                    case FCC -> new double[0];
                    case EXTENDED -> new double[] {12, 4};
                    case ESTIMATED -> new double[] {5, 4};
                };
        if (selected) {
            frame.fill(List.of(ring), Palette.faint(color, 0.12));
            frame.line(ring, color, 3, dashes);
            Point2D transmitter = frame.view.point(outline.transmitter());
            frame.mark(transmitter, color, 0, -7, 7, 0, 0, 7, -7, 0);
            frame.labels.beside(MapLabels.Rank.STATION, outline.callSign() + " transmitter", color, transmitter, 11);
        } else if (!anchors.isEmpty()) {
            frame.plainLine(ring, color, crowded ? 1.1 : 1.8, dashes);
        }
        Runnable select = () -> frame.content.selectedCallSign().set(selected ? null : outline.callSign());
        frame.onClick(
                point -> !anchors.isEmpty() && ScreenLines.nearest(ring, point).distance(point) <= CLICK_PX, select);
        String kind =
                switch (outline.contour()) {
                    case FCC -> "FCC";
                    case EXTENDED -> crowded ? "ext." : "extended";
                    case ESTIMATED -> crowded ? "est." : "estimated";
                };
        if (!selected && frame.content.contours().get().size() > MOST_LABELED) {
            return;
        }
        frame.labels.add(new MapLabels.Request(
                selected ? MapLabels.Rank.DETAIL : MapLabels.Rank.STATION,
                outline.callSign() + (crowded ? "" : " · ch " + outline.channel()) + " · " + kind,
                color,
                anchors,
                0,
                select));
    }

    private void drawDistance(Frame frame, AffectedStation station, Point2D site, Point2D edge) {
        if (listedFor == null || !PinFigures.Mast.of(frame.content).equals(Optional.of(listedFor))) {
            return;
        }
        Color color = frame.palette.contour();
        String separation = "\ndistance of separation " + frame.units.distance(station.separationKm() * 1000);
        if (station.distanceKm() == 0) {
            frame.labels.beside(
                    MapLabels.Rank.KEY, "Inside the contour of " + station.callSign() + separation, color, site, 16);
            return;
        }
        List<Point2D> line = List.of(site, edge);
        frame.line(line, color, 2.5);
        if (frame.view.shows(edge)) {
            frame.dot(edge, 4, color);
        }
        List<Point2D> anchors = ScreenLines.anchors(line, frame.view, site.midpoint(edge));
        // The label keeps off the line that it measures.
        anchors.forEach(anchor -> frame.labels.avoid(Frame.square(anchor, 6)));
        frame.labels.add(new MapLabels.Request(
                MapLabels.Rank.KEY,
                frame.units.distance(station.distanceKm() * 1000) + " to " + station.callSign() + separation,
                color,
                Stream.concat(anchors.stream(), Stream.of(edge)).toList(),
                14,
                null));
    }
}
