package ridgeline.propagation;

import java.util.Optional;

/** The loss between two isotropic antennas, and how far the model can be trusted with it. */
public record PathLoss(double db, double freeSpaceDb, Range range) {
    /** Where a path stands against the limits that the model's authors give. */
    public enum Range {
        WITHIN(""),
        STEEP_HORIZON(
                "A horizon is steeper than Longley-Rice was made for (11.5 degrees), so the loss is a rough figure."),
        TOO_SHORT("Longley-Rice starts at 1 km, so this is the free-space loss. It ignores anything in the way."),
        TOO_LONG("Longley-Rice ends at 2,000 km, so this is the free-space loss. It ignores anything in the way."),
        ODD_HEIGHT(
                "Longley-Rice takes antennas from 0.5 to 3,000 m above ground, so this is the free-space loss. It ignores anything in the way.");

        private final String caution;

        Range(String caution) {
            this.caution = caution;
        }

        public Optional<String> caution() {
            return this == WITHIN ? Optional.empty() : Optional.of(caution);
        }
    }
}
