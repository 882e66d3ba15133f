package ridgeline.site;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import ridgeline.base.Words;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.gnss.TrackPoint;
import ridgeline.site.history.Event;
import ridgeline.site.history.RegistrationDetails;

/** Holds what a fixed radio now says of its position against what was measured and registered (15.711(c)(1), (c)(2)(iii)). */
public final class PositionCheck {
    /** So many epochs are judged together, by their median, so that a stray fix moves nothing. */
    public static final int EPOCHS = 30;

    private PositionCheck() {}

    /** Why the radio counts as moved, if it does: it is more than 50 m away, and further than its own fix can explain. */
    public static Optional<Event.Displaced> ofReceiver(RegistrationDetails registered, List<TrackPoint> epochs) {
        Position position = registered.position();
        double awayM = median(epochs, point -> Geodesy.distanceM(position, point.nad83()));
        return awayM > Math.max(RegistrationDetails.DRIFT_M, median(epochs, TrackPoint::uncertaintyM))
                ? Optional.of(new Event.Displaced(
                        "Its GPS receiver shows it " + Words.fixed(awayM, 0) + " m from its recorded position."))
                : Optional.empty();
    }

    /** The same for the coordinates that the radio has stored, as read from it. */
    public static Optional<Event.Displaced> ofStored(RegistrationDetails registered, Position stored) {
        double awayM = Geodesy.distanceM(registered.position(), stored);
        return awayM > RegistrationDetails.DRIFT_M
                ? Optional.of(new Event.Displaced("Its stored coordinates, " + stored + ", are " + Words.fixed(awayM, 0)
                        + " m from its recorded position."))
                : Optional.empty();
    }

    private static double median(List<TrackPoint> epochs, ToDoubleFunction<TrackPoint> value) {
        return epochs.stream().mapToDouble(value).sorted().toArray()[epochs.size() / 2];
    }
}
