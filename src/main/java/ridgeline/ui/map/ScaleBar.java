package ridgeline.ui.map;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VPos;
import ridgeline.base.Words;
import ridgeline.ui.kit.DisplayUnits;

/** The scale at the middle of the view, drawn in its lower right corner. */
final class ScaleBar implements Overlay {
    private static final double MAX_PX = 120;

    /** A round length, and its name. */
    record Length(double meters, String text) {
        static Length atMost(double meters, DisplayUnits units) {
            double largeM = units.feet() ? DisplayUnits.METERS_PER_MILE : 1000;
            double unitM = meters >= largeM ? largeM : 1 / units.fromMeters(1);
            double power = Math.pow(10, Math.floor(Math.log10(meters / unitM)));
            double leading = meters / unitM / power;
            double count = power * (leading >= 5 ? 5 : leading >= 2 ? 2 : 1);
            String large = units.feet() ? "mi" : "km";
            return new Length(
                    count * unitM, Words.number(count) + " " + (meters >= largeM ? large : units.lengthUnit()));
        }
    }

    @Override
    public void draw(Frame frame) {
        Length length = Length.atMost(MAX_PX * frame.view.metersPerPx(), frame.units);
        double width = Math.rint(length.meters() / frame.view.metersPerPx());
        var right = new Point2D(frame.view.width() - 17, frame.view.height() - 16);
        Point2D left = right.subtract(width, 0);
        frame.g.setFill(Palette.faint(frame.palette.paper(), 0.9));
        frame.g.fillRoundRect(left.getX() - 7, left.getY() - 21, width + 14, 27, 10, 10);
        frame.plainLine(List.of(left.subtract(0, 7), left, right, right.subtract(0, 7)), frame.palette.ink(), 2);
        frame.g.setTextBaseline(VPos.CENTER);
        double x = Math.rint(left.getX() + (width - MapLabels.width(length.text(), MapLabels.PLAIN)) / 2);
        frame.g.setFont(MapLabels.PLAIN);
        frame.g.setFill(frame.palette.ink());
        frame.g.fillText(length.text(), x, left.getY() - 11);
        frame.labels.avoid(new Rectangle2D(left.getX() - 6, left.getY() - 24, width + 20, 36));
    }
}
