package ridgeline.workspace;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import ridgeline.base.AtomicFile;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Remedy;
import ridgeline.base.Words;
import ridgeline.stations.DatabaseExport;
import ridgeline.stations.ExportFile;
import ridgeline.stations.ExportTable;
import ridgeline.stations.MissingStations;

/** The workspace's copy of the database's public export: one file for each of its files. */
public final class ExportStore {
    /** The setting that holds the address, with {name} for a file's name. */
    public static final String ADDRESS = "stations.exportUrl";

    /** What the forecast and the list to notify use. */
    static final List<ExportTable> PROTECTED = Arrays.stream(ExportTable.values())
            .filter(table -> table.placed() && table != ExportTable.FIXED_WHITE_SPACE_DEVICE)
            .toList();

    private final Home home;

    public ExportStore(Home home) {
        this.home = home;
    }

    public String address(ExportTable table) {
        return home.settings()
                .get(ADDRESS)
                .orElse("https://csv.wavedb.com/{name}.csv")
                .replace("{name}", table.stem());
    }

    Path file(ExportTable table) {
        return home.resolve("stations").resolve("database").resolve(table.stem() + ".json");
    }

    public Optional<ExportFile> get(ExportTable table) {
        try {
            return Optional.of(Json.MAPPER.readValue(Files.readAllBytes(file(table)), ExportFile.class));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw MissingStations.damaged(file(table));
        }
    }

    DatabaseExport protectedServices() {
        return new DatabaseExport(
                PROTECTED.stream().flatMap(table -> get(table).stream()).toList());
    }

    /** A saved file is as old as its own time says. */
    public ExportFile read(ExportTable table, Path file, Progress progress) {
        try {
            return ExportFile.read(
                    table,
                    file,
                    Collections.min(List.of(
                            Files.getLastModifiedTime(file).toInstant(),
                            home.clock().instant())),
                    progress);
        } catch (IOException e) {
            throw Problem.cannotRead(file, e);
        }
    }

    public ExportFile download(ExportTable table, Progress progress) {
        if (home.practice()) {
            throw Problem.badInput("The practice world is invented and downloads nothing; use a real workspace.");
        }
        return StationStoreSources.download(
                home, address(table), table.stem() + ".csv", (long) ExportFile.LIMIT_MB << 20, progress, file -> {
                    if (!ExportTable.of(file).equals(Optional.of(table))) {
                        throw Problem.failed(address(table) + " is not the database's file of " + table.title()
                                + "; try again later, or check the setting " + ADDRESS + ".");
                    }
                    return ExportFile.read(table, file, home.clock().instant(), progress);
                });
    }

    /** Refuses a file of stations that would lose half of those that are here. */
    void requireNoLoss(ExportFile file) {
        int rows = file.transmitters().size();
        int had;
        try {
            had = rows == 0
                    ? 0
                    : get(file.table()).map(old -> old.transmitters().size()).orElse(0);
        } catch (MissingStations damaged) {
            return;
        }
        if (had >= 100 && rows < had / 2) {
            throw Problem.badInput("The database's new file has " + Words.count(rows, "station")
                            + " but the current one has " + had
                            + ", so stations would be missed; download it again, or choose to replace the current one.")
                    .mendedBy(Remedy.Kind.REPLACE_STATIONS);
        }
    }

    public void keep(ExportFile file) {
        if (file.table().placed()) {
            AtomicFile.write(file(file.table()), Json.write(file).getBytes(StandardCharsets.UTF_8));
        }
    }
}
