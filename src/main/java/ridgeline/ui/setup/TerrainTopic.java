package ridgeline.ui.setup;

import static ridgeline.ui.kit.Controls.button;
import static ridgeline.ui.kit.Controls.callouts;
import static ridgeline.ui.kit.Controls.column;
import static ridgeline.ui.kit.Controls.heading;
import static ridgeline.ui.kit.Controls.note;
import static ridgeline.ui.kit.Controls.primary;
import static ridgeline.ui.kit.Controls.row;
import static ridgeline.ui.kit.Controls.shares;
import static ridgeline.ui.kit.Controls.small;
import static ridgeline.ui.kit.Controls.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Words;
import ridgeline.geo.Bounds;
import ridgeline.geo.Coordinates;
import ridgeline.geo.Position;
import ridgeline.terrain.HeightUnit;
import ridgeline.terrain.Terrain;
import ridgeline.terrain.TileFolder;
import ridgeline.terrain.UnknownHeightUnit;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Sheet;
import ridgeline.ui.session.Shell;
import ridgeline.workspace.CacheLimit;
import ridgeline.workspace.Settings;
import ridgeline.workspace.StationChanges;
import ridgeline.workspace.TerrainStore;

/** The terrain on this laptop, and packing an area for a day without signal. */
public final class TerrainTopic {
    private static final int TILES_SHOWN = 40;

    private record Outcome(String news, StationChanges changes) {}

    private TerrainTopic() {}

    static Node of(Shell shell, Runnable again) {
        TerrainStore store = shell.workspace().terrain();
        List<TileFolder.Entry> tiles = store.list();
        VBox view = column(
                text(
                        "HAAT needs the terrain for 16.1 km around a site. With a network Ridgeline fetches it when a site is saved. Before a day without signal, download the area."));
        FlowPane buttons = row(button(
                "add-tiles",
                "Add tiles from files…",
                () -> add(shell, shell.chooser().open("Choose terrain tiles", true), again)));
        if (!shell.practice()) {
            buttons.getChildren().add(button("disk-space", "Disk space…", () -> limitSpace(shell)));
            buttons.getChildren()
                    .add(
                            0,
                            primary(
                                    "pack",
                                    "Download an area…",
                                    () -> pack(
                                            shell, shell.map().content().pin().get(), again)));
        }
        view.getChildren()
                .addAll(
                        buttons,
                        callouts(Tone.DOUBT, store.refusals()),
                        callouts(Tone.DOUBT, store.standIns().stream().toList()),
                        heading(Words.count(tiles.size(), "tile") + " on this laptop"));
        tiles.stream().limit(TILES_SHOWN).forEach(tile -> {
            FlowPane line = row(note(tile.name() + ": " + tile.source()));
            if (!shell.practice()) {
                line.getChildren().add(small("remove-tile", "Remove…", () -> remove(shell, tile.file(), again)));
            }
            view.getChildren().add(line);
        });
        return view;
    }

    private static void remove(Shell shell, Path file, Runnable again) {
        Sheet sheet = shell.sheets().open("Remove terrain");
        sheet.add(text("Deletes the workspace's copy of " + file.getFileName() + ". That never lowers a site's HAAT."))
                .confirm(
                        "Remove",
                        () -> sheet.finish(
                                "Removing terrain",
                                progress -> {
                                    shell.workspace().terrain().remove(file.toString());
                                    return surveyed(shell, "Removed " + file.getFileName() + ".", progress);
                                },
                                outcome -> changed(shell, outcome, again)));
    }

    public static void add(Shell shell, List<Path> files, Runnable again) {
        if (!files.isEmpty()) {
            shell.session()
                    .jobs()
                    .run(
                            "Adding terrain",
                            progress -> copyIn(shell, files, null, progress),
                            outcome -> changed(shell, outcome, again),
                            problem -> {
                                if (problem instanceof UnknownHeightUnit) {
                                    askUnit(shell, files, problem, again);
                                } else {
                                    shell.sheets().tell("Adding terrain", problem);
                                }
                            });
        }
    }

    /** Neither button is the default, since a wrong unit gives a wrong HAAT. */
    private static void askUnit(Shell shell, List<Path> files, Problem doubt, Runnable again) {
        Sheet sheet = shell.sheets().open("Are the heights in feet or meters?");
        sheet.add(
                text(doubt.getMessage()),
                note(
                        "The wrong unit gives a wrong HAAT. The download page or the metadata file lists it as the vertical unit."));
        for (HeightUnit unit : List.of(HeightUnit.FEET, HeightUnit.METERS)) {
            String word = unit.name().toLowerCase(Locale.ROOT);
            sheet.also(
                    "heights-" + word,
                    "They are " + word,
                    () -> sheet.finish(
                            "Adding terrain",
                            progress -> copyIn(shell, files, unit, progress),
                            outcome -> changed(shell, outcome, again)));
        }
    }

    private static Outcome copyIn(Shell shell, List<Path> files, @Nullable HeightUnit unit, Progress progress) {
        List<TileFolder.Entry> tiles = shell.workspace().terrain().add(files, unit, progress);
        return surveyed(
                shell,
                added(tiles) + TerrainStore.tooSmall(tiles).map(" "::concat).orElse(""),
                progress);
    }

    private static void limitSpace(Shell shell) {
        Settings settings = shell.workspace().home().settings();
        Sheet sheet = shell.sheets().open("Disk space");
        Field terrain = sheet.form()
                .text(
                        "terrain-limit",
                        "Spare terrain, in MB",
                        settings.get(CacheLimit.TERRAIN.key())
                                .orElseGet(() -> "" + CacheLimit.TERRAIN.megabytes(settings)));
        Field map = sheet.form()
                .text(
                        "map-limit",
                        "Map pictures, in MB",
                        settings.get(CacheLimit.MAP.key()).orElseGet(() -> "" + CacheLimit.MAP.megabytes(settings)));
        sheet.add(
                        text(
                                "Past these sizes, the oldest downloads are deleted. Terrain that you added or downloaded as an area, or that is near one of your sites, always stays."),
                        shares(terrain, map))
                .confirm("Save", () -> {
                    settings.set(Map.of(
                            CacheLimit.TERRAIN.key(),
                            "" + terrain.read(CacheLimit::parseMegabytes),
                            CacheLimit.MAP.key(),
                            "" + map.read(CacheLimit::parseMegabytes)));
                    sheet.close();
                });
    }

    /** Fetches the terrain around a place. */
    public static void pack(Shell shell, @Nullable Position around, Runnable again) {
        Sheet sheet = shell.sheets().open("Download an area", "pack/" + around);
        Field center = sheet.form()
                .text("pack-centre", "Around", around == null ? "" : around.toString())
                .hint("Latitude, longitude");
        Field radius = sheet.form()
                .text(
                        "pack-radius",
                        "For every site within",
                        "10 " + shell.units().distanceUnit());
        sheet.add(
                        text(
                                "Downloads the terrain from the USGS, about 50 MB for each square degree. An interrupted download resumes."),
                        shares(center, radius))
                .confirm("Download", () -> {
                    Bounds area = Terrain.around(center.read(Coordinates::parse), radius.read(shell::distanceM));
                    sheet.finish(
                            "Downloading terrain",
                            progress -> surveyed(
                                    shell,
                                    added(shell.workspace().terrain().pack(area, progress))
                                            + shell.workspace()
                                                    .terrain()
                                                    .standIns()
                                                    .map(" "::concat)
                                                    .orElse(""),
                                    progress),
                            outcome -> changed(shell, outcome, again));
                });
    }

    private static String added(List<TileFolder.Entry> tiles) {
        return "Added " + Words.count(tiles.size(), "terrain tile") + ".";
    }

    /** A site that was measured without its terrain gets its HAAT now, and one that stands higher on it is raised. */
    private static Outcome surveyed(Shell shell, String news, Progress progress) {
        return new Outcome(news, shell.workspace().sites().resurveyAll(progress));
    }

    private static void changed(Shell shell, Outcome outcome, Runnable again) {
        shell.map().terrainChanged();
        shell.session().news().set(outcome.news());
        SetupSheet.changed(shell, again).run();
        if (!outcome.changes().lines().isEmpty()) {
            shell.sheets()
                    .tell(
                            "The stations to notify have changed",
                            Tone.DOUBT,
                            outcome.changes().lines());
        }
    }
}
