package ridgeline.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Clock;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ridgeline.base.Network;
import ridgeline.base.Problem;
import ridgeline.testing.FileServer;
import ridgeline.testing.MapWorlds;

class MapTilesTest {
    @TempDir
    Path folder;

    private FileServer server;
    private Home home;

    @BeforeEach
    void serve() throws IOException {
        server = new FileServer();
        home = new Home(folder, Clock.systemUTC(), new Network(true), null);
        home.settings().set(Map.of("map.topoUrl", server.address("/{z}/{y}/{x}")));
        server.files.put("/9/194/97", MapWorlds.plainTile(0x336699));
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void aTileIsFetchedRowFirstAndServedAfterwardWithoutTheServer() {
        assertThat(new MapTiles(home).tile(MapTiles.Style.TOPO, 9, 97, 194)).isPresent();
        server.close();
        assertThat(new MapTiles(home)
                        .tile(MapTiles.Style.TOPO, 9, 97, 194)
                        .orElseThrow()
                        .getRGB(5, 5))
                .isEqualTo(0xff336699);
        assertThat(server.requests).containsExactly("/9/194/97");
    }

    @Test
    void aTileThatTheServerLacksIsNoFailure() {
        var tiles = new MapTiles(home);
        assertThat(tiles.tile(MapTiles.Style.TOPO, 9, 1, 1)).isEmpty();
        assertThat(tiles.tile(MapTiles.Style.TOPO, 9, 97, 194)).isPresent();
    }

    @Test
    void aSignInPageIsNotKeptAndTheServerIsLeftAloneUntilARetry() throws IOException {
        var tiles = new MapTiles(home);
        server.files.put("/9/1/1", "<html>Welcome to the motel</html>".getBytes(StandardCharsets.UTF_8));
        assertThatThrownBy(() -> tiles.tile(MapTiles.Style.TOPO, 9, 1, 1))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("not a map tile");
        server.files.put("/9/1/1", MapWorlds.plainTile(0));
        assertThatThrownBy(() -> tiles.tile(MapTiles.Style.TOPO, 9, 1, 1)).isInstanceOf(Problem.class);
        assertThat(server.requests).hasSize(1);
        tiles.retry();
        assertThat(tiles.tile(MapTiles.Style.TOPO, 9, 1, 1)).isPresent();
    }

    @Test
    void aDamagedTileIsFetchedAgain() throws IOException {
        new MapTiles(home).tile(MapTiles.Style.TOPO, 9, 97, 194);
        Path file = folder.resolve("cache/map/USGSTopo/9-194-97.tile");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 60));
        assertThat(new MapTiles(home).tile(MapTiles.Style.TOPO, 9, 97, 194)).isPresent();
        assertThat(server.requests).hasSize(2);
    }

    @Test
    void theOldestTilesGoWhenTheCacheIsFull() throws IOException {
        Path kept = Files.createDirectories(folder.resolve("cache/map/USGSTopo"));
        for (int age = 1; age <= 3; age++) {
            Files.setLastModifiedTime(
                    Files.write(kept.resolve(age + ".tile"), new byte[10_000]),
                    FileTime.fromMillis(1_000_000_000L / age));
        }
        new MapTiles(home, () -> 15_000).tile(MapTiles.Style.TOPO, 9, 97, 194);
        assertThat(kept.toFile().list()).containsExactlyInAnyOrder("9-194-97.tile", "1.tile");
    }
}
