package ridgeline.ui.map;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.FillRule;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import ridgeline.geo.Position;
import ridgeline.ui.kit.DisplayUnits;

/** One drawing of the map, and what can be clicked in it. Lines and marks have a casing, so they show on any ground. */
final class Frame {
    private record Target(Predicate<Point2D> covers, Runnable action) {}

    final GraphicsContext g;
    final Viewport view;
    final MapContent content;
    final Palette palette;
    final DisplayUnits units;
    final MapLabels labels;
    private final Deque<Target> targets = new ArrayDeque<>();

    Frame(GraphicsContext g, Viewport view, MapContent content) {
        this.g = g;
        this.view = view;
        this.content = content;
        palette = Palette.of(content.dark().get());
        units = content.units().get();
        labels = new MapLabels(this);
        g.setLineJoin(StrokeLineJoin.BEVEL);
        g.setLineCap(StrokeLineCap.BUTT);
        g.setFillRule(FillRule.EVEN_ODD);
    }

    List<Point2D> points(List<Position> positions) {
        return positions.stream().map(view::point).toList();
    }

    /** The points of a ring, with the first again at the end. */
    List<Point2D> ring(List<Position> positions) {
        return Stream.concat(positions.stream(), positions.stream().limit(1))
                .map(view::point)
                .toList();
    }

    void line(List<Point2D> points, Color color, double width, double... dashes) {
        trace(List.of(points));
        g.setStroke(Palette.faint(palette.paper(), 0.65));
        g.setLineWidth(width + 2);
        g.stroke();
        stroke(color, width, dashes);
    }

    /** Without the casing, which doubles the cost of a long line. */
    void plainLine(List<Point2D> points, Color color, double width, double... dashes) {
        trace(List.of(points));
        stroke(color, width, dashes);
    }

    void fill(List<List<Point2D>> rings, Color color) {
        trace(rings);
        g.setFill(color);
        g.fill();
    }

    void dot(Point2D center, double radius, Color color) {
        disc(center, radius + 2, palette.paper());
        disc(center, radius, color);
        labels.avoid(square(center, radius));
    }

    void disc(Point2D center, double radius, Color color) {
        g.setFill(color);
        g.fillOval(center.getX() - radius, center.getY() - radius, 2 * radius, 2 * radius);
    }

    /** A small polygon, from pairs of offsets. */
    void mark(Point2D at, Color color, double... offsets) {
        List<Point2D> corners = IntStream.rangeClosed(0, offsets.length / 2)
                .mapToObj(corner ->
                        at.add(offsets[2 * corner % offsets.length], offsets[(2 * corner + 1) % offsets.length]))
                .toList();
        plainLine(corners, palette.paper(), 4);
        fill(List.of(corners), color);
        labels.avoid(square(at, 8));
    }

    /** Later targets lie on top. */
    void onClick(Predicate<Point2D> covers, Runnable action) {
        targets.push(new Target(covers, action));
    }

    Optional<Runnable> actionAt(Point2D point) {
        return targets.stream()
                .filter(target -> target.covers().test(point))
                .map(Target::action)
                .findFirst();
    }

    static Rectangle2D square(Point2D center, double half) {
        return new Rectangle2D(center.getX() - half, center.getY() - half, 2 * half, 2 * half);
    }

    private void stroke(Color color, double width, double... dashes) {
        g.setStroke(color);
        g.setLineWidth(width);
        g.setLineDashes(dashes);
        g.stroke();
        g.setLineDashes();
    }

    private void trace(List<List<Point2D>> lines) {
        g.beginPath();
        for (List<Point2D> line : lines) {
            line.stream().limit(1).forEach(first -> g.moveTo(first.getX(), first.getY()));
            line.stream().skip(1).forEach(point -> g.lineTo(point.getX(), point.getY()));
        }
    }
}
