package ridgeline.workspace;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Remedy;
import ridgeline.geo.Position;
import ridgeline.rules.Emission;
import ridgeline.stations.AddedStation;
import ridgeline.stations.DeviceProfile;
import ridgeline.stations.ExportFile;
import ridgeline.stations.ExportTable;
import ridgeline.stations.Forecast;
import ridgeline.stations.Ground;
import ridgeline.stations.MissingStations;
import ridgeline.stations.Outline;
import ridgeline.stations.ProtectedZone;
import ridgeline.stations.StationData;
import ridgeline.stations.StationFile;
import ridgeline.stations.StationList;
import ridgeline.stations.StationStatus;
import ridgeline.stations.Stations;
import ridgeline.stations.Transmitter;
import ridgeline.stations.UnusableRow;
import ridgeline.terrain.TileFolder;

/** The workspace's TV stations. Keep one: it loads them when first asked, and again when any process has changed them. */
public final class StationStore {
    private final Home home;
    private final TerrainStore terrain;
    private final StationStoreFiles files;
    private final ExportStore export;

    private List<String> loadedVersion = List.of();
    private @Nullable Stations loaded;
    private List<TileFolder.Entry> groundTiles = List.of();
    private Ground ground = Ground.UNKNOWN;

    /**
     * What an import brought.
     *
     * @param unusable the rows of these files that could not be used
     * @param status the workspace's data afterward
     * @param exported the files of the database's export among them
     * @param failures what could not be downloaded, where the rest was
     */
    public record Imported(
            List<UnusableRow> unusable,
            StationStatus status,
            List<ExportFile.Summary> exported,
            List<String> failures) {
        public boolean hasRegistry() {
            return exported.stream().anyMatch(file -> file.file().equals(ExportTable.FIXED_WHITE_SPACE_DEVICE.stem()));
        }
    }

    public StationStore(Home home, TerrainStore terrain) {
        this.home = home;
        this.terrain = terrain;
        files = new StationStoreFiles(home);
        export = new ExportStore(home);
    }

    /**
     * The stations to notify, found at 50 m above this HAAT. Throws {@link MissingStations} where the data cannot judge
     * the place, as do the forecasts.
     */
    public StationList affected(Position position, double haatM, Emission emission, double uncertaintyM) {
        return stations().affected(position, haatM, emission, uncertaintyM, ground(), today());
    }

    /** The listed stations' contours, thinned for drawing. */
    public List<Outline> outlines(StationList list) {
        return list.stations().isEmpty() ? List.of() : stations().outlines(list, ground());
    }

    /** For a fixed radio that serves no Mode I devices and knows its position within 50 m. */
    public Forecast forecast(Position position, double haatM) {
        return forecast(position, haatM, Emission.of(0, List.of()), 0);
    }

    /** For a fixed radio with this emission's Mode I, narrowband and guard settings; its power is not used. */
    public Forecast forecast(Position position, double haatM, Emission emission, double uncertaintyM) {
        return forecast(List.of(position), new DeviceProfile.Fixed(haatM, emission, uncertaintyM));
    }

    /** For any radio, at one position or throughout the polygon with these corners. */
    public Forecast forecast(List<Position> area, DeviceProfile radio) {
        return stations().forecast(area, radio, ground(), today());
    }

    public StationStatus status() {
        return stations().status(today());
    }

    /** Imports the FCC's files and those of the database's export, in any order. One bad file stops them all. */
    public Imported importFiles(List<Path> paths, Progress progress) {
        return importFiles(paths, false, progress);
    }

    /** With {@code replace}, also accepts a list that looks partial, or older than the present one. */
    public Imported importFiles(List<Path> paths, boolean replace, Progress progress) {
        var read = new ArrayList<StationFile>();
        var exported = new ArrayList<ExportFile>();
        paths.stream().distinct().forEach(path -> ExportTable.of(path)
                .ifPresentOrElse(
                        table -> exported.add(export.read(table, path, progress)),
                        () -> read.add(StationFile.read(path, home.clock(), progress))));
        return keep(read, exported, List.of(), replace, progress);
    }

    /** Downloads the FCC's two files, and the database's. It fails only if neither gives its stations. */
    public Imported fetch(boolean replace, Progress progress) {
        var failures = new ArrayList<Problem>();
        var read = new ArrayList<StationFile>();
        var exported = new ArrayList<ExportFile>();
        attempt(() -> read.addAll(sources().download(progress)), failures, progress);
        for (ExportTable table : ExportStore.PROTECTED) {
            // A server that has failed on the first file is not waited for again.
            if (table == ExportTable.FCC_TV_STATION || !exported.isEmpty()) {
                attempt(() -> exported.add(export.download(table, progress)), failures, progress);
            }
        }
        if (read.isEmpty() && exported.isEmpty()) {
            throw Problem.failed(
                            failures.get(0).getMessage() + " The database's export failed too. "
                                    + failures.get(1).getMessage(),
                            failures.get(0))
                    .mendedBy(Remedy.Kind.IMPORT_STATIONS);
        }
        return keep(read, exported, failures.stream().map(Problem::getMessage).toList(), replace, progress);
    }

    private static void attempt(Runnable download, List<Problem> failures, Progress progress) {
        try {
            download.run();
        } catch (Problem failure) {
            progress.stopIfCanceled();
            failures.add(failure);
        }
    }

    public List<ProtectedZone> zones(Position position, Emission emission) {
        return stations().zones(position, emission, ground(), today());
    }

    public List<Transmitter> transmitters(Position position, double withinKm) {
        return stations().transmitters(position, withinKm);
    }

    /** Where the FCC publishes the files, for a browser when a download fails. */
    public StationStoreSources sources() {
        return new StationStoreSources(home);
    }

    /** Adds a station by hand, in place of one added earlier with its call sign and channel. Imports leave it alone. */
    public void add(AddedStation station) {
        files.changeAdded(added -> {
            added.removeIf(old -> old.callSign().equals(station.callSign()) && old.channel() == station.channel());
            added.add(station);
        });
    }

    /** Removes what was added by hand under this call sign. */
    public void remove(String callSign) {
        Predicate<AddedStation> named = station -> station.callSign().equalsIgnoreCase(callSign.strip());
        if (files.added().stream().noneMatch(named)) {
            throw Problem.badInput("No station " + callSign
                            + " was added by hand, and stations from the FCC's data cannot be removed;"
                            + " check the call sign.")
                    .mendedBy(Remedy.Kind.LIST_STATION_DATA);
        }
        files.changeAdded(added -> added.removeIf(named));
    }

    /** Whether any of the practice world's stations or contours are here. */
    public boolean holdsInvented() {
        StationData data = files.data();
        return !data.withoutInvented().equals(data);
    }

    public void removeInvented() {
        files.changeData(StationData::withoutInvented);
    }

    private Imported keep(
            List<StationFile> read,
            List<ExportFile> exported,
            List<String> failures,
            boolean replace,
            Progress progress) {
        progress.stopIfCanceled();
        if (!replace) {
            exported.forEach(export::requireNoLoss);
        }
        if (!read.isEmpty()) {
            files.changeData(data -> data.with(read, replace));
        }
        exported.forEach(export::keep);
        progress.report("Importing TV stations", 1);
        return new Imported(
                Stream.concat(
                                StationData.unusableIn(read).stream(),
                                exported.stream().flatMap(file -> file.unusable().stream()))
                        .toList(),
                status(),
                exported.stream().map(ExportFile::summary).toList(),
                failures);
    }

    private synchronized Stations stations() {
        // Taken before the read, so that a change during it is noticed next time.
        List<String> version = Stream.concat(
                        files.version().stream(),
                        ExportStore.PROTECTED.stream().map(export::file).map(StationStoreFiles::version))
                .toList();
        if (loaded == null || !version.equals(loadedVersion)) {
            loaded = new Stations(files.data(), export.protectedServices(), files.added());
            loadedVersion = version;
        }
        return loaded;
    }

    /** A new object whenever the tiles have changed, since estimated contours are kept for as long as their ground is. */
    private synchronized Ground ground() {

        List<TileFolder.Entry> tiles = terrain.list();
        if (!tiles.equals(groundTiles)) {
            groundTiles = tiles;
            ground = terrain.terrain().heightsM()::applyAsDouble;
        }
        return ground;
    }

    private LocalDate today() {
        return LocalDate.now(home.clock());
    }
}
