package ridgeline.workspace;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import ridgeline.base.AtomicFile;
import ridgeline.base.Problem;
import ridgeline.base.TextFile;

/** The workspace's settings file. It is read afresh each time, since another Ridgeline may have written it. No secret goes here. */
public final class Settings {
    private final Path file;

    Settings(Path file) {
        this.file = file;
    }

    public Optional<String> get(String key) {
        return Optional.ofNullable(load().getProperty(key)).map(String::strip).filter(value -> !value.isEmpty());
    }

    public SortedMap<String, String> all() {
        var all = new TreeMap<String, String>();
        load().forEach((key, value) -> all.put(key.toString(), value.toString()));
        return all;
    }

    /** Sets these keys together; an empty value removes its key. */
    public void set(Map<String, String> values) {
        Properties settings = load();
        settings.putAll(values);
        settings.values().removeIf(""::equals);
        AtomicFile.write(
                file, out -> settings.store(new OutputStreamWriter(out, StandardCharsets.UTF_8), "Ridgeline settings"));
    }

    private Properties load() {
        var settings = new Properties();
        if (Files.exists(file)) {
            try (Reader text = TextFile.open(file)) {
                settings.load(text);
            } catch (IOException e) {
                throw Problem.cannotRead(file, e);
            } catch (IllegalArgumentException e) {
                throw Problem.badInput(file + " has a stray backslash; type each backslash twice.", e);
            }
        }
        return settings;
    }
}
