package ridgeline.rules;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** How a TV station's channel lies to a radio's. */
public enum Relation {
    COCHANNEL,
    ADJACENT;

    /** The closest relation of a station's channel to any of the radio's, if it has one. */
    public static Optional<Relation> of(int stationChannel, List<Integer> radioChannels) {
        if (radioChannels.contains(stationChannel)) {
            return Optional.of(COCHANNEL);
        }
        return radioChannels.stream().anyMatch(channel -> Channels.adjacent(channel, stationChannel))
                ? Optional.of(ADJACENT)
                : Optional.empty();
    }

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
