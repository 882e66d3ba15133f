package ridgeline.practice;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ridgeline.base.Network;
import ridgeline.base.Progress;
import ridgeline.geo.Position;
import ridgeline.rules.Band;
import ridgeline.rules.Emission;
import ridgeline.stations.AffectedStation;
import ridgeline.stations.ContourKind;
import ridgeline.stations.Forecast;
import ridgeline.stations.StationList;
import ridgeline.workspace.Home;
import ridgeline.workspace.StationStore;
import ridgeline.workspace.TerrainStore;

class InventedStationsTest {
    @Test
    void theRidgeHasItsChannelsYetMustNotifyFiveStationsOfThreeLicensees(@TempDir Path folder) {
        var clock = Clock.fixed(Instant.parse("2031-05-04T12:00:00Z"), ZoneOffset.UTC);
        var home = new Home(folder, clock, new Network(true), null);
        Landscape.write(home.resolve("terrain"));
        var terrain = new TerrainStore(home);
        var store = new StationStore(home, terrain);
        assertThat(store.importFiles(InventedStations.write(folder, LocalDate.now(clock)), Progress.NONE)
                        .unusable())
                .isEmpty();
        double haatM = terrain.terrain().haatAboveGround(Landscape.RIDGE, 30).haatM();

        StationList list = store.affected(Landscape.RIDGE, haatM, Emission.of(36, List.of(21, 22)), 0);
        Forecast forecast = store.forecast(Landscape.RIDGE, haatM);

        assertThat(list.stations()).hasSize(5);
        assertThat(list.stations().stream().map(AffectedStation::licensee).distinct())
                .hasSize(3);
        assertThat(list.stations()).extracting(AffectedStation::contour).contains(ContourKind.values());
        assertThat(list.dataDate()).isEqualTo("2031-05-04");
        assertThat(forecast.maxEirpDbm(21)).hasValue(36);
        assertThat(forecast.maxEirpDbm(22)).hasValue(36);
        assertThat(forecast.lessCongested(Band.UHF)).isTrue();
        assertThat(forecast.channels())
                .filteredOn(channel -> !channel.limitedBy().isEmpty())
                .hasSizeBetween(15, 28);
        assertThat(store.forecast(new Position(44.001, -109.999), 30).channels())
                .hasSize(35);
    }
}
