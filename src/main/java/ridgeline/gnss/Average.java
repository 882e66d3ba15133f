package ridgeline.gnss;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Words;
import ridgeline.geo.Datum;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.geo.Wgs84;

/** Works epochs up into one position with its 95% uncertainty (15.711(b)(1)), in NAD 83 (15.711(b)(2)). */
final class Average {
    /** Beyond this the separation distances grow by the excess (15.712). */
    private static final double ALLOWED_FOR_M = 50;

    private static final int FEWEST_SATELLITES = 4;
    private static final double COARSE_M = 5;
    private static final double PLACEHOLDER_HDOP = 99;

    private final List<Epoch> epochs;
    private final RtkDatum rtkDatum;
    private final Instant datumEpoch;
    private final boolean anyRtk;

    /** The plates move, so the shift between the datums is that of {@code datumEpoch}. */
    Average(List<Epoch> epochs, RtkDatum rtkDatum, Instant datumEpoch) {
        this.epochs = epochs;
        this.rtkDatum = rtkDatum;
        this.datumEpoch = datumEpoch;
        anyRtk = epochs.stream().anyMatch(epoch -> epoch.type().rtk());
    }

    Measurement measurement(
            String source,
            @Nullable Double externalSourceM,
            boolean simulated,
            List<String> earlierWarnings,
            @Nullable Instant receiverTime) {
        List<Wgs84> places = epochs.stream().map(this::inWgs84).toList();
        Wgs84 center = Offset.center(places);
        Position nad83 = Datum.toNad83(center, datumEpoch);

        // A receiver's errors last for many minutes, so this is the spread of one epoch, never of their mean.
        Spread scatter = Offset.fromCenter(places).stream()
                .map(Spread::of)
                .reduce(Spread.NONE, Spread::plus)
                .over(places.size());
        List<Spread> claims = epochs.stream()
                .map(Epoch::claimed)
                .filter(claim -> !claim.equals(Spread.NONE))
                .toList();
        Spread total =
                scatter.plus(claims.stream().reduce(Spread.NONE, Spread::plus).over(Math.max(1, claims.size())));
        FixType weakest =
                epochs.stream().map(Epoch::type).min(Comparator.naturalOrder()).orElseThrow();
        double stepM = median(Epoch::stepM);
        double hdop = median(Epoch::hdop);
        double floorM = Math.max(weakest.floorM(hdop), stepM);
        double datumDoubtM = anyRtk && rtkDatum == RtkDatum.UNKNOWN
                ? Geodesy.distanceM(nad83, new Position(center.latitude(), center.longitude()))
                : 0;
        double addedM = datumDoubtM + (externalSourceM == null ? 0 : externalSourceM);
        double semiMajorM = roundedUp(Math.max(floorM, total.semiMajor95M()) + addedM);
        double semiMinorM = roundedUp(Math.max(floorM, total.semiMinor95M()) + addedM);
        int satellites = (int) median(Epoch::satellites);

        var warnings = new ArrayList<>(earlierWarnings);
        if (datumDoubtM > 0) {
            warnings.add(
                    "RTK positions are in their base station's datum, which was not given, so "
                            + Words.fixed(datumDoubtM, 1)
                            + " m was added to the uncertainty to cover both NAD 83 and WGS 84; say which it is (--rtk-datum).");
        }
        // Only the sentences that give an HDOP count satellites.
        if (satellites < FEWEST_SATELLITES
                && (satellites > 0 || epochs.stream().anyMatch(epoch -> !Double.isNaN(epoch.hdop())))) {
            warnings.add("The receiver used "
                    + (satellites == 0 ? "no satellite" : "only " + Words.count(satellites, "satellite"))
                    + ", too few for a good fix; give its antenna a clearer view of the sky and measure again.");
        }
        if (stepM > COARSE_M) {
            warnings.add("The receiver reports its position only to " + Words.number(Words.round(stepM / 1852, 4))
                    + " minute, about " + Words.fixed(stepM, 0)
                    + " m; set it to report more digits for a better figure.");
        }
        if (hdop >= PLACEHOLDER_HDOP) {
            warnings.add(
                    "The receiver gives an HDOP of " + Words.number(hdop)
                            + ", a placeholder for \"unknown\", which is why the uncertainty is so large; set it to report its real HDOP, or use another receiver.");
        } else if (semiMajorM > ALLOWED_FOR_M) {
            warnings.add(
                    "The uncertainty exceeds 50 m, so every separation distance grows by the excess (15.712); measure again with a clearer view of the sky, or closer to the antenna.");
        }

        return new Measurement(
                nad83,
                center,
                frame(nad83),
                semiMajorM,
                semiMajorM,
                semiMinorM,
                semiMajorM > semiMinorM ? Words.round(total.orientation(), 0) : 0,
                Words.round(Math.sqrt(scatter.north() + scatter.east()), 2),
                epochs.size(),
                satellites,
                weakest.words(),
                source,
                externalSourceM,
                simulated,
                List.copyOf(warnings),
                receiverTime);
    }

    static Optional<String> skipped(long unmeasuredEpochs) {
        return unmeasuredEpochs == 0
                ? Optional.empty()
                : Optional.of("Left out: " + Words.count(unmeasuredEpochs, "epoch")
                        + " of dead reckoning, manual input or simulation.");
    }

    private Wgs84 inWgs84(Epoch epoch) {
        return epoch.type().rtk() && rtkDatum == RtkDatum.NAD83
                ? Datum.toWgs84(
                        new Position(epoch.place().latitude(), epoch.place().longitude()), datumEpoch)
                : epoch.place();
    }

    private String frame(Position nad83) {
        String title = Datum.at(nad83.latitude(), nad83.longitude()).title();
        return anyRtk && rtkDatum == RtkDatum.NAD83
                ? title + ", as given by the RTK base station"
                : title + ", converted from WGS 84 as of " + LocalDate.ofInstant(datumEpoch, ZoneOffset.UTC);
    }

    /** Of the figures that the receiver gave; 0 if it gave none. */
    private double median(ToDoubleFunction<Epoch> figure) {
        double[] given = epochs.stream()
                .mapToDouble(figure)
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        return given.length == 0 ? 0 : given[given.length / 2];
    }

    static double roundedUp(double meters) {
        return Math.ceil(meters * 100 - 1e-6) / 100;
    }
}
