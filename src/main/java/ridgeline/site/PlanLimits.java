package ridgeline.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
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
    public List<Blocker> broken() {
        return Arrays.stream(Requirement.values())
                .flatMap(requirement -> requirement.test instanceof Requirement.Limit limit
                        ? limit.test().apply(this).map(why -> new Blocker(requirement.code, why)).stream()
                        : Stream.empty())
                .toList();
    }

    Optional<Unmet> haat() {
        double excessM = Math.ceil(haatM - Limits.MAX_HAAT_M);
        if (excessM > 0) {
            String lower = excessM < aglM ? "lower the antenna by " + Words.number(excessM) + " m or " : "";
            return Optional.of(Reason.OVER_500_M.with(haatM, lower));
        }
        List<Integer> heldLow = channelsWhere(channel -> haatM > Limits.maxHaatM(channel, true));
        return Reason.OVER_250_M.when(!heldLow.isEmpty(), haatM, heldLow);
    }

    Optional<Unmet> mode1Haat() {
        return Reason.OVER_106_M.when(emission.mode1EirpDbm() != null && haatM > Limits.MODE1_HAAT_M, haatM);
    }

    Optional<Unmet> mast() {
        double dbm = emission.eirpDbm();
        String watts = dbm <= Limits.LOW_POWER_DBM ? ", or if you meant watts, write " + Words.number(dbm) + "W" : "";
        return Reason.OVER_10_M.when(aglM > Limits.maxAglM(emission), dbm, aglM, watts);
    }

    Optional<Unmet> power() {
        double limitDbm = Limits.maxEirpDbm(emission);
        if (emission.eirpDbm() <= limitDbm) {
            return Optional.empty();
        }
        List<Integer> tightest = channelsWhere(channel -> Limits.maxEirpDbm(channel, true) == limitDbm);
        String kind = emission.narrowband() ? " for a narrowband radio" : "";
        String where = tightest.isEmpty() ? kind : " on " + Channels.inWords(tightest);
        return Optional.of(Reason.TOO_MUCH_POWER.with(emission.eirpDbm(), limitDbm, where));
    }

    Optional<Unmet> channels() {
        var bars = new ArrayList<String>();
        emission.channels()
                .forEach(channel -> channelBar(channel, position, emission).ifPresent(bars::add));
        return Reason.CHANNEL_CLOSED.when(!bars.isEmpty(), String.join("; ", bars));
    }

    private List<Integer> channelsWhere(Predicate<Integer> test) {
        return emission.channels().stream().filter(test).toList();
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
