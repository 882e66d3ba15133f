package ridgeline.terrain;

/** A height in metres at each post of a grid; NaN where it is not known. */
public final class Surface {
    private final Grid grid;
    private final float[][] heightsM;

    Surface(Grid grid, float[][] heightsM) {
        this.grid = grid;
        this.heightsM = heightsM;
    }

    public Grid grid() {
        return grid;
    }

    public float at(int row, int column) {
        return heightsM[row][column];
    }

    /** Bilinear between the posts; NaN outside them. */
    public double interpolate(double latitude, double longitude) {
        double row = grid.row(latitude);
        double column = grid.column(longitude);
        int top = (int) Math.floor(row + Grid.ON_POST);
        int left = (int) Math.floor(column + Grid.ON_POST);
        int bottom = row - top > Grid.ON_POST ? top + 1 : top;
        int right = column - left > Grid.ON_POST ? left + 1 : left;
        if (top < 0 || left < 0 || bottom >= grid.rows() || right >= grid.columns()) {
            return Double.NaN;
        }
        return Tile.blend(at(top, left), at(top, right), at(bottom, left), at(bottom, right), row - top, column - left);
    }
}
