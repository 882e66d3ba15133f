package ridgeline.workspace;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import ridgeline.base.Download;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Remedy;
import ridgeline.stations.StationFile;

/** Where the FCC publishes its station list and its contours. */
public final class StationStoreSources {
    public static final String LIST_SETTING = "stations.listUrl";
    public static final String CONTOURS_SETTING = "stations.contoursUrl";

    private static final long LIMIT_BYTES = 200L << 20;

    /** The list is the answer to a query, which the FCC's server is slow to begin. */
    private static final String PATIENCE_S = "90";

    private final Home home;

    StationStoreSources(Home home) {
        this.home = home;
    }

    public String list() {
        return home.settings().get(LIST_SETTING).orElse("https://transition.fcc.gov/fcc-bin/tvq?list=4&size=9");
    }

    public String contours() {
        return home.settings()
                .get(CONTOURS_SETTING)
                .orElse("https://transition.fcc.gov/bureaus/mb/databases/map/TV_service_contour_current.zip");
    }

    List<StationFile> download(Progress progress) {
        try {
            return List.of(
                    download(list(), "tv-stations.txt", StationFile::hasList, progress),
                    download(contours(), "tv-contours.zip", StationFile::hasContours, progress));
        } catch (Problem failure) {
            progress.stopIfCanceled();
            throw Problem.failed(
                            failure.getMessage() + " Or save " + list() + " and " + contours()
                                    + " with a browser, and import both.",
                            failure)
                    .mendedBy(Remedy.Kind.IMPORT_STATIONS);
        }
    }

    private StationFile download(String address, String name, Predicate<StationFile> expected, Progress progress) {
        return download(home, address, name, LIMIT_BYTES, progress, file -> {
            StationFile read = StationFile.read(file, home.clock(), progress).downloaded();
            if (!expected.test(read)) {
                throw Problem.failed(address + " has the wrong one of the FCC's two files; check the settings.");
            }
            return read;
        });
    }

    /** Downloads a file, reads it, and deletes it. */
    static <T> T download(
            Home home, String address, String name, long limitBytes, Progress progress, Function<Path, T> reader) {
        Path file = home.resolve("cache").resolve("stations").resolve(name);
        Duration patience = Duration.ofSeconds(Long.parseLong(home.settings()
                .get("stations.timeoutSeconds")
                .filter(seconds -> seconds.matches("[1-9]\\d{0,2}"))
                .orElse(PATIENCE_S)));
        if (!new Download(home.network(), limitBytes, patience).fetch(uri(address), file, progress)) {
            throw Problem.failed("There is no file at " + address + "; check the address in the settings.");
        }
        try {
            try {
                return reader.apply(file);
            } finally {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw Problem.cannotWrite(file, e);
        }
    }

    private static URI uri(String address) {
        try {
            return URI.create(address);
        } catch (IllegalArgumentException e) {
            throw Problem.badInput(address + " is not a web address; correct it in the settings.", e);
        }
    }
}
