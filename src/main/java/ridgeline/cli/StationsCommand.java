package ridgeline.cli;

import picocli.CommandLine.Command;
import ridgeline.workspace.Home;
import ridgeline.workspace.StationStore;
import ridgeline.workspace.Workspace;

/** The commands about TV stations. */
@Command(
        description = "Import the FCC's TV stations, list those to notify, and forecast channels.",
        subcommands = {
            StationsUpdate.Import.class,
            StationsUpdate.Fetch.class,
            StationsStatus.class,
            StationsQuery.Affected.class,
            StationsQuery.Outlook.class,
            StationsUpdate.Add.class,
            StationsUpdate.Remove.class
        })
final class StationsCommand extends Group {
    static StationStore store(Home home) {
        return new Workspace(home).stations();
    }
}
