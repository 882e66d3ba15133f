package ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ridgeline.base.Network;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.geo.Position;
import ridgeline.practice.PracticeDatabase;
import ridgeline.practice.PracticeWorld;
import ridgeline.signing.Certificates;
import ridgeline.testing.Cli;
import ridgeline.testing.PseudoTerminal;
import ridgeline.testing.Shared;
import ridgeline.testing.TestClock;
import ridgeline.testing.Tool;
import ridgeline.workspace.Home;
import ridgeline.workspace.Workspace;

/** Whole installations through the real command line. */
class InstallationTest {
    private static final Position SITE = new Position(39.4195, -111.7287);

    @TempDir
    Path folder;

    private final TestClock clock = new TestClock();

    @Test
    void aUtahRidgeGoesFromItsPlanToItsRecord() throws Exception {
        Path home = folder.resolve("home");
        var cli = new Cli(home, clock);
        cli.ok("terrain", "add", Shared.data("terrain/srtm3/N39W112.hgt"));
        cli.ok(
                "stations",
                "import",
                Shared.data("stations/tvq-us-2013.txt"),
                Shared.data("stations/contours-us-2013.zip"));
        cli.ok("credential", "new", "--name", "Ana Ruiz");
        JsonNode planned = cli.ok(
                        "site",
                        "add",
                        "Nephi",
                        "--at",
                        SITE,
                        "--agl",
                        30,
                        "--eirp",
                        32,
                        "--channels",
                        3,
                        "--fcc-id",
                        "2AB12-WS100",
                        "--serial",
                        "SN-1",
                        "--owner",
                        "Ridge Wireless",
                        "--contact-name",
                        "Ana Ruiz",
                        "--contact-address",
                        "1 Main St, Ephraim, UT 84627",
                        "--contact-email",
                        "ana@example.com",
                        "--contact-phone",
                        "435-555-0100",
                        "--json")
                .json();
        assertThat(planned.path("haatM").asDouble()).isCloseTo(287.5, within(0.1));

        try (PracticeDatabase database =
                        PracticeDatabase.start(new Workspace(new Home(home, clock, new Network(true), null)), 0);
                var port = PseudoTerminal.still(SITE, clock)) {
            Path authority =
                    Files.writeString(folder.resolve("ca.pem"), Certificates.pem(List.of(database.authority())));
            cli.ok("database", "add", "db", database.uri(), "--ca", authority, "--designated");
            Path letters = folder.resolve("letters.pdf");
            assertThat(cli.exits(3, "site", "notify", "Nephi", "--letters", letters)
                            .err())
                    .contains("15.709(g)(1)(ii)(A)", "Next: ridgeline site consult");
            cli.ok("site", "consult", "Nephi", "--database", "db");
            cli.ok("site", "notify", "Nephi", "--letters", letters);
            List<String> stations = planned.path("stations").findValuesAsText("callSign");
            assertThat(stations).isNotEmpty();
            assertThat(Tool.run("pdftotext", letters, "-")).contains(stations);
            cli.ok(
                    "site",
                    "notified",
                    "Nephi",
                    "--all",
                    "--person",
                    "Chief engineer",
                    "--how",
                    "letter",
                    "--sent",
                    "now");

            // A database that hangs up would make anything that was sent end in exit 1, and in the outbox.
            database.goSilent();
            JsonNode typed = cli.exits(3, "site", "register", "Nephi", "--database", "db", "--json")
                    .json();
            assertThat(typed.path("blockers").findValuesAsText("code")).contains("not-measured");
            assertThat(typed.path("inOutbox").asBoolean(true)).isFalse();
            database.resume();

            cli.ok("site", "measure", "Nephi", "--port", port.path());
            cli.ok("site", "register", "Nephi", "--database", "db");
            clock.advance(Duration.ofDays(4).minusMinutes(1));
            assertThat(cli.exits(3, "site", "commence", "Nephi").err())
                    .contains("15.709(g)(1)(ii)(C)", "Fri, Dec 25, 2026 08:00 MST");
            clock.advance(Duration.ofMinutes(1));
            assertThat(cli.ok("site", "commence", "Nephi", "--json")
                            .json()
                            .path("cleared")
                            .asBoolean())
                    .isTrue();

            Path record = folder.resolve("record.pdf");
            cli.ok("site", "checklist", "Nephi", "--confirm", "exposure,security");
            cli.ok("site", "record", "Nephi", "--out", record);
            assertThat(Tool.run("pdftotext", record, "-"))
                    .contains("in service", "Chief engineer", "SN-1")
                    .contains(stations);
            assertThat(cli.ok("verify", record).out()).contains("intact", "Ana Ruiz");
            byte[] bytes = Files.readAllBytes(record);
            bytes[bytes.length / 3] ^= 1;
            assertThat(cli.exits(2, "verify", Files.write(record, bytes)).err())
                    .contains("record.pdf fails verification");
        }
    }

    @Test
    void thePracticeRunEndsClearedWithPracticeOnEveryPageAndTouchesNoRealSite() throws Exception {
        Path home = folder.resolve("home");
        JsonNode site = new Cli(home, clock)
                .ok("practice", "--headless", "--out", folder.resolve("papers"), "--json")
                .json();
        assertThat(site.path("haatM").asDouble()).isGreaterThan(250);
        assertThat(site.path("cleared").asBoolean()).isTrue();
        for (String paper : List.of("letters.pdf", "radio-sheet.pdf", "record.pdf")) {
            assertThat(Tool.run("pdftotext", folder.resolve("papers").resolve(paper), "-")
                            .strip()
                            .split("\f", -1))
                    .isNotEmpty()
                    .allSatisfy(page -> assertThat(page).contains("PRACTICE"));
        }
        assertThat(home).doesNotExist();
    }

    @Test
    void aRealWorkspaceCannotSkipTheFourDays() {
        assertThatThrownBy(() -> new Home(folder, clock, new Network(true), null)
                        .skipTo(clock.instant().plusSeconds(1)))
                .isInstanceOf(Problem.class);
    }

    @Test
    void aPracticeSiteIsNeverSentToARealDatabase() {
        try (PracticeWorld world =
                PracticeWorld.open(new Home(folder, clock, new Network(true), null), Progress.NONE)) {
            world.planRidge();
            var cli = new Cli(world.workspace().home().folder(), clock);
            cli.ok("database", "add", "real", "https://db.example/paws", "--designated");
            assertThat(cli.exits(3, "site", "consult", PracticeWorld.SITE, "--database", "real")
                            .err())
                    .contains("practice");
        }
    }
}
