package ridgeline.ui.map;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import ridgeline.geo.Fence;
import ridgeline.geo.Position;
import ridgeline.propagation.LossMap;
import ridgeline.propagation.Polarization;
import ridgeline.stations.AffectedStation;
import ridgeline.stations.Outline;
import ridgeline.stations.ProtectedZone;
import ridgeline.ui.kit.DisplayUnits;
import ridgeline.workspace.MapTiles;
import ridgeline.workspace.linking.CoverageBands;

/** What a {@link MapView} shows, and whom it tells. Set or bind these on the JavaFX thread; null means none. */
public final class MapContent {
    /** What a click on the map does. Escape returns to {@link #BROWSE}, as does placing the pin or closing the fence. */
    public enum Mode {
        BROWSE,
        PLACE_PIN,
        DRAW_FENCE
    }

    /**
     * A site among all the others.
     *
     * @param state a few words, such as "may start Friday 14:05"
     */
    public record SiteMark(
            String id,
            String name,
            Position position,
            String state,
            @Nullable Position base) {
        public SiteMark(String id, String name, Position position, String state) {
            this(id, name, position, state, null);
        }
    }

    /**
     * The coverage to draw around the pin, from the mast's height.
     *
     * @param fixed a base's coverage that stays where it is, while the pin is a new customer's
     */
    public record Coverage(
            double rxAglM,
            double radiusM,
            int channel,
            Polarization polarization,
            CoverageBands bands,
            LossMap.@Nullable Question fixed) {
        public LossMap.Question from(Position center, double aglM) {
            return new LossMap.Question(center, aglM, rxAglM, radiusM, channel, polarization);
        }

        public Coverage fixedAt(Position base, double aglM) {
            return new Coverage(rxAglM, radiusM, channel, polarization, bands, from(base, aglM));
        }
    }

    /**
     * A measured position.
     *
     * @param uncertaintyM the radius of 95% confidence
     */
    public record Measured(Position position, double uncertaintyM) {}

    /** One ring of an affected station's protected contour. */
    public record Contour(Outline outline, AffectedStation station) {
        /** Pairs each outline with its station, by call sign and channel. */
        public static List<Contour> of(List<Outline> outlines, List<AffectedStation> stations) {
            return outlines.stream()
                    .flatMap(outline -> stations.stream()
                            .filter(station -> station.callSign().equals(outline.callSign())
                                    && station.channel() == outline.channel())
                            .limit(1)
                            .map(station -> new Contour(outline, station)))
                    .toList();
        }
    }

    /** The HAAT that counts for a mast here. A measurement or the database's figure can part it from the pin's own. */
    public record SiteFigure(Position position, double aglM, double haatM) {}

    /** The highest HAAT in a fence. */
    public record Peak(Position position, double haatM) {}

    /**
     * A geo-fence.
     *
     * @param innerLine the rings of {@link Fence#innerLine} at {@code marginM}
     */
    public record FenceMark(
            Fence fence,
            List<List<Position>> innerLine,
            double marginM,
            @Nullable Peak peak) {}

    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final ObjectProperty<DisplayUnits> units = new SimpleObjectProperty<>(DisplayUnits.METERS_AND_DBM);
    private final DoubleProperty mastAglM = new SimpleDoubleProperty(30);
    private final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.BROWSE);
    private final ObjectProperty<List<SiteMark>> sites = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<@Nullable Position> pin = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable SiteFigure> siteFigure = new SimpleObjectProperty<>();
    private final BooleanProperty pinDraggable = new SimpleBooleanProperty();
    private final ObjectProperty<@Nullable Measured> measured = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Position> registered = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Position> notified = new SimpleObjectProperty<>();
    private final ObjectProperty<List<Contour>> contours = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<ProtectedZone>> zones = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<@Nullable String> selectedCallSign = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Coverage> coverage = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable FenceMark> fence = new SimpleObjectProperty<>();
    private final ObjectProperty<List<Position>> track = new SimpleObjectProperty<>(List.of());
    private final BooleanProperty haatShown = new SimpleBooleanProperty(true);
    private final BooleanProperty radialsShown = new SimpleBooleanProperty(true);
    private final BooleanProperty contoursShown = new SimpleBooleanProperty(true);
    private final BooleanProperty profilesShown = new SimpleBooleanProperty();
    private final BooleanProperty legendShown = new SimpleBooleanProperty(true);
    private final ObjectProperty<MapTiles.@Nullable Style> usgsStyle = new SimpleObjectProperty<>();
    private final ObjectProperty<Consumer<String>> onSiteClicked = new SimpleObjectProperty<>(id -> {});
    private final ObjectProperty<Consumer<Position>> onPinDropped = new SimpleObjectProperty<>(position -> {});
    private final ObjectProperty<Consumer<Fence>> onFenceDrawn = new SimpleObjectProperty<>(drawn -> {});
    private final ObjectProperty<@Nullable Consumer<Position>> onFetchTerrain = new SimpleObjectProperty<>();

    MapContent() {}

    public BooleanProperty dark() {
        return dark;
    }

    public ObjectProperty<DisplayUnits> units() {
        return units;
    }

    /** For the HAAT layer and the live HAAT. NaN, as for a field that cannot be read, shows no HAAT. */
    public DoubleProperty mastAglM() {
        return mastAglM;
    }

    /** The map writes this too, so bind it both ways or not at all. */
    public ObjectProperty<Mode> mode() {
        return mode;
    }

    public ObjectProperty<List<SiteMark>> sites() {
        return sites;
    }

    /** The planned position. The map writes it all through a drag. */
    public ObjectProperty<@Nullable Position> pin() {
        return pin;
    }

    /** The pin shows this while it and the mast are as it says. */
    public ObjectProperty<@Nullable SiteFigure> siteFigure() {
        return siteFigure;
    }

    public BooleanProperty pinDraggable() {
        return pinDraggable;
    }

    public ObjectProperty<@Nullable Measured> measured() {
        return measured;
    }

    /** The center of the 50 m ring. */
    public ObjectProperty<@Nullable Position> registered() {
        return registered;
    }

    /** The center of the 100 m ring. */
    public ObjectProperty<@Nullable Position> notified() {
        return notified;
    }

    /** Set these after the pin and the mast: their distances are shown only while those stay as they then were. */
    public ObjectProperty<List<Contour>> contours() {
        return contours;
    }

    public ObjectProperty<List<ProtectedZone>> zones() {
        return zones;
    }

    /** The map writes this when a contour or its label is clicked. */
    public ObjectProperty<@Nullable String> selectedCallSign() {
        return selectedCallSign;
    }

    /** While it shows, the HAAT layer does not. */
    public ObjectProperty<@Nullable Coverage> coverage() {
        return coverage;
    }

    public ObjectProperty<@Nullable FenceMark> fence() {
        return fence;
    }

    /** A vehicle's positions, oldest first. The vehicle is drawn at the last. */
    public ObjectProperty<List<Position>> track() {
        return track;
    }

    /** The installer's layer switches write this and the next five. */
    public BooleanProperty haatShown() {
        return haatShown;
    }

    public BooleanProperty radialsShown() {
        return radialsShown;
    }

    public BooleanProperty contoursShown() {
        return contoursShown;
    }

    public BooleanProperty profilesShown() {
        return profilesShown;
    }

    public BooleanProperty legendShown() {
        return legendShown;
    }

    /** The USGS tiles to draw over the relief. A practice workspace draws none. */
    public ObjectProperty<MapTiles.@Nullable Style> usgsStyle() {
        return usgsStyle;
    }

    /** Given the site's id. */
    public ObjectProperty<Consumer<String>> onSiteClicked() {
        return onSiteClicked;
    }

    /** Called when the installer has placed the pin or ended a drag. */
    public ObjectProperty<Consumer<Position>> onPinDropped() {
        return onPinDropped;
    }

    public ObjectProperty<Consumer<Fence>> onFenceDrawn() {
        return onFenceDrawn;
    }

    /** Given the position whose terrain is wanted; call {@link MapView#terrainChanged} afterward. Null hides the button. */
    public ObjectProperty<@Nullable Consumer<Position>> onFetchTerrain() {
        return onFetchTerrain;
    }

    /** Everything that changes the picture. */
    List<ObservableValue<?>> drawn() {
        return List.of(
                dark,
                units,
                mastAglM,
                mode,
                sites,
                pin,
                siteFigure,
                pinDraggable,
                measured,
                registered,
                notified,
                contours,
                zones,
                coverage,
                selectedCallSign,
                fence,
                track,
                haatShown,
                radialsShown,
                contoursShown,
                profilesShown,
                legendShown,
                usgsStyle,
                onFetchTerrain);
    }
}
