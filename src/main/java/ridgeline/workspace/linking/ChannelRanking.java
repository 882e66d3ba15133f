package ridgeline.workspace.linking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Words;
import ridgeline.propagation.Decibels;
import ridgeline.propagation.GeodesicPath;
import ridgeline.propagation.LongleyRice;
import ridgeline.propagation.PathProfile;
import ridgeline.propagation.Polarization;
import ridgeline.rules.Channels;
import ridgeline.rules.Emission;
import ridgeline.rules.Limits;
import ridgeline.site.Site;
import ridgeline.stations.AffectedStation;
import ridgeline.workspace.StationStore;
import ridgeline.workspace.TerrainStore;

/** Ranks the channels for a site, or for a base with its customers: allowed at every radio first, then by the worst margin. */
public final class ChannelRanking {
    /**
     * One channel.
     *
     * @param closedAt the radios at which it looks closed
     * @param marginDb of the worst link, with the TV signal counted as noise; absent without customers
     * @param noiseRiseDb how far TV stations raise the noise at the worst radio, and {@code spoiledBy} which gives most
     * @param notices the stations that would need notice
     * @param heldToDbm the least power that any radio is held to there, where that is below its plan, and {@code heldAt} which
     */
    public record Ranked(
            int channel,
            List<String> closedAt,
            @Nullable Double marginDb,
            @Nullable String weakest,
            double noiseRiseDb,
            @Nullable String spoiledBy,
            List<String> notices,
            @Nullable Double heldToDbm,
            @Nullable String heldAt) {
        @Override
        public String toString() {
            if (!closedAt.isEmpty()) {
                return "closed at " + closedAt.get(0)
                        + (closedAt.size() > 1 ? " and " + (closedAt.size() - 1) + " more" : "");
            }
            return (heldToDbm == null ? "" : "only " + Words.number(heldToDbm) + " dBm at " + heldAt + "; ")
                    + (marginDb == null ? "" : "worst margin " + Words.fixed(marginDb, 0) + " dB, at " + weakest + "; ")
                    + (spoiledBy == null
                            ? "quiet"
                            : spoiledBy + " adds " + Words.fixed(noiseRiseDb, 0) + " dB of noise")
                    + (notices.isEmpty()
                            ? ""
                            : "; notify " + (notices.size() > 4 ? notices.size() + " stations" : Words.list(notices)));
        }
    }

    /** Best first. */
    public record Result(List<Ranked> channels, List<String> leftOut, List<String> cautions) {}

    private record Node(Site site, LinkEnd end, Interference noise) {
        boolean closed(int channel) {
            Double dbm = end.eirpDbm().get(channel);
            return dbm == null || end.aglM() > Limits.maxAglM(Emission.of(dbm, List.of(channel)));
        }

        double riseDb(int channel) {
            Interference.Level level = noise.byChannel().get(channel);
            return level == null ? 0 : Decibels.sum(level.dbm() + end.gainDbi(), LinkEnd.NOISE_DBM) - LinkEnd.NOISE_DBM;
        }

        double marginDb(Node other, int channel, double lossDb) {
            return end.hears(other.end, channel, lossDb).orElseThrow()
                    - Objects.requireNonNullElse(end.sensitivityDbm(), LinkEnd.NOISE_DBM)
                    - riseDb(channel);
        }
    }

    private static final List<Integer> ALL = Emission.of(0, List.of()).channelsToCover();
    /** Less than this is not worth a name. */
    private static final double SPOILED_DB = 3;

    private final TerrainStore terrain;
    private final StationStore stations;
    private final Links links;

    public ChannelRanking(TerrainStore terrain, StationStore stations, Links links) {
        this.terrain = terrain;
        this.stations = stations;
        this.links = links;
    }

    public Result rank(Site base, List<Site> customers, Progress progress) {
        // Refuses where the station data cannot say what is allowed.
        var cautions = new ArrayList<>(
                stations.forecast(base.position(), base.terms().haatM()).warnings());
        var nodes = new ArrayList<Node>();
        var lossesDb = new LinkedHashMap<Node, double[]>();
        List<LongleyRice> models = ALL.stream()
                .map(channel -> LongleyRice.onChannel(
                        channel, Polarization.stated(base.plan().antenna().polarisation()), 50))
                .toList();
        for (Site site : Stream.concat(Stream.of(base), customers.stream()).toList()) {
            progress.stopIfCanceled();
            progress.report("Ranking the channels", nodes.size() / (customers.size() + 1.0));
            var node = new Node(
                    site,
                    links.end(site),
                    Interference.at(site.position(), site.plan().aglM(), terrain, stations));
            // It would close every channel, and so hide which is best for the others.
            if (!nodes.isEmpty() && ALL.stream().allMatch(node::closed)) {
                cautions.add("No channel looks open at '" + site.name() + "', so it is left out. Move it or lower it.");
                continue;
            }
            try {
                if (!nodes.isEmpty()) {
                    lossesDb.put(
                            node,
                            LongleyRice.losses(
                                    models,
                                    links.profile(
                                            new GeodesicPath(base.position(), site.position()), PathProfile.STEP_M),
                                    Math.max(
                                            LongleyRice.LOWEST_AGL_M,
                                            base.plan().aglM()),
                                    Math.max(
                                            LongleyRice.LOWEST_AGL_M,
                                            site.plan().aglM())));
                }
            } catch (Problem unknown) {
                cautions.add("The link to '" + site.name() + "' is left out. " + unknown.getMessage());
            }
            nodes.add(node);
        }
        List<String> leftOut = nodes.stream()
                .flatMap(node -> node.noise.leftOut().stream())
                .distinct()
                .sorted()
                .toList();
        Interference.caution(leftOut).ifPresent(cautions::add);
        if (!customers.isEmpty() && nodes.stream().anyMatch(node -> node.end.sensitivityDbm() == null)) {
            cautions.add(
                    "Where a radio's sensitivity has not been entered, its margin is measured from the noise floor (-100 dBm).");
        }
        progress.report("Ranking the channels", 1);
        return new Result(
                ALL.stream()
                        .map(channel -> ranked(channel, nodes, lossesDb))
                        .sorted(Comparator.comparingInt((Ranked each) -> each.closedAt.size())
                                .thenComparingDouble(
                                        each -> each.marginDb == null ? Math.rint(each.noiseRiseDb) : -each.marginDb)
                                .thenComparingInt(each -> each.notices.size()))
                        .toList(),
                leftOut,
                cautions);
    }

    private Ranked ranked(int channel, List<Node> nodes, Map<Node, double[]> lossesDb) {
        List<String> closedAt = nodes.stream()
                .filter(node -> node.closed(channel))
                .map(node -> node.end.name())
                .toList();
        Node base = nodes.get(0);
        Optional<Map.Entry<String, Double>> worst = lossesDb.entrySet().stream()
                .filter(path -> closedAt.isEmpty())
                .map(path -> {
                    double lossDb = path.getValue()[channel - Channels.FIRST];
                    return Map.entry(
                            path.getKey().end.name(),
                            Math.min(
                                    base.marginDb(path.getKey(), channel, lossDb),
                                    path.getKey().marginDb(base, channel, lossDb)));
                })
                .min(Map.Entry.comparingByValue());
        Node noisiest = Collections.max(nodes, Comparator.comparingDouble(node -> node.riseDb(channel)));
        List<String> notices = nodes.stream()
                .filter(node -> closedAt.isEmpty()
                        && node.site.haatM().filter(Limits::noticeDue).isPresent())
                .flatMap(node -> stations
                        .affected(
                                node.end.position(),
                                node.site.terms().haatM(),
                                Emission.of(node.end.eirpDbm().getOrDefault(channel, 0.0), List.of(channel)),
                                0)
                        .stations()
                        .stream())
                .map(AffectedStation::callSign)
                .distinct()
                .toList();
        Optional<Node> held = nodes.stream()
                .filter(node -> node.end.eirpDbm().getOrDefault(channel, Double.POSITIVE_INFINITY)
                        < node.site.plan().emission().eirpDbm())
                .min(Comparator.comparing(node -> node.end.eirpDbm().getOrDefault(channel, 0.0)));
        return new Ranked(
                channel,
                closedAt,
                worst.map(link -> Words.round(link.getValue(), 1)).orElse(null),
                worst.map(Map.Entry::getKey).orElse(null),
                Words.round(noisiest.riseDb(channel), 1),
                noisiest.riseDb(channel) < SPOILED_DB
                        ? null
                        : Objects.requireNonNull(noisiest.noise.byChannel().get(channel))
                                .station(),
                notices,
                held.map(node -> node.end.eirpDbm().get(channel)).orElse(null),
                held.map(node -> node.end.name()).orElse(null));
    }
}
