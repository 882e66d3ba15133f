package ridgeline.ui.map;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import ridgeline.base.Problem;
import ridgeline.geo.Bounds;
import ridgeline.geo.Position;
import ridgeline.terrain.Terrain;
import ridgeline.workspace.Workspace;
import ridgeline.workspace.linking.CoverageMaps;

/** The map, with its own controls. Use it on the JavaFX thread. */
public final class MapView extends Region {
    /** While the pin is dragged, a frame waits this many pulses for its HAAT rather than flicker without it. */
    private static final int MAX_WAITS = 2;

    private final Workspace workspace;
    private final boolean practice;
    private final MapContent content = new MapContent();
    private final Background background = new Background();
    private final Camera camera = new Camera(this::redraw);
    private final MapSurface sheet = new MapSurface(camera, this::redraw);
    private final FenceDraft draft = new FenceDraft(content, this::redraw);
    private final Legend legend = new Legend(content);
    private final ProfileChart chart = new ProfileChart(content);
    private final Label credits = new Label();
    private final BorderPane root = new BorderPane(sheet);
    private final Backdrop backdrop;
    private final Note note;
    private final ReadOut readOut;
    private final Lookup<PinFigures.Mast, PinFigures> figures;
    private final Lookup<Integer, TerrainExtent> coverage;
    private final CoverageOverlay served;
    private final List<Overlay> overlays;
    private final AnimationTimer pulse = new AnimationTimer() {
        @Override
        public void handle(long now) {
            if (!figures.busy() || waits++ >= MAX_WAITS) {
                draw();
            }
        }
    };
    private @Nullable Frame frame;
    private int terrainEdition;
    private int waits;
    private boolean dirty;
    private boolean disposed;

    public MapView(Workspace workspace) {
        this.workspace = workspace;
        practice = workspace.home().practice();
        backdrop = new Backdrop(workspace, content, background, this::redraw);
        note = new Note(content, backdrop, draft, this::redraw, practice);
        readOut = new ReadOut(content, camera, background, workspace.terrain()::terrain);
        figures = new Lookup<>(
                background, mast -> PinFigures.of(workspace.terrain().terrain(), mast), this::redraw);
        coverage = new Lookup<>(background, edition -> findTerrain(), this::useTerrain);
        var keys = new MapKeys(content, camera, draft);
        var search = new SearchBox(content, camera, sheet.canvas, background, practice);
        served = new CoverageOverlay(new CoverageMaps(workspace.terrain()), background, this::redraw);
        overlays = List.of(
                served,
                new ContourOverlay(content),
                new ZoneOverlay(),
                new FenceOverlay(),
                new RadialOverlay(),
                new SiteOverlay(),
                search,
                new PositionOverlay(),
                draft,
                new PinOverlay(this::figures),
                keys,
                new ScaleBar(),
                new PlaceOverlay(background, () -> !practice && !backdrop.named(), this::redraw));

        sheet.hold(search, new MapButtons(content, camera, practice), legend, note);
        root.setBottom(new VBox(chart, strip()));
        root.getBottom().getStyleClass().add("map-foot");
        getChildren().add(root);
        getStyleClass().add("map-view");
        getStylesheets()
                .add(Objects.requireNonNull(MapView.class.getResource("map.css"))
                        .toExternalForm());
        setMinSize(420, 420);
        setPrefSize(740, 690);
        listen(keys);
        terrainChanged();
    }

    public MapContent content() {
        return content;
    }

    /** Centers on a position, close enough to see its radials whole. */
    public void show(Position position) {
        camera.show(position);
    }

    /** Zooms to hold these bounds. */
    public void fit(Bounds bounds) {
        camera.fit(bounds);
    }

    /** Zooms to the pin, the measured position and the rings, if there are any. */
    public void showCloseUp() {
        camera.showCloseUp(content);
    }

    /** Zooms to the pin with its contours, the fence and the track; failing those, to every site. */
    public void showEverything() {
        camera.showEverything(content);
    }

    /** Where a position is on the screen, for a robot to click. */
    public Point2D onScreen(Position position) {
        return sheet.canvas.localToScreen(camera.view().point(position));
    }

    /** Draws again from the terrain that is on disk now. */
    public void terrainChanged() {
        terrainEdition++;
        figures.forget();
        served.forget();
        useTerrain();
    }

    /** Whether everything asked for so far has been worked out and drawn. */
    public boolean settled() {
        return background.idle() && !dirty && (getScene() == null || !isNeedsLayout());
    }

    /** Ends the background threads and frees the tiles. */
    public void dispose() {
        disposed = true;
        dirty = false;
        pulse.stop();
        background.close();
        backdrop.clear();
    }

    Viewport viewport() {
        return camera.view();
    }

    /** The labels of the last frame. */
    List<MapLabels.Placed> labels() {
        return frame == null ? List.of() : frame.labels.placed();
    }

    @Override
    protected void layoutChildren() {
        root.resizeRelocate(0, 0, getWidth(), getHeight());
    }

    private Node strip() {
        var profiles = new ToggleButton("Profiles", new FontIcon(Feather.ACTIVITY));
        profiles.setId("map-profiles-toggle");
        profiles.setTooltip(new Tooltip("The terrain along the eight radials"));
        profiles.setMinWidth(USE_PREF_SIZE);
        profiles.selectedProperty().bindBidirectional(content.profilesShown());
        credits.setId("map-credits");
        credits.getStyleClass().add("map-muted");
        var lines = new VBox(readOut, credits);
        lines.setMinWidth(0);
        HBox.setHgrow(lines, Priority.ALWAYS);
        var strip = new HBox(lines, profiles);
        strip.getStyleClass().add("map-strip");
        return strip;
    }

    private void listen(MapKeys keys) {
        Canvas canvas = sheet.canvas;
        new Gestures(canvas, content, camera, draft, point -> Optional.ofNullable(frame)
                        .flatMap(drawn -> drawn.actionAt(point)))
                .listen();
        canvas.setOnKeyPressed(keys::press);
        canvas.setOnKeyTyped(keys::type);
        canvas.addEventHandler(
                MouseEvent.ANY,
                event -> readOut.follow(
                        canvas.isHover() && event.getEventType() != MouseEvent.MOUSE_EXITED
                                ? new Point2D(event.getX(), event.getY())
                                : null));
        content.drawn()
                .forEach(value -> value.addListener((property, before, now) -> {
                    figures();
                    redraw();
                }));
        content.dark()
                .addListener(
                        (property, before, dark) -> pseudoClassStateChanged(PseudoClass.getPseudoClass("dark"), dark));
        content.mode().addListener((property, before, mode) -> {
            if (mode != MapContent.Mode.BROWSE) {
                canvas.requestFocus();
            }
        });
        content.selectedCallSign().addListener((property, before, now) -> revealSelected());
    }

    /** A station chosen in a table may be far outside the view. */
    private void revealSelected() {
        Viewport view = camera.view();
        ContourOverlay.nearestSelected(content)
                .filter(edge -> !view.shows(view.point(edge)))
                .flatMap(edge -> Extents.of(Stream.concat(
                        Extents.around(edge, Terrain.REACH_M),
                        Extents.around(content.pin().get(), Terrain.REACH_M))))
                .ifPresent(camera::fit);
    }

    /** A folder that cannot be listed has no terrain to draw; the pin's note gives the reason. */
    private TerrainExtent findTerrain() {
        try {
            return new TerrainExtent(workspace.terrain().list());
        } catch (Problem unreadable) {
            return new TerrainExtent(List.of());
        }
    }

    private void useTerrain() {
        coverage.get(terrainEdition).ifPresent(found -> {
            backdrop.use(found);
            readOut.forget();
            if (practice) {
                found.heart().ifPresent(camera::setHome);
            }
        });
        redraw();
    }

    private Optional<PinFigures> figures() {
        return PinFigures.Mast.of(content).flatMap(mast -> figures.get(mast)
                .map(found -> found.with(content.siteFigure().get(), mast)));
    }

    private void redraw() {
        if (!dirty && !disposed) {
            dirty = true;
            pulse.start();
        }
    }

    /** Draws a frame now. */
    void draw() {
        pulse.stop();
        dirty = false;
        waits = 0;
        Viewport view = camera.view();
        if (sheet.canvas.getWidth() == 0 || sheet.canvas.getHeight() == 0) {
            return;
        }
        var next = new Frame(sheet.canvas.getGraphicsContext2D(), view, content);
        next.g.setFill(Palette.color(next.palette.land().blank()));
        next.g.fillRect(0, 0, view.width(), view.height());
        backdrop.draw(next.g, view);
        sheet.covered().forEach(next.labels::avoid);
        overlays.forEach(overlay -> overlay.draw(next));
        next.labels.draw();
        frame = next;

        Optional<PinFigures> atPin = figures();
        legend.refresh(view);
        note.refresh(view, atPin);
        chart.refresh(atPin, view.width());
        readOut.refresh();
        credits.setText(backdrop.credits(view));
        sheet.canvas.setAccessibleText("Map"
                + atPin.map(found -> ". At the pin, " + found.caption(next.units))
                        .orElse(""));
    }
}
