package ridgeline.rules;

import java.util.Arrays;

/** Akima's spline (J. ACM 17, 1970), with which the FCC reads its curves. Past either end, the last piece carries on. */
final class Akima {
    private final double[] x;
    private final double[] y;
    private final double[] slope;

    Akima(double[] x, double[] y) {
        this.x = x;
        this.y = y;
        int n = x.length;
        double[] chord = new double[n + 3];
        for (int i = 0; i < n - 1; i++) {
            chord[i + 2] = (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
        }
        chord[1] = 2 * chord[2] - chord[3];
        chord[0] = 2 * chord[1] - chord[2];
        chord[n + 1] = 2 * chord[n] - chord[n - 1];
        chord[n + 2] = 2 * chord[n + 1] - chord[n];
        slope = new double[n];
        for (int i = 0; i < n; i++) {
            double after = Math.abs(chord[i + 3] - chord[i + 2]);
            double before = Math.abs(chord[i + 1] - chord[i]);
            slope[i] = after + before < 1e-9
                    ? (chord[i + 1] + chord[i + 2]) / 2
                    : (after * chord[i + 1] + before * chord[i + 2]) / (after + before);
        }
    }

    double at(double value) {
        int found = Arrays.binarySearch(x, value);
        int i = Math.max(0, Math.min(x.length - 2, found >= 0 ? found : -found - 2));
        double width = x[i + 1] - x[i];
        double chord = (y[i + 1] - y[i]) / width;
        double t = (value - x[i]) / width;
        double square = 3 * chord - 2 * slope[i] - slope[i + 1];
        double cube = slope[i] + slope[i + 1] - 2 * chord;
        return y[i] + width * t * (slope[i] + t * (square + t * cube));
    }
}
