package ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ridgeline.practice.Landscape;
import ridgeline.testing.DatabaseGround;
import ridgeline.testing.NoticeGround;
import ridgeline.testing.ScriptedDatabase;

class SiteConsultTest {
    @Test
    void aPlanningQueryCannotRegisterAndAFailedOneRecordsNothing(@TempDir Path folder) throws Exception {
        var world = new DatabaseGround(folder);
        world.ground.add("ridge", Landscape.RIDGE);
        int before = world.entries("ridge");
        try (var database = new ScriptedDatabase()) {
            world.use(database);
            database.answers("getSpectrum", "{'error':{'code':-302}}");
            assertThat(world.cli
                            .exits(3, "site", "consult", "ridge", "--database", "db")
                            .err())
                    .contains("record the response as a reference");
            assertThat(database.methods()).containsExactly("init", "getSpectrum");
            assertThat(database.requests.toString())
                    .doesNotContain(
                            "wner", "Ruiz", world.site("ridge").plan().radio().serial());
        }
        assertThat(world.cli
                        .exits(1, "site", "consult", "ridge", "--database", "db")
                        .err())
                .contains("cannot be reached");
        world.cli.exits(2, "site", "consult", "ridge");
        world.cli.exits(2, "site", "consult", "ridge", "--reference", " ");
        assertThat(world.entries("ridge")).isEqualTo(before);

        JsonNode site = world.cli
                .ok("site", "consult", "ridge", "--reference", "Ticket 41", "--haat", 480, "--json")
                .json();
        assertThat(site.path("haatM").asDouble()).isEqualTo(480);
        assertThat(world.ground.blockers("ridge")).doesNotContain("database-not-consulted");
    }

    @Test
    void anOperatorsNoRefusesTheNoticesAndIsPrinted(@TempDir Path folder) throws Exception {
        var world = new NoticeGround(folder).consulted();
        world.cli.ok("site", "consult", NoticeGround.SITE, "--reference", "Ticket 8", "--refused");
        assertThat(world.cli
                        .exits(3, "site", "notify", NoticeGround.SITE, "--letters", folder.resolve("letters.pdf"))
                        .err())
                .contains("operator said no", "Ticket 8");
        world.cli.ok("site", "record", NoticeGround.SITE, "--out", folder.resolve("record.pdf"));
        assertThat(String.join(" ", NoticeGround.pages(Files.readAllBytes(folder.resolve("record.pdf")))))
                .contains("REFUSED: Ticket 8");
    }

    @Test
    void aLetterSaysWhoseHaatItGivesThoughTheDatabasesIsLower(@TempDir Path folder) throws Exception {
        var world = new NoticeGround(folder);
        world.cli.ok("site", "consult", NoticeGround.SITE, "--reference", "Ticket 8", "--haat", 340);
        world.cli.ok("site", "notify", NoticeGround.SITE, "--letters", folder.resolve("letters.pdf"));
        assertThat(NoticeGround.pages(Files.readAllBytes(folder.resolve("letters.pdf")))
                        .get(0))
                .contains("340.0 m (1115 ft), following the database's figure");
    }
}
