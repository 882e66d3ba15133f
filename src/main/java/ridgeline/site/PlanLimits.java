package ridgeline.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ridgeline.base.Words;
import ridgeline.geo.Position;
import ridgeline.rules.Band;
import ridgeline.rules.Channels;
import ridgeline.rules.Emission;
import ridgeline.rules.Limits;
import ridgeline.site.Blocker.Code;

/** Holds a plan against the limits on channel, power and height. Whether an area is less congested is the database's to say. */
public final class PlanLimits {
    private static final String HAAT_RULE = "15.709(g)(1)(ii)";

    private PlanLimits() {}

    /** What no database could grant. */
    public static List<Blocker> broken(Position position, double aglM, double haatM, Emission emission) {
        var blockers = new ArrayList<Blocker>();
        String haat = "The HAAT of " + Words.fixed(haatM, 1) + " m";
        List<Integer> heldLow = emission.channels().stream()
                .filter(channel -> haatM > Limits.maxHaatM(channel, true))
                .toList();
        if (haatM > Limits.MAX_HAAT_M) {
            double excessM = Math.ceil(haatM - Limits.MAX_HAAT_M);
            blockers.add(new Blocker(
                    Code.HEIGHT_LIMIT,
                    HAAT_RULE,
                    haat + " is over the limit of 500 m; "
                            + (excessM < aglM ? "lower the antenna by " + Words.number(excessM) + " m or " : "")
                            + "choose a lower place."));
        } else if (!heldLow.isEmpty()) {
            blockers.add(new Blocker(
                    Code.HEIGHT_LIMIT,
                    HAAT_RULE,
                    haat + " is over the limit of 250 m for " + Channels.inWords(heldLow)
                            + "; use channels 2 to 35, or a lower antenna."));
        }
        if (emission.mode1EirpDbm() != null && haatM > Limits.MODE1_HAAT_M) {
            blockers.add(
                    new Blocker(
                            Code.HEIGHT_LIMIT,
                            "15.711(e)(3)",
                            haat
                                    + " is over the limit of 106 m for a radio that serves Mode I clients; lower the antenna or serve none."));
        }
        if (Limits.heldToTenMetres(emission) && aglM > Limits.LOW_POWER_AGL_M) {
            blockers.add(new Blocker(
                    Code.HEIGHT_LIMIT,
                    "15.709(g)(1)(i)",
                    "At " + Words.number(emission.eirpDbm())
                            + " dBm on these channels the antenna may be only 10 m above ground, not "
                            + Words.number(aglM) + " m; lower it"
                            + (emission.eirpDbm() <= 16
                                    ? ", or if you meant watts, write " + Words.number(emission.eirpDbm()) + "W."
                                    : ".")));
        }
        powerLimit(emission).ifPresent(blockers::add);
        for (int channel : emission.channels()) {
            channelBar(channel, position, emission)
                    .ifPresent(bar -> blockers.add(new Blocker(
                            Code.CHANNEL_NOT_PERMITTED,
                            "15.707",
                            "Not permitted: " + bar + "; choose another channel.")));
        }
        return blockers;
    }

    private static Optional<Blocker> powerLimit(Emission emission) {
        List<Integer> channels = emission.channels().isEmpty() ? List.of(Channels.FIRST) : emission.channels();
        double limitDbm = channels.stream()
                .mapToDouble(channel -> Limits.maxEirpDbm(channel, true))
                .min()
                .orElseThrow();
        if (emission.eirpDbm() <= limitDbm) {
            return Optional.empty();
        }
        List<Integer> tightest = emission.channels().stream()
                .filter(channel -> Limits.maxEirpDbm(channel, true) == limitDbm)
                .toList();
        return Optional.of(new Blocker(
                Code.POWER_LIMIT,
                "15.709(a)",
                "An EIRP of " + Words.number(emission.eirpDbm()) + " dBm is over the limit of " + Words.number(limitDbm)
                        + " dBm" + (tightest.isEmpty() ? "" : " on " + Channels.inWords(tightest))
                        + "; lower the power."));
    }

    static Optional<String> channelBar(int channel, Position position, Emission emission) {
        if (emission.mode1EirpDbm() != null && Band.of(channel) != Band.UHF) {
            return Optional.of("channel " + channel
                    + " is only for radios that talk to fixed or mobile devices, not Mode I clients");
        }
        if (emission.narrowband() && channel >= Channels.LAST_TV) {
            return Optional.of("channel " + channel + " is above 602 MHz, and so closed to narrowband devices");
        }
        return Limits.channelBar(channel, position);
    }

    /** What is within the limits, yet deserves a second look. */
    public static List<String> doubts(double haatM) {
        var doubts = new ArrayList<String>();
        String near = "The HAAT of " + Words.fixed(haatM, 1) + " m is within 25 m of the ";
        String differs =
                ", and the database's figure, which is the one that counts, can differ from Ridgeline's by that much";
        if (Math.abs(haatM - Limits.NOTICE_HAAT_M) <= Limits.HAAT_DOUBT_M) {
            doubts.add(near + "250 m above which notice is due" + differs
                    + (haatM <= Limits.NOTICE_HAAT_M ? "; you may notify anyway." : "."));
        }
        if (Math.abs(haatM - Limits.MAX_HAAT_M) <= Limits.HAAT_DOUBT_M) {
            doubts.add(near + "500 m limit" + differs + ".");
        }
        if (Math.abs(haatM - Limits.MODE1_HAAT_M) <= Limits.HAAT_DOUBT_M) {
            doubts.add(near + "106 m limit for serving Mode I clients" + differs + ".");
        }
        return doubts;
    }

    /** A reminder, where a plan stands or falls with the area's being less congested. */
    public static Optional<String> needsLessCongested(double haatM, Emission emission) {
        return Limits.noticeDue(haatM) || emission.eirpDbm() > Limits.maxEirpDbm(Channels.FIRST, false)
                ? Optional.of(
                        "Over 250 m HAAT or 36 dBm is allowed only in a less congested area; the database decides whether this is one.")
                : Optional.empty();
    }
}
