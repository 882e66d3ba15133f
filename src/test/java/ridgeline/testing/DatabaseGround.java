package ridgeline.testing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import ridgeline.base.AtomicFile;
import ridgeline.practice.Landscape;
import ridgeline.signing.Certificates;
import ridgeline.site.Site;
import ridgeline.workspace.Workspace;

/** The practice ground with a credential, and a measured site called "valley" that needs no notice. */
public final class DatabaseGround {
    public final PracticeGround ground;
    public final Cli cli;
    public final TestClock clock;
    public final Workspace workspace;

    public DatabaseGround(Path folder) throws IOException {
        ground = new PracticeGround(folder.resolve("home"));
        cli = ground.cli;
        clock = ground.clock;
        workspace = ground.workspace();
        cli.ok("credential", "new", "--name", "Ana Ruiz");
        ground.add("valley", Landscape.VALLEY);
        ground.measure("valley", Landscape.VALLEY);
    }

    public Site site(String name) {
        return workspace.sites().get(name);
    }

    public int entries(String name) {
        return site(name).history().entries().size();
    }

    public boolean cleared(String name) {
        return ground.show(name).path("cleared").asBoolean();
    }

    /** Every file that the site's history keeps, as text. */
    public List<String> kept(String name) {
        return site(name).history().entries().stream()
                .flatMap(entry -> entry.event().attachments().stream())
                .map(file -> new String(workspace.sites().bytes(file), StandardCharsets.UTF_8))
                .toList();
    }

    /** Adds a scripted server as the database "db", offering channels 21 and 22 at 36 dBm for a day. */
    public void use(ScriptedDatabase database, Object... more) {
        Path ca = ground.home.resolveSibling("ca.pem");
        AtomicFile.write(
                ca,
                Certificates.pem(List.of(ScriptedDatabase.AUTHORITY.certificate()))
                        .getBytes(StandardCharsets.US_ASCII));
        cli.ok(Stream.concat(
                        Stream.of("database", "add", "db", database.uri(), "--ca", ca, "--designated"),
                        Arrays.stream(more))
                .toArray());
        database.answers("getSpectrum", offer(512, 524, 36));
    }

    public String offer(int fromMhz, int toMhz, double dbm) {
        Instant now = clock.instant();
        return ScriptedDatabase.offer(now, now, now.plus(Duration.ofDays(1)), fromMhz, toMhz, dbm);
    }
}
