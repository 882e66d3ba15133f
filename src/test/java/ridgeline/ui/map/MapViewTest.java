package ridgeline.ui.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.ScrollEvent;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.robot.Motion;
import ridgeline.base.Network;
import ridgeline.geo.Fence;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.rules.Relation;
import ridgeline.stations.AffectedStation;
import ridgeline.stations.ContourKind;
import ridgeline.stations.Outline;
import ridgeline.testing.Fx;
import ridgeline.testing.Tiles;
import ridgeline.ui.kit.DisplayUnits;
import ridgeline.workspace.Home;
import ridgeline.workspace.Workspace;

/** The map over a plain at 1,000 m with a mesa at 1,300 m, so that a 30 m mast has a HAAT of 30 m or 330 m. */
class MapViewTest {
    private static final Position MESA = new Position(39.5, -111.5);
    private static final Position PLAIN = new Position(39.56, -111.46);

    @TempDir
    static Path shared;

    private static Workspace workspace;
    private MapDriver user;
    private MapContent content;
    private final List<Object> told = Collections.synchronizedList(new ArrayList<>());

    @BeforeAll
    static void makeTerrain() throws IOException {
        Path tiles = Files.createDirectories(shared.resolve("tiles"));
        Tiles.hgt(
                tiles,
                39,
                -112,
                (latitude, longitude) -> Math.hypot(latitude - 39.5, longitude + 111.5) < 0.015 ? 1300 : 1000);
        workspace = new Workspace(new Home(shared.resolve("home"), Clock.systemUTC(), new Network(true), tiles));
    }

    @BeforeEach
    void open() {
        user = new MapDriver(workspace);
        content = user.content;
        user.change(() -> {
            content.haatShown().set(false);
            content.onPinDropped().set(told::add);
            content.onSiteClicked().set(told::add);
            content.onFenceDrawn().set(told::add);
            content.pin().set(MESA);
            user.map.show(MESA);
        });
    }

    @AfterEach
    void close() {
        user.close();
    }

    @Test
    void draggingThePinGivesItsNewHaatAndTellsOnce() {
        assertThat(user.labels()).contains("HAAT 330.0 m");
        user.change(() -> content.pinDraggable().set(true));
        user.robot
                .drag(user.screen(MESA).subtract(0, 20))
                .dropTo(user.screen(PLAIN).subtract(0, 20));
        user.settle();
        assertThat(told).containsExactly(content.pin().get());
        assertThat(Geodesy.distanceM(content.pin().get(), PLAIN))
                .isLessThan(2 * user.view().metersPerPx());
        assertThat(user.labels()).contains("HAAT 30.0 m");
    }

    @Test
    void draggingAFixedPinPansTheMap() {
        Point2D before = user.screen(MESA);
        user.robot.drag(before.subtract(0, 20)).dropBy(40, 25);
        user.settle();
        assertThat(content.pin().get()).isEqualTo(MESA);
        assertThat(user.screen(MESA).distance(before.add(40, 25))).isLessThan(1.5);
        assertThat(told).isEmpty();
    }

    @Test
    void aFigureForAnEarlierHeightIsNeverShown() {
        List<String> atOnce = Fx.get(() -> {
            content.mastAglM().set(10);
            user.map.draw();
            return Stream.concat(
                            user.map.labels().stream().map(MapLabels.Placed::text),
                            Stream.of(((Label) user.map.lookup("#map-read-out")).getText()))
                    .toList();
        });
        assertThat(atOnce).contains("HAAT …").noneMatch(text -> text.contains("330"));
        user.change(() -> content.units().set(new DisplayUnits(true, false)));
        assertThat(user.labels()).contains("HAAT 1,017 ft");
        user.change(() -> content.mastAglM().set(Double.NaN));
        assertThat(user.labels()).contains("HAAT needs a mast height");
    }

    @Test
    void theHaatLayerFollowsTheMast() {
        Color bare = user.colorAt(PLAIN);
        user.change(() -> {
            content.haatShown().set(true);
            content.mastAglM().set(105);
        });
        assertThat(user.colorAt(PLAIN)).isEqualTo(bare);
        user.change(() -> content.mastAglM().set(107));
        assertThat(user.colorAt(PLAIN).getHue()).as("yellow").isBetween(45.0, 65.0);
        user.change(() -> content.mastAglM().set(251));
        assertThat(user.colorAt(PLAIN).getHue()).as("orange").isBetween(15.0, 35.0);
    }

    @Test
    void theReadOutAndTheProfilesGiveTheHeights() {
        user.robot.moveTo(user.screen(PLAIN), Motion.DIRECT);
        user.settle();
        assertThat(user.text("#map-read-out")).startsWith("39.5").endsWith("ground 1,000 m · HAAT about 30 m");
        user.click("#map-profiles-toggle");
        assertThat(Fx.get(() -> user.map.lookup("#map-profiles").getAccessibleText()))
                .contains("Antenna 1,330.0 m − average terrain 1,000.0 m = 330.0 m at the pin", "NW 1,000 m");
    }

    @Test
    void theKeyboardPansZoomsAndPlacesThePin() {
        Viewport start = user.view();
        user.change(() -> content.mode().set(MapContent.Mode.PLACE_PIN));
        user.press(KeyCode.RIGHT);
        user.press(KeyCode.ENTER);
        assertThat(told).containsExactly(start.position(start.width() / 2.0 + 80, start.height() / 2.0));
        assertThat(content.mode().get()).isEqualTo(MapContent.Mode.BROWSE);
        user.robot.write('+');
        user.click("#map-zoom-in");
        assertThat(user.view().step()).isEqualTo(start.step() + 3);
    }

    @Test
    void aTouchpadsSmallScrollsAddUpToAStepOfZoom() {
        int start = user.view().step();
        scroll(10);
        assertThat(user.view().step()).isEqualTo(start);
        scroll(10);
        scroll(10);
        assertThat(user.view().step()).isEqualTo(start + 1);
        scroll(-80);
        assertThat(user.view().step()).isEqualTo(start - 1);
    }

    /** The robot's wheel turns by a different amount on each platform. */
    private void scroll(double deltaY) {
        user.change(() -> user.map
                .lookup("#map-canvas")
                .fireEvent(new ScrollEvent(
                        ScrollEvent.SCROLL,
                        300,
                        300,
                        300,
                        300,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        0,
                        deltaY,
                        0,
                        deltaY,
                        ScrollEvent.HorizontalTextScrollUnits.NONE,
                        0,
                        ScrollEvent.VerticalTextScrollUnits.NONE,
                        0,
                        0,
                        null)));
    }

    @Test
    void clickingASiteNamesIt() {
        user.change(() -> content.sites().set(List.of(new MapContent.SiteMark("7", "Farm", PLAIN, "not measured"))));
        assertThat(user.labels()).contains("Farm\nnot measured");
        user.click(user.screen(PLAIN));
        assertThat(told).containsExactly("7");
    }

    @Test
    void aClickedContourShowsItsDistanceUntilThePinMoves() {
        List<Position> ring = List.of(
                new Position(39.55, -111.4),
                new Position(39.55, -111.3),
                new Position(39.4, -111.3),
                new Position(39.4, -111.4));
        var station = new AffectedStation(
                "ZAAA", "1", "", "", "DT", 21, Relation.COCHANNEL, 8.6, 41.9, ContourKind.ESTIMATED);
        var contours = MapContent.Contour.of(
                List.of(new Outline("ZAAA", 21, ContourKind.ESTIMATED, new Position(39.47, -111.35), ring)),
                List.of(station));
        assertThat(Geodesy.distanceM(ContourOverlay.nearest(MESA, contours.get(0)), new Position(39.5, -111.4)))
                .isLessThan(10);
        user.change(() -> content.contours().set(contours));
        user.click(user.screen(new Position(39.42, -111.4)));
        assertThat(content.selectedCallSign().get()).isEqualTo("ZAAA");
        assertThat(user.labels())
                .contains("ZAAA · ch 21 · estimated", "8.6 km to ZAAA\ndistance of separation 41.9 km");
        user.change(() -> content.pin().set(PLAIN));
        assertThat(user.labels()).noneMatch(label -> label.contains("separation"));
    }

    @Test
    void theCloseUpLabelsTheRingsAndTheMeasurementWithoutOverlap() {
        user.change(() -> {
            content.notified().set(MESA);
            content.registered().set(MESA);
            content.measured().set(new MapContent.Measured(Geodesy.destination(MESA, 90, 2), 4));
        });
        user.click("#map-close-up");
        assertThat(user.labels())
                .contains(
                        "HAAT 330.0 m",
                        "100 m from notified",
                        "50 m from registered",
                        "Measured ± 4.0 m (95%)\n2.0 m from the pin");
        List<MapLabels.Placed> placed = Fx.get(user.map::labels);
        assertThat(placed).allSatisfy(label -> assertThat(placed)
                .filteredOn(other -> other.box().intersects(label.box()))
                .hasSize(1));
    }

    @Test
    void aFenceThatCrossesItselfIsRefusedAndCanBeCorrected() {
        user.change(() -> content.mode().set(MapContent.Mode.DRAW_FENCE));
        Point2D middle = user.screen(MESA);
        for (Point2D corner :
                List.of(middle.add(-90, -90), middle.add(90, -90), middle.add(-90, 90), middle.add(90, 90))) {
            user.click(corner);
        }
        user.click("#map-note-action");
        assertThat(user.text("#map-note")).contains("crosses");
        assertThat(told).isEmpty();
        user.click("#map-note-action");
        user.click(middle.add(-90, -90));
        assertThat(told).singleElement().isInstanceOfSatisfying(Fence.class, fence -> assertThat(fence.boundary())
                .hasSize(3));

        Fence fence = (Fence) told.get(0);
        user.change(() -> {
            content.pin().set(null);
            content.fence()
                    .set(new MapContent.FenceMark(fence, fence.innerLine(1900), 1900, new MapContent.Peak(MESA, 303)));
            content.track().set(List.of(MESA, new Position(39.54, -111.55)));
            user.map.showEverything();
        });
        assertThat(user.labels())
                .contains(
                        "Fence", "Cease beyond this line\n1.9 km inside the fence", "Highest HAAT 303.0 m", "Vehicle");
    }

    @Test
    void everyControlHasAnAccessibleName() {
        user.change(() -> content.mode().set(MapContent.Mode.PLACE_PIN));
        List<Node> controls =
                Fx.get(() -> Stream.of(".button", ".toggle-button", ".menu-button", ".text-field", "#map-canvas")
                        .flatMap(selector -> user.map.lookupAll(selector).stream())
                        .filter(Node::isManaged)
                        .toList());
        assertThat(controls).hasSizeGreaterThan(8).allSatisfy(control -> assertThat(
                        Fx.get(() -> (String) control.queryAccessibleAttribute(AccessibleAttribute.TEXT)))
                .as(control.toString())
                .isNotBlank());
    }

    @Test
    void thePinShowsTheSitesOwnHaatUntilItIsMoved() {
        user.change(() -> content.siteFigure().set(new MapContent.SiteFigure(MESA, 30, 341.2)));
        assertThat(user.labels()).contains("HAAT 341.2 m").doesNotContain("HAAT 330.0 m");
        user.change(() -> content.mastAglM().set(40));
        assertThat(user.labels()).contains("HAAT 340.0 m");
    }
}
