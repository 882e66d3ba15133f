package ridgeline.ui.map;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.ImageView;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import ridgeline.base.Words;
import ridgeline.ui.kit.DisplayUnits;

/** Explains the HAAT layer's colors and the radials. It folds down to its heading. */
final class Legend extends VBox {
    private static final int SWATCH_WIDTH = 22;
    private static final int SWATCH_HEIGHT = 13;

    private record State(DisplayUnits units, boolean dark, boolean banded, boolean radials, boolean contours) {}

    private final MapContent content;
    private final ToggleButton heading = new ToggleButton();
    private final FontIcon chevron = new FontIcon(Feather.CHEVRON_DOWN);
    private final GridPane rows = new GridPane();
    private @Nullable State shown;

    Legend(MapContent content) {
        this.content = content;

        heading.setId("map-legend");

        heading.setAccessibleHelp("Folds or unfolds the legend");
        heading.selectedProperty().bindBidirectional(content.legendShown());
        heading.selectedProperty().addListener((property, before, open) -> chevron.setRotate(open ? 0 : 180));
        rows.getStyleClass().add("map-legend-rows");
        getStyleClass().addAll("map-card", "map-legend");
        getChildren().addAll(heading, rows);
    }

    void refresh(Viewport view) {
        DisplayUnits units = content.units().get();
        double aglM = content.mastAglM().get();
        boolean wanted = content.haatShown().get() && content.coverage().get() == null;
        var state = new State(
                units,
                content.dark().get(),
                wanted && Double.isFinite(aglM) && view.step() >= HaatTile.MIN_STEP,
                RadialOverlay.shown(content, view),
                content.contoursShown().get() && !content.contours().get().isEmpty());
        if (state.banded()) {
            heading.setText("HAAT forecast, " + Words.number(Words.round(units.fromMeters(aglM), 1)) + " "
                    + units.lengthUnit() + " mast");
        } else if (wanted) {
            heading.setText(Double.isFinite(aglM) ? "Zoom in to see HAAT" : "HAAT needs a mast height");
        } else {
            heading.setText("Legend");
        }
        boolean any = state.banded() || state.radials() || state.contours();
        setVisible(wanted || any);
        heading.setGraphic(any ? chevron : null);
        MapButtons.show(rows, any && heading.isSelected());
        if (!state.equals(shown)) {
            shown = state;
            fill(state);
        }
    }

    private void fill(State state) {
        Palette palette = Palette.of(state.dark());
        rows.getChildren().clear();
        if (state.banded()) {
            for (HaatBand band : HaatBand.values()) {
                rows.addRow(
                        rows.getRowCount(),
                        swatch(band, palette),
                        new Label(band.range(state.units())),
                        muted(band.meaning()));
            }
        }
        if (state.radials()) {
            var line = new Rectangle(SWATCH_WIDTH, 1.5, palette.ink());
            rows.addRow(rows.getRowCount(), line, new Label("radial"), muted("terrain averaged"));
        }
        if (state.contours()) {
            var line = new Rectangle(SWATCH_WIDTH, 2, palette.contour());
            rows.addRow(rows.getRowCount(), line, new Label("contour"), muted("TV is protected"));
        }
    }

    private static Label muted(String text) {
        var label = new Label(text);
        label.getStyleClass().add("map-muted");
        return label;
    }

    /** The band as it looks on level ground. */
    private static Node swatch(HaatBand band, Palette palette) {
        var image = new WritableImage(SWATCH_WIDTH, SWATCH_HEIGHT);
        int ground = band == HaatBand.UNKNOWN
                ? palette.land().blank()
                : TilePixels.mix(palette.land().low(), palette.land().high(), 0.6);
        for (int y = 0; y < SWATCH_HEIGHT; y++) {
            for (int x = 0; x < SWATCH_WIDTH; x++) {
                boolean rim = x == 0 || y == 0 || x == SWATCH_WIDTH - 1 || y == SWATCH_HEIGHT - 1;
                int over = rim ? band.rimArgb() : band.argb(x, y);
                image.getPixelWriter()
                        .setArgb(x, y, 0xff000000 | (over + TilePixels.mix(ground, 0, (over >>> 24) / 255.0)));
            }
        }
        return new ImageView(image);
    }
}
