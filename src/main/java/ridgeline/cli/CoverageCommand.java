package ridgeline.cli;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ridgeline.base.Problem;
import ridgeline.geo.Coordinates;
import ridgeline.geo.Position;
import ridgeline.propagation.LossMap;
import ridgeline.propagation.Polarization;
import ridgeline.site.Site;
import ridgeline.terrain.Grid;
import ridgeline.workspace.TerrainStore;
import ridgeline.workspace.linking.CoverageBands;
import ridgeline.workspace.linking.CoverageMaps;
import ridgeline.workspace.linking.Link;
import ridgeline.workspace.linking.LinkOptions;
import ridgeline.workspace.planning.HaatTable;

@Command(description = "Write a map of the predicted path loss around a base station.", sortOptions = false)
final class CoverageCommand extends Action {
    @Parameters(arity = "0..1", paramLabel = "BASE", description = "The base station's site.")
    @Nullable
    String name;

    @Option(names = "--at", paramLabel = "LAT,LON", description = "A position to use instead of a site.")
    @Nullable
    String at;

    @Option(names = "--agl", paramLabel = "H", description = "Its antenna's height above ground.")
    @Nullable
    String agl;

    @Option(names = "--channel", paramLabel = "N", description = "The channel (default: the base station's first).")
    @Nullable
    Integer channel;

    @Option(
            names = "--rx-agl",
            required = true,
            paramLabel = "H",
            description = "The customer antenna's height above ground.")
    String rxAgl;

    @Option(names = "--radius-km", required = true, paramLabel = "R", description = "The map's radius, up to 200.")
    double radiusKm;

    @Option(names = "--polarization", paramLabel = "h|v", description = "Default: the base station's, or horizontal.")
    @Nullable
    String polarization;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE.tif",
            description = "A GeoTIFF of the loss in dB, or a .kmz picture.")
    Path out;

    @Option(
            names = "--partial",
            description = "Leave cells empty where tiles are missing, instead of downloading them.")
    boolean partial;

    @Override
    void run() {
        if (name != null && at == null && agl == null) {
            Site base = workspace().sites().get(name);
            int on = channel != null
                    ? channel
                    : LinkOptions.of(base.plan(), base.plan(), 0).channel();
            write(
                    base.position(),
                    base.plan().aglM(),
                    on,
                    base.plan().antenna().polarisation(),
                    CoverageBands.of(useCases().links().end(base), on));
        } else if (name == null && at != null && agl != null && channel != null) {
            write(Coordinates.parse(at), HaatTable.aglM(agl), channel, "", CoverageBands.LOSS_ONLY);
        } else {
            throw Problem.badInput("Name a base, or give --at, --agl and --channel.");
        }
    }

    private void write(Position center, double aglM, int on, String stated, CoverageBands bands) {
        var maps = new CoverageMaps(new TerrainStore(home()));
        LossMap map = maps.complete(
                new LossMap.Question(
                        center,
                        aglM,
                        HaatTable.aglM(rxAgl),
                        radiusKm * 1000,
                        on,
                        polarization == null ? Polarization.stated(stated) : Polarization.parse(polarization)),
                partial,
                progress());
        maps.write(map, bands, out);
        Grid grid = map.grid();
        if (json) {
            printJson(Map.of("file", out.toString(), "columns", grid.columns(), "rows", grid.rows()));
        }
        say("Wrote " + out + ": " + grid.columns() + " by " + grid.rows() + " cells of " + grid.resolution() + ".");
        say(Link.LABEL);
        if (!map.gaps().isEmpty()) {
            warn("The map is empty beyond places with no elevation data, such as at "
                    + map.gaps().get(0) + ".");
        }
    }
}
