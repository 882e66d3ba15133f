package ridgeline.terrain;

import java.util.ArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import ridgeline.base.Problem;
import ridgeline.base.Progress;

/** Works through rows on every core. */
public final class Sweep {
    private Sweep() {}

    /** A value for each post, from its latitude and longitude; NaN for any that is not finite. */
    static float[][] cells(Grid grid, Progress progress, DoubleBinaryOperator value) {
        return rows(grid.rows(), progress, row -> {
            float[] values = new float[grid.columns()];
            double latitude = grid.latitude(row);
            for (int column = 0; column < values.length; column++) {
                double found = value.applyAsDouble(latitude, grid.longitude(column));
                values[column] = Double.isFinite(found) ? (float) found : Float.NaN;
            }
            return values;
        });
    }

    static float[][] rows(int count, Progress progress, IntFunction<float[]> work) {
        float[][] rows = new float[count][];
        each(count, progress, row -> rows[row] = work.apply(row));
        return rows;
    }

    /** Only the calling thread asks about canceling, since that may be its interrupt flag. */
    public static void each(int count, Progress progress, IntConsumer work) {
        var next = new AtomicInteger();
        Consumer<Progress> worker = watched -> {
            try {
                for (int row = next.getAndIncrement(); row < count; row = next.getAndIncrement()) {
                    watched.stopIfCanceled();
                    work.accept(row);
                }
            } finally {
                next.set(count);
            }
        };
        var others = new ArrayList<ForkJoinTask<?>>();
        var failure = new AtomicReference<Problem>();
        for (int core = 1; core < Runtime.getRuntime().availableProcessors(); core++) {
            others.add(ForkJoinPool.commonPool().submit(() -> {
                try {
                    worker.accept(Progress.NONE);
                } catch (Problem problem) {
                    failure.set(problem);
                }
            }));
        }
        worker.accept(progress);
        others.forEach(ForkJoinTask::join);
        Problem problem = failure.get();
        if (problem != null) {
            throw problem;
        }
    }
}
