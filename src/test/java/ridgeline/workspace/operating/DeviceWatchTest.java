package ridgeline.workspace.operating;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import ridgeline.base.Progress;
import ridgeline.geo.Fence;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.gnss.NmeaWriter;
import ridgeline.practice.Landscape;
import ridgeline.site.Verdict;
import ridgeline.site.history.Event;
import ridgeline.site.history.NetworkDevice;
import ridgeline.site.history.Radio;
import ridgeline.testing.Cli;
import ridgeline.testing.PseudoTerminal;
import ridgeline.testing.Wait;
import ridgeline.workspace.wiring.UseCases;

/** Watches of clients and vehicles. */
class DeviceWatchTest extends WatchCase {
    private void addClient() {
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
    }

    @Test
    void aVehicleCeasesAsItNearsItsFencesEdge() throws IOException {
        Position center = Landscape.VALLEY;
        double north = Geodesy.destination(center, 0, 3000).latitude();
        double south = center.latitude() - 0.03;
        double west = center.longitude() - 0.04;
        double east = center.longitude() + 0.04;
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
        Cli.Result added = ground.cli.ok(add);
        assertThat(added.out()).contains("highest HAAT");
        assertThat(added.err()).contains("only in a less congested area");

        Instant start = ground.clock.instant();
        var drive = new StringBuilder();
        try (var port = new PseudoTerminal();
                Watch watch = watch("truck", port)) {
            for (int northM : List.of(0, 500, 1050, 1150)) {
                Position here = Geodesy.destination(center, 0, northM);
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
        Path ahead = Files.writeString(
                folder.resolve("ahead.nmea"),
                NmeaWriter.epoch(ground.clock.instant().plusSeconds(3000), center, center));
        assertThat(ground.cli
                        .exits(2, "device", "drive", SITE, "Truck", "--log", ahead)
                        .err())
                .contains("later than now");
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
    void aModeTwoDeviceAsksAgainAfterOneHundredMeters() {
        new UseCases(workspace)
                .devices()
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
        addClient();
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
    void aVehicleInAHoleOfItsFenceMustCease() {
        Function<Integer, List<Position>> square = reachM -> Stream.of(45, 135, 225, 315)
                .map(azimuth -> Geodesy.destination(Landscape.VALLEY, azimuth, reachM))
                .toList();
        new UseCases(workspace)
                .devices()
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

    @Test
    void aWatchThatFailsSaysCeaseLast() throws Exception {
        addClient();
        ground.cli.ok("device", "verify", SITE, "Client");
        Path heartbeat = Files.setLastModifiedTime(
                Files.createFile(folder.resolve("heard")), FileTime.from(ground.clock.instant()));
        var watching = CompletableFuture.supplyAsync(
                () -> ground.cli.exits(2, "site", "watch", SITE, "--device", "Client", "--heartbeat", heartbeat));
        Wait.until("its first verdict", () -> !log().isEmpty());
        ground.cli.ok("device", "remove", SITE, "Client");

        assertThat(watching.get(1, TimeUnit.MINUTES).out().lines().map(line -> line.contains("\"mayTransmit\":true")))
                .containsExactly(true, false);
    }
}
