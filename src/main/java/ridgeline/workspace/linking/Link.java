package ridgeline.workspace.linking;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Words;
import ridgeline.propagation.PathLoss;
import ridgeline.propagation.Sightline;

/**
 * The prediction for one path, from a base to a customer.
 *
 * @param leastHeightM the lowest lawful customer antenna with a margin both ways, or without margins with a clear path
 */
public record Link(
        LinkEnd from,
        LinkEnd to,
        int channel,
        Sightline sightline,
        PathLoss loss,
        Aim aim,
        Aim backAim,
        @Nullable Double leastHeightM,
        List<String> cautions) {
    public static final String LABEL =
            "This is a prediction (Longley-Rice). It does not affect whether the site is cleared.";
    /** The share of the first Fresnel zone that must be free for a path to count as clear. */
    static final double CLEAR = 0.6;

    /** Where to point an antenna, in degrees. The tilt is upward. */
    public record Aim(double azimuthTrue, double azimuthMagnetic, double tilt) {
        @Override
        public String toString() {
            return Words.fixed(azimuthTrue, 1) + "° true, " + Words.fixed(azimuthMagnetic, 1) + "° magnetic, "
                    + Words.fixed(Math.abs(tilt), 1) + "° " + (tilt < 0 ? "down" : "up");
        }
    }

    public double distanceM() {
        return sightline.profile().lengthM();
    }

    /** In first Fresnel radii, at the tightest point. */
    public double clearance() {
        return sightline.clearance(sightline.tightest());
    }

    public Optional<Double> downDbm() {
        return to.hears(from, channel, loss.db());
    }

    public Optional<Double> upDbm() {
        return from.hears(to, channel, loss.db());
    }

    public Optional<Double> downMarginDb() {
        return to.marginDb(from, channel, loss.db());
    }

    public Optional<Double> upMarginDb() {
        return from.marginDb(to, channel, loss.db());
    }

    /** The lesser of the two margins, where both are known. */
    public Optional<Double> marginDb() {
        return downMarginDb().flatMap(down -> upMarginDb().map(up -> Math.min(down, up)));
    }

    public String pathInWords() {
        return clearance() >= CLEAR ? "clear" : clearance() >= 0 ? "partly blocked" : "blocked";
    }

    public String summary() {
        return marginDb()
                        .map(db -> (db < 0
                                ? "too weak, " + Words.fixed(-db, 0) + " dB short"
                                : "should work, with " + Words.fixed(db, 0) + " dB to spare"))
                        .orElse("loss " + Words.fixed(loss.db(), 0) + " dB")
                + (clearance() < CLEAR && marginDb().filter(db -> db >= 0).isPresent()
                        ? " even with the path "
                        : "; path ")
                + pathInWords();
    }

    /** Its figures by name, for the window and the command line alike. */
    public Map<String, String> facts(DoubleFunction<String> length, DoubleFunction<String> distance) {
        var facts = new LinkedHashMap<String, String>();
        facts.put("Distance", distance.apply(distanceM()));
        facts.put(
                "Path loss",
                Words.fixed(loss.db(), 1) + " dB on channel " + channel + " (free space "
                        + Words.fixed(loss.freeSpaceDb(), 1) + " dB)");
        facts.put(
                "Path",
                pathInWords() + "; Fresnel clearance " + Words.fixed(clearance(), 2) + " (0.6 or more is clear)");
        downDbm().ifPresent(dbm -> facts.put("Signal at the customer", level(dbm, downMarginDb(), from)));
        upDbm().ifPresent(dbm -> facts.put("Signal at the base", level(dbm, upMarginDb(), to)));
        facts.put(
                marginDb().isPresent() ? "Lowest height that works" : "Lowest height to clear",
                leastHeightM == null ? "none within the limits" : length.apply(leastHeightM));
        facts.put("Aim from the base", aim.toString());
        facts.put("Aim from the customer", backAim.toString());
        return facts;
    }

    private String level(double dbm, Optional<Double> marginDb, LinkEnd sender) {
        return Words.fixed(dbm, 1) + " dBm"
                + marginDb.map(db -> ", margin " + Words.fixed(db, 1) + " dB").orElse("")
                + Optional.ofNullable(sender.eirpDbm().get(channel))
                        .map(sent -> " (sent at " + Words.number(sent) + " dBm)")
                        .orElse("");
    }
}
