package ridgeline.ui.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A square of the world's pixels at one step of zoom. */
record TileKey(int step, int column, int row) {
    static final int SIZE = 256;

    /** The tiles that a view shows, from its middle outwards. */
    static List<TileKey> showing(Viewport view) {
        double x = view.left() + (view.width() - SIZE) / 2.0;
        double y = view.top() + (view.height() - SIZE) / 2.0;
        List<TileKey> keys = over(view.step(), view.left(), view.top(), view.width(), view.height());
        keys.sort(Comparator.comparingDouble(key -> Math.hypot(key.left() - x, key.top() - y)));
        return keys;
    }

    private static List<TileKey> over(int step, double left, double top, double width, double height) {
        double world = Viewport.worldPx(step);
        var keys = new ArrayList<TileKey>();
        for (int row = (int) Math.max(0, top / SIZE); (double) row * SIZE < Math.min(world, top + height); row++) {
            for (int column = (int) Math.max(0, left / SIZE);
                    (double) column * SIZE < Math.min(world, left + width);
                    column++) {
                keys.add(new TileKey(step, column, row));
            }
        }
        return keys;
    }

    /** The tiles of another step that cover this one. */
    List<TileKey> at(int otherStep) {
        double scale = scaleTo(otherStep);
        return over(otherStep, left() * scale, top() * scale, SIZE * scale, SIZE * scale);
    }

    double scaleTo(int otherStep) {
        return Viewport.worldPx(otherStep) / Viewport.worldPx(step);
    }

    double left() {
        return (double) column * SIZE;
    }

    double top() {
        return (double) row * SIZE;
    }

    double latitude(double y) {
        return Viewport.latitude(top() + y, step);
    }

    double longitude(double x) {
        return Viewport.longitude(left() + x, step);
    }

    Viewport view() {
        return new Viewport(step, column * SIZE, row * SIZE, SIZE, SIZE);
    }
}
