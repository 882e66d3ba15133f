package ridgeline.workspace.planning;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import ridgeline.rules.Channels;
import ridgeline.rules.Emission;
import ridgeline.site.Blocker;
import ridgeline.stations.Forecast;
import ridgeline.stations.Outline;
import ridgeline.stations.ProtectedZone;
import ridgeline.stations.StationList;
import ridgeline.terrain.Haat;

/**
 * What a plan that is still being typed would come to.
 *
 * @param haatM the figure that would decide, and {@code basis} what it rests on
 * @param stations absent where no notice would be due, or where {@code missing} says why they are not known
 */
public record PlanPreview(
        Haat haat,
        double haatM,
        String basis,
        List<Blocker> limits,
        List<String> doubts,
        boolean noticeDue,
        @Nullable StationList stations,
        List<Outline> outlines,
        @Nullable Forecast forecast,
        @Nullable String missing,
        @Nullable Double likelyHaatM,
        List<ProtectedZone> zones) {
    /** A sentence on what would work, if the forecast opens none of the wanted channels at the planned power. */
    public Optional<String> noChannelAt(Emission emission, DoubleFunction<String> power) {
        Forecast likely = forecast;
        if (likely == null || emission.narrowband()) {
            return Optional.empty();
        }
        ToDoubleFunction<Integer> mostDbm =
                channel -> likely.maxEirpDbm(channel).orElse(0);
        if (emission.channelsToCover().stream()
                .anyMatch(channel ->
                        channel > Channels.LAST_TV || mostDbm.applyAsDouble(channel) >= emission.eirpDbm())) {
            return Optional.empty();
        }
        List<Integer> all =
                likely.channels().stream().map(Forecast.Channel::channel).toList();
        double bestDbm = Math.min(
                emission.eirpDbm(), all.stream().mapToDouble(mostDbm).max().orElse(0));
        return Optional.of((emission.channels().isEmpty() ? "No channel" : "None of your channels") + " looks open at "
                + power.apply(emission.eirpDbm()) + " here. "
                + (bestDbm == 0
                        ? "Try a lower antenna or another location."
                        : "Try "
                                + Channels.inWords(all.stream()
                                        .filter(channel -> mostDbm.applyAsDouble(channel) >= bestDbm)
                                        .toList())
                                + " at " + power.apply(bestDbm) + "."));
    }
}
