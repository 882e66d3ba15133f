package ridgeline.workspace.registering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import ridgeline.geo.BaseMap;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.paws.RadioLabels;
import ridgeline.site.Site;
import ridgeline.site.history.Radio;
import ridgeline.terrain.Terrain;
import ridgeline.workspace.Credentials;
import ridgeline.workspace.TerrainStore;
import ridgeline.workspace.planning.PlanWarnings;

/** What is implausible in a registration that is about to be signed. */
public final class RegistrationWarnings {
    private static final double LEVEL_WITHIN_M = 0.01;
    private static final double LEVEL_AROUND_M = 150;

    private final TerrainStore terrainStore;
    private final Credentials credentials;

    private final PlanWarnings planWarnings;

    public RegistrationWarnings(TerrainStore terrainStore, Credentials credentials, PlanWarnings planWarnings) {
        this.terrainStore = terrainStore;
        this.credentials = credentials;

        this.planWarnings = planWarnings;
    }

    List<String> about(Site site) {
        var doubts = new ArrayList<String>();
        Radio radio = site.plan().radio();
        if (RadioLabels.placeholder(radio.fccId())) {
            doubts.add("The FCC ID '" + radio.fccId() + "' looks like a placeholder; copy it from the radio's label.");
        } else if (!RadioLabels.hasFormOfFccId(radio.fccId())) {
            doubts.add(
                    "'" + radio.fccId()
                            + "' does not have the form of an FCC ID (a grantee code of 3 or 5 characters, then up to 14 letters, digits or hyphens); check the radio's label.");
        }
        if (RadioLabels.placeholder(radio.serial())) {
            doubts.add("The serial number '" + radio.serial()
                    + "' looks like a placeholder; copy it from the radio's label.");
        }
        place(site.position()).ifPresent(doubts::add);
        doubts.addAll(planWarnings.about(site));
        if (site.plan().gateway() != null && site.base().isEmpty()) {
            doubts.add(
                    "The gateway is not a site in this workspace, so its registration cannot be checked and its position is not sent; a database may require that position.");
        }
        credentials.expiryWarning().ifPresent(doubts::add);
        return doubts;
    }

    private Optional<String> place(Position position) {
        String check = "; check that the receiver is at the tower and has a real GPS fix.";
        if (!BaseMap.nearUs(position)) {
            return Optional.of("The position " + position + " is not on US land" + check);
        }
        return level(position)
                ? Optional.of(
                        "The ground at " + position + " is perfectly flat, so the position may be in a lake" + check)
                : Optional.empty();
    }

    /** The base map has no inland lakes, but elevation data gives a lake one height from shore to shore. */
    private boolean level(Position position) {
        Terrain terrain = terrainStore.terrain();
        double hereM = terrain.groundM(position).orElse(Double.NaN);
        return IntStream.range(0, 8)
                .mapToObj(i -> Geodesy.destination(position, 45 * i, LEVEL_AROUND_M))
                .allMatch(near -> Math.abs(terrain.groundM(near).orElse(Double.NaN) - hereM) < LEVEL_WITHIN_M);
    }
}
