package ridgeline.stations;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ridgeline.base.Words;
import ridgeline.rules.Band;
import ridgeline.rules.Channels;
import ridgeline.rules.Emission;
import ridgeline.rules.LandMobile;
import ridgeline.rules.Limits;
import ridgeline.rules.PortableSeparation;
import ridgeline.rules.RadioAstronomy;
import ridgeline.rules.Relation;
import ridgeline.rules.Separation;
import ridgeline.stations.Forecast.Channel;
import ridgeline.stations.Forecast.Congestion;
import ridgeline.stations.Forecast.Obstacle;

/** Applies the limits and distances of Part 15 to each channel, for one radio in one area. */
final class Forecaster {
    /** The radio by which a band is less congested or not (15.703), at 16 dBm. */
    static final DeviceProfile YARDSTICK = new DeviceProfile.Fixed(3, Emission.of(16, List.of()), 0);

    private static final String CAVEAT = "This is a forecast; the database has the final say. Only the database knows"
            + " registered receive sites, broadcast links, wireless microphones, medical telemetry, land mobile waivers,"
            + " offshore radiotelephones and foreign stations, and whether channel 37 and the 600 MHz band are free.";

    private static final String CAVEAT_WITH_EXPORT =
            "This is a forecast; the database has the final say. It uses the files of the database's export that you have, as of their dates. Only the database knows medical telemetry and offshore radiotelephones, and whether channel 37 and the 600 MHz band are free.";

    private final Area area;
    private final List<Keyhole> keyholes;
    private final String caveat;
    private final Map<Integer, List<Nearby>> byChannel = new HashMap<>();
    private final Map<RadioAstronomy, Double> observatoriesKm = new LinkedHashMap<>();
    private final Map<LandMobile, Double> citiesKm = new LinkedHashMap<>();

    Forecaster(Area area, List<Nearby> nearby, List<Keyhole> keyholes, boolean withExport) {
        this.area = area;
        this.keyholes = keyholes;
        caveat = withExport ? CAVEAT_WITH_EXPORT : CAVEAT;
        for (Nearby near : nearby) {
            for (int channel = near.channel() - 1; channel <= near.channel() + 1; channel++) {
                byChannel.computeIfAbsent(channel, key -> new ArrayList<>()).add(near);
            }
        }
        RadioAstronomy.SITES.forEach(site -> observatoriesKm.put(site, area.distanceKm(site.position())));
        LandMobile.CITIES.forEach(city -> citiesKm.put(city, area.distanceKm(city.center())));
    }

    Forecast forecast(DeviceProfile radio, LocalDate date, List<String> warnings) {
        var bands = new ArrayList<Congestion>();
        var channels = new ArrayList<Channel>();
        for (Band band : Band.values()) {
            int free = (int) band.channels().stream()
                    .filter(channel -> obstacles(YARDSTICK, channel, 16).isEmpty())
                    .count();
            boolean lessCongested = free >= band.freeChannelsToBeLessCongested();
            bands.add(new Congestion(band, lessCongested, free, band.freeChannelsToBeLessCongested()));
            if (band == Band.UHF || !(radio instanceof DeviceProfile.Mode2)) {
                band.channels().forEach(channel -> channels.add(outlook(radio, channel, lessCongested)));
            }
        }
        return new Forecast(channels, bands, date, warnings, caveat);
    }

    private Channel outlook(DeviceProfile radio, int channel, boolean lessCongested) {
        List<Obstacle> limitedBy = new ArrayList<>(notForThisRadio(radio, channel, lessCongested));
        limitedBy.addAll(tooHigh(radio, channel, lessCongested));
        if (!limitedBy.isEmpty()) {
            limitedBy.addAll(obstacles(radio, channel, 16));
            return new Channel(channel, null, limitedBy);
        }
        if (radio instanceof DeviceProfile.Fixed fixed && fixed.emission().narrowband()) {
            limitedBy.addAll(obstacles(radio, channel, Limits.NARROWBAND_SPACING_DBM));
            return new Channel(channel, limitedBy.isEmpty() ? Limits.NARROWBAND_EIRP_DBM : null, limitedBy);
        }
        double limitDbm = radio instanceof DeviceProfile.Mode2
                ? PortableSeparation.MAX_EIRP_DBM
                : Limits.maxEirpDbm(channel, lessCongested);
        Double bestDbm = null;
        for (double eirpDbm : Separation.POWERS_DBM) {
            if (eirpDbm <= limitDbm && limitedBy.isEmpty()) {
                limitedBy.addAll(obstacles(radio, channel, eirpDbm));
                if (limitedBy.isEmpty()) {
                    bestDbm = eirpDbm;
                }
            }
        }
        return new Channel(channel, bestDbm, limitedBy);
    }

    private static List<Obstacle> notForThisRadio(DeviceProfile radio, int channel, boolean lessCongested) {
        var found = new ArrayList<Obstacle>();
        if (radio instanceof DeviceProfile.Fixed fixed) {
            if (fixed.emission().narrowband() && channel >= Channels.LAST_TV) {
                found.add(new Obstacle("15.707", "a narrowband radio must stay below channel 36", null));
            }
            if (fixed.emission().mode1EirpDbm() != null && Band.of(channel) != Band.UHF) {
                found.add(new Obstacle("15.707", "a radio that serves Mode I devices cannot use channels 2-13", null));
            }
        } else if (radio instanceof DeviceProfile.Mobile) {
            if (channel >= Channels.LAST_TV) {
                found.add(new Obstacle("15.707", "a mobile device must stay below channel 36", null));
            } else if (!lessCongested) {
                found.add(new Obstacle(
                        "15.703",
                        "a mobile device needs a less congested area, and this band does not qualify here",
                        null));
            }
        }
        return found;
    }

    private static List<Obstacle> tooHigh(DeviceProfile radio, int channel, boolean lessCongested) {
        if (radio instanceof DeviceProfile.Fixed fixed
                && fixed.emission().mode1EirpDbm() != null
                && radio.haatM() > Limits.MODE1_HAAT_M) {
            return List.of(new Obstacle("15.711(e)(3)", "above 106 m HAAT while serving Mode I devices", null));
        }
        double limitM = Limits.maxHaatM(channel, lessCongested);
        if (radio.haatM() <= limitM) {
            return List.of();
        }
        String where = lessCongested ? ", the limit on this channel" : " in a band that is not less congested";
        return List.of(new Obstacle("15.709(g)(1)", "above " + Words.number(limitM) + " m HAAT" + where, null));
    }

    private List<Obstacle> obstacles(DeviceProfile radio, int channel, double eirpDbm) {
        var found = new ArrayList<Obstacle>();
        Limits.channelBar(channel, area.corners().get(0))
                .ifPresent(bar -> found.add(new Obstacle("15.707", bar, null)));
        observatoriesKm.forEach((site, km) -> {
            double neededKm = RadioAstronomy.SEPARATION_KM + radio.excessUncertaintyKm();
            if (km <= neededKm) {
                found.add(new Obstacle(
                        "15.712(h)", "radio astronomy at " + site.name() + gap(km, neededKm, eirpDbm), null));
            }
        });
        citiesKm.forEach((city, km) -> Relation.of(channel, city.channels()).ifPresent(relation -> {
            double neededKm = LandMobile.separationKm(relation, radio.haatM(), eirpDbm) + radio.excessUncertaintyKm();
            if (km <= neededKm) {
                found.add(new Obstacle(
                        "15.712(d)", "land mobile radio in " + city.city() + gap(km, neededKm, eirpDbm), null));
            }
        }));
        keyholes.forEach(keyhole -> keyhole.against(area, channel, eirpDbm, radio.excessUncertaintyKm())
                .ifPresent(found::add));
        for (AffectedStation station : Nearby.tooClose(
                byChannel.getOrDefault(channel, List.of()),
                List.of(channel),
                stationChannel -> radio.separationKm(stationChannel, List.of(channel), eirpDbm))) {
            String name = station.callSign() + " on " + station.channel() + " ("
                    + station.contour().label() + " contour)";
            found.add(new Obstacle(
                    "15.712(a)", name + gap(station.distanceKm(), station.separationKm(), eirpDbm), station));
        }
        return found;
    }

    private static String gap(double km, double neededKm, double eirpDbm) {
        return km == 0
                ? ": inside it"
                : ": " + Words.fixed(km, 1) + " km away, and " + Words.number(eirpDbm) + " dBm needs "
                        + Words.number(neededKm) + " km";
    }
}
