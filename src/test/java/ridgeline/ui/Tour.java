package ridgeline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.practice.Landscape;
import ridgeline.practice.PracticeWorld;
import ridgeline.testing.Fx;
import ridgeline.testing.Installer;
import ridgeline.ui.session.Session;

/** An installation in the window, step by step. The window's test runs it, and so do the manual's screenshots. */
public final class Tour {
    private Tour() {}

    /** From the first run to a saved record, in the practice world. {@code look} is called at each thing worth seeing. */
    public static void firstRecord(Installer installer, Path papers, Consumer<String> look) {
        installer.sees("", "Practice first");
        look.accept("welcome");
        installer
                .click("start-practice")
                .sees("site-name", PracticeWorld.SITE)
                .click("view-plan")
                .sees("outlook", "5 stations need notice");
        look.accept("plan");
        installer.menu("Manual for this step").sees("sheet-title", "1. Plan").click("sheet-close");
        installer.click("next").click("consult");
        look.accept("consult");
        installer
                .type("database-haat", 400)
                .click("sheet-ok")
                .sees("", "would drop what you typed")
                .type("database-haat", "");
        installer.click("sheet-ok").sees("", "Channel 21").click("sheet-close").sees("why", "You must send notice");
        look.accept("notify");
        installer.click("write-notices").sees("", "15.709(g)(1)(ii)");
        look.accept("notices");
        installer.click("sheet-ok").sees("", "Page 1 of");
        look.accept("letters");
        installer.picking(papers.resolve("letters.pdf")).click("sheet-ok").click("record-sending");
        look.accept("record-sending");
        installer.click("sheet-ok").sees("countdown", "to go");
        look.accept("waiting");
        installer.click("next").click("measure").sees("why", "Measured to within");
        Fx.await(
                "the focus on the next action",
                () -> installer.shell().sheets().lookup("#next").isFocusWithin());
        look.accept("measure");
        installer.click("next").click("sign").sees("", "will publish these nine fields");
        look.accept("sign");
        installer.click("sheet-ok").sees("why", "Registered with 'practice'");
        look.accept("register");
        installer.click("next").sees("not-cleared", "Not cleared");
        look.accept("not-cleared");
        installer
                .click("skip")
                .click("commence")
                .sees("site-summary", "in service")
                .click("duty-exposure");
        look.accept("commence");
        installer.click("record").click("sheet-ok").sees("", "Page 1 of");
        look.accept("record");
        installer.picking(papers.resolve("record.pdf")).click("sheet-ok").sees("news", "record.pdf");
    }

    /** Then a move of 60 m, which needs a new measurement and registration, and no new notice. */
    public static void move(Installer installer, Consumer<String> look) {
        installer
                .click("move")
                .sees("", "Moving the radio")
                .type("position", Geodesy.destination(Landscape.RIDGE, 90, 60))
                .sees("outlook", "HAAT");
        look.accept("move");
        installer.click("save").sees("cost", "A new measurement").sees("cost", "A new registration");
        assertThat(installer.text("cost")).doesNotContain("notice");
        look.accept("move-cost");
        installer.click("sheet-ok").sees("site-summary", "in service; the change is waiting: needs measuring");
        installer
                .click("measure")
                .sees("why", "Measured to within")
                .click("next")
                .sees("why", "the radio has been moved")
                .click("sign")
                .click("sheet-ok")
                .sees("why", "Registered with 'practice'");
        installer.click("next").sees("cleared", "Cleared");
        look.accept("cleared");
        installer
                .click("commence")
                .sees("why", "In service since")
                .click("view-papers")
                .sees("timeline", "moved 60 m");
        look.accept("history");
        installer
                .click("add-note")
                .type("note-text", "North leg, two U-bolts")
                .picking(Path.of("docs/images/network.png"))
                .click("add-photos");
        look.accept("add-note");
        installer.click("sheet-ok").sees("site-note", "North leg");
        Fx.await(
                "the focus on the next action",
                () -> installer.shell().sheets().lookup("#record").isFocusWithin());
        look.accept("note");
    }

    /** Then a watch, and a vehicle whose fence is drawn on the map. */
    public static void operate(Installer installer, Consumer<String> look) {
        installer
                .click("view-operate")
                .click("watch")
                .click("sheet-ok")
                .sees("verdict", "May transmit on channels 21, 22");
        installer
                .click("add-device")
                .choose("device-kind", 2)
                .type("device-name", "Truck")
                .type("device-eirp", "4 W");
        look.accept("add-device");
        installer.click("draw-fence");
        Position first = Geodesy.destination(Landscape.VALLEY, 45, 4500);
        Fx.run(() -> installer.shell().map().show(Landscape.VALLEY));
        Stream.of(45, 135, 225, 315)
                .forEach(azimuth -> installer.clickMap(Geodesy.destination(Landscape.VALLEY, azimuth, 4500)));
        installer
                .clickMap(first)
                .sees("", "Its fence has 4 corners")
                .click("sheet-ok")
                .sees("", "The highest HAAT in its fence");
        installer.click("watch-device").click("sheet-ok").sees("device-verdict", "May transmit");
        look.accept("operate");
        installer.sees("alarm", "Truck");
        look.accept("alarm");
    }

    /** The practice network: a base registers itself, and a customer goes from the base's page to a saved record. */
    public static void network(Installer installer, Path papers, Consumer<String> look) {
        Session session = installer.shell().session();
        Fx.run(() -> session.choose(
                session.workspace().sites().get(PracticeWorld.BASE).id()));
        installer
                .click("measure")
                .sees("why", "Measured to within")
                .click("next")
                .click("by-radio")
                .click("sheet-ok")
                .sees("sheet-title", "What does the radio show")
                .click("sheet-ok")
                .click("commence")
                .sees("site-summary", "in service");
        installer
                .click("view-network")
                .sees("customers", "short; path blocked")
                .sees("customers", "to spare")
                .click("show-coverage")
                .sees("", "Predicted margin");
        look.accept("network");
        installer.click("rank").sees("", "worst margin");
        look.accept("best-channels");
        installer.click("sheet-close");

        int before = installer.clicks;
        installer
                .click("add-customer")
                .sees("site-name", "New site")
                .clickMap(new Position(44.48, -109.38))
                .type("serial", "P-2001")
                .sees("link", "Predicted");
        look.accept("customer");
        installer
                .click("save")
                .click("measure")
                .sees("why", "Measured to within")
                .click("finish")
                .sees("", "By signing");
        look.accept("finish");
        installer
                .picking(papers.resolve("customer.pdf"))
                .click("sheet-ok")
                .sees("news", "customer.pdf")
                .sees("site-summary", "in service");
        // One more for the system's own Save button.
        assertThat(installer.clicks - before + 1).isLessThanOrEqualTo(8);
    }
}
