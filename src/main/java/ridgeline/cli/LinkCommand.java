package ridgeline.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.geo.Coordinates;
import ridgeline.geo.Units;
import ridgeline.propagation.Polarization;
import ridgeline.site.Site;
import ridgeline.workspace.linking.Link;
import ridgeline.workspace.linking.LinkEnd;
import ridgeline.workspace.linking.LinkOptions;
import ridgeline.workspace.linking.Links;
import ridgeline.workspace.planning.HaatTable;

@Command(
        description = "Predict the link between a base station and a customer radio, or between two positions.",
        sortOptions = false)
final class LinkCommand extends Action {
    @Parameters(arity = "0..2", paramLabel = "SITE", description = "The base station, then the customer.")
    List<String> names = new ArrayList<>();

    @Option(names = "--from", paramLabel = "LAT,LON", description = "The first position, instead of a site.")
    @Nullable
    String from;

    @Option(names = "--from-agl", paramLabel = "H", description = "Its antenna's height above ground.")
    @Nullable
    String fromAgl;

    @Option(names = "--to", paramLabel = "LAT,LON", description = "The second position.")
    @Nullable
    String to;

    @Option(names = "--to-agl", paramLabel = "H", description = "Its antenna's height above ground.")
    @Nullable
    String toAgl;

    @Option(names = "--channel", paramLabel = "N", description = "The channel (default: the one that the sites share).")
    @Nullable
    Integer channel;

    @Option(names = "--polarization", paramLabel = "h|v", description = "Default: the base station's, or horizontal.")
    @Nullable
    String polarization;

    @Option(
            names = "--time",
            paramLabel = "PERCENT",
            description = "The percentage of time that the loss is not exceeded (default: 50).")
    double timePercent = 50;

    @Option(names = "--step", paramLabel = "M", description = "The spacing of the terrain profile (default: 90).")
    String step = "90";

    @Option(
            names = "--clutter",
            paramLabel = "H",
            description = "The height of trees or buildings along the path (default: 0).")
    String clutter = "0";

    @Override
    void run() {
        Links links = useCases().links();
        if (names.size() == 2 && Stream.of(from, fromAgl, to, toAgl).allMatch(Objects::isNull)) {
            Site base = workspace().sites().get(names.get(0));
            Site customer = workspace().sites().get(names.get(1));
            show(
                    links.end(base),
                    links.end(customer),
                    channel != null
                            ? channel
                            : LinkOptions.of(base.plan(), customer.plan(), 0).channel(),
                    base.plan().antenna().polarisation());
            base.sharesNoChannelWith(customer.plan()).ifPresent(why -> warn(why.message()));
        } else if (names.isEmpty()
                && from != null
                && fromAgl != null
                && to != null
                && toAgl != null
                && channel != null) {
            show(
                    LinkEnd.bare(Coordinates.parse(from), HaatTable.aglM(fromAgl)),
                    LinkEnd.bare(Coordinates.parse(to), HaatTable.aglM(toAgl)),
                    channel,
                    "");
        } else {
            throw Problem.badInput(
                    "Name a base and a customer, or give --from, --from-agl, --to, --to-agl and --channel.");
        }
    }

    private void show(LinkEnd first, LinkEnd second, int on, String stated) {
        Link link = useCases()
                .links()
                .between(
                        first,
                        second,
                        new LinkOptions(
                                on,
                                polarization == null ? Polarization.stated(stated) : Polarization.parse(polarization),
                                timePercent,
                                Units.lengthM(step),
                                Units.lengthM(clutter)));
        printJson(Json.object()
                .put("distanceKm", link.distanceM() / 1000)
                .put("channel", on)
                .put("azimuthTrue", link.aim().azimuthTrue())
                .put("azimuthMagnetic", link.aim().azimuthMagnetic())
                .put("tilt", link.aim().tilt())
                .put("freeSpaceLossDb", link.loss().freeSpaceDb())
                .put("pathLossDb", link.loss().db())
                .put("fresnelClearance", link.clearance())
                .putPOJO("backAim", link.backAim())
                .put("downDbm", link.downDbm().orElse(null))
                .put("upDbm", link.upDbm().orElse(null))
                .put("downMarginDb", link.downMarginDb().orElse(null))
                .put("upMarginDb", link.upMarginDb().orElse(null))
                .put("leastHeightM", link.leastHeightM())
                .putPOJO("warnings", link.cautions()));
        link.facts(meters -> Words.number(meters) + " m", meters -> Words.fixed(meters / 1000, 2) + " km")
                .forEach((name, value) -> say(String.format(Locale.ROOT, "%-25s%s", name, value)));
        say(Link.LABEL);
        link.cautions().forEach(this::warn);
    }
}
