package ridgeline.ui.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ridgeline.geo.Bounds;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.terrain.Terrain;
import ridgeline.ui.kit.DisplayUnits;

class ViewportTest {
    private static final Position UTAH = new Position(39.4, -111.7);

    @Test
    void evenStepsAreTheUsualWebMercatorZooms() {
        // The world is square at 85.0511 degrees, and 45 degrees is ln(1 + sqrt 2) radii from the equator.
        assertThat(Viewport.worldX(-90, 20)).isEqualTo(256 * 256);
        assertThat(Viewport.worldY(45, 0)).isCloseTo(128 - 0.881373587 * 256 / (2 * Math.PI), within(1e-6));
        assertThat(Viewport.latitude(0, 8)).isCloseTo(85.0511, within(1e-4));
    }

    @Test
    void theScaleAgreesWithTheGeodesic() {
        Viewport view = Viewport.centered(UTAH, 23, 740, 640);
        assertThat(100 * view.metersPerPx())
                .isCloseTo(Geodesy.distanceM(view.position(320, 320), view.position(420, 320)), within(10.0));
    }

    @Property(seed = "7", tries = 200)
    void zoomingKeepsThePlaceUnderTheCursor(
            @ForAll @IntRange(min = 10, max = 38) int step,
            @ForAll @IntRange(min = -4, max = 4) int steps,
            @ForAll @IntRange(max = 740) int x,
            @ForAll @IntRange(max = 640) int y) {
        Viewport view = Viewport.centered(UTAH, step, 740, 640);
        assertThat(view.zoomed(steps, x, y).point(view.position(x, y)).distance(x, y))
                .isLessThan(0.71);
    }

    @Property(seed = "8", tries = 200)
    void fittingIsTheClosestViewThatHoldsTheBounds(@ForAll @IntRange(min = 100, max = 900_000) int radiusM) {
        Bounds bounds = Terrain.around(UTAH, radiusM);
        Viewport view = Viewport.fitting(bounds, 740, 640, 2);
        assertThat(Extents.corners(bounds)).allMatch(view.bounds()::contains);
        Viewport closer = view.zoomed(1, 370, 320);
        assertThat(closer.point(new Position(bounds.south(), 0)).getY()
                        - closer.point(new Position(bounds.north(), 0)).getY())
                .isGreaterThan(630);
    }

    @Test
    void theMapCannotBeDraggedOrZoomedAway() {
        Viewport view = Viewport.centered(UTAH, 8, 740, 640);
        assertThat(view.panned(1e9, 1e9).center().longitude()).isEqualTo(-180);
        assertThat(TileKey.showing(view.panned(-1e9, -1e9)))
                .isNotEmpty()
                .allMatch(key -> key.column() < 16 && key.row() < 16);
        assertThat(view.zoomed(-99, 0, 0).step()).isEqualTo(Viewport.MIN_STEP);
        assertThat(view.zoomed(99, 0, 0).step()).isEqualTo(Viewport.MAX_STEP);
    }

    @ParameterizedTest
    @CsvSource({
        "7400, false, 5000, 5 km",
        "999, false, 500, 500 m",
        "4000, true, 3218.688, 2 mi",
        "1500, true, 609.6, 2000 ft"
    })
    void theScaleBarIsARoundLength(double roomM, boolean feet, double meters, String text) {
        ScaleBar.Length length = ScaleBar.Length.atMost(roomM, new DisplayUnits(feet, false));
        assertThat(length.text()).isEqualTo(text);
        assertThat(length.meters()).isCloseTo(meters, within(1e-6));
    }
}
