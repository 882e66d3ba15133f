package ridgeline.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import ridgeline.base.AtomicFile;
import ridgeline.base.Problem;
import ridgeline.base.Threads;
import ridgeline.geo.Units;
import ridgeline.practice.PracticeDatabase;
import ridgeline.rules.Channels;
import ridgeline.signing.Certificates;

@Command(
        name = "database",
        description = {
            "Serve PAWS on loopback from this workspace's terrain and stations, until stopped. It authorizes nothing.",
            "Lines on standard input: " + PracticeDatabaseCommand.ORDERS + "."
        },
        sortOptions = false)
final class PracticeDatabaseCommand extends Action {
    static final String ORDERS = "withdraw CHANNELS, lower CHANNELS POWER, silent, refuse, resume, stop";

    @Option(names = "--port", paramLabel = "N", description = "The port to listen on (default: any free port).")
    int port;

    @Option(
            names = "--ca-out",
            paramLabel = "FILE",
            description = "Write the certificate for 'database add --ca' here.")
    @Nullable
    Path caOut;

    @Override
    void run() {
        try (PracticeDatabase database = PracticeDatabase.start(workspace(), port)) {
            if (caOut != null) {
                AtomicFile.write(
                        caOut, Certificates.pem(List.of(database.authority())).getBytes(StandardCharsets.US_ASCII));
            }
            printJson(Map.of("url", database.uri()));
            say(database.uri().toString());
            terminal().out().flush();
            var stopped = new CountDownLatch(1);
            // Apart from the serving, which must go on when the input is closed or cannot be read.
            Threads.daemon("orders", () -> readOrders(database, stopped)).start();
            stopped.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void readOrders(PracticeDatabase database, CountDownLatch stopped) {
        var lines = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        try {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String order = line.strip().toLowerCase(Locale.ROOT);
                if (order.equals("stop")) {
                    stopped.countDown();
                    return;
                }
                if (!order.isEmpty()) {
                    obey(database, order);
                }
            }
        } catch (IOException e) {
            warn("Standard input cannot be read (" + Problem.reason(e) + "), so the database cannot take commands.");
        }
    }

    private void obey(PracticeDatabase database, String order) {
        String[] words = order.split("\\s+", -1);
        try {
            switch (words[0] + "/" + words.length) {
                case "withdraw/2" -> Channels.parse(words[1]).forEach(database::withdraw);
                case "lower/3" ->
                    Channels.parse(words[1]).forEach(channel -> database.lower(channel, Units.powerDbm(words[2])));
                case "silent/1" -> database.goSilent();
                case "refuse/1" -> database.refuseRegistrations();
                case "resume/1" -> database.resume();
                default -> throw Problem.badInput("'" + order + "' is not a command; use " + ORDERS + ".");
            }
            printJson(Map.of("done", order));
            say("Done: " + order);
        } catch (Problem problem) {
            warn(problem.getMessage());
        }
    }
}
