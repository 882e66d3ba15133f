package ridgeline.ui.map;

import javafx.geometry.Point2D;
import ridgeline.geo.Bounds;
import ridgeline.geo.Position;

/**
 * Which part of the world shows, in Web Mercator. Each step of zoom is half a doubling, and the corner is a whole pixel, so
 * that tiles are copied to the screen without scaling.
 *
 * @param left pixels from the 180th meridian to the view's left edge
 * @param top pixels from the top of the world to the view's top edge
 */
record Viewport(int step, int left, int top, int width, int height) {
    static final int MIN_STEP = 4;
    static final int MAX_STEP = 38;
    private static final double EQUATOR_M = 40_075_016.686;
    private static final double MAX_LATITUDE = 85.05;

    static Viewport centered(Position center, int step, int width, int height) {
        int kept = Math.max(MIN_STEP, Math.min(MAX_STEP, step));
        return new Viewport(
                kept,
                (int) Math.round(worldX(center.longitude(), kept) - width / 2.0),
                (int) Math.round(worldY(center.latitude(), kept) - height / 2.0),
                width,
                height);
    }

    /** The closest view that holds the bounds with a margin all round. */
    static Viewport fitting(Bounds bounds, int width, int height, int marginPx) {
        int step = MAX_STEP;
        while (step > MIN_STEP
                && (worldX(bounds.east(), step) - worldX(bounds.west(), step) > width - 2 * marginPx
                        || worldY(bounds.south(), step) - worldY(bounds.north(), step) > height - 2 * marginPx)) {
            step--;
        }
        double middle = latitude((worldY(bounds.south(), step) + worldY(bounds.north(), step)) / 2, step);
        return centered(new Position(middle, (bounds.west() + bounds.east()) / 2), step, width, height);
    }

    static double worldPx(int step) {
        return Math.scalb(step % 2 == 0 ? 256 : 256 * Math.sqrt(2), step / 2);
    }

    static double worldX(double longitude, int step) {
        return (longitude + 180) / 360 * worldPx(step);
    }

    static double worldY(double latitude, int step) {
        double sine = Math.sin(Math.toRadians(Math.max(-MAX_LATITUDE, Math.min(MAX_LATITUDE, latitude))));
        return (0.5 - Math.log((1 + sine) / (1 - sine)) / (4 * Math.PI)) * worldPx(step);
    }

    static double longitude(double worldX, int step) {
        return worldX / worldPx(step) * 360 - 180;
    }

    static double latitude(double worldY, int step) {
        return Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2 * worldY / worldPx(step)))));
    }

    Point2D point(Position position) {
        return new Point2D(worldX(position.longitude(), step) - left, worldY(position.latitude(), step) - top);
    }

    Position position(double x, double y) {
        return new Position(latitude(top + y, step), Math.max(-180, Math.min(180, longitude(left + x, step))));
    }

    Position center() {
        return position(width / 2.0, height / 2.0);
    }

    Bounds bounds() {
        Position northWest = position(0, 0);
        Position southEast = position(width, height);
        return new Bounds(southEast.latitude(), northWest.longitude(), northWest.latitude(), southEast.longitude());
    }

    boolean shows(Point2D point) {
        return point.getX() >= 0 && point.getX() <= width && point.getY() >= 0 && point.getY() <= height;
    }

    /** At the view's center. */
    double metersPerPx() {
        return EQUATOR_M * Math.cos(Math.toRadians(center().latitude())) / worldPx(step);
    }

    /** Drags the map by so many pixels, as far as keeps the center on the world. */
    Viewport panned(double dx, double dy) {
        return new Viewport(step, within(left - dx, width, step), within(top - dy, height, step), width, height);
    }

    /** Zooms in, or out for negative steps, keeping the place under a point where it is. */
    Viewport zoomed(int steps, double x, double y) {
        int next = Math.max(MIN_STEP, Math.min(MAX_STEP, step + steps));
        double scale = worldPx(next) / worldPx(step);
        return new Viewport(
                next,
                within((left + x) * scale - x, width, next),
                within((top + y) * scale - y, height, next),
                width,
                height);
    }

    Viewport resized(int newWidth, int newHeight) {
        return new Viewport(
                step, left + width / 2 - newWidth / 2, top + height / 2 - newHeight / 2, newWidth, newHeight);
    }

    private static int within(double corner, int size, int step) {
        return (int) Math.round(Math.max(-size / 2.0, Math.min(worldPx(step) - size / 2.0, corner)));
    }
}
