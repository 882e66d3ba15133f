package ridgeline.workspace.operating;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.gnss.NmeaWriter;
import ridgeline.gnss.Receiver;
import ridgeline.gnss.TrackPoint;
import ridgeline.journal.StoredEntry;
import ridgeline.practice.Landscape;
import ridgeline.practice.PracticeDatabase;
import ridgeline.site.Deployment;
import ridgeline.site.Site;
import ridgeline.site.history.Event;
import ridgeline.testing.PseudoTerminal;
import ridgeline.testing.Wait;

/** Watches of the fixed radio. */
class WatchTest extends WatchCase {
    @Test
    void aDatabaseWithdrawsAChannelAndThenGoesSilent() {
        try (Watch watch = watch(Deployment.FIXED, null)) {
            assertThat(after(Duration.ZERO, watch)).isEqualTo("May transmit on channels 21, 22 at 36 dBm.");
            database.withdraw(21);
            assertThat(after(Duration.ofMinutes(30), watch)).contains("21, 22");
            assertThat(after(Duration.ofMinutes(30), watch)).isEqualTo("May transmit on channel 22 at 36 dBm.");
            assertThat(watch.tick().cutback()).startsWith("Stop using channel 21.");
            database.goSilent();
            assertThat(after(Duration.ofMinutes(119), watch)).startsWith("May transmit");
            assertThat(watch.tick().trouble()).isNotEmpty();
        }
        try (Watch restarted = watch(Deployment.FIXED, null)) {
            assertThat(after(Duration.ZERO, restarted)).startsWith("May transmit");
            assertThat(after(Duration.ofMinutes(1), restarted))
                    .startsWith("Must cease")
                    .contains("15.711(h)(1)(ii)");
            database.resume();
            assertThat(after(Duration.ofDays(3), restarted)).contains("channels 21, 22");
            database.goSilent();
            assertThat(after(Duration.ofMinutes(-10), restarted)).startsWith("Must cease");
        }
        assertThat(log())
                .extracting(verdict -> verdict.substring(0, 4))
                .containsExactly("May ", "May ", "Must", "May ", "Must");
    }

    @Test
    void aRadioFoundElsewhereAtPowerUpIsMeasuredAndRegisteredAgain() {
        try (var port = PseudoTerminal.still(Landscape.VALLEY, ground.clock)) {
            assertThat(ground.cli
                            .ok("site", "watch", SITE, "--once", "--port", port.path())
                            .json()
                            .path("mayTransmit")
                            .asBoolean())
                    .isTrue();
        }
        try (var port = PseudoTerminal.still(Geodesy.destination(Landscape.VALLEY, 90, 80), ground.clock)) {
            assertThat(ground.cli
                            .exits(3, "site", "watch", SITE, "--once", "--port", port.path())
                            .json()
                            .path("message")
                            .asText())
                    .contains("from its recorded position", "15.711(c)(1)");
        }
        assertThat(ground.blockers(SITE)).containsExactly("not-measured", "registration-due");
    }

    @Test
    void theRunningRadioIsStillWatchedWhileAMoveIsOnlyPlanned() {
        ground.cli.ok("site", "change", SITE, "--at", Geodesy.destination(Landscape.VALLEY, 0, 900), "--channels", 23);
        ground.clock.advance(Duration.ofHours(3));
        assertThat(ground.cli
                        .ok("site", "watch", SITE, "--once")
                        .json()
                        .path("message")
                        .asText())
                .isEqualTo("May transmit on channels 21, 22 at 36 dBm.");
        assertThat(ground.show(SITE).path("cleared").asBoolean(true)).isFalse();
    }

    @Test
    void aRadioWithoutInternetGetsItsOwnRegistrationThroughItsGateway() {
        Position place = Geodesy.destination(Landscape.VALLEY, 90, 1500);
        ground.add("Farm", place, "--via", SITE);
        ground.measure("Farm", place);
        assertThat(ground.blockers("Farm")).containsExactly("registration-due");
        ground.cli.ok("site", "register", "Farm", "--database", PracticeDatabase.ID);
        Site farm = workspace.sites().get("Farm");
        String request = new String(
                workspace
                        .sites()
                        .bytes(farm.history()
                                .all(Event.Queued.class)
                                .get(0)
                                .attachments()
                                .get(1)),
                StandardCharsets.UTF_8);
        assertThat(request)
                .contains(
                        "masterDeviceDesc",
                        farm.plan().radio().serial(),
                        workspace.sites().get(SITE).plan().radio().serial());
        assertThat(ground.blockers("Farm")).isEmpty();

        ground.cli.ok("site", "commence", "Farm");
        ground.cli.ok("site", "retire", SITE, "--reason", "Mast sold");
        ground.clock.advance(Duration.ofHours(2));
        assertThat(ground.cli.exits(3, "site", "watch", "Farm", "--once").err()).contains("out of service");
    }

    private int entries() {
        return workspace.sites().get(SITE).history().entries().size();
    }

    @Test
    void aDatabaseThatStaysSilentIsLoggedOnceAnHour() {
        try (Watch watch = watch(Deployment.FIXED, null)) {
            after(Duration.ZERO, watch);
            database.goSilent();
            int before = entries();
            after(Duration.ofMinutes(58), watch);
            IntStream.range(0, 5).forEach(retry -> after(Duration.ofMinutes(2), watch));
            assertThat(entries()).isEqualTo(before + 1);
            after(Duration.ofMinutes(50), watch);
            assertThat(entries()).isEqualTo(before + 2);
        }
    }

    @Test
    void aNewContactAndThenAPlannedChangeLeaveTheRunningRadioWatched() {
        ground.cli.ok("site", "change", SITE, "--contact-phone", "307-555-0199");
        ground.cli.ok("site", "register", SITE, "--database", PracticeDatabase.ID);
        ground.cli.ok("site", "change", SITE, "--agl", 35);
        try (Watch watch = watch(Deployment.FIXED, null)) {
            assertThat(after(Duration.ofHours(3), watch)).startsWith("May transmit");
        }
    }

    @Test
    void aHeightThatIsRegisteredButNotCommencedIsExplainedAndNotAskedAbout() {
        ground.cli.ok("site", "change", SITE, "--agl", 35);
        ground.cli.ok("site", "register", SITE, "--database", PracticeDatabase.ID);
        try (Watch watch = watch(Deployment.FIXED, null)) {
            assertThat(after(Duration.ofHours(3), watch)).startsWith("Must cease");
            int before = entries();
            IntStream.range(0, 3).forEach(retry -> after(Duration.ofMinutes(2), watch));
            assertThat(entries()).isEqualTo(before);
            assertThat(watch.tick().trouble()).singleElement().asString().contains("commence");
        }
    }

    @Test
    void positionsThatWaitedThroughSleepAreNotFresh() {
        Instant asleep = ground.clock.instant();
        try (var port = new PseudoTerminal();
                var receiver = new WatchedReceiver(new Receiver.Serial(port.path(), 9600), ground.clock)) {
            receiver.read();
            port.send(Stream.of(0, 1, 2)
                    .map(second -> NmeaWriter.epoch(asleep.plusSeconds(second), Landscape.VALLEY, Landscape.VALLEY))
                    .collect(Collectors.joining()));
            ground.clock.advance(Duration.ofMinutes(10));
            Supplier<Optional<Instant>> latest = () -> {
                receiver.read();
                return Optional.ofNullable(receiver.latest()).map(TrackPoint::time);
            };
            assertThat(Wait.until("a position", latest, Optional::isPresent)).contains(asleep);
            // The parser gives up the backlog's last epoch only at the next read, however late that comes.
            PseudoTerminal.pause(2100);
            assertThat(latest.get()).contains(asleep);

            port.play(second -> Landscape.VALLEY, ground.clock);
            assertThat(Wait.until("a fresh position", latest, time -> !time.equals(Optional.of(asleep))))
                    .contains(ground.clock.instant());
        }
    }

    @Test
    void aVerdictThatCouldNotBeLoggedIsLoggedLater() throws SQLException {
        try (Watch watch = watch(Deployment.FIXED, null);
                Connection journal = DriverManager.getConnection(
                        "jdbc:sqlite:" + workspace.journal().path());
                Statement sql = journal.createStatement()) {
            after(Duration.ZERO, watch);
            database.goSilent();
            sql.execute("CREATE TRIGGER unwritable BEFORE INSERT ON entries BEGIN SELECT RAISE(ABORT, 'no room'); END");
            assertThat(after(Duration.ofHours(2), watch)).startsWith("Must cease");
            sql.execute("DROP TRIGGER unwritable");
            after(Duration.ofMinutes(1), watch);
        }
        assertThat(log()).last().asString().startsWith("Must cease");
    }

    @Test
    void aRadioFoundElsewhereBeforeItCommencesIsMeasuredAgain() {
        Position place = Geodesy.destination(Landscape.VALLEY, 90, 1500);
        ground.add("Farm", place);
        ground.measure("Farm", place);
        ground.cli.ok("site", "register", "Farm", "--database", PracticeDatabase.ID);
        try (var port = PseudoTerminal.still(Landscape.VALLEY, ground.clock)) {
            ground.cli.exits(3, "site", "watch", "Farm", "--once", "--port", port.path());
        }
        assertThat(ground.blockers("Farm")).contains("not-measured");

        ground.measure("Farm", place);
        ground.cli.exits(3, "site", "watch", "Farm", "--once", "--stored", Landscape.VALLEY);
        assertThat(ground.blockers("Farm")).contains("not-measured");
    }

    @Test
    void aRestoreBringsBackNoChannelThatWasWithdrawnSince() {
        Path backup = folder.resolve("backup.zip");
        ground.cli.ok("backup", "--out", backup);
        ground.cli.ok("site", "pushed", SITE, "--channels", "21,22");
        database.goSilent();

        assertThat(ground.cli.ok("restore", backup).out()).contains("'Valley': its newer entries (1) no longer appear");
        assertThat(ground.blockers(SITE)).containsExactly("no-channel");
        ground.cli.exits(3, "site", "watch", SITE, "--once");
        assertThat(workspace
                        .journal()
                        .read(
                                List.<StoredEntry>of(),
                                contents -> contents.stored(
                                        workspace.sites().get(SITE).id())))
                .anyMatch(entry -> entry.body().contains("{\"type\":\"restored\"}"));
        database.resume();
        ground.cli.ok("site", "watch", SITE, "--once");
    }

    @Test
    void aNewWatchAnnouncesNoLeaveThatItsFirstAnswerTakesBack() {
        database.withdraw(21);
        database.withdraw(22);
        ground.clock.advance(Duration.ofMinutes(1));
        try (Watch watch = watch(Deployment.FIXED, null)) {
            until(watch, state -> true);
        }
        assertThat(log()).singleElement().asString().startsWith("Must cease");
    }
}
