package ridgeline.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ridgeline.base.Progress;
import ridgeline.geo.Fence;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.gnss.NmeaWriter;
import ridgeline.gnss.Receiver;
import ridgeline.gnss.TrackPoint;
import ridgeline.practice.Landscape;
import ridgeline.practice.PracticeDatabase;
import ridgeline.site.Deployment;
import ridgeline.site.Event;
import ridgeline.site.NetworkDevice;
import ridgeline.site.Radio;
import ridgeline.site.Site;
import ridgeline.site.Verdict;
import ridgeline.testing.PracticeGround;
import ridgeline.testing.PseudoTerminal;
import ridgeline.testing.Wait;

/** Watches against the practice database over TLS, with receivers on pseudo-terminals. */
class WatchTest {
    private static final String SITE = "Valley";

    @TempDir
    Path folder;

    private PracticeGround ground;
    private Workspace workspace;
    private PracticeDatabase database;

    @BeforeEach
    void aSiteInService() {
        ground = new PracticeGround(folder.resolve("home"));
        workspace = ground.workspace();
        database = PracticeDatabase.start(workspace, 0).connect(workspace);
        ground.add(SITE, Landscape.VALLEY, "--mode1", "100mW");
        ground.measure(SITE, Landscape.VALLEY);
        ground.cli.ok("credential", "new", "--name", "Ana Ruiz");
        ground.cli.ok("site", "register", SITE, "--database", PracticeDatabase.ID);
        ground.cli.ok("site", "commence", SITE);
    }

    @AfterEach
    void stop() {
        database.close();
    }

    private Watch watch(String device, PseudoTerminal port) {
        return new Watch(
                workspace,
                new Watch.Subject(
                        SITE,
                        device,
                        port == null ? null : new Receiver.Serial(port.path(), 9600),
                        Optional::empty,
                        null));
    }

    private static Watch.State until(Watch watch, Predicate<Watch.State> condition) {
        return Wait.until("the watch", watch::tick, state -> !state.asking() && condition.test(state));
    }

    private String after(Duration time, Watch watch) {
        ground.clock.advance(time);
        return until(watch, state -> true).verdict().toString();
    }

    private List<String> log() {
        return workspace.sites().get(SITE).history().all(Event.Decided.class).stream()
                .map(Event.Decided::verdict)
                .toList();
    }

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
                    .contains("from the registered position", "15.711(c)(1)");
        }
        assertThat(ground.blockers(SITE)).containsExactly("not-measured", "registration-due");
    }

    @Test
    void aVehicleCeasesAsItNearsItsFencesEdge() throws IOException {
        Position centre = Landscape.VALLEY;
        double north = Geodesy.destination(centre, 0, 3000).latitude();
        double south = centre.latitude() - 0.03;
        double west = centre.longitude() - 0.04;
        double east = centre.longitude() + 0.04;
        Path fence = Files.writeString(
                folder.resolve("fence.geojson"),
                "{\"type\":\"Polygon\",\"coordinates\":["
                        + List.of(
                                List.of(west, south),
                                List.of(east, south),
                                List.of(east, north),
                                List.of(west, north),
                                List.of(west, south))
                        + "]}");
        Object[] add = {
            "device",
            "add",
            SITE,
            "Truck",
            "--kind",
            "mobile",
            "--fcc-id",
            "2AB12-M1",
            "--serial",
            "M-1",
            "--eirp",
            "4W",
            "--agl",
            3,
            "--channels",
            21,
            "--fence",
            fence
        };
        assertThat(ground.cli
                        .exits(
                                3,
                                Stream.concat(Arrays.stream(add), Stream.of("--airborne"))
                                        .toArray())
                        .err())
                .contains("15.711(k)(10)");
        assertThat(ground.cli.ok(add).out()).contains("highest HAAT");

        Instant start = ground.clock.instant();
        var drive = new StringBuilder();
        try (var port = new PseudoTerminal();
                Watch watch = watch("truck", port)) {
            for (int northM : List.of(0, 500, 1050, 1150)) {
                Position here = Geodesy.destination(centre, 0, northM);
                String epochs = Stream.of(0, 1, 2)
                        .map(second -> NmeaWriter.epoch(ground.clock.instant().plusSeconds(second), here, here))
                        .collect(Collectors.joining());
                port.send(epochs);
                drive.append(epochs);
                Verdict verdict = until(
                                watch,
                                state -> state.fix() != null
                                        && Geodesy.distanceM(state.fix().nad83(), here) < 1)
                        .verdict();
                assertThat(verdict.toString()).contains(northM < 1100 ? "May transmit on channel 21" : "within 1.9 km");
                ground.clock.advance(Duration.ofSeconds(30));
            }
        }
        Path report = folder.resolve("drive.pdf");
        JsonNode stretches = ground.cli
                .exits(
                        3,
                        "device",
                        "drive",
                        SITE,
                        "Truck",
                        "--log",
                        Files.writeString(folder.resolve("drive.nmea"), drive),
                        "--out",
                        report,
                        "--json")
                .json()
                .path("stretches");
        assertThat(stretches.findValuesAsText("mayTransmit")).containsExactly("true", "false");
        assertThat(Instant.parse(stretches.get(1).path("from").asText())).isEqualTo(start.plusSeconds(90));
        assertThat(report).isNotEmptyFile();
    }

    @Test
    void aModeTwoDeviceAsksAgainAfterOneHundredMetres() {
        new Devices(workspace)
                .add(
                        workspace.sites().get(SITE),
                        new Devices.Description(
                                "Tablet",
                                NetworkDevice.Kind.MODE2,
                                new Radio("2AB12-T1", "T-1"),
                                20,
                                List.of(21),
                                1.5,
                                50,
                                null,
                                false),
                        Progress.NONE);
        try (var port = new PseudoTerminal();
                Watch watch = watch("Tablet", port)) {
            for (int northM : List.of(0, 90, 150)) {
                Position here = Geodesy.destination(Landscape.VALLEY, 0, northM);
                port.play(second -> here, ground.clock);
                until(
                        watch,
                        state -> state.fix() != null
                                && Geodesy.distanceM(state.fix().nad83(), here) < 5
                                && state.verdict() instanceof Verdict.MayTransmit);
                ground.clock.advance(Duration.ofSeconds(5));
            }
        }
        assertThat(workspace.sites().get(SITE).history().all(Event.DeviceAnswered.class))
                .hasSize(2);
    }

    @Test
    void aModeOneClientIsVerifiedAndThenNeedsItsHeartbeat() throws IOException {
        ground.cli.ok(
                "device",
                "add",
                SITE,
                "Client",
                "--kind",
                "mode1",
                "--fcc-id",
                "2AB12-C1",
                "--serial",
                "C-1",
                "--eirp",
                "40mW",
                "--channels",
                21);
        assertThat(ground.cli.ok("device", "verify", SITE, "Client").out()).contains("channel 21 at 16 dBm");
        Path heartbeat = folder.resolve("heard");
        assertThat(ground.cli
                        .exits(3, "site", "watch", SITE, "--device", "Client", "--once", "--heartbeat", heartbeat)
                        .err())
                .contains("15.711(e)(4)");
        Files.setLastModifiedTime(Files.createFile(heartbeat), FileTime.from(ground.clock.instant()));
        ground.cli.ok("site", "watch", SITE, "--device", "Client", "--once", "--heartbeat", heartbeat);
        ground.cli.ok("site", "pushed", SITE, "--channels", "21,22");
        assertThat(ground.show(SITE).path("cleared").asBoolean(true)).isFalse();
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
    }

    @Test
    void aVehicleInAHoleOfItsFenceMustCease() {
        Function<Integer, List<Position>> square = reachM -> Stream.of(45, 135, 225, 315)
                .map(azimuth -> Geodesy.destination(Landscape.VALLEY, azimuth, reachM))
                .toList();
        new Devices(workspace)
                .add(
                        workspace.sites().get(SITE),
                        new Devices.Description(
                                "Truck",
                                NetworkDevice.Kind.MOBILE,
                                new Radio("2AB12-M1", "M-1"),
                                16,
                                List.of(),
                                3,
                                50,
                                new Fence(square.apply(7000), List.of(square.apply(300))),
                                false),
                        Progress.NONE);
        try (var port = PseudoTerminal.still(Geodesy.destination(Landscape.VALLEY, 0, 2600), ground.clock)) {
            ground.cli.ok("site", "watch", SITE, "--device", "Truck", "--once", "--port", port.path());
        }
        try (var port = PseudoTerminal.still(Landscape.VALLEY, ground.clock)) {
            assertThat(ground.cli
                            .exits(3, "site", "watch", SITE, "--device", "Truck", "--once", "--port", port.path())
                            .err())
                    .contains("outside its fence");
        }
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
}
