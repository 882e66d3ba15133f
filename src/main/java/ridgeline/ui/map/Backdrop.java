package ridgeline.ui.map;

import java.util.ArrayList;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.canvas.GraphicsContext;
import org.jspecify.annotations.Nullable;
import ridgeline.geo.BaseMap;
import ridgeline.geo.Bounds;
import ridgeline.terrain.Terrain;
import ridgeline.workspace.MapTiles;
import ridgeline.workspace.Workspace;

/** The tiled layers under the overlays: relief, then the USGS's tiles, then HAAT. */
final class Backdrop {
    private static final long MEGABYTE = 1 << 20;
    private static final int THREADS =
            Math.max(1, Math.min(3, Runtime.getRuntime().availableProcessors() / 2));

    private final Workspace workspace;
    private final MapContent content;
    private final MapTiles usgsTiles;
    private final TileLayer relief;
    private final TileLayer usgs;
    private final TileLayer haat;
    private final boolean practice;
    private @Nullable TerrainExtent coverage;

    Backdrop(Workspace workspace, MapContent content, Background background, Runnable redraw) {
        this.workspace = workspace;
        this.content = content;
        practice = workspace.home().practice();
        usgsTiles = new MapTiles(workspace.home());
        relief = new TileLayer(background, THREADS, Viewport.MIN_STEP, 32 * MEGABYTE, redraw);
        usgs = new TileLayer(background, 4, Viewport.MIN_STEP, 24 * MEGABYTE, redraw);
        haat = new TileLayer(background, THREADS, HaatTile.MIN_STEP, 40 * MEGABYTE, redraw);
        content.dark().addListener((property, before, now) -> repaintRelief());
        content.usgsStyle().addListener((property, before, now) -> retryUsgs());
    }

    void use(TerrainExtent found) {
        coverage = found;
        repaintRelief();
        Terrain terrain = workspace.terrain().terrain();
        haat.paintWith(key -> new HaatTile(terrain, found, key, content.mastAglM()::get));
    }

    private void repaintRelief() {
        if (coverage != null) {
            Palette.Land colors = Palette.of(content.dark().get()).land();
            relief.paintWith(new ReliefTiles(workspace.terrain().terrain(), coverage, colors, practice)::paint);
        }
    }

    void retryUsgs() {
        usgsTiles.retry();
        usgs.paintWith(null);
        style().ifPresent(style -> usgs.paintWith(new UsgsTiles(usgsTiles, style)::paint));
    }

    /** Real maps would only mislead over invented land. */
    private Optional<MapTiles.Style> style() {
        return practice
                ? Optional.empty()
                : Optional.ofNullable(content.usgsStyle().get());
    }

    void draw(GraphicsContext g, Viewport view) {
        g.setImageSmoothing(false);
        relief.draw(g, view);
        usgs.draw(g, view);
        if (content.haatShown().get()
                && content.coverage().get() == null
                && Double.isFinite(content.mastAglM().get())) {
            haat.draw(g, view);
        } else {
            haat.hide();
        }
    }

    /** Whether the USGS's own map shows, with its own place names. */
    boolean named() {
        return style().equals(Optional.of(MapTiles.Style.TOPO)) && usgsTrouble().isEmpty();
    }

    Optional<String> usgsTrouble() {
        return usgs.trouble();
    }

    Optional<String> terrainTrouble() {
        return relief.trouble().or(haat::trouble);
    }

    boolean lacksTerrain(Bounds area) {
        return coverage != null && !coverage.touches(area);
    }

    String credits(Viewport view) {
        if (practice) {
            return "Practice world: invented land";
        }
        var credits = new ArrayList<String>();
        style().ifPresent(style -> credits.add(MapTiles.CREDIT));
        credits.add(BaseMap.CREDIT);
        if (coverage != null && coverage.touches(view.bounds())) {
            credits.add("Terrain: " + String.join(", ", coverage.sources(view.bounds())));
        }
        return String.join(" · ", credits);
    }

    void clear() {
        Stream.of(relief, usgs, haat).forEach(layer -> layer.paintWith(null));
    }
}
