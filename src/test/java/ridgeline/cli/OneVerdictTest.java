package ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.practice.Landscape;
import ridgeline.site.Deployment;
import ridgeline.site.history.Event;
import ridgeline.testing.NoticeGround;
import ridgeline.testing.Wait;
import ridgeline.workspace.operating.Watch;
import ridgeline.workspace.wiring.UseCases;

/** Cases that need the real journal, database and papers. */
class OneVerdictTest extends ScriptedDatabaseCase {
    private void commence() {
        cli.ok("site", "register", "valley", "--database", "db");
        cli.ok("site", "commence", "valley");
    }

    private String printed(String paper, String site) throws IOException {
        Path file = world.ground.home.resolveSibling("paper.pdf");
        cli.ok("site", paper, site, "--out", file);
        return String.join(" ", NoticeGround.pages(Files.readAllBytes(file)));
    }

    @Test
    void retiringABaseNamesItsCustomersAndUnclearsThem() throws IOException {
        commence();
        Position place = Geodesy.destination(Landscape.VALLEY, 90, 1500);
        world.ground.add("Farm", place, "--via", "valley");
        world.ground.measure("Farm", place);
        cli.ok("site", "register", "Farm", "--database", "db");
        assertThat(world.cleared("Farm")).isTrue();
        assertThat(cli.ok("site", "retire", "valley").err()).contains("must cease: Farm");
        assertThat(world.ground.blockers("Farm")).containsExactly("gateway-down");
        assertThat(cli.ok("site", "list").out()).contains("needs its base");
        assertThat(printed("record", "Farm")).contains("Not cleared", "out of service");
    }

    @Test
    void anAnswerFiveHoursOldStaysOldWhenTheClockIsSetBack() {
        cli.ok("site", "register", "valley", "--database", "db");
        world.clock.advance(Duration.ofHours(5));
        assertThat(world.cleared("valley")).isFalse();
        world.clock.advance(Duration.ofMinutes(-290));
        assertThat(world.cleared("valley")).isFalse();
        assertThat(world.cleared("valley")).as("and at the next look").isFalse();
        cli.ok("site", "commence", "valley");
    }

    @Test
    void aRegistrationWhoseResultCarriesAnErrorIsRefused() {
        database.answers(
                "register", "{'result':{'type':'REGISTRATION_RESP','error':{'code':-301,'message':'Not authorized'}}}");
        assertThat(cli.exits(3, "site", "register", "valley", "--database", "db")
                        .err())
                .contains("Not authorized");
        assertThat(world.ground.blockers("valley")).containsExactly("registration-due");
    }

    @Test
    void theSheetGivesANarrowbandRadioItsOwnLimit() throws IOException {
        cli.ok("site", "change", "valley", "--narrowband", "--eirp", 42);
        assertThat(printed("sheet", "valley")).contains("are not cleared", "at most 18.6 dBm", "at most 12.6 dBm");
    }

    @Test
    void aChangeSaysWhetherItWasTakenAsAPlanOrACorrection() {
        commence();
        assertThat(cli.ok("site", "change", "valley", "--agl", 35).err())
                .contains("Treated as a planned change", "--already");
        cli.ok("site", "watch", "valley", "--once");
        assertThat(cli.ok("site", "change", "valley", "--agl", 35, "--already").err())
                .contains("Treated as a correction", "must cease");
        cli.exits(3, "site", "watch", "valley", "--once");
    }

    @Test
    void aTypedUpdateCanBeWithdrawnButTheDatabasesOwnRefusalCannot() {
        commence();
        cli.ok("site", "pushed", "valley", "--channels", "21,22", "--source", "By phone");
        cli.ok("site", "correct", "valley", "--entry", lastPush(), "--reason", "Another site's");
        assertThat(world.cleared("valley")).isTrue();
        database.answers("getSpectrum", "{'error':{'code':-301}}");
        cli.exits(3, "site", "watch", "valley", "--once");
        cli.exits(2, "site", "correct", "valley", "--entry", lastPush(), "--reason", "No");
    }

    private String lastPush() {
        return world.site("valley")
                .history()
                .last(Event.Pushed.class::isInstance)
                .orElseThrow()
                .id();
    }

    /** A trigger fails every writing, as a full or read-only disk does; the others hold SQLite's two kinds of lock. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "CREATE TRIGGER disk BEFORE INSERT ON entries BEGIN SELECT RAISE(FAIL, 'full'); END | DROP TRIGGER disk",
                "BEGIN IMMEDIATE | ROLLBACK",
                "BEGIN EXCLUSIVE | ROLLBACK"
            })
    void theDatabasesWordAppliesAtOnceWhileTheJournalCannotBeWritten(String block, String unblock) throws SQLException {
        commence();
        try (Watch watch = new UseCases(world.workspace)
                        .watch(new Watch.Subject("valley", Deployment.FIXED, null, Optional::empty, null));
                Connection journal = DriverManager.getConnection(
                        "jdbc:sqlite:" + world.workspace.journal().path());
                Statement sql = journal.createStatement()) {
            Wait.until("the first answer", watch::tick, state -> !state.asking());
            watch.tick();
            sql.execute(block);
            database.answers("getSpectrum", world.offer(512, 524, 28));
            world.clock.advance(Duration.ofMinutes(59));
            Wait.until(
                    "the cut", watch::tick, state -> state.verdict().toString().contains("at 28 dBm"));
            sql.execute(unblock);
            Wait.until(
                    "the saving",
                    () -> {
                        world.clock.advance(Duration.ofSeconds(1));
                        return watch.tick();
                    },
                    state -> !state.asking() && state.trouble().isEmpty());
            assertThat(world.ground
                            .workspace()
                            .sites()
                            .get("valley")
                            .registration()
                            .lastAnswer()
                            .orElseThrow()
                            .schedule()
                            .get(0)
                            .eirpDbm())
                    .containsEntry(21, 28.0);
        }
    }

    @Test
    void aRefusalStopsTheRadioThoughItCannotBeSaved() throws SQLException {
        commence();
        try (Connection journal = DriverManager.getConnection(
                        "jdbc:sqlite:" + world.workspace.journal().path());
                Statement sql = journal.createStatement()) {
            sql.execute("CREATE TRIGGER disk BEFORE INSERT ON entries BEGIN SELECT RAISE(FAIL, 'full'); END");
        }
        database.answers("getSpectrum", "{'error':{'code':-301}}");
        assertThat(cli.exits(3, "site", "watch", "valley", "--once").err())
                .contains("withdrawn channels 21, 22", "nothing was saved");
    }

    @Test
    void aBouncedSendingCannotBeRecordedAgainByItsDateAlone() {
        world.ground.add("ridge", Landscape.RIDGE);
        cli.ok(
                "site",
                "notified",
                "ridge",
                "--all",
                "--person",
                "Engineer",
                "--how",
                "email",
                "--sent",
                "2026-12-18T09:00");
        cli.ok("site", "bounced", "ridge", "--station", "ZPRE-TV");
        assertThat(cli.exits(
                                3,
                                "site",
                                "notified",
                                "ridge",
                                "--all",
                                "--person",
                                "Engineer",
                                "--how",
                                "email",
                                "--sent",
                                "2026-12-18")
                        .err())
                .contains("came back");
        cli.ok("site", "notified", "ridge", "--all", "--person", "Engineer", "--how", "email", "--sent", "2026-12-19");
    }
}
