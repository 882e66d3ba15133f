package ridgeline.ui;

import java.util.Arrays;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import ridgeline.base.Version;
import ridgeline.practice.PracticeWorld;
import ridgeline.ui.kit.Controls;
import ridgeline.ui.papers.Housekeeping;
import ridgeline.ui.papers.PapersPage;
import ridgeline.ui.papers.Transfers;
import ridgeline.ui.register.ByRadioSheets;
import ridgeline.ui.session.Session;
import ridgeline.ui.session.Shell;
import ridgeline.ui.session.View;
import ridgeline.ui.setup.SetupSheet;

/** The menu bar. */
final class Menus extends MenuBar {
    private final Shell shell;

    Menus(Shell shell, Preferences preferences, SiteList sites, Runnable switchWorld) {
        this.shell = shell;
        Session session = shell.session();
        var transfers = new Transfers(shell);
        Menu lists = menu(
                "Save the site _list",
                item("As CSV…", () -> transfers.saveList("csv")),
                item("As GeoJSON…", () -> transfers.saveList("geojson")),
                item("As KML…", () -> transfers.saveList("kml")),
                item("A template to fill in…", transfers::saveTemplate));
        getMenus()
                .add(menu(
                        "_File",
                        key("Shortcut+N", item("_New site", session::planNew)),
                        key("Shortcut+L", item("_Find a site", sites::focusSearch)),
                        new SeparatorMenuItem(),
                        key(
                                "Shortcut+O",
                                item(
                                        "_Import files…",
                                        () -> transfers.take(shell.chooser()
                                                .open(
                                                        "Import site lists, exports, terrain, station data or contacts",
                                                        true)))),
                        item("Signed _export of all sites…", () -> transfers.export(List.of())),
                        lists,
                        item("Check the public re_gistry…", () -> ByRadioSheets.checkRegistry(shell)),
                        item("_Verify a record or an export…", () -> shell.chooser()
                                .open("Choose a record or an export")
                                .ifPresent(transfers::verify)),
                        new SeparatorMenuItem(),
                        key("Shortcut+P", item("_Print the record…", () -> session.chosenSite()
                                .ifPresent(site -> PapersPage.record(shell, site)))),
                        item("Save all re_cords…", transfers::saveRecords),
                        new SeparatorMenuItem(),
                        item("_Back up…", transfers::backUp),
                        item("_Automatic backups…", new Housekeeping(shell)::backupFolder),
                        item(
                                "_Restore a backup…",
                                () -> shell.chooser().open("Choose a backup").ifPresent(transfers::restore)),
                        new SeparatorMenuItem(),
                        item(shell.practice() ? "Go to real _work" : "Go to the practice _world", switchWorld)));
        getMenus()
                .add(menu(
                        "_Set up",
                        Arrays.stream(SetupSheet.Topic.values())
                                .map(topic -> item(topic.title() + "…", () -> SetupSheet.open(shell, topic)))
                                .toArray(MenuItem[]::new)));
        Menu view = menu(
                "_View",
                check("_Dark theme", preferences.dark()),
                check("_Feet", preferences.feet()),
                check("_Watts", preferences.watts()),
                new SeparatorMenuItem());
        int number = 1;
        for (View page : View.values()) {
            view.getItems().add(key("Shortcut+" + number++, item(page.title(), () -> session.chosenSite()
                    .ifPresent(site -> session.view().set(page)))));
        }
        getMenus().add(view);
        session.practice().map(PracticeWorld::database).ifPresent(database -> getMenus()
                .add(menu(
                        "_Practice",
                        order("The database withdraws this site's first channel", () -> session.chosenSite()
                                .flatMap(site -> site.plan().emission().channels().stream()
                                        .findFirst())
                                .ifPresent(database::withdraw)),
                        order("The database goes silent", database::goSilent),
                        order("The database refuses registrations", database::refuseRegistrations),
                        order("The database is back to normal", database::resume))));
        getMenus()
                .add(menu(
                        "_Help",
                        key("F1", item("_Manual for this step", () -> ManualSheet.open(shell))),
                        item("_Check this laptop", () -> CheckupSheet.open(shell)),
                        item("Save a problem _report…", () -> CheckupSheet.saveReport(shell)),
                        item("_About Ridgeline", () -> shell.sheets()
                                .tell(
                                        "Ridgeline " + Version.NUMBER,
                                        Controls.Tone.PLAIN,
                                        List.of(
                                                "Ridgeline's HAAT and channel lists are forecasts: the database's answer decides. Ridgeline controls no transmitter, and you answer for the installation.",
                                                "This workspace is in "
                                                        + shell.workspace()
                                                                .home()
                                                                .folder() + ".")))));
    }

    private MenuItem order(String words, Runnable order) {
        return item(words, () -> {
            order.run();
            shell.session().news().set(words + ".");
        });
    }

    private static Menu menu(String title, MenuItem... items) {
        return new Menu(title, null, items);
    }

    /** A shortcut must not reach under an open sheet. */
    private MenuItem item(String words, Runnable action) {
        var item = new MenuItem(words);
        item.setOnAction(event -> {
            if (!isDisabled()) {
                action.run();
            }
        });
        return item;
    }

    private static MenuItem key(String keys, MenuItem item) {
        item.setAccelerator(KeyCombination.valueOf(keys));
        return item;
    }

    private static MenuItem check(String words, BooleanProperty value) {
        var item = new CheckMenuItem(words);
        item.selectedProperty().bindBidirectional(value);
        return item;
    }
}
