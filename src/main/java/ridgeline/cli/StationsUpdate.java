package ridgeline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ridgeline.base.Json;
import ridgeline.base.Words;
import ridgeline.geo.Coordinates;
import ridgeline.geo.Units;
import ridgeline.stations.AddedStation;
import ridgeline.stations.StationStatus;
import ridgeline.stations.UnusableRow;
import ridgeline.workspace.StationChanges;
import ridgeline.workspace.StationStore;

/** The commands that change the stations. */
abstract class StationsUpdate extends Action {
    private static final int ROWS_NAMED = 20;
    private static final String REPLACE = "Accept a list that looks partial, or older than the current one.";

    final void report(StationStore.Imported imported) {
        StationStatus status = imported.status();
        StationsStatus.summary(status).forEach(this::say);
        imported.exported().forEach(file -> say(file.toString()));
        imported.failures().forEach(this::warn);
        if (imported.hasRegistry()) {
            useCases().registry().checkAll(progress()).stream()
                    .flatMap(finding -> finding.troubles().stream())
                    .forEach(this::warn);
        }
        List<UnusableRow> unusable = imported.unusable();
        if (!unusable.isEmpty()) {
            warn(Words.count(unusable.size(), "row") + " could not be used: "
                    + Words.list(unusable.subList(0, Math.min(ROWS_NAMED, unusable.size())))
                    + (unusable.size() > ROWS_NAMED ? " and more, which --json names." : "."));
        }
        status.warnings().forEach(this::warn);
        ObjectNode result = Json.MAPPER.valueToTree(status);
        finish(result.putPOJO("unusable", unusable));
    }

    /** Looks again for every site's stations, and says which sites have gained or lost one. */
    final void finish(ObjectNode result) {
        StationChanges changes = workspace().sites().resurveyAll(progress());
        changes.lines().forEach(this::say);
        printJson(result.putPOJO("gains", changes.gains()).putPOJO("losses", changes.losses()));
    }

    @Command(
            name = "import",
            description = "Import the FCC's station list and contours, or files of the database's export.")
    static final class Import extends StationsUpdate {
        @Parameters(
                paramLabel = "FILE",
                arity = "1..*",
                description = "The FCC's files (text, .zip or .gz), or the database's (.csv).")
        List<Path> files;

        @Option(names = "--replace", description = REPLACE)
        boolean replace;

        @Override
        void run() {
            report(StationsCommand.store(home()).importFiles(files, replace, progress()));
        }
    }

    @Command(
            name = "fetch",
            description = "Download the FCC's stations and contours, and the database's stations and protected sites.")
    static final class Fetch extends StationsUpdate {
        @Option(names = "--replace", description = REPLACE)
        boolean replace;

        @Override
        void run() {
            report(StationsCommand.store(home()).fetch(replace, progress()));
        }
    }

    @Command(name = "add", description = "Add a station by hand, such as one that the database's operator names.")
    static final class Add extends StationsUpdate {
        @Parameters(paramLabel = "CALL", description = "Its call sign.")
        String callSign;

        @Option(
                names = "--channel",
                required = true,
                paramLabel = "N",
                description = "The channel that it transmits on, not its virtual one.")
        int channel;

        @Option(
                names = "--at",
                required = true,
                paramLabel = "LAT,LON",
                description =
                        "Its transmitter's position. If you do not know it, use your site's, so that the site lists it.")
        String at;

        @Option(names = "--licensee", paramLabel = "NAME", description = "Who to notify.")
        String licensee = "";

        @Option(names = "--facility-id", paramLabel = "ID", description = "Its FCC facility id.")
        String facilityId = "";

        @Option(
                names = "--erp-kw",
                paramLabel = "KW",
                description = "Its power (default: the maximum for a low-power station).")
        @Nullable
        Double erpKw;

        @Option(
                names = "--amsl",
                paramLabel = "H",
                description = "Its antenna's height above sea level (default: a very high value).")
        @Nullable
        String amsl;

        @Option(
                names = "--radius-km",
                paramLabel = "KM",
                description = "Its protected contour's radius, in place of an estimate.")
        @Nullable
        Double radiusKm;

        @Override
        void run() {
            var station = new AddedStation(
                    callSign,
                    channel,
                    Coordinates.parse(at),
                    licensee,
                    facilityId,
                    erpKw,
                    amsl == null ? null : Units.lengthM(amsl),
                    radiusKm);
            StationsCommand.store(home()).add(station);
            say("Added " + station.callSign() + " on channel " + channel + ", with an estimated contour.");
            finish(Json.object().putPOJO("added", station));
        }
    }

    @Command(name = "remove", description = "Remove a station that was added by hand.")
    static final class Remove extends StationsUpdate {
        @Parameters(paramLabel = "CALL", description = "Its call sign.")
        String callSign;

        @Override
        void run() {
            StationsCommand.store(home()).remove(callSign);
            say("Removed " + callSign + ".");
            finish(Json.object().put("removed", callSign));
        }
    }
}
