package ridgeline.terrain;

/** Turns what a file holds into heights that can be believed. */
final class Cleaning {
    private final Grid grid;

    Cleaning(Grid grid) {
        this.grid = grid;
    }

    void apply(int row, float[] heightsM) {
        for (int column = 0; column < grid.columns(); column++) {
            if (!(heightsM[column] <= 9000 && heightsM[column] >= -11_000)) {
                heightsM[column] = Float.NaN;
            } else if (heightsM[column] < 0 && grid.latitude(row) < 90) {
                heightsM[column] = 0;
            }
        }
    }
}
