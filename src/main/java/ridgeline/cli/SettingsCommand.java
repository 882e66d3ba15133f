package ridgeline.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import ridgeline.base.Problem;
import ridgeline.base.Proxies;
import ridgeline.workspace.CacheLimit;
import ridgeline.workspace.Settings;
import ridgeline.workspace.sharing.AutomaticBackups;

@Command(description = "Show the workspace's settings, or set one. An empty value restores the default.")
final class SettingsCommand extends Action {
    private static final Pattern KEYS = Pattern.compile(
            "installer\\.(name|company|address|email|phone)|terrain\\.(fallback\\.)?url|map\\.(topo|imagery)Url|stations\\.(list|contours|export)Url"
                    + "|backup\\.folder|cache\\.(terrain|map)MB|network\\.proxy|contacts\\.publicFileUrl|(database|stations)\\.timeoutSeconds|mail\\.(host|port|security|user|from|ca)|window\\.\\w+");

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "KEY",
            description = "Such as installer.name; docs/formats.md lists them.")
    @Nullable
    String key;

    @Parameters(index = "1", arity = "0..1", paramLabel = "VALUE", description = "The new value.")
    @Nullable
    String value;

    @Override
    void run() {
        Settings settings = home().settings();
        if (key != null && !KEYS.matcher(key).matches()) {
            throw Problem.badInput("There is no setting '" + key + "'; the manual's page on file formats lists them.");
        }
        if (key != null && value != null) {
            if (key.equals(Proxies.SETTING)) {
                Proxies.checkSetting(value);
            }
            if (key.startsWith("cache.") && !value.isBlank()) {
                CacheLimit.parseMegabytes(value);
            }
            settings.set(Map.of(
                    key,
                    key.equals(AutomaticBackups.FOLDER_SETTING) && !value.isBlank()
                            ? Path.of(value).toAbsolutePath().toString()
                            : value));
        }
        SortedMap<String, String> shown = settings.all();
        shown.keySet().removeIf(each -> key != null && !key.equals(each));
        printJson(shown);
        shown.forEach((each, setting) -> say(each + " = " + setting));
        if (shown.isEmpty()) {
            say((key == null ? "Every setting" : key) + " has its default.");
        }
    }
}
