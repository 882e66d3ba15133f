package ridgeline.terrain;

import ridgeline.base.Words;
import ridgeline.geo.Bounds;
import ridgeline.geo.Position;

/**
 * Evenly spaced posts of latitude and longitude, north row first. Each post is the center of its cell.
 *
 * @param north the latitude of the first row, in degrees like the rest
 * @param west the longitude of the first column
 */
public record Grid(double north, double west, double latitudeStep, double longitudeStep, int rows, int columns) {
    /** The share of a step within which a position is taken to be on a post. */
    static final double ON_POST = 1e-6;

    /** The grid whose cells fill these bounds exactly, as the pixels of a picture do. */
    public static Grid filling(Bounds bounds, int columns, int rows) {
        double latitudeStep = (bounds.north() - bounds.south()) / rows;
        double longitudeStep = (bounds.east() - bounds.west()) / columns;
        return new Grid(
                bounds.north() - latitudeStep / 2,
                bounds.west() + longitudeStep / 2,
                latitudeStep,
                longitudeStep,
                rows,
                columns);
    }

    public double latitude(int row) {
        return north - row * latitudeStep;
    }

    public double longitude(int column) {
        return west + column * longitudeStep;
    }

    public Position position(int row, int column) {
        return new Position(latitude(row), Math.IEEEremainder(longitude(column), 360));
    }

    /** Whether the two, were they endless, would be one grid. */
    boolean sharesPostsWith(Grid other) {
        return latitudeStep == other.latitudeStep
                && longitudeStep == other.longitudeStep
                && Math.abs(Math.IEEEremainder(row(other.north), 1)) < ON_POST
                && Math.abs(Math.IEEEremainder(column(other.west), 1)) < ON_POST;
    }

    /** From the first post to the last. */
    public Bounds bounds() {
        return new Bounds(latitude(rows - 1), west, north, longitude(columns - 1));
    }

    public long cells() {
        return (long) rows * columns;
    }

    /** "3 arc-seconds", "1/3 arc-second". */
    public String resolution() {
        double seconds = latitudeStep * 3600;
        long parts = Math.round(1 / seconds);
        if (parts > 1 && Math.abs(parts * seconds - 1) < 1e-3) {
            return "1/" + parts + " arc-second";
        }
        return Words.number(seconds) + (seconds < 1.005 ? " arc-second" : " arc-seconds");
    }

    /** A block of this grid's posts, which may reach beyond it. */
    Grid block(int firstRow, int firstColumn, int blockRows, int blockColumns) {
        return new Grid(
                latitude(firstRow), longitude(firstColumn), latitudeStep, longitudeStep, blockRows, blockColumns);
    }

    /** The posts in these bounds, were this grid endless. There may be none. */
    Grid within(Bounds area) {
        int firstRow = (int) Math.ceil(row(area.north()) - ON_POST);
        int firstColumn = (int) Math.ceil(column(area.west()) - ON_POST);
        return block(
                firstRow,
                firstColumn,
                (int) Math.floor(row(area.south()) + ON_POST) - firstRow + 1,
                (int) Math.floor(column(area.east()) + ON_POST) - firstColumn + 1);
    }

    double row(double latitude) {
        return (north - latitude) / latitudeStep;
    }

    double column(double longitude) {
        return (longitude - west) / longitudeStep;
    }
}
