package ridgeline.workspace.linking;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Remedy;
import ridgeline.geo.Position;
import ridgeline.propagation.GeodesicPath;
import ridgeline.propagation.LongleyRice;
import ridgeline.propagation.MagneticModel;
import ridgeline.propagation.PathLoss;
import ridgeline.propagation.PathProfile;
import ridgeline.propagation.Sightline;
import ridgeline.rules.Channels;
import ridgeline.rules.Emission;
import ridgeline.rules.Limits;
import ridgeline.site.Blocker;
import ridgeline.site.Fleet;
import ridgeline.site.Site;
import ridgeline.site.history.Plan;
import ridgeline.stations.Forecast;
import ridgeline.stations.MissingStations;
import ridgeline.terrain.Terrain;
import ridgeline.workspace.Home;
import ridgeline.workspace.RadioPresets;
import ridgeline.workspace.StationStore;
import ridgeline.workspace.TerrainStore;

/** Predicts the link between two radios, from the terrain that is on disk. */
public final class Links {
    /** Clutter is left out this near to each antenna, which stands in a clearing or above its own roof. */
    private static final double CLEARING_M = 100;

    private static final double HIGHEST_TRIED_M = 100;
    private static final double FARTHEST_M = 500_000;

    private final Home home;
    private final TerrainStore terrainStore;
    private final StationStore stations;
    private final RadioPresets presets;

    public Links(Home home, TerrainStore terrainStore, StationStore stations) {
        this.home = home;
        this.terrainStore = terrainStore;
        this.stations = stations;
        presets = new RadioPresets(home);
    }

    public LinkEnd end(Site site) {
        return end(site.name(), site.plan(), site);
    }

    /**
     * A plan's radio. The database's last word limits its power, or else the forecast, or else the rules alone.
     *
     * @param site the site that this is, or would become, the plan of
     */
    public LinkEnd end(String name, Plan plan, @Nullable Site site) {
        Optional<Site> same = Optional.ofNullable(site)
                .filter(known -> known.plan().position().equals(plan.position()));
        Position position = same.map(Site::position).orElse(plan.position());
        same = same.filter(known -> known.plan().aglM() == plan.aglM());
        Optional<Double> haatM = same.flatMap(Site::haatM).or(() -> haatM(position, plan.aglM()));
        var lawful = new TreeMap<Integer, Double>(
                same.filter(known -> !known.registration().byRadio())
                        .flatMap(known -> known.registration().lastAnswer())
                        .<Map<Integer, Double>>map(
                                answer -> answer.lastWordAt(home.clock().instant()))
                        .orElseGet(() -> forecast(position, haatM, plan.emission())));
        lawful.replaceAll((channel, dbm) ->
                Math.min(dbm, Math.min(plan.emission().eirpDbm(), Limits.maxEirpDbm(plan.emission()))));
        return end(name, plan, position, lawful);
    }

    /** The same radio at another place, at the power that it had: quick enough to follow a drag. */
    public LinkEnd moved(LinkEnd end, Position position) {
        return new LinkEnd(end.name(), position, end.aglM(), end.eirpDbm(), end.gainDbi(), end.sensitivityDbm());
    }

    private LinkEnd end(String name, Plan plan, Position position, Map<Integer, Double> eirpDbm) {
        Optional<RadioPresets.Preset> preset = presets.of(plan.radio().fccId());
        return new LinkEnd(
                name,
                position,
                plan.aglM(),
                eirpDbm,
                Optional.ofNullable(plan.antenna().gainDbi())
                        .or(() -> preset.map(RadioPresets.Preset::gainDbi))
                        .orElse(0.0),
                preset.map(RadioPresets.Preset::sensitivityDbm).orElse(null));
    }

    private Map<Integer, Double> forecast(Position position, Optional<Double> haatM, Emission emission) {
        Optional<Forecast> forecast;
        try {
            forecast = haatM.map(knownM -> stations.forecast(position, knownM, emission, 0));
        } catch (MissingStations missing) {
            forecast = Optional.empty();
        }
        var open = new TreeMap<Integer, Double>();
        for (int channel = Channels.FIRST; channel <= Channels.LAST; channel++) {
            OptionalDouble dbm = forecast.isPresent() && channel <= Channels.LAST_TV
                    ? forecast.get().maxEirpDbm(channel)
                    : OptionalDouble.of(Limits.maxEirpDbm(channel, false));
            if (dbm.isPresent()) {
                open.put(channel, dbm.getAsDouble());
            }
        }
        return open;
    }

    private Optional<Double> haatM(Position position, double aglM) {
        Terrain terrain = terrainStore.terrain();
        return Optional.of(terrain.groundM(position).orElse(Double.NaN)
                        + aglM
                        - terrain.averageTerrainM(position).orElse(Double.NaN))
                .filter(Double::isFinite);
    }

    public Link between(Site base, Site customer, double clutterM) {
        return between(end(base), end(customer), LinkOptions.of(base.plan(), customer.plan(), clutterM));
    }

    /** A few words on a link, or on why it cannot be predicted. */
    public String summary(Site base, Site customer) {
        try {
            return between(base, customer, 0).summary();
        } catch (Problem unknown) {
            return unknown.getMessage();
        }
    }

    /** Missing or void terrain is a {@link Problem} that names it. */
    public Link between(LinkEnd from, LinkEnd to, LinkOptions options) {
        LongleyRice model = options.model();
        var path = new GeodesicPath(from.position(), to.position());
        PathProfile profile = profile(path, options.stepM()).cluttered(options.clutterM(), CLEARING_M);
        Sightline sightline = sightline(profile, from.aglM(), to.aglM(), model);
        PathLoss loss = model.loss(profile, from.aglM(), to.aglM());
        LocalDate today = LocalDate.now(home.clock());
        var cautions = new ArrayList<String>();
        loss.range().caution().ifPresent(cautions::add);
        if (!MagneticModel.CURRENT.covers(today)) {
            cautions.add("The magnetic model is for 2025 to 2029, so the magnetic azimuth may be a little off.");
        }
        Stream.of(from, to)
                .filter(end -> !end.eirpDbm().isEmpty() && !end.eirpDbm().containsKey(options.channel()))
                .forEach(end -> cautions.add("Channel " + options.channel() + " looks closed at " + end.name() + "."));
        if (!from.eirpDbm().isEmpty() && (from.sensitivityDbm() == null || to.sensitivityDbm() == null)) {
            cautions.add("For margins, enter each radio's sensitivity under your radio models.");
        }
        return new Link(
                from,
                to,
                options.channel(),
                sightline,
                loss,
                aim(from, sightline.fromAmslM(), path.azimuth(), sightline.tilt(), today),
                aim(to, sightline.toAmslM(), path.backAzimuth(), sightline.backTilt(), today),
                leastHeightM(from, to, options.channel(), profile, model).orElse(null),
                cautions);
    }

    PathProfile profile(GeodesicPath path, double stepM) {
        if (path.distanceM() < 1 || path.distanceM() > FARTHEST_M) {
            throw Problem.badInput("The two ends must be from 1 m to 500 km apart; check both positions.");
        }
        Terrain terrain = terrainStore.terrain();
        PathProfile profile = PathProfile.along(path, stepM, terrain.heightsM());
        if (profile.firstGap().isPresent()) {
            List<Position> gaps = IntStream.rangeClosed(0, profile.intervals())
                    .filter(point -> Double.isNaN(profile.groundM(point)))
                    .mapToObj(point -> path.at(point * profile.spacingM()))
                    .toList();
            terrain.requireTilesAt(gaps, Terrain.around(path.at(path.distanceM() / 2), path.distanceM() / 2));
            throw Problem.badInput("There is no elevation data at " + gaps.get(0)
                            + ", on this path; add a better tile, or fetch one.")
                    .mendedBy(Remedy.Kind.ADD_TERRAIN);
        }
        return profile;
    }

    private static Sightline sightline(PathProfile profile, double fromAglM, double toAglM, LongleyRice model) {
        return new Sightline(
                profile,
                profile.groundM(0) + fromAglM,
                profile.groundM(profile.intervals()) + toAglM,
                model.wavelengthM());
    }

    private static Link.Aim aim(LinkEnd end, double amslM, double azimuth, double tilt, LocalDate today) {
        return new Link.Aim(
                azimuth, (azimuth - MagneticModel.CURRENT.declination(end.position(), amslM, today) + 360) % 360, tilt);
    }

    /** In whole meters, and no higher than needs no notice. Loss does not fall steadily with height, so each is tried. */
    private Optional<Double> leastHeightM(
            LinkEnd from, LinkEnd to, int channel, PathProfile profile, LongleyRice model) {
        Emission emission =
                Emission.of(to.eirpDbm().getOrDefault(channel, Limits.maxEirpDbm(channel, false)), List.of(channel));
        double limitM = Math.min(
                Math.min(Limits.maxAglM(emission), HIGHEST_TRIED_M),
                Limits.NOTICE_HAAT_M - haatM(to.position(), 0).orElse(0.0));
        Optional<Double> allowedDb = to.marginDb(from, channel, 0)
                .flatMap(down -> from.marginDb(to, channel, 0).map(up -> Math.min(down, up)));
        return IntStream.rangeClosed(1, (int) limitM)
                .asDoubleStream()
                .filter(aglM -> {
                    if (allowedDb.isPresent()) {
                        return model.loss(profile, from.aglM(), aglM).db() <= allowedDb.get();
                    }
                    Sightline line = sightline(profile, from.aglM(), aglM, model);
                    return line.clearance(line.tightest()) >= Link.CLEAR;
                })
                .boxed()
                .findFirst();
    }

    /** What a change to a base does to each of its customers, in sentences. */
    public List<String> effects(Site before, Site after, List<Site> customers) {
        boolean shifted = !before.position().equals(after.position())
                || before.plan().aglM() != after.plan().aglM();
        var lines = new ArrayList<String>();
        for (Site customer : customers) {
            Set<Blocker.Code> was = customer.status(home.clock()).blockers().stream()
                    .map(Blocker::code)
                    .collect(Collectors.toSet());
            Fleet.of(List.of(customer, after)).get(0).status(home.clock()).blockers().stream()
                    .filter(blocker ->
                            !was.contains(blocker.code()) && blocker.code() != Blocker.Code.NO_SHARED_CHANNEL)
                    .forEach(blocker -> lines.add("Customer '" + customer.name() + "': " + blocker.message()));
            boolean stranded = after.willShareNoChannelWith(customer.plan()).isPresent();
            try {
                Link old = between(before, customer, 0);
                Link now = between(after, customer, 0);
                boolean same = old.summary().equals(now.summary());
                if (shifted || (!stranded && !same)) {
                    lines.add("Customer '" + customer.name() + "', predicted: " + now.summary()
                            + (same ? " (unchanged)" : " (before: " + old.summary() + ")") + ". Aim it at "
                            + now.backAim() + ".");
                }
            } catch (Problem unknown) {
                if (shifted) {
                    lines.add("Customer '" + customer.name() + "': its link cannot be predicted. "
                            + unknown.getMessage());
                }
            }
        }
        return lines;
    }
}
