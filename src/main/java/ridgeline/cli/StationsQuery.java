package ridgeline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.geo.Coordinates;
import ridgeline.geo.Position;
import ridgeline.geo.Units;
import ridgeline.rules.Band;
import ridgeline.rules.Channels;
import ridgeline.rules.Emission;
import ridgeline.rules.Limits;
import ridgeline.rules.Separation;
import ridgeline.stations.AffectedStation;
import ridgeline.stations.DeviceProfile;
import ridgeline.stations.Forecast;
import ridgeline.stations.MissingStations;
import ridgeline.stations.StationList;
import ridgeline.workspace.linking.Interference;
import ridgeline.workspace.planning.HaatTable;

/** The commands that ask about one place. */
abstract class StationsQuery extends Action {
    @Option(names = "--at", required = true, paramLabel = "LAT,LON", description = "The radio's position, NAD 83.")
    String at;

    @Option(names = "--haat", paramLabel = "H", description = "Its antenna's height above average terrain.")
    @Nullable
    String haat;

    @Option(
            names = "--agl",
            paramLabel = "H",
            description = "Its height above ground: gives the HAAT, and each channel's predicted TV signal.")
    @Nullable
    String agl;

    final double haatM() {
        if (haat != null) {
            return Units.lengthM(haat);
        }
        if (agl == null) {
            throw Problem.badInput("The antenna's height is missing; give --haat or --agl.");
        }
        Position position = Coordinates.parse(at);
        return workspace()
                .terrain()
                .covering(position, progress())
                .haatAboveGround(position, HaatTable.aglM(agl))
                .decidingM();
    }

    @Option(
            names = "--uncertainty",
            paramLabel = "M",
            description = "The position's uncertainty; anything over 50 m is added to each separation.")
    String uncertainty = "0";

    @Option(
            names = "--mode1-eirp",
            paramLabel = "P",
            description = "The EIRP of the Mode I devices that it serves, if any.")
    @Nullable
    String mode1Eirp;

    @Option(names = "--narrowband", description = "It is a narrowband device.")
    boolean narrowband;

    final Emission emission(double eirpDbm, List<Integer> channels, boolean guarded) {
        return new Emission(
                eirpDbm, channels, mode1Eirp == null ? null : Units.powerDbm(mode1Eirp), narrowband, guarded);
    }

    @Command(
            name = "affected",
            description = "List the stations to notify: those within the separation distance at HAAT + 50 m.")
    static final class Affected extends StationsQuery {
        private static final String ROW = "%-12s %7s  %-9s %9s %9s  %-9s  %s";

        @Option(names = "--eirp", required = true, paramLabel = "P", description = "The planned EIRP per channel.")
        String eirp;

        @Option(
                names = "--channels",
                paramLabel = "LIST",
                description = "The planned channels (default: all of 2 to 36).")
        String channels = "";

        @Option(names = "--guarded", description = "Contiguous channels at 20 dBm or less, with 3 MHz of guard.")
        boolean guarded;

        @Override
        void run() {
            Position position = Coordinates.parse(at);
            double haatM = haatM();
            Emission emission = emission(Units.powerDbm(eirp), Channels.parse(channels), guarded);
            if (haatM > Limits.MAX_HAAT_M || emission.eirpDbm() > Collections.max(Separation.POWERS_DBM)) {
                warn(
                        "No radio may exceed 500 m HAAT or 42 dBm (15.709); this list uses the highest values in the rule's tables.");
            }
            try {
                print(
                        StationsCommand.store(home()).affected(position, haatM, emission, Units.lengthM(uncertainty)),
                        true);
            } catch (MissingStations missing) {
                print(missing.partial().orElseThrow(() -> missing), false);
                warn("This list is incomplete, and cannot be used to clear a site. " + missing.getMessage());
            }
        }

        private void print(StationList list, boolean complete) {
            ObjectNode result = Json.MAPPER.valueToTree(list);
            printJson(result.put("complete", complete));
            say((complete ? "" : "At least ") + Words.count(list.stations().size(), "potentially affected station")
                    + ", by station data of " + list.dataDate() + ".");
            if (!list.stations().isEmpty()) {
                say(String.format(
                        Locale.ROOT,
                        ROW,
                        "Station",
                        "Channel",
                        "Relation",
                        "Distance",
                        "Within",
                        "Contour",
                        "Licensee"));
            }
            for (AffectedStation station : list.stations()) {
                say(String.format(
                        Locale.ROOT,
                        ROW,
                        station.callSign(),
                        station.channel(),
                        station.relation().label(),
                        station.distanceKm() == 0 ? "inside" : Words.fixed(station.distanceKm(), 1) + " km",
                        Words.fixed(station.separationKm(), 1) + " km",
                        station.contour().label(),
                        station.licensee().isEmpty() ? "(none listed)" : station.licensee()));
            }
            List<String> advised = list.stations().stream()
                    .filter(station -> list.onlyAdvised(station, LocalDate.now(home().clock())))
                    .map(AffectedStation::callSign)
                    .distinct()
                    .toList();
            if (!advised.isEmpty()) {
                say("Construction permit only, so notice is advised but not required: " + Words.list(advised) + ".");
            }
            list.warnings().forEach(this::warn);
        }
    }

    @Command(name = "channels", description = "Forecast each channel's maximum power, or why it is closed.")
    static final class Outlook extends StationsQuery {
        private static final int OBSTACLES_NAMED = 2;

        @Option(names = "--mobile", description = "It is a mobile device, which needs a less congested area.")
        boolean mobile;

        @Override
        void run() {
            if (mobile && (narrowband || mode1Eirp != null)) {
                throw Problem.badInput(
                        "--narrowband and --mode1-eirp are for fixed radios; leave them out with --mobile.");
            }
            DeviceProfile radio = mobile
                    ? new DeviceProfile.Mobile(haatM(), Units.lengthM(uncertainty))
                    : new DeviceProfile.Fixed(haatM(), emission(0, List.of(), false), Units.lengthM(uncertainty));
            Position position = Coordinates.parse(at);
            Forecast forecast = workspace().stations().forecast(List.of(position), radio);
            Interference noise = agl == null
                    ? new Interference(Map.of(), List.of())
                    : Interference.at(
                            position,
                            HaatTable.aglM(agl),
                            workspace().terrain(),
                            workspace().stations());
            ObjectNode result = Json.MAPPER.valueToTree(forecast);
            if (agl != null) {
                result.putPOJO("leftOut", noise.leftOut()).path("channels").forEach(channel -> {
                    Optional<Interference.Level> level = Optional.ofNullable(
                            noise.byChannel().get(channel.path("channel").asInt()));
                    ((ObjectNode) channel)
                            .put(
                                    "interferenceDbm",
                                    level.map(known -> Words.round(known.dbm(), 1))
                                            .orElse(null))
                            .put(
                                    "interferenceFrom",
                                    level.map(Interference.Level::station).orElse(null));
                });
            }
            printJson(result);
            Interference.caution(noise.leftOut()).ifPresent(this::warn);
            say("Likely channels, by station data of " + forecast.dataDate() + ".");
            for (Forecast.Congestion band : forecast.bands()) {
                say("");
                say("On " + band.band().label() + " the place " + (band.lessCongested() ? "looks" : "does not look")
                        + " less congested: " + band.freeChannels() + " free at 16 dBm and 3 m HAAT, "
                        + band.neededChannels() + " needed.");
                forecast.channels().stream()
                        .filter(channel -> Band.of(channel.channel()) == band.band())
                        .forEach(channel -> say(line(channel)
                                + Optional.ofNullable(noise.byChannel().get(channel.channel()))
                                        .filter(level -> channel.maxEirpDbm() != null)
                                        .map(level -> "  [predicted TV signal " + Words.fixed(level.dbm(), 0)
                                                + " dBm, most from " + level.station() + "]")
                                        .orElse("")));
            }
            say("");
            say("Channels 2-13 are only for radios that talk only to fixed or mobile devices. At 16 dBm, or 20 dBm on"
                    + " contiguous channels, the antenna must be within 10 m of the ground.");
            say(forecast.caveat());
            forecast.warnings().forEach(this::warn);
        }

        private static String line(Forecast.Channel channel) {
            Double eirpDbm = channel.maxEirpDbm();
            int more = channel.limitedBy().size() - OBSTACLES_NAMED;
            String reasons = channel.limitedBy().stream()
                    .limit(OBSTACLES_NAMED)
                    .map(Forecast.Obstacle::message)
                    .collect(Collectors.joining("; "));
            return String.format(
                            Locale.ROOT,
                            "%4d  %-6s  %s%s",
                            channel.channel(),
                            eirpDbm == null ? "closed" : Words.number(eirpDbm) + " dBm",
                            reasons,
                            more > 0 ? "; and " + more + " more" : "")
                    .stripTrailing();
        }
    }
}
