package ridgeline.stations;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import ridgeline.base.Progress;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.rules.Emission;
import ridgeline.testing.FccFiles;

/** A radio on a Utah ridge, and made-up stations round it. */
abstract class MadeUpStations {
    static final Position SITE = new Position(39.3, -111.7);
    static final LocalDate TODAY = LocalDate.parse("2026-12-21");
    static final Clock CLOCK = Clock.fixed(Instant.parse("2026-12-21T19:00:00Z"), ZoneOffset.UTC);

    /** At 36 dBm and 320 + 50 m HAAT (15.712(a)(2)). */
    static final double COCHANNEL_KM = 39.7;

    final FccFiles fcc = FccFiles.national();

    @TempDir
    Path folder;

    static Position north(double km) {
        return Geodesy.destination(SITE, 0, km * 1000);
    }

    static StationData imported(StationData before, List<Path> files) {
        return before.with(
                files.stream()
                        .map(file -> StationFile.read(file, CLOCK, Progress.NONE))
                        .toList(),
                false);
    }

    static StationList affected(Stations stations, Ground ground) {
        return stations.affected(SITE, 320, Emission.of(36, List.of(21)), 0, ground, TODAY);
    }

    Stations stations(AddedStation... added) {
        return new Stations(imported(StationData.EMPTY, fcc.write(folder)), List.of(added));
    }

    List<AffectedStation> affected(AddedStation... added) {
        return affected(stations(added), Ground.UNKNOWN).stations();
    }
}
