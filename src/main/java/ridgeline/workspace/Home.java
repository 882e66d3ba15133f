package ridgeline.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Network;
import ridgeline.base.Problem;
import ridgeline.base.Proxies;

/**
 * Where a workspace lives, and what it may touch.
 *
 * @param terrainFolder tiles to read in place of the workspace's own; nothing is then downloaded
 */
public record Home(
        Path folder, Clock clock, Network network, @Nullable Path terrainFolder) {
    /** A folder that holds this file is a practice workspace, however it is opened. */
    public static final String PRACTICE_MARKER = "PRACTICE";

    /** The folder of a real workspace that holds its practice world. */
    public static final String PRACTICE_FOLDER = "practice";

    /** The setting that holds the installer's name. */
    public static final String INSTALLER = "installer.name";

    /** The setting that holds how far a practice workspace's clock runs ahead. */
    public static final String SKIPPED = "practice.skipped";

    /** The platform's data folder for Ridgeline. */
    public static Path defaultFolder(Map<String, String> environment) {
        String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        Path user = Path.of(System.getProperty("user.home"));
        if (system.startsWith("windows")) {
            return folder(environment.get("LOCALAPPDATA"), user.resolve("AppData/Local"))
                    .resolve("Ridgeline");
        }
        if (system.startsWith("mac")) {
            return user.resolve("Library/Application Support/Ridgeline");
        }
        return folder(environment.get("XDG_DATA_HOME"), user.resolve(".local/share"))
                .resolve("ridgeline");
    }

    private static Path folder(@Nullable String named, Path otherwise) {
        return named == null || named.isBlank() ? otherwise : Path.of(named);
    }

    public Path resolve(String name) {
        return folder.resolve(name);
    }

    public boolean practice() {
        // Where letter case is ignored, the folder "practice" answers to the marker's name too.
        return Files.isRegularFile(resolve(PRACTICE_MARKER));
    }

    /** The laptop's clock; in a practice workspace, ahead of it by whatever has been skipped. */
    @Override
    public Clock clock() {
        return practice() ? new SkippingClock(clock, settings()) : clock;
    }

    /** Moves a practice workspace's clock forward to this time. A real workspace cannot skip. */
    public void skipTo(Instant time) {
        if (!practice()) {
            throw Problem.refused(
                    "Only the practice world can skip time; a real site must wait the four days (15.709(g)(1)(ii)(C)).");
        }
        if (time.isAfter(clock().instant())) {
            settings()
                    .set(Map.of(SKIPPED, Duration.between(clock.instant(), time).toString()));
        }
    }

    /** The same laptop, with its workspace in another folder and no terrain but that workspace's. */
    public Home at(Path other) {
        return new Home(other, clock, network, null);
    }

    /** The same, using the proxy that its settings or this environment name. */
    public Home behindProxies(Map<String, String> environment) {
        return new Home(
                folder,
                clock,
                new Network(network.offline(), new Proxies(() -> settings().get(Proxies.SETTING), environment)),
                terrainFolder);
    }

    /** Who is working, as each entry of a history says. */
    public String installer() {
        return settings().get(INSTALLER).orElseGet(() -> System.getProperty("user.name", ""));
    }

    public Settings settings() {
        return new Settings(resolve("settings.properties"));
    }

    /** Where the window keeps what has been typed and not yet saved. */
    public Settings drafts() {
        return new Settings(resolve("drafts.properties"));
    }

    /** Whether Ridgeline 1.0.0 built its practice world in this real workspace, as it did where file names ignore case. */
    public boolean mixedWithPractice() {
        return Files.isDirectory(inventedStationFiles()) && !practice();
    }

    /** Where the practice world writes its station list. */
    public Path inventedStationFiles() {
        return resolve("cache").resolve("invented");
    }
}
