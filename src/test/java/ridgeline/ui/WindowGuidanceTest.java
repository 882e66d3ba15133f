package ridgeline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ridgeline.base.Network;
import ridgeline.base.Progress;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.practice.Landscape;
import ridgeline.practice.PracticeWorld;
import ridgeline.practice.Rehearsal;
import ridgeline.site.Site;
import ridgeline.site.history.MakerDuty;
import ridgeline.testing.Fx;
import ridgeline.testing.Installer;
import ridgeline.testing.NoticeGround;
import ridgeline.testing.PracticeGround;
import ridgeline.testing.TestClock;
import ridgeline.ui.session.View;
import ridgeline.workspace.Home;

/** The window's help with everyday slips: units, missing fields, a refusal, a wrong date. */
class WindowGuidanceTest {
    @TempDir
    Path folder;

    private final TestClock clock = new TestClock();

    private Installer open() {
        return new Installer(folder.resolve("home"), clock, false);
    }

    @Test
    void feetModeShowsNoMetersAndANoteStaysAsItWasTyped() throws IOException {
        try (PracticeWorld world =
                PracticeWorld.open(new Home(folder.resolve("home"), clock, new Network(true), null), Progress.NONE)) {
            Rehearsal.run(world, folder, (step, text) -> {});
        }
        Path photo = folder.resolve("mast.png");
        ImageIO.write(new BufferedImage(80, 60, BufferedImage.TYPE_INT_RGB), "png", photo.toFile());
        try (Installer installer = new Installer(folder.resolve("home"), clock, true)) {
            installer.sees("site-summary", "HAAT 354.0 m").menu("Feet").sees("site-summary", "HAAT 1,161 ft");
            for (View view : View.values()) {
                installer.click("view-" + view.name().toLowerCase(Locale.ROOT)).settle();
                // The registered height is the value to enter in the radio, which takes meters.
                assertThat(installer
                                .text("")
                                .lines()
                                .filter(line -> view != View.REGISTER || !line.equals("30 m (98.4 ft)")))
                        .as(view.name())
                        .noneMatch(line -> line.matches(".*\\d k?m\\b.*"));
            }
            installer
                    .click("view-plan")
                    .type("agl", 700)
                    .sees("outlook", "over the limit of 1,640 ft")
                    .click("discard");

            installer
                    .click("view-papers")
                    .click("add-note")
                    .type("note-text", "Bring 30 m of cable")
                    .picking(photo)
                    .click("add-photos")
                    .sees("", "mast.png")
                    .click("sheet-ok")
                    .sees("site-note", "Bring 30 m of cable")
                    .click("photo")
                    .sees("sheet-title", "mast.jpg");
            assertThat(installer.flaws()).isEmpty();
        }
    }

    @Test
    void aCustomerWithAMissingSerialAndTooFewChannelsIsLedToEachFix() {
        var ground = new PracticeGround(folder.resolve("home"), clock);
        ground.cli.ok("credential", "new", "--name", "Ana Ruiz");
        ground.add("Base", Landscape.VALLEY);
        ground.measure("Base", Landscape.VALLEY);
        ground.cli.ok("site", "register", "Base", "--by-radio");
        Position place = Geodesy.destination(Landscape.VALLEY, 90, 1500);
        ground.add("Farm", place, "--via", "Base");
        ground.cli.ok("site", "change", "Farm", "--serial", "");
        ground.measure("Farm", place);
        try (Installer installer = open()) {
            installer.sees("sites", "Farm");
            Fx.run(() -> installer
                    .shell()
                    .session()
                    .choose(ground.workspace().sites().get("Farm").id()));
            installer.click("complete").sees("link", "Predicted");
            Fx.await(
                    "the serial number's field",
                    () -> installer.shell().sheets().lookup("#serial").isFocusWithin());
            installer.type("serial", "SN-9").click("save").click("sheet-ok").sees("site-summary", "needs registering");

            installer
                    .click("view-measure")
                    .click("finish")
                    .type("offered-channels", 21)
                    .click("sheet-ok")
                    .sees("offered-eirp-error", "Fill this in");
            installer.type("offered-eirp", 36).click("sheet-ok").sees("sheet-outcome", "Nothing has been signed");
            assertThat(ground.workspace().sites().get("Farm").registration().last())
                    .isEmpty();
            installer
                    .click("remedy")
                    .type("channels", 21)
                    .click("save")
                    .click("sheet-ok")
                    .sees("site-summary", "needs registering");
            installer
                    .click("view-measure")
                    .click("finish")
                    .click("all-duties")
                    .type("passphrase", ground.cli.environment.get("RIDGELINE_PASSPHRASE"))
                    .picking(folder.resolve("farm.pdf"))
                    .click("sheet-ok")
                    .sees("news", "farm.pdf");
            Site farm = ground.workspace().sites().get("Farm");
            assertThat(farm.deployment().confirmedDuties(farm.plan().radio())).containsExactly(MakerDuty.values());

            installer
                    .menu("Feet")
                    .click("view-network")
                    .click("show-coverage")
                    .sees("", "On the Plan page")
                    .click("add-customer")
                    .sees("name", "Base customer 2")
                    .sees("agl", "98.4 ft");
            assertThat(Fx.get(() -> installer
                            .shell()
                            .map()
                            .content()
                            .coverage()
                            .get()
                            .fixed()
                            .center()))
                    .isEqualTo(farm.position());
            installer.click("discard");
            Fx.run(() -> installer
                    .shell()
                    .session()
                    .choose(ground.workspace().sites().get("Base").id()));
            installer
                    .click("view-plan")
                    .type("channels", 23)
                    .click("save")
                    .sees("following", "This changes 'Farm'.")
                    .click("customers-too")
                    .sees("lost-links", "'Farm' loses its link")
                    .click("customers-too")
                    .click("sheet-ok")
                    .sees("sites", "the change is waiting");
            assertThat(ground.workspace().sites().get("Farm").plan().emission().channels())
                    .containsExactly(23);
        }
    }

    @Test
    void anOperatorsNoIsShownAndAnEarlierNoticeStillTakesAReply() throws IOException {
        var world = new NoticeGround(folder).consulted();
        world.cli.ok(
                "site",
                "notified",
                NoticeGround.SITE,
                "--all",
                "--person",
                "Pat Lee",
                "--how",
                "letter",
                "--sent",
                "now");
        world.cli.ok("site", "change", NoticeGround.SITE, "--channels", 30);
        try (Installer installer = new Installer(folder.resolve("home"), world.ground.clock, false)) {
            installer
                    .click("view-notify")
                    .sees("earlier-notice", "KBEE")
                    .click("reply")
                    .type("text", "No objection")
                    .click("sheet-ok")
                    .sees("", "Pat Lee replied");
            installer
                    .click("consult-again")
                    .type("reference", "Ticket 9")
                    .click("sheet-ok")
                    .sees("sheet-outcome", "Choose Yes or No");
            installer.choose("allowed", 2).click("sheet-ok").sees("why", "operator said no");

            installer.sees("", "no longer needed");
            Files.move(world.ground.home.resolve("stations"), folder.resolve("gone"));
            world.cli.ok("site", "change", NoticeGround.SITE, "--channels", 21);
            installer.sees("", "Notices sent so far").sees("earlier-notice", "Log a reply");
            assertThat(installer.text("")).doesNotContain("no longer needed");
        }
    }

    @Test
    void aDateBeforeTheLetterWasWrittenIsQueriedBeforeItShortensTheWait() {
        var world = new NoticeGround(folder).consulted();

        world.cli.ok("site", "notify", NoticeGround.SITE, "--letters", folder.resolve("letters.pdf"));
        try (Installer installer = new Installer(folder.resolve("home"), world.ground.clock, false)) {
            installer
                    .click("record-sending")
                    .type("person", "Pat Lee")
                    .type("sent", "12/15/2026")
                    .click("sheet-ok")
                    .sees("sheet-title", "Is this date right?")
                    .sees("", "You entered Tue, Dec 15, 2026");
            assertThat(world.due()).hasSize(8);
            installer.click("confirm-date").sees("", "About this notice");
            assertThat(world.due()).isEmpty();
        }
    }
}
