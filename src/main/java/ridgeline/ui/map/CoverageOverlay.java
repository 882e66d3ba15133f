package ridgeline.ui.map;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.geo.Position;
import ridgeline.propagation.LossMap;
import ridgeline.terrain.Grid;
import ridgeline.workspace.linking.CoverageBands;
import ridgeline.workspace.linking.CoverageMaps;

/** Where the mast at the pin can serve: a coarse picture at once, and a fine one when the pin rests. */
final class CoverageOverlay implements Overlay {
    private static final long COARSE_CELLS = 25_000;
    private static final long FINE_CELLS = 1_000_000;
    /** The picture is drawn in strips, since latitude is not even on the map. */
    private static final int STRIPS = 12;

    private record Wanted(LossMap.Question question, CoverageBands bands) {}

    private record Sketch(Grid grid, Image image) {}

    private final Lookup<Wanted, Optional<Sketch>> coarse;
    private final Lookup<Wanted, Optional<Sketch>> fine;
    private volatile @Nullable Wanted latest;

    CoverageOverlay(CoverageMaps maps, Background background, Runnable redraw) {
        coarse = new Lookup<>(background, wanted -> sketch(maps, wanted, COARSE_CELLS, Progress.NONE), redraw);
        fine = new Lookup<>(
                background,
                wanted -> sketch(maps, wanted, FINE_CELLS, new Progress() {
                    @Override
                    public void report(String what, double fraction) {}

                    @Override
                    public boolean canceled() {
                        return !wanted.equals(latest);
                    }
                }),
                redraw);
    }

    /** Empty where there is no terrain, which the pin's note says, and when the pin has moved on. */
    private static Optional<Sketch> sketch(CoverageMaps maps, Wanted wanted, long cells, Progress progress) {
        try {
            LossMap map = maps.sketch(wanted.question, cells, progress);
            Grid grid = map.grid();
            var image = new WritableImage(grid.columns(), grid.rows());
            int[] argb = new int[grid.columns()];
            for (int row = 0; row < grid.rows(); row++) {
                float[] lossDb = map.row(row);
                Arrays.setAll(argb, column -> wanted.bands.argb(lossDb[column]));
                image.getPixelWriter()
                        .setPixels(0, row, argb.length, 1, PixelFormat.getIntArgbInstance(), argb, 0, argb.length);
            }
            return Optional.of(new Sketch(grid, image));
        } catch (Problem none) {
            return Optional.empty();
        }
    }

    void forget() {
        coarse.forget();
        fine.forget();
    }

    @Override
    public void draw(Frame frame) {
        MapContent.Coverage layer = frame.content.coverage().get();
        Position pin = frame.content.pin().get();
        double aglM = frame.content.mastAglM().get();
        LossMap.Question question = layer == null
                ? null
                : layer.fixed() != null || pin == null || Double.isNaN(aglM) ? layer.fixed() : layer.from(pin, aglM);
        Wanted wanted = layer == null || question == null ? null : new Wanted(question, layer.bands());
        if (!Objects.equals(wanted, latest)) {
            latest = wanted;
            fine.forget();
        }
        if (wanted != null) {
            coarse.get(wanted)
                    .flatMap(first -> fine.get(wanted))
                    .flatMap(sketch -> sketch)
                    .or(() -> coarse.getOrLast(wanted).flatMap(sketch -> sketch))
                    .ifPresent(sketch -> draw(frame, sketch));
        }
    }

    private static void draw(Frame frame, Sketch sketch) {
        Grid grid = sketch.grid;
        for (int strip = 0; strip < STRIPS; strip++) {
            int top = grid.rows() * strip / STRIPS;
            int bottom = grid.rows() * (strip + 1) / STRIPS;
            Point2D from = corner(frame, grid, top, 0);
            Point2D to = corner(frame, grid, bottom, grid.columns());
            frame.g.drawImage(
                    sketch.image,
                    0,
                    top,
                    grid.columns(),
                    bottom - top,
                    from.getX(),
                    from.getY(),
                    to.getX() - from.getX(),
                    to.getY() - from.getY());
        }
    }

    private static Point2D corner(Frame frame, Grid grid, int row, int column) {
        Point2D at = frame.view.point(new Position(
                grid.latitude(row) + grid.latitudeStep() / 2,
                Math.IEEEremainder(grid.longitude(column) - grid.longitudeStep() / 2, 360)));
        return new Point2D(Math.rint(at.getX()), Math.rint(at.getY()));
    }
}
