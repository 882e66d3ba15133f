package ridgeline.ui.map;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ridgeline.geo.Bounds;
import ridgeline.geo.Position;
import ridgeline.site.history.NotifiedParameters;
import ridgeline.site.history.RegistrationDetails;
import ridgeline.terrain.Terrain;

/** The boxes that the map zooms to. */
final class Extents {
    static final Bounds LOWER_48 = new Bounds(25, -124.5, 49.3, -67);

    private Extents() {}

    static Optional<Bounds> of(Stream<Position> positions) {
        return positions
                .map(at -> new Bounds(at.latitude(), at.longitude(), at.latitude(), at.longitude()))
                .reduce((a, b) -> new Bounds(
                        Math.min(a.south(), b.south()),
                        Math.min(a.west(), b.west()),
                        Math.max(a.north(), b.north()),
                        Math.max(a.east(), b.east())));
    }

    static Stream<Position> corners(Bounds bounds) {
        return Stream.of(
                new Position(Math.max(-90, bounds.south()), Math.max(-180, bounds.west())),
                new Position(Math.min(90, bounds.north()), Math.min(180, bounds.east())));
    }

    static Stream<Position> around(@Nullable Position center, double radiusM) {
        return Stream.ofNullable(center).flatMap(at -> corners(Terrain.around(at, radiusM)));
    }

    /** The mast's surroundings: the pin, the measured position and the rings. */
    static Optional<Bounds> closeUp(MapContent content) {
        return of(Stream.of(
                        around(content.pin().get(), NotifiedParameters.MOVE_M),
                        around(content.notified().get(), NotifiedParameters.MOVE_M),
                        around(content.registered().get(), RegistrationDetails.DRIFT_M),
                        Stream.ofNullable(content.measured().get())
                                .flatMap(fix -> around(fix.position(), fix.uncertaintyM())))
                .flatMap(positions -> positions));
    }

    /** The pin with the near edge of each contour, the fence and the track; failing those, every site. */
    static Optional<Bounds> everything(MapContent content) {
        Position pin = content.pin().get();
        return of(Stream.of(
                                around(pin, Terrain.REACH_M),
                                Stream.ofNullable(pin).flatMap(from -> content.contours().get().stream()
                                        .map(contour -> ContourOverlay.nearest(from, contour))),
                                Stream.ofNullable(content.fence().get())
                                        .flatMap(mark -> mark.fence().boundary().stream()),
                                content.track().get().stream())
                        .flatMap(positions -> positions))
                .or(() -> of(content.sites().get().stream().flatMap(site -> around(site.position(), Terrain.REACH_M))));
    }
}
