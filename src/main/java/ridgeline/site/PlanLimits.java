package ridgeline.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import ridgeline.base.Words;
import ridgeline.geo.Position;
import ridgeline.rules.Band;
import ridgeline.rules.Channels;
import ridgeline.rules.Emission;
import ridgeline.rules.Limits;
import ridgeline.site.text.Reason;
import ridgeline.site.text.Unmet;

/** Holds a plan against the limits on channel, power and height. Whether an area is less congested is the database's to say. */
public record PlanLimits(Position position, double aglM, double haatM, Emission emission) {

    /** What no database could grant. */
    public static List<Blocker> broken(Position position, double aglM, double haatM, Emission emission) {
        var figures = new PlanLimits(position, aglM, haatM, emission);
        return Arrays.stream(Requirement.values())
                .flatMap(requirement -> requirement.test instanceof Requirement.Limit limit
                        ? limit.test().apply(figures).map(why -> new Blocker(requirement.code, why)).stream()
                        : Stream.empty())
                .toList();
    }

    Optional<Unmet> haat() {
        if (haatM > Limits.MAX_HAAT_M) {
            double excessM = Math.ceil(haatM - Limits.MAX_HAAT_M);
            return Optional.of(Reason.OVER_500_M.with(
                    Words.fixed(haatM, 1),
                    excessM < aglM ? "lower the antenna by " + Words.number(excessM) + " m or " : ""));
        }
        List<Integer> heldLow = emission.channels().stream()
                .filter(channel -> haatM > Limits.maxHaatM(channel, true))
                .toList();
        return heldLow.isEmpty()
                ? Optional.empty()
                : Optional.of(Reason.OVER_250_M.with(Words.fixed(haatM, 1), Channels.inWords(heldLow)));
    }

    Optional<Unmet> mode1Haat() {
        return emission.mode1EirpDbm() != null && haatM > Limits.MODE1_HAAT_M
                ? Optional.of(Reason.OVER_106_M.with(Words.fixed(haatM, 1)))
                : Optional.empty();
    }

    Optional<Unmet> mast() {
        if (aglM <= Limits.maxAglM(emission)) {
            return Optional.empty();
        }
        String dbm = Words.number(emission.eirpDbm());
        return Optional.of(Reason.OVER_10_M.with(
                dbm,
                Words.number(aglM),
                emission.eirpDbm() <= Limits.LOW_POWER_DBM ? ", or if you meant watts, write " + dbm + "W" : ""));
    }

    Optional<Unmet> power() {
        double limitDbm = Limits.maxEirpDbm(emission);
        if (emission.eirpDbm() <= limitDbm) {
            return Optional.empty();
        }
        List<Integer> tightest = emission.channels().stream()
                .filter(channel -> Limits.maxEirpDbm(channel, true) == limitDbm)
                .toList();
        String where = !tightest.isEmpty()
                ? " on " + Channels.inWords(tightest)
                : emission.narrowband() ? " for a narrowband radio" : "";
        return Optional.of(Reason.TOO_MUCH_POWER.with(Words.number(emission.eirpDbm()), Words.number(limitDbm), where));
    }

    Optional<Unmet> channels() {
        List<String> bars = emission.channels().stream()
                .flatMap(channel -> channelBar(channel, position, emission).stream())
                .toList();
        return Reason.CHANNEL_CLOSED.when(!bars.isEmpty(), String.join("; ", bars));
    }

    static Optional<String> channelBar(int channel, Position position, Emission emission) {
        if (emission.mode1EirpDbm() != null && Band.of(channel) != Band.UHF) {
            return Optional.of("channel " + channel
                    + " is only for radios that talk to fixed or mobile devices, not Mode I clients");
        }
        if (emission.narrowband() && channel >= Channels.LAST_TV) {
            return Optional.of("channel " + channel + " is above 602 MHz, so narrowband devices may not use it");
        }
        return Limits.channelBar(channel, position);
    }

    /** What is within the limits, yet deserves a second look. */
    public static List<String> doubts(double haatM) {
        var doubts = new ArrayList<String>();
        String near = "The HAAT of " + Words.fixed(haatM, 1) + " m is within 25 m of the ";
        String differs =
                ". The database's HAAT is the one that counts, and it can differ from Ridgeline's by that much";
        if (Math.abs(haatM - Limits.NOTICE_HAAT_M) <= Limits.HAAT_DOUBT_M) {
            doubts.add(near + "250 m threshold for notices" + differs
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
