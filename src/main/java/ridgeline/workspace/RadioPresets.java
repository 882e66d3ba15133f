package ridgeline.workspace;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ridgeline.base.AtomicFile;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.base.TextFile;
import ridgeline.base.Words;

/** The installer's own figures for each model of radio. Ridgeline comes with none. */
public final class RadioPresets {
    public static final String FILE = "radios.json";

    /**
     * One model of radio, as the installer sets it up.
     *
     * @param sensitivityDbm the weakest signal at which the installer counts a link as working
     */
    public record Preset(
            String name,
            String fccId,
            @Nullable Double eirpDbm,
            @Nullable Double gainDbi,
            @Nullable Double sensitivityDbm) {
        public Preset {
            name = name.strip();
            fccId = fccId.strip().toUpperCase(Locale.ROOT);
            if (!name.matches("[^\\p{Cc}]{1,60}") || !fccId.matches("[^\\p{Cc}]{1,32}")) {
                throw Problem.badInput("A radio model needs a short name and its FCC ID; give both.");
            }
            require(eirpDbm, -30, 42, "The EIRP must be at most 42 dBm");
            require(gainDbi, -10, 40, "The antenna gain must be between -10 and 40 dBi");
            require(sensitivityDbm, -140, -40, "The sensitivity must be between -140 and -40 dBm");
        }

        private static void require(@Nullable Double value, double least, double most, String range) {
            if (value != null && !(value >= least && value <= most)) {
                throw Problem.badInput(range + "; check the value and its sign.");
            }
        }

        @Override
        public String toString() {
            return name + ": FCC ID " + fccId + (eirpDbm == null ? "" : ", " + Words.number(eirpDbm) + " dBm EIRP")
                    + (gainDbi == null ? "" : ", " + Words.number(gainDbi) + " dBi")
                    + (sensitivityDbm == null ? "" : ", works down to " + Words.number(sensitivityDbm) + " dBm");
        }
    }

    private final Path file;

    public RadioPresets(Home home) {
        file = home.resolve(FILE);
    }

    public List<Preset> list() {
        if (!Files.exists(file)) {
            return List.of();
        }
        try (Reader text = TextFile.open(file)) {
            return List.of(Json.MAPPER.readValue(text, Preset[].class));
        } catch (IOException e) {
            throw Problem.failed(file + " is damaged; restore it, or delete it and add your radio models again.", e);
        }
    }

    public Preset get(String name) {
        return list().stream()
                .filter(preset -> preset.name.equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> Problem.badInput("There is no radio model '" + name + "'; add it first."));
    }

    /** The last one saved for this FCC ID. */
    public Optional<Preset> of(String fccId) {
        return list().stream()
                .filter(preset -> Words.bare(preset.fccId).equals(Words.bare(fccId)))
                .reduce((earlier, later) -> later);
    }

    /** Adds a model, or replaces the one of its name. */
    public void save(Preset preset) {
        write(Stream.concat(without(preset.name), Stream.of(preset)));
    }

    public void remove(String name) {
        write(without(get(name).name));
    }

    private Stream<Preset> without(String name) {
        return list().stream().filter(preset -> !preset.name.equalsIgnoreCase(name));
    }

    private void write(Stream<Preset> presets) {
        AtomicFile.write(file, Json.write(presets.toList()).getBytes(StandardCharsets.UTF_8));
    }
}
