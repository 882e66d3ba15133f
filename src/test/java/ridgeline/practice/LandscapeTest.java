package ridgeline.practice;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ridgeline.terrain.Terrain;
import ridgeline.terrain.TileFolder;

class LandscapeTest {
    @Test
    void hasASiteInEachBandOfTheHeightRule(@TempDir Path folder) {
        Landscape.write(folder);
        var terrain = new Terrain(new TileFolder(folder, folder.resolve("cache")));
        assertThat(terrain.haatAboveGround(Landscape.RIDGE, 30).haatM()).isBetween(330.0, 370.0);
        assertThat(terrain.haatAboveGround(Landscape.VALLEY, 30).haatM()).isLessThan(100);
        assertThat(terrain.haatAboveGround(Landscape.SUMMIT, 30).haatM()).isGreaterThan(525);
    }
}
