package ridgeline.workspace.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Words;
import ridgeline.geo.Position;
import ridgeline.gnss.Measurement;
import ridgeline.rules.Channels;
import ridgeline.rules.Emission;
import ridgeline.rules.Limits;
import ridgeline.site.Blocker;
import ridgeline.site.PlanLimits;
import ridgeline.site.Site;
import ridgeline.site.history.Event;
import ridgeline.site.history.Plan;
import ridgeline.site.history.Survey;
import ridgeline.stations.Forecast;
import ridgeline.stations.MissingStations;
import ridgeline.stations.Outline;
import ridgeline.stations.StationList;
import ridgeline.terrain.Haat;
import ridgeline.terrain.LikelyHaat;
import ridgeline.terrain.MissingTerrain;
import ridgeline.terrain.Terrain;
import ridgeline.workspace.SiteHaat;
import ridgeline.workspace.StationStore;
import ridgeline.workspace.TerrainStore;

/** Works out what a plan would come to, without saving or fetching anything. */
public final class Previewing {
    private final TerrainStore terrainStore;
    private final StationStore stationStore;

    public Previewing(TerrainStore terrainStore, StationStore stationStore) {
        this.terrainStore = terrainStore;
        this.stationStore = stationStore;
    }

    /**
     * From what is on disk. Missing terrain is a {@link MissingTerrain}; missing station data is only named.
     *
     * @param site the site whose plan this would become: its measurement and a database's HAAT count here as they do there
     */
    public PlanPreview of(Plan plan, @Nullable Site site) {
        Optional<Site> after = Optional.ofNullable(site).map(known -> known.supposing(new Event.Changed(plan, false)));
        Position position = after.map(Site::position).orElse(plan.position());
        Emission emission = plan.emission();
        Terrain ground = terrainStore.terrain();
        Haat haat = after.map(known -> known.survey().map(Survey::haat).orElseGet(() -> SiteHaat.of(ground, known)))
                .orElseGet(() -> ground.haatAboveGround(position, plan.aglM()));
        Survey.Criteria criteria =
                after.map(known -> known.criteria(haat)).orElse(new Survey.Criteria(haat.decidingM(), emission, 0));
        double haatM = criteria.haatM();
        String basis = after.flatMap(Site::databaseExcessM).isPresent()
                ? "by the database's figure"
                : position.equals(plan.position()) ? "forecast" : "forecast, where measured";
        List<Blocker> limits = new PlanLimits(position, plan.aglM(), haatM, emission).broken();
        var doubts = new ArrayList<>(PlanLimits.doubts(haatM));
        Double likelyM = after.flatMap(Site::databaseExcessM).isPresent()
                ? null
                : LikelyHaat.of(ground, position, haat.antennaAmslM()).orElse(null);
        if (likelyM != null) {
            Limits.straddled(haatM, likelyM).ifPresent(doubts::add);
        }
        boolean noticeDue = Limits.noticeDue(haatM) || plan.notifyAnyway();
        try {
            Forecast forecast = stationStore.forecast(position, haatM, emission, criteria.uncertaintyM());
            doubts.addAll(against(forecast, emission));
            StationList stations =
                    noticeDue ? stationStore.affected(position, haatM, emission, criteria.uncertaintyM()) : null;
            List<Outline> outlines = stations == null ? List.of() : stationStore.outlines(stations);
            return new PlanPreview(
                    haat,
                    haatM,
                    basis,
                    limits,
                    doubts,
                    noticeDue,
                    stations,
                    outlines,
                    forecast,
                    null,
                    likelyM,
                    stationStore.zones(position, emission));
        } catch (MissingStations missing) {
            PlanLimits.needsLessCongested(haatM, emission).ifPresent(doubts::add);
            return new PlanPreview(
                    haat,
                    haatM,
                    basis,
                    limits,
                    doubts,
                    noticeDue,
                    null,
                    List.of(),
                    null,
                    missing.getMessage(),
                    likelyM,
                    List.of());
        }
    }

    /** A warning, if the database has given no HAAT and its likely one is on the other side of a limit. */
    Optional<String> likelyHaat(Site site) {
        return site.survey()
                .map(Survey::haat)
                .filter(haat -> site.databaseExcessM().isEmpty())
                .flatMap(haat -> LikelyHaat.of(terrainStore.terrain(), site.position(), haat.antennaAmslM())
                        .flatMap(likelyM -> Limits.straddled(haat.decidingM(), likelyM)));
    }

    /** The forecast for a site as it stands; empty without its terrain or its station data. */
    public Optional<Forecast> forecast(Site site) {
        try {
            return site.haatM()
                    .map(haatM -> stationStore.forecast(
                            site.position(),
                            haatM,
                            site.plan().emission(),
                            site.measurement().map(Measurement::uncertaintyM).orElse(0.0)));
        } catch (MissingStations missing) {
            return Optional.empty();
        }
    }

    public List<String> doubtsAboutChannels(Site site) {
        return forecast(site)
                .map(likely -> against(likely, site.plan().emission()))
                .orElse(List.of());
    }

    /** A sentence, if the forecast doubts any planned channel. It only warns: the database decides. */
    private static List<String> against(Forecast forecast, Emission emission) {
        List<Integer> doubtful = emission.channels().stream()
                .filter(channel -> channel <= Channels.LAST_TV
                        && forecast.maxEirpDbm(channel).orElse(Double.NEGATIVE_INFINITY)
                                < Math.min(emission.eirpDbm(), Limits.maxEirpDbm(emission)) - 0.05)
                .toList();
        return doubtful.isEmpty()
                ? List.of()
                : List.of("Ridgeline forecasts that the database will not offer " + Channels.inWords(doubtful) + " at "
                        + Words.number(emission.eirpDbm()) + " dBm here; see the likely channels.");
    }
}
