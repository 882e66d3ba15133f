package ridgeline.ui.map;

import org.jspecify.annotations.Nullable;
import ridgeline.geo.Bounds;
import ridgeline.geo.Position;
import ridgeline.terrain.Terrain;

/** Holds the viewport. What was asked for is kept until the installer moves the map, so it may be asked for before there is a size. */
final class Camera {
    private static final int MARGIN_PX = 36;

    private final Runnable moved;
    private Viewport view = Viewport.fitting(Extents.LOWER_48, 740, 690, MARGIN_PX);
    private Bounds home = Extents.LOWER_48;
    private @Nullable Bounds wanted = home;

    Camera(Runnable moved) {
        this.moved = moved;
    }

    Viewport view() {
        return view;
    }

    void fit(Bounds bounds) {
        wanted = bounds;
        view = Viewport.fitting(bounds, view.width(), view.height(), MARGIN_PX);
        moved.run();
    }

    void show(Position position) {
        fit(Terrain.around(position, Terrain.REACH_M));
    }

    void showCloseUp(MapContent content) {
        Extents.closeUp(content).ifPresent(this::fit);
    }

    void showEverything(MapContent content) {
        fit(Extents.everything(content).orElse(home));
    }

    /** Sets what to show when nothing else has been asked for. */
    void setHome(Bounds bounds) {
        if (home.equals(wanted)) {
            fit(bounds);
        }
        home = bounds;
    }

    void resize(int width, int height) {
        view = wanted == null ? view.resized(width, height) : Viewport.fitting(wanted, width, height, MARGIN_PX);
        moved.run();
    }

    void pan(double dx, double dy) {
        move(view.panned(dx, dy));
    }

    void zoom(int steps) {
        zoom(steps, view.width() / 2.0, view.height() / 2.0);
    }

    void zoom(int steps, double x, double y) {
        move(view.zoomed(steps, x, y));
    }

    /** Keeps the view as it is through changes of size. */
    void hold() {
        wanted = null;
    }

    private void move(Viewport next) {
        hold();
        view = next;
        moved.run();
    }
}
