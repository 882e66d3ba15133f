package ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import ridgeline.geo.Position;
import ridgeline.practice.Landscape;
import ridgeline.signing.Credential;
import ridgeline.signing.Pkcs12;
import ridgeline.testing.Cli;
import ridgeline.testing.ScriptedDatabase;
import ridgeline.testing.Tiles;

class SiteRegisterTest extends ScriptedDatabaseCase {
    private Cli.Result register(int exit, String site) {
        return cli.exits(exit, "site", "register", site, "--database", "db");
    }

    @Test
    void aRefusalBeforeSigningRecordsNothingAndSendsNothing() {
        world.ground.add("typed", Landscape.VALLEY);
        cli.ok("database", "add", "other", database.uri());
        int before = world.entries("valley");
        assertThat(register(3, "typed").err()).contains("typed position cannot be registered");
        cli.exits(2, "site", "register", "valley", "--database", "nobody");
        assertThat(cli.exits(3, "site", "register", "valley", "--database", "other")
                        .err())
                .contains("designated");
        assertThat(cli.ok("site", "register", "valley", "--database", "db", "--dry-run")
                        .out())
                .contains("Serial number", "307-555-0100", "will publish these nine fields");
        cli.exits(3, "site", "commence", "valley");
        cli.environment.put("RIDGELINE_PASSPHRASE", "wrong");
        assertThat(register(2, "valley").err()).contains("passphrase is wrong");
        assertThat(world.entries("valley")).isEqualTo(before);
        assertThat(database.requests).isEmpty();
    }

    @Test
    void aRegistrationWaitsInTheOutboxAndGoesWithoutAPassphrase() {
        database.on("init", (request, exchange) -> ScriptedDatabase.send(exchange, 503, "Down"));
        assertThat(register(1, "valley").err()).contains("is waiting in the outbox");
        assertThat(world.cleared("valley")).isFalse();
        cli.environment.remove("RIDGELINE_PASSPHRASE");
        int waiting = world.entries("valley");
        cli.exits(1, "outbox", "send");
        assertThat(world.entries("valley")).isEqualTo(waiting);
        assertThat(cli.ok("outbox", "list", "--json").json().findValuesAsText("site"))
                .containsExactly("valley");

        database.answers("init", "{'error':{'code':-103}}");
        cli.ok("outbox", "send");
        assertThat(database.methods()).endsWith("init", "register", "init", "getSpectrum");
        assertThat(world.cleared("valley")).isTrue();
        assertThat(cli.ok("outbox", "list").out()).contains("empty");
    }

    @Test
    void whatWaitsDoesNotGoOnceTheSiteOrTheAddressHasChanged() throws Exception {
        database.on("init", (request, exchange) -> ScriptedDatabase.send(exchange, 503, "Down"));
        register(1, "valley");
        database.requests.clear();
        cli.ok("site", "change", "valley", "--eirp", 45);
        cli.exits(3, "outbox", "send");
        cli.ok("site", "change", "valley", "--eirp", 36);
        cli.ok("database", "add", "db", database.uri() + "/elsewhere", "--designated");
        assertThat(cli.exits(3, "outbox", "send").err()).contains("no longer the address");
        world.use(database);
        cli.ok("site", "change", "valley", "--agl", 31);
        assertThat(cli.ok("outbox", "send").err()).contains("site has changed");
        assertThat(database.requests).isEmpty();
    }

    @Test
    void doubtsOnlyWarnAndATokenIsNeverShownOrKeptWithTheSite() throws IOException {
        cli.environment.put("RIDGELINE_DATABASE_TOKEN", "s3cret");
        world.use(database, "--token-in", "params");
        cli.environment.remove("RIDGELINE_DATABASE_TOKEN");
        cli.ok("site", "change", "valley", "--fcc-id", "TEST");
        world.ground.add("twin", Landscape.VALLEY);
        cli.ok(
                "site",
                "change",
                "twin",
                "--fcc-id",
                "TEST",
                "--serial",
                world.site("valley").plan().radio().serial());
        Cli.Result result = register(0, "valley");
        assertThat(result.err())
                .contains("looks like a placeholder", "also in use at 'twin'")
                .doesNotContain("lake", "US land");
        assertThat(database.requests)
                .allMatch(request -> request.body().at("/params/token").asText().equals("s3cret"));
        assertThat(result + " " + cli.ok("database", "list", "--json") + world.kept("valley"))
                .contains("REGISTRATION_RESP")
                .doesNotContain("s3cret");

        assertThat(holding("s3cret")).singleElement().satisfies(file -> {
            assertThat(file).hasParent(world.ground.home.resolve("credential"));
            assertThat(Files.getPosixFilePermissions(file).toString()).doesNotContain("GROUP", "OTHERS");
        });
        cli.ok("database", "remove", "db");
        assertThat(holding("s3cret")).isEmpty();
    }

    @Test
    void theOutboxWaitsForATrustedServerAndPresentsTheClientCertificate() throws Exception {
        Credential either = ScriptedDatabase.AUTHORITY.issue(
                List.of("127.0.0.1"), ScriptedDatabase.LONG_AGO, ScriptedDatabase.FAR_OFF);
        Path p12 =
                Files.write(world.ground.home.resolveSibling("client.p12"), Pkcs12.write(either, "open".toCharArray()));
        try (var strict = new ScriptedDatabase(either, true)) {
            cli.ok("database", "add", "db", strict.uri(), "--designated");
            assertThat(register(1, "valley").err()).contains("was sent nothing");
            assertThat(strict.requests).isEmpty();
            cli.environment.put("RIDGELINE_CLIENT_CERT_PASSWORD", "open");
            world.use(strict, "--client-cert", p12);
            cli.environment.remove("RIDGELINE_CLIENT_CERT_PASSWORD");
            cli.ok("outbox", "send");
            assertThat(world.cleared("valley")).isTrue();
        }
    }

    private List<Path> holding(String secret) throws IOException {
        var found = new ArrayList<Path>();
        try (Stream<Path> files = Files.walk(world.ground.home)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (Files.readString(file, StandardCharsets.ISO_8859_1).contains(secret)) {
                    found.add(file);
                }
            }
        }
        return found;
    }

    @Test
    void aSiteInALakeOrAbroadIsQuestioned() throws IOException {
        Path tiles = Files.createDirectory(world.ground.home.resolveSibling("level"));
        Tiles.hgt(tiles, 44, -108, (latitude, longitude) -> 1200);
        Tiles.hgt(tiles, 51, -108, (latitude, longitude) -> 600);
        cli.ok("terrain", "add", tiles);
        Map.of("lake", new Position(44.5, -107.5), "not on US land", new Position(51.5, -107.5))
                .forEach((doubt, position) -> {
                    String name = "at" + (int) position.latitude();
                    world.ground.add(name, position);
                    world.ground.measure(name, position);
                    assertThat(cli.ok("site", "register", name, "--database", "db", "--dry-run")
                                    .err())
                            .contains(doubt);
                });
    }
}
