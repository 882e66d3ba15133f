package ridgeline.propagation;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.DoubleBinaryOperator;
import ridgeline.base.Progress;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.terrain.Grid;
import ridgeline.terrain.Sweep;

/** The path loss from one transmitter to an antenna over each post of a grid. It is worked out on every core. */
public final class LossMap {
    private static final double STEP_M = PathProfile.STEP_M;

    /** What a map is of. */
    public record Question(
            Position center, double aglM, double rxAglM, double radiusM, int channel, Polarization polarization) {}

    private final Question question;
    private final Grid grid;
    private final DoubleBinaryOperator heightsM;
    private final LongleyRice model;
    private final float[][] lossDb;
    private final Queue<Position> gaps = new ConcurrentLinkedQueue<>();
    /** For each row, meters north of the center, meters to a degree of longitude, and the sine of the middle latitude. */
    private final double[][] rows;

    private final int radials;

    /**
     * Works out the loss around one antenna.
     *
     * @param heightsM the ground at a latitude and longitude; NaN where it is not known
     */
    public LossMap(Question question, Grid grid, DoubleBinaryOperator heightsM, Progress progress) {
        this.question = question;
        this.grid = grid;
        this.heightsM = heightsM;
        model = LongleyRice.onChannel(question.channel, question.polarization, 50);
        radials = (int)
                Math.max(360, 2 * Math.PI * question.radiusM / Math.max(STEP_M / 2, grid.latitudeStep() * 111_000 / 2));
        rows = new double[grid.rows()][];
        lossDb = new float[grid.rows()][grid.columns()];
        int[][] radialOf = new int[grid.rows()][];
        Sweep.each(grid.rows(), progress, row -> radialOf[row] = sortRow(row));
        int[] starts = new int[radials + 2];
        for (int[] row : radialOf) {
            for (int radial : row) {
                starts[radial + 1]++;
            }
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] next = starts.clone();
        int[] cells = new int[starts[radials]];
        for (int row = 0; row < radialOf.length; row++) {
            for (int column = 0; column < grid.columns(); column++) {
                if (radialOf[row][column] < radials) {
                    cells[next[radialOf[row][column]]++] = row * grid.columns() + column;
                }
            }
        }
        Thread caller = Thread.currentThread();
        Sweep.each(radials, progress, radial -> {
            if (Thread.currentThread().equals(caller)) {
                progress.report("Calculating coverage", (double) radial / radials);
            }
            sweep(radial, cells, starts[radial], starts[radial + 1]);
        });
        progress.report("Calculating coverage", 1);
    }

    /** Each cell's nearest radial; for a cell outside the circle, one past the last. */
    private int[] sortRow(int row) {
        double latitude = grid.latitude(row);
        double middle = Math.toRadians((latitude + question.center.latitude()) / 2);
        double sine = Math.sin(middle);
        double flattening = Geodesy.GRS80.Flattening();
        double eccentricity2 = flattening * (2 - flattening);
        double squeeze = 1 - eccentricity2 * sine * sine;
        double normalM = Geodesy.GRS80.EquatorialRadius() / Math.sqrt(squeeze);
        rows[row] = new double[] {
            Math.toRadians(latitude - question.center.latitude()) * normalM * (1 - eccentricity2) / squeeze,
            Math.toRadians(normalM * Math.cos(middle)),
            sine
        };
        Arrays.fill(lossDb[row], Float.NaN);
        int[] nearest = new int[grid.columns()];
        for (int column = 0; column < nearest.length; column++) {
            double east = grid.longitude(column) - question.center.longitude();
            // The meridians converge, so the way at the center differs from that at the middle.
            nearest[column] = distanceM(row, column) > question.radiusM
                    ? radials
                    : Math.floorMod(
                            Math.round((azimuth(east * rows[row][1], rows[row][0]) - Math.toRadians(east) * sine / 2)
                                    * radials
                                    / (2 * Math.PI)),
                            radials);
        }
        return nearest;
    }

    /** Within 0.00002 of atan2 (Abramowitz and Stegun, 4.4.47), in a tenth of its time. */
    private static double azimuth(double east, double north) {
        double small = Math.min(Math.abs(east), Math.abs(north));
        double x = small == 0 ? 0 : small / Math.max(Math.abs(east), Math.abs(north));
        double x2 = x * x;
        double angle = x * (0.9998660 + x2 * (-0.3302995 + x2 * (0.1801410 + x2 * (-0.0851330 + x2 * 0.0208351))));
        angle = Math.abs(east) > Math.abs(north) ? Math.PI / 2 - angle : angle;
        return Math.copySign(north < 0 ? Math.PI - angle : angle, east);
    }

    private double distanceM(int row, int column) {
        double eastM = (grid.longitude(column) - question.center.longitude()) * rows[row][1];
        return Math.sqrt(eastM * eastM + rows[row][0] * rows[row][0]);
    }

    private void sweep(int number, int[] cells, int from, int to) {
        int intervals = (int) Math.round(question.radiusM / STEP_M) + 1;
        var path = new GeodesicPath(question.center, 360.0 * number / radials, intervals * STEP_M);
        double[] groundM = path.sample(intervals, heightsM);
        new PathProfile(STEP_M, groundM).firstGap().ifPresent(point -> gaps.add(path.at(point * STEP_M)));
        var radial = new Radial(STEP_M, groundM, groundM[0] + question.aglM);
        double[] ownM = new double[Radial.OWN_POINTS];
        for (int i = from; i < to; i++) {
            int row = cells[i] / grid.columns();
            int column = cells[i] % grid.columns();
            lossDb[row][column] = (float) lossDb(radial, row, column, ownM);
        }
    }

    private double lossDb(Radial radial, int row, int column, double[] ownM) {
        double distanceM = distanceM(row, column);
        if (distanceM < LongleyRice.SHORTEST_M) {
            return model.freeSpaceDb(distanceM);
        }
        int point = (int) Math.round(distanceM / STEP_M);
        double latitude = grid.latitude(row);
        double longitude = grid.longitude(column);
        double south = (question.center.latitude() - latitude) * STEP_M / distanceM;
        double west = (question.center.longitude() - longitude) * STEP_M / distanceM;
        double sumM = 0;
        for (int back = 0; back < ownM.length; back++) {
            ownM[back] = heightsM.applyAsDouble(latitude + back * south, longitude + back * west);
            sumM += ownM[back];
        }
        if (!radial.reaches(point) || Double.isNaN(sumM)) {
            return Double.NaN;
        }
        radial.endAt(point, ownM);
        // The last term is the free-space loss over the part of a step that was rounded off.
        return model.lossDb(model.shape(radial, question.aglM, question.rxAglM))
                + 8.686 * (distanceM / (point * STEP_M) - 1);
    }

    public Question question() {
        return question;
    }

    public Grid grid() {
        return grid;
    }

    /** In dB; NaN outside the circle, and beyond a gap in the terrain. */
    public float[] row(int row) {
        return lossDb[row];
    }

    /** Where each radial first met ground that is not known. */
    public List<Position> gaps() {
        return List.copyOf(gaps);
    }
}
