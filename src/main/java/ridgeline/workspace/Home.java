package ridgeline.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Network;

/**
 * Where a workspace lives, and what it may touch.
 *
 * @param terrainFolder tiles to read in place of the workspace's own; nothing is then downloaded
 */
public record Home(
        Path folder, Clock clock, Network network, @Nullable Path terrainFolder) {
    /** A folder that holds this file is a practice workspace, however it is opened. */
    public static final String PRACTICE_MARKER = "PRACTICE";

    /** The platform's data folder for Ridgeline. */
    public static Path defaultFolder(Map<String, String> environment) {
        String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        Path user = Path.of(System.getProperty("user.home"));
        if (system.startsWith("windows")) {
            // Roaming, since the Windows installer's own folder, which removal deletes, may be the local one.
            return folder(environment.get("APPDATA"), user.resolve("AppData/Roaming"))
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
        return Files.exists(resolve(PRACTICE_MARKER));
    }

    public Settings settings() {
        return new Settings(resolve("settings.properties"));
    }
}
