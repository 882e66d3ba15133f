package ridgeline.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ridgeline.base.Json;
import ridgeline.geo.Fence;
import ridgeline.geo.Position;
import ridgeline.geo.Units;
import ridgeline.site.Permission;
import ridgeline.terrain.FencePeak;

@Command(description = "Check a geo-fence, and find its highest HAAT.")
final class FenceCommand extends Action {
    @Parameters(paramLabel = "FILE", description = "One polygon, as GeoJSON, KML or KMZ.")
    Path file;

    @Option(
            names = "--agl",
            required = true,
            paramLabel = "H",
            description = "The vehicle's antenna height above ground.")
    String agl;

    @Override
    void run() {
        Fence fence = Fence.read(file);
        FencePeak peak = useCases().devices().peak(fence, Units.lengthM(agl), progress());
        List<List<Position>> inner = fence.innerLine(Permission.FENCE_MARGIN_M);
        if (inner.isEmpty()) {
            warn(
                    "No part of this fence is 1.9 km from its edge, so a mobile device could never transmit in it (15.711(k)(8)).");
        }
        printJson(Json.object()
                .put("haatM", peak.haat().decidingM())
                .putPOJO("at", peak.position())
                .put("source", peak.haat().source())
                .putPOJO("innerLine", inner));
        say(DeviceCommand.describe(peak));
    }
}
