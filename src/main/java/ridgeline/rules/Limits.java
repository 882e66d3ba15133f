package ridgeline.rules;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import ridgeline.base.Words;
import ridgeline.geo.Bounds;
import ridgeline.geo.Position;

/** The channels, power and height open to a fixed radio (15.707, 15.709). */
public final class Limits {
    /** Above this HAAT, notice is due; exactly this needs none (15.709(g)(1)(ii)). */
    public static final double NOTICE_HAAT_M = 250;

    /** In less congested areas, on channels 2 to 35 (15.709(g)(1)(ii)). */
    public static final double MAX_HAAT_M = 500;

    /** For a radio that serves Mode I clients (15.711(e)(3)). */
    public static final double MODE1_HAAT_M = 106;

    /** For a radio of 40 mW, or 100 mW on contiguous channels (15.709(g)(1)(i)). */
    public static final double LOW_POWER_AGL_M = 10;

    /** Databases and terrain sources have differed by nearly this much in HAAT. */
    public static final double HAAT_DOUBT_M = 25;

    /** What the limit on power density leaves a carrier of 100 kHz (15.703, 15.709(b)). */
    public static final double NARROWBAND_EIRP_DBM = 18.6;

    /** A narrowband device keeps the distances of one with this much power, so a channel must be open at it (15.712). */
    public static final double NARROWBAND_SPACING_DBM = 36;

    /** 40 mW. */
    public static final double LOW_POWER_DBM = 16;

    private Limits() {}

    public static boolean noticeDue(double haatM) {
        return haatM > NOTICE_HAAT_M;
    }

    /** Why a fixed radio may never use this channel here (15.707), if so. */
    public static Optional<String> channelBar(int channel, Position position) {
        if (channel == 38) {
            return Optional.of("channel 38 includes 614-617 MHz, which is closed to white space devices");
        }
        if (channel == 44 || channel == 45) {
            return Optional.of(
                    "channel " + channel + " includes part of 652-657 MHz, which is closed to white space devices");
        }
        if (channel == 17 && new Bounds(18, -179, 29, -154).contains(position)) {
            return Optional.of("channel 17 is closed in Hawaii");
        }
        return Optional.empty();
    }

    /** The greatest EIRP per channel (15.709(a)). Channel 46 takes in 662-663 MHz, which is held to 16 dBm. */
    public static double maxEirpDbm(int channel, boolean lessCongested) {
        if (channel == 37 || channel == 46) {
            return 16;
        }
        if (!lessCongested || channel == Channels.LAST_TV) {
            return 36;
        }
        return channel < Channels.LAST_TV ? 42 : 40;
    }

    /** The greatest EIRP that any database could grant on all of these channels. */
    public static double maxEirpDbm(Emission emission) {
        return emission.channels().stream()
                .mapToDouble(channel -> maxEirpDbm(channel, true))
                .reduce(emission.narrowband() ? NARROWBAND_EIRP_DBM : maxEirpDbm(Channels.FIRST, true), Math::min);
    }

    /** The greatest HAAT; only channels below 602 MHz may pass 250 m (15.709(g)(1)(ii)). */
    public static double maxHaatM(int channel, boolean lessCongested) {
        return lessCongested && channel < Channels.LAST_TV ? MAX_HAAT_M : NOTICE_HAAT_M;
    }

    /** The greatest power into the antenna (15.709(b)(1)). */
    public static double maxConductedDbm(double eirpDbm) {
        return Math.min(30, eirpDbm - 6);
    }

    /** Whether the antenna must stay within 10 m of the ground (15.709(g)(1)(i)). */
    public static boolean heldToTenMeters(Emission emission) {
        List<Integer> tvChannels = emission.channelsToCover().stream()
                .filter(channel -> channel <= Channels.LAST_TV)
                .toList();
        return !tvChannels.isEmpty()
                && (emission.eirpDbm() <= 16
                        || (emission.eirpDbm() <= 20 && Channels.anyContiguous(emission.channels())));
    }

    /** The greatest height above ground; for most radios there is none. */
    public static double maxAglM(Emission emission) {
        return heldToTenMeters(emission) ? LOW_POWER_AGL_M : Double.POSITIVE_INFINITY;
    }

    /** The most of these channels and powers that a mast over 10 m may use together, strongest first (15.709(g)(1)(i)). */
    public static NavigableMap<Integer, Double> aboveTenMeters(Map<Integer, Double> eirpDbm) {
        var kept = new TreeMap<Integer, Double>();
        new TreeMap<>(eirpDbm)
                .entrySet().stream()
                        .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                        .forEach(next -> {
                            List<Integer> together = Stream.concat(
                                            Stream.of(next.getKey()),
                                            kept.keySet().stream()
                                                    .filter(other -> Channels.adjacent(other, next.getKey())))
                                    .toList();
                            if (!heldToTenMeters(Emission.of(next.getValue(), together))) {
                                kept.put(next.getKey(), next.getValue());
                            }
                        });
        return kept;
    }

    /** The EIRP at which a database must offer a channel for this emission to use it. */
    public static double neededDbm(Emission emission) {
        return emission.narrowband() ? NARROWBAND_SPACING_DBM : emission.eirpDbm();
    }

    /** A warning, if a limit lies between the HAAT by the rule and the one that the database is likely to give. */
    public static Optional<String> straddled(double haatM, double likelyM) {
        return Stream.of(MAX_HAAT_M, NOTICE_HAAT_M, MODE1_HAAT_M)
                .filter(limitM -> (haatM > limitM) != (likelyM > limitM))
                .findFirst()
                .map(limitM -> "The rule's method gives a HAAT of " + Words.fixed(haatM, 0)
                        + " m, but the database is likely to give " + Words.fixed(likelyM, 0)
                        + " m, on the other side of the " + Words.number(limitM) + " m limit"
                        + (limitM == MODE1_HAAT_M ? " for serving Mode I clients" : "")
                        + ". The database's figure is the one that counts, so ask its operator before you build.");
    }
}
