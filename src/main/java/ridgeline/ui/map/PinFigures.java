package ridgeline.ui.map;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.geo.Position;
import ridgeline.terrain.Haat;
import ridgeline.terrain.Profile;
import ridgeline.terrain.Terrain;
import ridgeline.ui.kit.DisplayUnits;

/** The HAAT at the pin, or why there is none. */
record PinFigures(
        @Nullable Haat haat,
        List<Profile> profiles,
        @Nullable Problem problem,
        @Nullable Double countsM) {
    /** What the figures are for. */
    record Mast(Position position, double aglM) {
        static Optional<Mast> of(MapContent content) {
            return Optional.ofNullable(content.pin().get())
                    .map(pin -> new Mast(pin, content.mastAglM().get()));
        }
    }

    static PinFigures of(Terrain terrain, Mast mast) {
        if (!Double.isFinite(mast.aglM())) {
            return new PinFigures(null, List.of(), null, null);
        }
        try {
            return new PinFigures(
                    terrain.haatAboveGround(mast.position(), mast.aglM()),
                    terrain.profiles(mast.position()),
                    null,
                    null);
        } catch (Problem problem) {
            return new PinFigures(null, List.of(), problem, null);
        }
    }

    /** With the site's own HAAT, if that is for this mast. */
    PinFigures with(MapContent.@Nullable SiteFigure site, Mast mast) {
        return site != null && mast.equals(new Mast(site.position(), site.aglM()))
                ? new PinFigures(haat, profiles, problem, site.haatM())
                : this;
    }

    String caption(DisplayUnits units) {
        if (haat != null) {
            return "HAAT " + units.haat(countsM != null ? countsM : haat.decidingM());
        }
        return problem == null ? "HAAT needs a mast height" : "HAAT unknown";
    }
}
