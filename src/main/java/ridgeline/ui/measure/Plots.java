package ridgeline.ui.measure;

import java.util.List;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import ridgeline.base.Words;
import ridgeline.gnss.Offset;
import ridgeline.gnss.Satellite;
import ridgeline.ui.kit.Controls;
import ridgeline.ui.kit.DisplayUnits;

/** The satellites in view, and the scatter of the positions about their mean. */
final class Plots extends HBox {
    private static final double SIZE = 168;
    private static final double RADIUS = SIZE / 2 - 14;

    /** A signal this strong is good for a fix. */
    private static final int STRONG_DB_HZ = 30;

    private final Canvas sky = new Canvas(SIZE, SIZE);
    private final Canvas scatter = new Canvas(SIZE, SIZE);
    private final Label skyCaption = Controls.note("");
    private final Label scatterCaption = Controls.note("");
    private final DisplayUnits units;
    private final Color line;
    private final Color mark;

    Plots(DisplayUnits units, boolean dark) {
        super(16);
        this.units = units;
        line = Color.web(dark ? "#8b949e" : "#6e7781");
        mark = Color.web(dark ? "#58a6ff" : "#0550ae");
        setAlignment(Pos.TOP_CENTER);
        getChildren().addAll(captioned(sky, skyCaption), captioned(scatter, scatterCaption));
        show(List.of(), List.of());
    }

    private static Node captioned(Canvas plot, Label caption) {
        caption.setTextAlignment(TextAlignment.CENTER);
        plot.accessibleTextProperty().bind(caption.textProperty());
        var box = new VBox(2, plot, caption);
        box.setAlignment(Pos.TOP_CENTER);
        box.setPrefWidth(SIZE + 12);
        return box;
    }

    void show(List<Satellite> satellites, List<Offset> offsets) {
        GraphicsContext pen = dial(sky);
        for (Satellite satellite : satellites) {
            double out = RADIUS * (90 - satellite.elevation()) / 90;
            double x = SIZE / 2 + out * Math.sin(Math.toRadians(satellite.azimuth())) - 5;
            double y = SIZE / 2 - out * Math.cos(Math.toRadians(satellite.azimuth())) - 5;
            pen.strokeOval(x, y, 10, 10);
            if (satellite.signalDbHz() >= STRONG_DB_HZ) {
                pen.fillOval(x, y, 10, 10);
            }
        }
        skyCaption.setText(
                satellites.isEmpty()
                        ? "No satellite positions reported"
                        : Words.count(satellites.size(), "satellite") + " in view; filled ones are strong");

        double reachM = Math.ceil(Math.max(
                1, offsets.stream().mapToDouble(Offset::distanceM).max().orElse(0)));
        GraphicsContext dots = dial(scatter);
        offsets.forEach(offset -> dots.fillOval(
                SIZE / 2 + RADIUS * offset.eastM() / reachM - 2,
                SIZE / 2 - RADIUS * offset.northM() / reachM - 2,
                4,
                4));
        scatterCaption.setText("Scatter of the positions; the ring is " + units.length(reachM, units.feet() ? 1 : 0));
    }

    private GraphicsContext dial(Canvas canvas) {
        GraphicsContext pen = canvas.getGraphicsContext2D();
        double middle = SIZE / 2;
        pen.clearRect(0, 0, SIZE, SIZE);
        pen.setStroke(line);
        pen.setFill(line);
        pen.setLineWidth(0.7);
        for (double ring : List.of(RADIUS, RADIUS / 2)) {
            pen.strokeOval(middle - ring, middle - ring, 2 * ring, 2 * ring);
        }
        pen.strokeLine(middle - RADIUS, middle, middle + RADIUS, middle);
        pen.strokeLine(middle, middle - RADIUS, middle, middle + RADIUS);
        pen.setTextAlign(TextAlignment.CENTER);
        pen.setTextBaseline(VPos.TOP);
        pen.fillText("N", middle, -2);
        pen.setStroke(mark);
        pen.setFill(mark);
        pen.setLineWidth(1.5);
        return pen;
    }
}
