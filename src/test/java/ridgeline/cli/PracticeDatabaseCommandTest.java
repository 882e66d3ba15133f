package ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ridgeline.testing.DatabaseGround;

class PracticeDatabaseCommandTest {
    @Test
    void itPrintsItsAddressTakesOrdersAndServesUntilStopped(@TempDir Path folder) throws Exception {
        var world = new DatabaseGround(folder);
        Path ca = folder.resolve("practice.pem");
        Path errors = folder.resolve("errors.txt");
        Process server = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "practice",
                        "database",
                        "--offline",
                        "--home",
                        world.ground.home.toString(),
                        "--port",
                        "0",
                        "--ca-out",
                        ca.toString())
                .redirectError(errors.toFile())
                .start();
        try (BufferedReader out = server.inputReader();
                var orders = new PrintWriter(server.outputWriter(), true)) {
            URI url = URI.create(out.readLine());
            world.clock.set(Instant.now());
            world.cli.ok("database", "add", "local", url, "--ca", ca, "--designated");
            orders.println("dance");
            orders.println("Withdraw 22");
            assertThat(out.readLine()).isEqualTo("Done: withdraw 22");
            assertThat(errors).content().contains("'dance' is not a command");
            assertThat(world.cli
                            .ok("site", "consult", "valley", "--database", "local")
                            .err())
                    .contains("does not offer channel 22");
            assertThat(world.cli
                            .exits(1, "practice", "database", "--port", url.getPort())
                            .err())
                    .contains("cannot listen");
            orders.println("stop");
            assertThat(server.waitFor()).isZero();
        } finally {
            server.destroy();
        }
    }
}
