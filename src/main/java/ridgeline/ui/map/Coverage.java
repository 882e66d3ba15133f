package ridgeline.ui.map;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import ridgeline.geo.Bounds;
import ridgeline.terrain.TileFolder;

/** Where there is terrain, as it was when last looked for. */
record Coverage(List<TileFolder.Entry> files) {
    boolean touches(Bounds area) {
        return over(area).findAny().isPresent();
    }

    /** Who made the terrain in an area. */
    List<String> sources(Bounds area) {
        return over(area).map(TileFolder.Entry::source).distinct().toList();
    }

    Optional<Bounds> bounds() {
        return Extents.of(files.stream().map(TileFolder.Entry::bounds).flatMap(Extents::corners));
    }

    private Stream<TileFolder.Entry> over(Bounds area) {
        return files.stream()
                .filter(file -> file.bounds().south() < area.north()
                        && file.bounds().north() > area.south()
                        && file.bounds().west() < area.east()
                        && file.bounds().east() > area.west());
    }
}
