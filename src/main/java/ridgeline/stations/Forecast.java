package ridgeline.stations;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import ridgeline.rules.Band;

/**
 * The channels that a radio is likely to be offered. The database's answer decides.
 *
 * @param channels every TV channel that this kind of radio may use, open or closed
 * @param caveat what only the database can know; show it beside the forecast
 */
public record Forecast(
        List<Channel> channels, List<Congestion> bands, LocalDate dataDate, List<String> warnings, String caveat) {

    /**
     * One channel's outlook.
     *
     * @param maxEirpDbm absent where the channel is closed
     * @param limitedBy what closes it, or what stands in the way of the next power up
     */
    public record Channel(int channel, @Nullable Double maxEirpDbm, List<Obstacle> limitedBy) {}

    /**
     * Something that closes a channel or holds its power down.
     *
     * @param station where it is a TV station
     */
    public record Obstacle(
            String rule, String message, @Nullable AffectedStation station) {}

    /** Whether a band looks less congested: at least {@code neededChannels} are free at 16 dBm and 3 m HAAT (15.703). */
    public record Congestion(Band band, boolean lessCongested, int freeChannels, int neededChannels) {}

    /** Empty where the channel is closed, or is no TV channel. */
    public OptionalDouble maxEirpDbm(int channel) {
        return channels.stream()
                .filter(one -> one.channel == channel)
                .map(Channel::maxEirpDbm)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .findFirst();
    }

    public boolean lessCongested(Band band) {
        return bands.stream().anyMatch(one -> one.band == band && one.lessCongested);
    }
}
