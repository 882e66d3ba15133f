package ridgeline.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ridgeline.base.Network;
import ridgeline.base.Progress;
import ridgeline.geo.Geodesy;
import ridgeline.journal.Journal;
import ridgeline.journal.Transaction;
import ridgeline.paperwork.RecordCheck;
import ridgeline.practice.Landscape;
import ridgeline.practice.PracticeWorld;
import ridgeline.practice.Rehearsal;
import ridgeline.site.Site;
import ridgeline.site.Status;
import ridgeline.site.StepStatus;
import ridgeline.site.history.Event;
import ridgeline.site.history.Plan;
import ridgeline.testing.DatabaseGround;
import ridgeline.testing.Fx;
import ridgeline.testing.Installer;
import ridgeline.testing.PracticeGround;
import ridgeline.testing.RandomHistory;
import ridgeline.testing.ScriptedDatabase;
import ridgeline.testing.Shared;
import ridgeline.testing.TestClock;
import ridgeline.testing.Tool;
import ridgeline.ui.session.Session;
import ridgeline.ui.session.View;
import ridgeline.workspace.Home;

/** The real window, driven by TestFX. At each stop, every control in sight has a name and no label is cut short. */
class WindowTest {
    @TempDir
    Path folder;

    private final TestClock clock = new TestClock();

    private Installer open() {
        return new Installer(folder.resolve("home"), clock, false);
    }

    private static Consumer<String> inspect(Installer installer) {
        return step -> assertThat(installer.flaws()).as(step).isEmpty();
    }

    @Test
    void fromTheFirstRunToASavedRecordThenAMoveAndAWatch() throws Exception {
        try (Installer installer = open()) {
            Tour.firstRecord(installer, folder, inspect(installer));
            assertThat(RecordCheck.of(folder.resolve("record.pdf")).intact()).isTrue();
            Tour.move(installer, inspect(installer));
            assertThat(installer
                            .shell()
                            .workspace()
                            .sites()
                            .get(PracticeWorld.SITE)
                            .history()
                            .all(Event.Registered.class))
                    .hasSize(2);
            Tour.operate(installer, inspect(installer));
        }
        assertThat(folder.resolve("home/journal.db")).doesNotExist();
        assertThat(Tool.run("pdftotext", folder.resolve("record.pdf"), "-"))
                .contains("PRACTICE", "RF exposure", "Confirmed");
    }

    @Test
    void realWorkThroughMissingTerrainAnUnplugNoNetworkAndARefusal() throws IOException {
        Shared.data("terrain");
        try (Installer installer = open()) {
            new RealWork(installer, folder, clock, inspect(installer)).run();
        }
        assertThat(RecordCheck.of(folder.resolve("record.pdf")).intact()).isTrue();
    }

    @Test
    void typedWorkSurvivesClosingAndAChangeOfUnitsIsNoChangeOfPlan() {
        var ground = new PracticeGround(folder.resolve("home"), clock);
        ground.add("Valley", Landscape.VALLEY);
        try (Installer installer = open()) {
            installer
                    .sees("site-name", "Valley")
                    .click("view-plan")
                    .menu("Feet")
                    .sees("agl", "98.43 ft")
                    .click("next");
            installer
                    .click("new-site")
                    .type("name", "Half typed")
                    .clickMap(Geodesy.destination(Landscape.VALLEY, 0, 3000))
                    .type("agl", 100)
                    .sees("outlook", "ft (forecast)");
        }
        try (Installer installer = open()) {
            installer.sees("name", "Half typed").click("save").sees("site-name", "Half typed");
        }
        Plan plan = ground.workspace().sites().get("Half typed").plan();
        assertThat(plan.aglM()).isEqualTo(30.48);
        assertThat(Geodesy.distanceM(Landscape.VALLEY, plan.position())).isCloseTo(3000, within(150.0));
    }

    @Test
    void aSheetOpensOnItsFieldAndAWithdrawnChannelRaisesTheAlarm() {
        try (PracticeWorld world =
                PracticeWorld.open(new Home(folder.resolve("home"), clock, new Network(true), null), Progress.NONE)) {
            Rehearsal.run(world, folder, (step, text) -> {});
        }
        try (Installer installer = new Installer(folder.resolve("home"), clock, true)) {
            installer.sees("site-summary", "in service").click("record");
            Fx.await(
                    "the passphrase's field",
                    () -> installer.shell().sheets().lookup("#passphrase").isFocusWithin());
            installer
                    .press(KeyCode.ESCAPE)
                    .click("view-operate")
                    .click("watch")
                    .click("sheet-ok")
                    .sees("verdict", "May transmit on channels 21, 22");
            assertThat(installer.text("alarm")).isEmpty();
            installer.menu("The database withdraws");
            clock.advance(Duration.ofMinutes(1));
            installer.sees("alarm", "Stop using channel 21").click("stop-watch");
            var workspace = installer.shell().workspace();
            workspace
                    .sites()
                    .record(workspace.sites().get(PracticeWorld.SITE), new Event.Pushed(List.of(22), null, "By phone"));
            installer.sees("why", "Must cease").sees("sites", "must cease");
        }
    }

    @Test
    void aFigureForAnEarlierHeightIsGoneAtOnce() {
        new PracticeGround(folder.resolve("home"), clock).add("Ridge", Landscape.RIDGE);
        try (Installer installer = open()) {
            installer.click("view-plan").sees("outlook", "HAAT 354.0 m");
            assertThat(Fx.get(() -> {
                        ((TextField) installer.shell().sheets().lookup("#agl")).setText("40");
                        return installer.text("outlook");
                    }))
                    .doesNotContain("354");
            installer.sees("outlook", "HAAT 364.0 m");
        }
    }

    @Test
    void thePlanGoesByTheDatabasesHaatAndAnUnsavedEditKeepsItsUnitAndIsFlagged() {
        var ground = new PracticeGround(folder.resolve("home"), clock);
        ground.add("Valley", Landscape.VALLEY);
        try (Installer installer = open()) {
            installer.click("view-plan").sees("outlook", "No notice is needed");
            ground.cli.ok("site", "consult", "Valley", "--reference", "By mail", "--haat", 450);
            installer.sees("outlook", "HAAT 450.0 m (by the database's figure)");
            assertThat(installer.text("outlook")).doesNotContain("No notice");

            installer
                    .type("agl", 28)
                    .sees("outlook", "HAAT 448.0 m")
                    .menu("Feet")
                    .sees("agl", "28 m");
            installer.click("view-measure").sees("why", "not saved");
            assertThat(installer.flaws()).isEmpty();
            installer.click("view-plan").click("discard").click("view-measure").sees("why", "has not been measured");
            assertThat(installer.text("why")).doesNotContain("not saved");
        }
    }

    @Test
    void theWindowFollowsTheCommandLineAndTakesASiteList() throws IOException {
        var ground = new PracticeGround(folder.resolve("home"), clock);
        ground.add("Ridge", Landscape.RIDGE);
        Path list = Files.writeString(
                folder.resolve("sites.csv"),
                "name,lat,lon,agl,eirp\nCreek,44.4,-109.6,10,30\nBad,44.4,-109.6,ten,30\n");
        try (Installer installer = open()) {
            installer.sees("site-summary", "needs the database check");
            ground.cli.ok("site", "consult", "Ridge", "--reference", "By phone");
            installer.sees("site-summary", "notices are due");
            installer
                    .picking(list)
                    .menu("Import files")
                    .sees("", "Row 3, agl:")
                    .click("sheet-ok")
                    .sees("sites", "Creek");
            installer
                    .menu("Check this laptop")
                    .sees("", "Make or import a credential")
                    .press(KeyCode.ESCAPE);
            installer.press(KeyCode.SHORTCUT, KeyCode.DIGIT3).sees("why", "has not been measured");
        }
    }

    @Test
    void theWindowGivesTheWatchsVerdictOnRandomHistories() {
        var histories = new ArrayList<RandomHistory>();
        var verdicts = new HashMap<String, Integer>();
        // Four of each verdict, whichever seeds give them.
        for (int seed = 0; seed < 500 && histories.size() < 12; seed++) {
            var history = new RandomHistory(15_711L * seed);
            for (int day = 0; day < 5; day++) {
                history.day(laptop -> {});
            }
            Status status = history.site(history.office).status(history.office.clock);
            String verdict = status.cease() != null ? "cease" : status.cleared() ? "cleared" : "blocked";
            if (verdicts.merge(verdict, 1, Integer::sum) <= 4) {
                histories.add(history);
            }
        }
        assertThat(histories).hasSize(12);
        histories.sort(Comparator.comparing(history -> history.office.clock.instant()));
        var clock = new TestClock();
        new Journal(folder.resolve("journal.db")).write(Transaction::stamp);
        try (var installer = new Installer(folder, clock, false)) {
            for (RandomHistory history : histories) {
                clock.set(history.office.clock.instant());
                Site site = history.site(history.office);
                installer.shell().workspace().journal().write(contents -> Stream.of(history.office, history.base)
                        .filter(Objects::nonNull)
                        .map(story ->
                                contents.add(story.site().id(), story.site().name(), story.stored()))
                        .toList());
                Session session = installer.shell().session();
                Fx.await("the site", () -> session.rows().getValue().stream()
                        .anyMatch(row -> row.site().id().equals(site.id())));
                Fx.run(() -> {
                    session.choose(site.id());
                    session.view().set(View.COMMENCE);
                });
                Status status = site.status(clock);
                installer.sees("site-summary", status.summary());
                assertThat(installer.text("not-cleared").isEmpty())
                        .isEqualTo(status.cleared() || status.steps().get(4).state() == StepStatus.State.DONE);
            }
        }
    }

    @Test
    void aWatchThatDiesOrHangsLeavesNoMayTransmitAndAnErrorEndsItsJob() throws Exception {
        var world = new DatabaseGround(folder);
        var trouble = new AtomicReference<Runnable>(() -> {});
        var clock = new Clock() {
            @Override
            public Instant instant() {
                if (Thread.currentThread().getName().equals("watch")) {
                    trouble.get().run();
                }
                return world.clock.instant();
            }

            @Override
            public ZoneId getZone() {
                return world.clock.getZone();
            }

            @Override
            public Clock withZone(ZoneId zone) {
                return world.clock.withZone(zone);
            }
        };
        var released = new java.util.concurrent.Semaphore(0);
        try (var database = new ScriptedDatabase();
                var installer = new Installer(world.ground.home, clock, false)) {
            world.use(database);
            world.cli.ok("site", "register", "valley", "--database", "db");
            world.cli.ok("site", "commence", "valley");
            installer.sees("sites", "in service");
            Session session = installer.shell().session();
            Fx.run(() -> {
                session.choose(world.site("valley").id());
                session.view().set(View.OPERATE);
            });
            installer.click("watch").click("sheet-ok").sees("", "May transmit");
            trouble.set(() -> {
                throw new OutOfMemoryError();
            });
            installer.sees("alarm", "no longer watched").press(KeyCode.ESCAPE);
            trouble.set(() -> {});
            installer.click("stop-watch").click("watch").click("sheet-ok").sees("", "May transmit");
            trouble.set(released::acquireUninterruptibly);
            Fx.await("the watch to hang", released::hasQueuedThreads);
            world.clock.advance(Duration.ofHours(5));
            installer.sees("alarm", "stopped answering");
            trouble.set(() -> {});
            released.release(1000);

            Fx.run(() -> installer
                    .shell()
                    .run(
                            "Counting",
                            progress -> {
                                throw new StackOverflowError();
                            },
                            done -> {}));
            installer
                    .sees("", "internal error")
                    .picking(folder.resolve("report.zip"))
                    .click("remedy")
                    .sees("news", "Saved the problem report");
        } finally {
            released.release(1000);
        }
    }

    @Test
    void withNoDatabaseAnEmptyWorkspaceReachesASignedRecord() throws Exception {
        try (Installer installer = open()) {
            new RealWork(installer, folder, clock, inspect(installer)).byRadio();
        }
        assertThat(RecordCheck.of(folder.resolve("record.pdf")).intact()).isTrue();
    }

    @Test
    void aCustomerGoesFromItsBaseToASavedRecordInFewClicks() {
        try (var installer = new Installer(folder.resolve("home"), clock, true)) {
            installer.sees("site-name", PracticeWorld.SITE);
            Tour.network(installer, folder, inspect(installer));
        }
        assertThat(RecordCheck.of(folder.resolve("customer.pdf")).intact()).isTrue();
    }

    @Test
    void aListIsPreviewedAndAColumnsMeaningCanBeChanged() throws Exception {
        var ground = new PracticeGround(folder.resolve("home"));
        ground.add("Valley", Landscape.VALLEY);
        try (var installer = new Installer(ground.home, ground.clock, false)) {
            installer
                    .picking(Files.writeString(
                            folder.resolve("list.csv"), "name,lat,lon,Height\nBarn,44.48,-109.39,100\n"))
                    .menu("Import files")
                    .sees("import-outcome", "1 bad row")
                    .type("default-eirp", "36")
                    .sees("import-outcome", "100.0 m above ground")
                    .choose("column-height", 3)
                    .sees("import-outcome", "30.5 m above ground");
            inspect(installer).accept("import");
            installer.click("sheet-ok").sees("sites", "Barn");
        }
        assertThat(ground.show("Barn").at("/plan/aglM").asDouble()).isEqualTo(30.48);
    }

    @Test
    void aDamagedSiteIsRepairedAndThenRenamedAndArchived() throws SQLException {
        var ground = new PracticeGround(folder.resolve("home"));
        ground.add("Valley", Landscape.VALLEY);
        ground.add("Ridge", Landscape.RIDGE);
        try (Connection journal = DriverManager.getConnection(
                        "jdbc:sqlite:" + ground.workspace().journal().path());
                Statement sql = journal.createStatement()) {
            sql.execute("UPDATE entries SET body = 'x' WHERE rowid = 1");
        }
        try (var installer = new Installer(ground.home, ground.clock, false)) {
            installer
                    .sees("sites", "Ridge")
                    .sees("damaged", "Valley")
                    .click("repair")
                    .click("sheet-ok")
                    .sees("", "Nothing was lost")
                    .press(KeyCode.ESCAPE)
                    .sees("sites", "Valley");
            Session session = installer.shell().session();
            Fx.run(() -> {
                session.choose(ground.workspace().sites().get("Valley").id());
                session.view().set(View.PAPERS);
            });
            installer
                    .click("rename")
                    .type("new-name", "Farm")
                    .click("sheet-ok")
                    .sees("sites", "Farm")
                    .click("archive")
                    .sees("", "Show archived")
                    .click("show-archived")
                    .sees("sites", "Farm");
            assertThat(ground.show("Farm").path("archived").asBoolean()).isTrue();
        }
    }
}
