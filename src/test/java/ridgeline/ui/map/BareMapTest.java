package ridgeline.ui.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ridgeline.base.Progress;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.testing.FileServer;
import ridgeline.testing.MapWorlds;
import ridgeline.testing.Tiles;
import ridgeline.workspace.Home;
import ridgeline.workspace.MapTiles;
import ridgeline.workspace.Workspace;

/** The map of a workspace that starts with nothing. */
class BareMapTest {
    private static final Position SPOT = new Position(39.5, -111.5);

    @TempDir
    Path folder;

    private MapDriver user;

    @AfterEach
    void close() {
        user.close();
    }

    @Test
    void showsTheUsAndFindsPlacesAndCoordinatesWithoutWritingAnything() {
        user = new MapDriver(MapWorlds.empty(folder));
        assertThat(user.labels()).contains("Texas", "Montana");
        assertThat(user.colorAt(new Position(30, -72)).getHue())
                .as("the Atlantic is blue")
                .isBetween(190.0, 215.0);
        assertThat(user.colorAt(new Position(29.5, -98.5)).getSaturation())
                .as("Texas is not")
                .isLessThan(0.1);

        user.search("moab, ut");
        assertThat(Geodesy.distanceM(user.view().center(), new Position(38.57, -109.55)))
                .isLessThan(3000);
        user.change(() -> user.content.mode().set(MapContent.Mode.PLACE_PIN));
        user.search("N 39 30 0, W 111 30 0");
        assertThat(user.content.pin().get()).isEqualTo(SPOT);
        user.search("Zzyzzyx Heights");
        assertThat(user.text("#map-search-message")).startsWith("No place has that name");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void missingTerrainIsNamedAndDrawnOnceItIsAdded() throws IOException {
        Workspace workspace = MapWorlds.empty(folder.resolve("home"));
        user = new MapDriver(workspace);
        var wanted = new AtomicReference<Position>();
        user.change(() -> {
            user.content.onFetchTerrain().set(wanted::set);
            user.content.pin().set(SPOT);
            user.map.show(SPOT);
        });
        assertThat(user.labels()).contains("HAAT unknown");
        assertThat(user.text("#map-note")).contains("N39W112");
        user.click("#map-note-action");
        assertThat(wanted).hasValue(SPOT);

        workspace.terrain().add(List.of(Tiles.hgt(folder, 39, -112, (latitude, longitude) -> 1000)), Progress.NONE);
        user.change(user.map::terrainChanged);
        assertThat(user.labels()).contains("HAAT 30.0 m");
        assertThat(user.text("#map-note")).isEmpty();
        assertThat(user.colorAt(new Position(39.56, -111.46)).getHue())
                .as("low ground is green")
                .isBetween(70.0, 100.0);
    }

    @Test
    void usgsTilesAreDrawnInPlaceAndCreditedAndTheirFailureIsExplained() throws IOException {
        try (var server = new FileServer()) {
            Workspace workspace = MapWorlds.empty(folder);
            workspace.home().settings().set(Map.of("map.imageryUrl", server.address("/{z}/{y}/{x}")));
            // At zoom 4 this tile runs from 112.5 to 90 degrees west, and from 21.9 to 41.0 north.
            server.files.put("/4/6/3", MapWorlds.plainTile(0xff0000));
            user = new MapDriver(workspace);
            user.change(() -> user.content.usgsStyle().set(MapTiles.Style.IMAGERY));
            assertThat(user.colorAt(new Position(23, -111)).getSaturation()).isGreaterThan(0.95);
            assertThat(user.colorAt(new Position(23, -114)).getSaturation()).isLessThan(0.5);
            assertThat(user.text("#map-credits")).contains("USGS The National Map");
        }
        user.change(() -> user.map.show(SPOT));
        assertThat(user.text("#map-note")).contains("USGS");
    }

    @Test
    void thePracticeWorldHasNoRealMapAndAsksForNoTiles() throws IOException {
        try (var server = new FileServer()) {
            Files.writeString(folder.resolve(Home.PRACTICE_MARKER), "");
            Workspace workspace = MapWorlds.empty(folder);
            workspace.home().settings().set(Map.of("map.topoUrl", server.address("/{z}/{y}/{x}")));
            user = new MapDriver(workspace);
            user.change(() -> user.content.usgsStyle().set(MapTiles.Style.TOPO));
            assertThat(user.labels()).isEmpty();
            assertThat(user.colorAt(new Position(30, -72))).isEqualTo(user.colorAt(SPOT));
            assertThat(server.requests).isEmpty();
        }
    }
}
