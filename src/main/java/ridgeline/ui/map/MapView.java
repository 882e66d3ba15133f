package ridgeline.ui.map;

import javafx.scene.layout.Region;
import ridgeline.geo.Bounds;
import ridgeline.geo.Position;
import ridgeline.workspace.Workspace;

/** The map, with its own controls. Use it on the JavaFX thread. */
public final class MapView extends Region {
    private final MapContent content = new MapContent();

    public MapView(Workspace workspace) {}

    public MapContent content() {
        return content;
    }

    /** Centres on a position, close enough to see its radials whole. */
    public void show(Position position) {}

    /** Zooms to hold these bounds. */
    public void fit(Bounds bounds) {}

    /** Draws again from the terrain that is on disk now. */
    public void terrainChanged() {}

    /** Whether everything asked for so far has been worked out and drawn. */
    public boolean settled() {
        return true;
    }

    /** Ends the background threads and frees the tiles. */
    public void dispose() {}
}
