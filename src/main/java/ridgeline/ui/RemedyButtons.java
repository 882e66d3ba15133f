package ridgeline.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import ridgeline.base.Remedy;
import ridgeline.ui.kit.Sheets.Offer;
import ridgeline.ui.papers.Housekeeping;
import ridgeline.ui.papers.Transfers;
import ridgeline.ui.register.ByRadioSheets;
import ridgeline.ui.session.Shell;
import ridgeline.ui.session.View;
import ridgeline.ui.setup.SetupSheet;
import ridgeline.ui.setup.SetupSheet.Topic;
import ridgeline.ui.setup.TerrainTopic;

/** Words a remedy as a button. One that the page itself offers gets none. */
final class RemedyButtons {
    private RemedyButtons() {}

    static Optional<Offer> of(Shell shell, Remedy remedy) {
        return switch (remedy.kind()) {
            case FETCH_TERRAIN_AT, FETCH_TERRAIN_WITHIN, ADD_TERRAIN -> setUp(shell, "Get terrain…", Topic.TERRAIN);
            case STATE_HEIGHT_UNIT ->
                Optional.of(new Offer(
                        "Feet or meters…",
                        () -> TerrainTopic.add(shell, List.of(Path.of(remedy.subject())), () -> {})));
            case REMOVE_TERRAIN -> setUp(shell, "Remove a tile…", Topic.TERRAIN);
            case FETCH_STATIONS, IMPORT_STATIONS -> setUp(shell, "Get station data…", Topic.STATIONS);
            case FETCH_REGISTRY ->
                Optional.of(new Offer("Check the public registry…", () -> ByRadioSheets.checkRegistry(shell)));
            case RECORD_OFFERED ->
                shell.workspace()
                        .sites()
                        .find(remedy.subject())
                        .map(site -> new Offer("Enter its channels…", () -> ByRadioSheets.offered(shell, site)));
            case MAKE_CREDENTIAL -> setUp(shell, "Make or import a credential…", Topic.CREDENTIAL);
            case REPLACE_CREDENTIAL -> setUp(shell, "Replace the credential…", Topic.CREDENTIAL);
            case ADD_DATABASE -> setUp(shell, "Add a database…", Topic.DATABASES);
            case SET_PROXY -> setUp(shell, "Set the proxy…", Topic.NETWORK);
            case CHECK_LAPTOP -> Optional.of(new Offer("Check this laptop", () -> CheckupSheet.open(shell)));
            case REPAIR_SITE ->
                Optional.of(new Offer("Repair…", () -> new Housekeeping(shell).repair(remedy.subject())));
            case SAVE_REPORT -> Optional.of(new Offer("Save a problem report…", () -> CheckupSheet.saveReport(shell)));
            case RESTORE_BACKUP ->
                Optional.of(new Offer(
                        "Restore a backup…",
                        () -> shell.chooser().open("Choose a backup").ifPresent(new Transfers(shell)::restore)));
            case SET_UP_MAIL -> setUp(shell, "Set up mail…", Topic.MAIL);
            case REMOVE_PRACTICE_LEFTOVERS ->
                Optional.of(new Offer("Remove practice data…", () -> LeftoversSheet.openIfAny(shell)));
            case CHANGE_PLAN ->
                shell.workspace()
                        .sites()
                        .find(remedy.subject())
                        .map(site -> new Offer("Change the plan", () -> {
                            shell.session().choose(site.id());
                            shell.session().view().set(View.PLAN);
                        }));
            case SHOW_SITE ->
                Optional.of(new Offer(
                        "Go to " + remedy.subject(),
                        () -> shell.workspace().sites().find(remedy.subject()).ifPresent(site -> shell.session()
                                .choose(site.id()))));
            default -> Optional.empty();
        };
    }

    private static Optional<Offer> setUp(Shell shell, String label, Topic topic) {
        return Optional.of(new Offer(label, () -> SetupSheet.open(shell, topic)));
    }
}
