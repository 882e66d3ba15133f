package ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ridgeline.base.Threads;
import ridgeline.geo.Datum;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.geo.Wgs84;
import ridgeline.gnss.NmeaWriter;
import ridgeline.practice.Landscape;
import ridgeline.testing.Cli;
import ridgeline.testing.PracticeGround;
import ridgeline.testing.PseudoTerminal;
import ridgeline.testing.TestClock;
import ridgeline.testing.Tool;
import ridgeline.testing.Wait;

/** Measures through a TCP stream, and through Debian's gpsd and snmpd on loopback. */
class NetworkReceiversTest {
    private static final Position MOVED_FROM = Geodesy.destination(Landscape.VALLEY, 90, 180);

    @TempDir
    Path folder;

    private PracticeGround ground;
    private final List<Process> servers = new ArrayList<>();
    private ServerSocket stream;

    @FunctionalInterface
    private interface Talk {
        void to(OutputStream out, int connection) throws IOException;
    }

    @BeforeEach
    void aSite() throws IOException {
        ground = new PracticeGround(
                folder.resolve("home"), new TestClock(Instant.now().truncatedTo(ChronoUnit.SECONDS), ZoneOffset.UTC));
        ground.add("Valley", Landscape.VALLEY);
        stream = new ServerSocket(0, 4, InetAddress.getLoopbackAddress());
    }

    @AfterEach
    void stop() throws IOException, InterruptedException {
        stream.close();
        for (Process server : servers) {
            server.destroyForcibly().waitFor();
        }
    }

    private String epoch(long second, Position place) {
        return NmeaWriter.epoch(ground.clock.instant().plusSeconds(second), place, place);
    }

    private String backlog(int epochs) {
        return IntStream.range(0, epochs)
                .mapToObj(i -> epoch(i - 3600, MOVED_FROM))
                .collect(Collectors.joining());
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    private String serve(Talk talk) {
        Threads.daemon("stream", () -> {
                    for (int connection = 0; !stream.isClosed(); connection++) {
                        try (Socket client = stream.accept()) {
                            client.setTcpNoDelay(true);
                            talk.to(client.getOutputStream(), connection);
                        } catch (IOException hungUp) {
                            // The reader has what it wants.
                        }
                    }
                })
                .start();
        return "tcp://127.0.0.1:" + stream.getLocalPort();
    }

    private Cli.Result measure(String port, Object... more) {
        Cli.Result result = ground.cli.ok(Stream.concat(
                        Stream.of("site", "measure", "Valley", "--port", port, "--epochs", 30, "--json"),
                        Arrays.stream(more))
                .toArray());
        assertThat(result.json().path("fromPlanM").asDouble()).isLessThan(2);
        assertThat(result.json().at("/measurement/port").asText()).isEqualTo(port);
        return result;
    }

    @Test
    void whatWaitedInASerialPortIsNotMeasured() {
        try (var port = new PseudoTerminal()) {
            port.afterBacklog(backlog(8), second -> bytes(epoch(second, Landscape.VALLEY)));
            assertThat(measure(port.path()).err()).doesNotContain("clock");
        }
    }

    @Test
    void aStreamThatHasABacklogAndSplitsStallsAndDropsIsMeasured() {
        var second = new AtomicInteger();
        String port = serve((out, connection) -> {
            out.write(bytes(backlog(connection == 0 ? 100 : 0)));
            PseudoTerminal.pause(1500);
            for (int sent = 0; connection > 0 || sent < 12; sent++) {
                byte[] epoch = bytes(epoch(second.getAndIncrement(), Landscape.VALLEY));
                for (int from = 0; from < epoch.length; from += 37) {
                    out.write(epoch, from, Math.min(37, epoch.length - from));
                    PseudoTerminal.pause(1);
                }
                PseudoTerminal.pause(sent == 5 ? 1200 : 0);
            }
        });
        assertThat(measure(port).err())
                .contains("cannot tell which device answered")
                .doesNotContain("clock");
    }

    @Test
    void oldEpochsThatTrickleInAreDroppedWhenTheLiveOnesLeapAhead() {
        measure(serve((out, connection) -> {
            for (int second = 0; ; second++) {
                out.write(bytes(second < 20 ? epoch(second - 3600, MOVED_FROM) : epoch(second, Landscape.VALLEY)));
                PseudoTerminal.pause(40);
            }
        }));
    }

    @Test
    void eachNetworkFaultHasItsCause() throws IOException {
        // The second connection stays open and silent until the timeout, and must not hide the first one's fate.
        String port = serve((out, connection) -> PseudoTerminal.pause(connection == 0 ? 0 : 5000));
        assertThat(ground.cli.exits(1, "fix", "--port", port, "--timeout", 2).err())
                .contains("dropped");
        stream.close();
        assertThat(ground.cli
                        .exits(1, "fix", "--port", "tcp://127.0.0.1:" + freePort())
                        .err())
                .contains("Cannot reach");
        ground.cli.environment.put("RIDGELINE_SNMP_COMMUNITY", "c0mmunity");
        assertThat(ground.cli
                        .exits(1, "fix", "--port", "snmp://127.0.0.1:" + freePort())
                        .err())
                .contains("nothing is listening");
        assertThat(ground.cli
                        .exits(2, "fix", "--port", "snmp://s3cret@127.0.0.1")
                        .err())
                .doesNotContain("s3cret");
    }

    private static int freePort() throws IOException {
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        }
    }

    @Test
    void aSiteIsMeasuredThroughGpsd() throws IOException {
        String receiver = serve((out, connection) -> {
            for (int second = 0; ; second++) {
                out.write(bytes(epoch(second, Landscape.VALLEY)));
                PseudoTerminal.pause(50);
            }
        });
        int port = freePort();
        servers.add(Tool.start(folder.resolve("gpsd.log"), "gpsd", "-N", "-b", "-S", port, receiver));
        Wait.until(
                "gpsd",
                () -> ground.cli.run("fix", "--port", "gpsd://127.0.0.1:" + port, "--epochs", 1),
                result -> result.exit() == 0);
        assertThat(measure("gpsd://127.0.0.1:" + port)
                        .json()
                        .at("/measurement/fixType")
                        .asText())
                .isEqualTo("autonomous");
    }

    private String snmpd(int satellites) throws IOException {
        int port = freePort();
        Wgs84 place = Datum.toWgs84(Landscape.VALLEY, ground.clock.instant());
        Path settings = Files.writeString(
                folder.resolve("snmpd.conf"),
                String.format(Locale.ROOT, """
        rocommunity c0mmunity 127.0.0.1
        createUser ana SHA auth-passw0rd AES priv-passw0rd
        rouser ana priv
        override .1.3.6.1.4.1.14988.1.1.12.3.0 octet_str "%.6f"
        override .1.3.6.1.4.1.14988.1.1.12.2.0 octet_str "%.6f"
        override .1.3.6.1.4.1.14988.1.1.12.6.0 integer %d
        override .1.3.6.1.4.1.14988.1.1.12.7.0 integer 1
        """, place.latitude(), place.longitude(), satellites));
        Path log = folder.resolve("snmpd.log");
        servers.add(Tool.start(
                log,
                "snmpd",
                "-f",
                "-Lo",
                "-C",
                "-c",
                settings,
                "-m",
                "",
                "-I",
                "-smux",
                "--persistentDir=" + folder.resolve("snmp"),
                "udp:127.0.0.1:" + port));
        Wait.until(
                "snmpd",
                () -> log.toFile().length() > 0
                        && org.assertj.core.api.Assertions.contentOf(log.toFile())
                                .contains("NET-SNMP version"),
                started -> started);
        ground.cli.environment.put("RIDGELINE_SNMP_COMMUNITY", "c0mmunity");
        return "snmp://127.0.0.1:" + port;
    }

    @Test
    void aSiteIsMeasuredThroughSnmpdAndItsCommunityIsKeptNowhere() throws IOException {
        String port = snmpd(9);
        Cli.Result result = measure(port, "--profile", "mikrotik");
        assertThat(result.json().path("uncertaintyM").asDouble()).isEqualTo(15);
        assertThat(result.err()).contains("no error estimate");
        assertThat(ground.cli
                        .exits(3, "fix", "--port", port, "--profile", "radwin")
                        .err())
                .contains("has no position where the profile radwin");
        ground.cli.environment.put("RIDGELINE_SNMP_COMMUNITY", "wr0ng");
        assertThat(ground.cli.exits(1, "fix", "--port", port).err()).contains("check the community");
        for (String kept : List.of("journal.db", "logs/ridgeline-0.log")) {
            assertThat(Files.readString(ground.home.resolve(kept), StandardCharsets.ISO_8859_1))
                    .doesNotContain("c0mmunity", "wr0ng");
        }
    }

    @Test
    void versionThreeAndAProfileOfTheInstallersOwn() throws IOException {
        String port = snmpd(9);
        Files.writeString(
                ground.home.resolve("snmp-profiles.properties"),
                "Mine.Latitude = .1.3.6.1.4.1.14988.1.1.12.3.0\r\nmine.longitude: 1.3.6.1.4.1.14988.1.1.12.2.0\r\nmine.valid=1.3.6.1.4.1.14988.1.1.12.7.0",
                StandardCharsets.UTF_16);
        ground.cli.environment.putAll(
                Map.of("RIDGELINE_SNMP_PASSWORD", "auth-passw0rd", "RIDGELINE_SNMP_PRIVACY", "priv-passw0rd"));
        assertThat(ground.cli
                        .ok("fix", "--port", port, "--snmp-user", "ana", "--profile", "mine", "--epochs", 2)
                        .err())
                .doesNotContain("not authenticated");
        assertThat(ground.cli
                        .exits(1, "fix", "--port", port, "--snmp-user", "ana", "--snmp-auth", "md5")
                        .err())
                .contains("check the user");
        Files.writeString(
                ground.home.resolve("snmp-profiles.properties"), "typed.latitude = 1.3.6.1.4.1.4458.1000.1.5.69.0");
        assertThat(ground.cli.exits(2, "fix", "--port", port).err()).contains("anyone can type");
    }

    @Test
    void aPolledPositionWithNoSatellitesIsNoFix() throws IOException {
        assertThat(ground.cli
                        .exits(3, "fix", "--port", snmpd(0), "--timeout", 2)
                        .err())
                .contains("no fix");
    }
}
