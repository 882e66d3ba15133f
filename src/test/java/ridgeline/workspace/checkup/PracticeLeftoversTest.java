package ridgeline.workspace.checkup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ridgeline.base.Network;
import ridgeline.base.Progress;
import ridgeline.geo.Position;
import ridgeline.practice.PracticeWorld;
import ridgeline.signing.Certificates;
import ridgeline.site.Site;
import ridgeline.testing.Cli;
import ridgeline.testing.FccFiles;
import ridgeline.testing.TestClock;
import ridgeline.workspace.Home;
import ridgeline.workspace.Workspace;
import ridgeline.workspace.notifying.ContactBook;
import ridgeline.workspace.notifying.ContactCard;
import ridgeline.workspace.registering.Databases;

class PracticeLeftoversTest {
    private static final Position UTAH = new Position(40.1, -111.5);

    @TempDir
    Path folder;

    private final TestClock clock = new TestClock();

    private Path real() {
        return folder.resolve("real");
    }

    private Home home() {
        return new Home(real(), clock, new Network(true), null);
    }

    /** Does what 1.0.0 did where case is ignored, by giving the real workspace a marker for a while. */
    private void mistakenForPractice(Consumer<PracticeWorld> work) throws IOException {
        Path marker = Files.createFile(Files.createDirectories(real()).resolve(Home.PRACTICE_MARKER));
        try (PracticeWorld world = PracticeWorld.open(home(), Progress.NONE)) {
            work.accept(world);
        }
        Files.delete(marker);
        Files.createDirectory(real().resolve(Home.PRACTICE_FOLDER));
    }

    @Test
    void aFolderWithTheMarkersNameDoesNotMakeAWorkspacePractice() throws IOException {
        Files.createDirectories(real().resolve(Home.PRACTICE_MARKER));
        assertThat(home().practice()).isFalse();
    }

    @Test
    void practiceAndRealWorkInTurnStayApart() {
        for (int visit = 0; visit < 2; visit++) {
            try (PracticeWorld world = PracticeWorld.open(home(), Progress.NONE)) {
                assertThat(world.workspace().home().practice()).isTrue();
            }
            assertThat(home().practice()).isFalse();
            assertThat(real().toFile().list()).containsExactly("practice");
        }
        assertThat(new Cli(real(), clock).ok("practice", "leftovers").out()).contains("holds nothing");
    }

    @Test
    void everyLeftoverIsNamedAndRemovedAndWhatIsRealStays() throws IOException {
        var cli = new Cli(real(), clock);
        var fcc = new FccFiles();
        fcc.station("KREAL", "DTV", 21, UTAH).contour(40);
        new Workspace(home()).stations().importFiles(fcc.write(folder.resolve("fcc")), Progress.NONE);
        new ContactBook(home()).put(ContactCard.of("REAL TV LLC", "", "chief@real.example", "", ""));
        mistakenForPractice(world -> {
            world.planRidge();
            world.workspace().home().skipTo(clock.instant().plus(Duration.ofDays(4)));
        });

        Cli.Result doctor = cli.exits(1, "doctor");
        assertThat(doctor.out())
                .contains(
                        "N44W110.hgt is invented",
                        "state ZZ",
                        "PRETEND BROADCASTING LLC",
                        "practice key",
                        "name is set to Pat Practice",
                        "skipped ahead",
                        "database 'practice'",
                        "'Practice Ridge' is invented",
                        "practice leftovers --remove");
        assertThat(cli.ok("site", "list").err()).contains("invented practice data", "practice leftovers");

        cli.ok("practice", "leftovers", "--remove");

        assertThat(cli.ok("practice", "leftovers", "--json").json().path("leftovers"))
                .isEmpty();
        assertThat(cli.ok("site", "list").err()).isEmpty();
        var workspace = new Workspace(home());
        assertThat(workspace.terrain().list()).isEmpty();
        assertThat(workspace.stations().status().states()).containsExactly("UT");
        assertThat(workspace.stations().status().rows()).isEqualTo(1);
        assertThat(workspace.stations().status().contours()).isZero();
        assertThat(new ContactBook(home()).list())
                .extracting(ContactCard::licensee)
                .containsExactly("REAL TV LLC");
        assertThat(workspace.credentials().exists()).isFalse();
        assertThat(new Databases(home()).list()).isEmpty();
        assertThat(workspace.sites().list()).singleElement().matches(Site::retired);
    }

    @Test
    void aRealTileOfTheSameNameAndARealKeyAreLeftAlone() throws IOException {
        var cli = new Cli(real(), clock);
        Path tile = Files.write(
                Files.createDirectories(real().resolve("terrain")).resolve("N44W110.hgt"), new byte[2 * 1201 * 1201]);
        cli.ok("credential", "new", "--name", "Ana Peña");
        mistakenForPractice(world -> {});

        assertThat(cli.ok("practice", "leftovers", "--remove").out())
                .contains("state ZZ")
                .doesNotContain("N44W110", "practice key");

        assertThat(tile).exists();
        assertThat(new Workspace(home()).credentials().certificate().map(Certificates::name))
                .contains("Ana Peña");
    }
}
