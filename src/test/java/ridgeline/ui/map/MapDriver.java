package ridgeline.ui.map;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.testfx.api.FxRobot;
import org.testfx.robot.Motion;
import org.testfx.util.WaitForAsyncUtils;
import ridgeline.geo.Position;
import ridgeline.testing.Fx;
import ridgeline.testing.MapWorlds;
import ridgeline.workspace.Workspace;

/** Works a map with the robot's mouse and keyboard, and reads what it shows. */
final class MapDriver {
    final MapView map;
    final MapContent content;
    final FxRobot robot;

    MapDriver(Workspace workspace) {
        map = MapWorlds.open(workspace);
        content = map.content();
        robot = new FxRobot();
    }

    void change(Runnable change) {
        MapWorlds.change(map, change);
    }

    void settle() {
        WaitForAsyncUtils.waitForFxEvents();
        change(() -> {});
    }

    Point2D screen(Position position) {
        return Fx.get(() -> map.onScreen(position));
    }

    void click(Point2D point) {
        robot.clickOn(point, Motion.DIRECT);
        settle();
    }

    void click(String id) {
        robot.clickOn(Fx.get(() -> map.lookup(id)), Motion.DIRECT);
        settle();
    }

    void press(KeyCode... together) {
        robot.push(together);
        settle();
    }

    void search(String words) {
        change(() -> {
            var field = (TextField) map.lookup("#map-search");
            field.requestFocus();
            field.setText(words);
        });
        press(KeyCode.ENTER);
    }

    Viewport view() {
        return Fx.get(map::viewport);
    }

    List<String> labels() {
        return Fx.get(() -> map.labels().stream().map(MapLabels.Placed::text).toList());
    }

    String text(String id) {
        return Fx.get(() -> ((Label) map.lookup(id)).getText());
    }

    Color colorAt(Position position) {
        Point2D at = view().point(position);
        return Palette.color(Fx.snapshot(map).getRGB((int) at.getX(), (int) at.getY()));
    }

    void close() {
        MapWorlds.close(map);
    }
}
