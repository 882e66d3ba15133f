package ridgeline.ui.map;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VPos;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import ridgeline.terrain.Haat;
import ridgeline.terrain.Profile;
import ridgeline.terrain.Terrain;
import ridgeline.ui.kit.DisplayUnits;
import ridgeline.ui.kit.Fonts;

/** The ground along each of the eight radials, to one scale, against the antenna and the radial's average. */
final class ProfileChart extends Region {
    private static final double HEIGHT_PX = 216;
    private static final int COLUMNS = 4;
    private static final double LEFT_PX = 62;
    private static final double TOP_PX = 40;
    private static final double GAP_PX = 10;
    private static final double TITLE_PX = 21;
    private static final double ROOMY_PX = 125;
    private static final Font SMALL = Fonts.plain(11);

    private record Shown(
            Optional<PinFigures> figures, boolean pinned, DisplayUnits units, Palette palette, double width) {}

    /** One radial's box, and the heights at its bottom and top. */
    private record Plot(Rectangle2D box, double lowM, double highM) {
        double x(double distanceM) {
            return box.getMinX() + box.getWidth() * distanceM / Terrain.REACH_M;
        }

        double y(double heightM) {
            return box.getMaxY() - 3 - (box.getHeight() - 6) * (heightM - lowM) / Math.max(1, highM - lowM);
        }
    }

    private final MapContent content;
    private final Canvas canvas = new Canvas(0, HEIGHT_PX);
    private final GraphicsContext g = canvas.getGraphicsContext2D();
    private @Nullable Shown shown;

    ProfileChart(MapContent content) {
        this.content = content;
        setId("map-profiles");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setMinSize(0, HEIGHT_PX);
        setPrefSize(0, HEIGHT_PX);
        canvas.setManaged(false);
        getChildren().add(canvas);
        visibleProperty().bind(content.profilesShown());
        managedProperty().bind(content.profilesShown());
    }

    void refresh(Optional<PinFigures> figures, double width) {
        var now = new Shown(
                figures,
                content.pin().get() != null,
                content.units().get(),
                Palette.of(content.dark().get()),
                width);
        if (!isVisible() || now.equals(shown)) {
            return;
        }
        shown = now;
        canvas.setWidth(width);
        g.clearRect(0, 0, width, HEIGHT_PX);
        g.setTextBaseline(VPos.CENTER);
        Haat haat = figures.map(PinFigures::haat).orElse(null);
        if (haat == null) {
            String why = now.pinned()
                    ? figures.map(found -> found.caption(now.units())).orElse("HAAT …")
                    : "Place the pin to see the terrain along its radials.";
            write(why, width / 2, HEIGHT_PX / 2, MapLabels.PLAIN, now.palette().muted(), TextAlignment.CENTER);
            setAccessibleText(why);
        } else {
            draw(now, haat, figures.orElseThrow().profiles());
        }
    }

    private void draw(Shown now, Haat haat, List<Profile> profiles) {
        DisplayUnits units = now.units();
        Palette palette = now.palette();
        String sum = "Antenna " + units.length(haat.antennaAmslM(), units.feet() ? 0 : 1) + " − average terrain "
                + units.length(haat.averageTerrainM(), units.feet() ? 0 : 1) + " = " + units.haat(haat.haatM())
                + " at the pin";
        String water =
                haat.decidingM() > haat.haatM() ? " (" + units.haat(haat.decidingM()) + " over US land only)" : "";
        write(sum + water, GAP_PX, 15, MapLabels.BOLD, palette.ink(), TextAlignment.LEFT);
        double x = key(GAP_PX, "antenna", palette.site(), palette);
        x = key(
                x,
                "radial's average, " + units.distance(RadialOverlay.COUNTED_FROM_M) + " to "
                        + units.distance(Terrain.REACH_M) + " out",
                palette.ink(),
                palette,
                4,
                3);
        write("Heights above sea level", x, 33, SMALL, palette.muted(), TextAlignment.LEFT);

        DoubleSummaryStatistics heightsM = profiles.stream()
                .flatMap(profile -> profile.points().stream())
                .mapToDouble(Profile.Point::groundM)
                .filter(Double::isFinite)
                .summaryStatistics();
        heightsM.accept(haat.antennaAmslM());
        double width = Math.max(GAP_PX + 1, Math.floor((now.width() - LEFT_PX) / COLUMNS));
        double height = (HEIGHT_PX - TOP_PX - 6) / 2;
        var spoken = new StringJoiner("; ", sum + water + ". Average terrain by radial: ", ".");
        for (int radial = 0; radial < profiles.size(); radial++) {
            int row = radial / COLUMNS;
            var box = new Rectangle2D(
                    LEFT_PX + radial % COLUMNS * width,
                    TOP_PX + row * height + TITLE_PX,
                    width - GAP_PX,
                    height - TITLE_PX);
            var plot = new Plot(box, heightsM.getMin(), heightsM.getMax());
            double averageM = haat.radials().get(radial).averageTerrainM();
            drawGround(plot, profiles.get(radial), palette);
            level(plot.x(RadialOverlay.COUNTED_FROM_M), box.getMaxX(), plot.y(averageM), palette.ink(), 4, 3);
            level(box.getMinX(), box.getMaxX(), plot.y(haat.antennaAmslM()), palette.site());
            String point = RadialOverlay.POINTS.get(radial);
            write(
                    box.getWidth() < ROOMY_PX
                            ? point
                            : point + " " + profiles.get(radial).azimuth() + "°",
                    box.getMinX(),
                    box.getMinY() - 8,
                    MapLabels.BOLD,
                    palette.ink(),
                    TextAlignment.LEFT);
            write(units.length(averageM), box.getMaxX(), box.getMinY() - 8, SMALL, palette.ink(), TextAlignment.RIGHT);
            spoken.add(point + " " + units.length(averageM));
            if (radial % COLUMNS == 0) {
                write(
                        units.length(plot.highM()),
                        LEFT_PX - 5,
                        box.getMinY() + 5,
                        SMALL,
                        palette.muted(),
                        TextAlignment.RIGHT);
                write(
                        units.length(plot.lowM()),
                        LEFT_PX - 5,
                        box.getMaxY() - 5,
                        SMALL,
                        palette.muted(),
                        TextAlignment.RIGHT);
            }
        }
        setAccessibleText(spoken.toString());
    }

    /** A void is a gap, and the part that does not count is paler. */
    private void drawGround(Plot plot, Profile profile, Palette palette) {
        Rectangle2D box = plot.box();
        g.setFill(Palette.faint(palette.muted(), 0.09));
        g.fillRect(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
        for (boolean counted : List.of(false, true)) {
            g.beginPath();
            for (int end = 1; end < profile.points().size(); end++) {
                Profile.Point from = profile.points().get(end - 1);
                Profile.Point to = profile.points().get(end);
                if (Double.isFinite(from.groundM() + to.groundM())
                        && counted == (from.distanceM() >= RadialOverlay.COUNTED_FROM_M)) {
                    g.moveTo(plot.x(from.distanceM()), box.getMaxY());
                    g.lineTo(plot.x(from.distanceM()), plot.y(from.groundM()));
                    g.lineTo(plot.x(to.distanceM()), plot.y(to.groundM()));
                    g.lineTo(plot.x(to.distanceM()), box.getMaxY());
                }
            }
            g.setFill(Palette.faint(palette.measured().interpolate(palette.muted(), 0.55), counted ? 0.55 : 0.22));
            g.fill();
        }
    }

    /** Draws one entry of the key, and returns where the next starts. */
    private double key(double x, String text, Color color, Palette palette, double... dashes) {
        level(x, x + 18, 33, color, dashes);
        write(text, x + 23, 33, SMALL, palette.muted(), TextAlignment.LEFT);
        return x + 41 + MapLabels.width(text, SMALL);
    }

    private void level(double fromX, double toX, double y, Color color, double... dashes) {
        g.setStroke(color);
        g.setLineWidth(1.5);
        g.setLineCap(StrokeLineCap.BUTT);
        g.setLineDashes(dashes);
        g.strokeLine(fromX, Math.rint(y) + 0.25, toX, Math.rint(y) + 0.25);
    }

    private void write(String text, double x, double y, Font font, Color color, TextAlignment alignment) {
        g.setFont(font);
        g.setFill(color);
        g.setTextAlign(alignment);
        g.fillText(text, x, y);
    }
}
