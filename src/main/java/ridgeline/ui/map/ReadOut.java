package ridgeline.ui.map;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Words;
import ridgeline.geo.Position;
import ridgeline.terrain.Terrain;
import ridgeline.ui.kit.DisplayUnits;

/** The position, ground and HAAT under the cursor, or at the middle of the view when the cursor is elsewhere. */
final class ReadOut extends Label {
    private record Heights(OptionalDouble groundM, OptionalDouble averageTerrainM) {}

    private final MapContent content;
    private final Camera camera;
    private final Lookup<Position, Heights> heights;
    private @Nullable Point2D cursor;

    ReadOut(MapContent content, Camera camera, Background background, Supplier<Terrain> terrain) {
        this.content = content;
        this.camera = camera;
        heights = new Lookup<>(
                background,
                at -> new Heights(terrain.get().groundM(at), terrain.get().averageTerrainM(at)),
                this::refresh);
        setId("map-read-out");
    }

    void follow(@Nullable Point2D point) {
        cursor = point;
        // The old text stays for the millisecond that the new takes: its position and heights belong together.
        refresh();
    }

    void forget() {
        heights.forget();
    }

    void refresh() {
        Position at = cursor == null ? camera.view().center() : camera.view().position(cursor.getX(), cursor.getY());
        heights.get(at).ifPresent(found -> setText(describe(at, found)));
    }

    private String describe(Position at, Heights found) {
        DisplayUnits units = content.units().get();
        String position = (cursor == null ? "Map center " : "") + Words.fixed(at.latitude(), 5) + ", "
                + Words.fixed(at.longitude(), 5);
        if (found.groundM().isEmpty()) {
            return position + " · no terrain";
        }
        double groundM = found.groundM().getAsDouble();
        double haatM =
                groundM + content.mastAglM().get() - found.averageTerrainM().orElse(Double.NaN);
        return position + " · ground " + units.length(groundM) + " · HAAT "
                + (Double.isFinite(haatM) ? "about " + units.length(haatM) : "unknown");
    }
}
