package ridgeline.workspace.sharing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ridgeline.practice.Landscape;
import ridgeline.testing.PracticeGround;
import ridgeline.workspace.Workspace;
import ridgeline.workspace.wiring.UseCases;

class BackupsTest {
    @TempDir
    Path folder;

    private PracticeGround ground;
    private Path backup;

    @BeforeEach
    void twoSites() {
        ground = new PracticeGround(folder.resolve("home"));
        ground.add("Valley", Landscape.VALLEY);
        ground.add("Ridge", Landscape.RIDGE);
        backup = folder.resolve("backup.zip");
    }

    private void sql(String statement) throws SQLException {
        try (Connection journal = DriverManager.getConnection(
                        "jdbc:sqlite:" + ground.workspace().journal().path());
                Statement sql = journal.createStatement()) {
            sql.execute(statement);
        }
    }

    private void notifyBackUpAndBounce() {
        ground.cli.ok("site", "consult", "Ridge", "--reference", "Ticket 7");
        ground.cli.ok(
                "site",
                "notified",
                "Ridge",
                "--all",
                "--person",
                "Engineer",
                "--how",
                "letter",
                "--sent",
                "2026-12-01");
        ground.cli.ok("backup", "--out", backup);
        ground.cli.ok("site", "bounced", "Ridge", "--station", "ZPRE-TV");
    }

    @Test
    void restoringOverOneDamagedSiteKeepsEveryNewerEntry() throws SQLException {
        notifyBackUpAndBounce();
        ground.cli.ok("site", "change", "Valley", "--agl", 35);
        sql("UPDATE entries SET body = body || ' ' WHERE rowid = 1");
        assertThat(ground.cli.ok("restore", backup).out()).contains("Nothing was lost");
        assertThat(ground.blockers("Ridge")).contains("notice-due");
        assertThat(ground.show("Valley").at("/plan/aglM").asDouble()).isEqualTo(35);
    }

    @Test
    void aBounceThatARestoreLosesHoldsUpTheStartUntilItIsReviewed() throws SQLException, IOException {
        notifyBackUpAndBounce();
        assertThat(ground.cli
                        .ok("restore", backup, "--json")
                        .json()
                        .path("setBack")
                        .toString())
                .contains("Ridge");
        assertThat(ground.show("Ridge").at("/blockers/0/message").asText()).contains("ZPRE-TV", "was returned");

        ground.cli.ok("site", "reconcile", "Ridge");
        ground.cli.ok("site", "bounced", "Ridge", "--station", "ZPRE-TV");
        sql("UPDATE entries SET body = 'x' WHERE body LIKE '%\"bounced\"%'");
        assertThat(ground.cli.ok("restore", backup).out()).contains("'Ridge': 1 entry was lost");
        assertThat(ground.blockers("Ridge")).contains("history-diverged");

        Files.writeString(ground.workspace().journal().path(), "no journal at all");
        assertThat(ground.cli.ok("restore", backup).out()).contains("could not be read");
        assertThat(ground.blockers("Ridge")).contains("history-diverged");
        assertThat(ground.blockers("Valley")).doesNotContain("history-diverged");
    }

    @Test
    void backupsHappenByThemselvesAndRotate() {
        Path chosen = folder.resolve("on a stick");
        ground.cli.ok("settings", "backup.folder", chosen);
        for (int change = 0; change < 16; change++) {
            ground.clock.advance(Duration.ofHours(change < 8 ? 24 : 1));
            ground.cli.ok("site", "change", "Valley", "--owner", "Owner " + change);
        }
        ground.cli.ok("site", "change", "Valley", "--owner", "Within the hour");
        List<Path> kept = new UseCases(ground.workspace()).automaticBackups().list();
        assertThat(kept).hasSize(7).allMatch(file -> file.startsWith(chosen));
        ground.cli.ok("restore", kept.get(0));
        assertThat(ground.show("Valley").at("/plan/owner").asText()).isEqualTo("Owner 15");
    }

    @Test
    void aBackupWritesNothingInTheWorkspace() throws IOException {
        ground.cli.ok("site", "list");
        FileTime longAgo = FileTime.fromMillis(0);
        Files.setLastModifiedTime(ground.home, longAgo);
        byte[] before = Files.readAllBytes(ground.workspace().journal().path());
        ground.cli.ok("backup", "--out", backup);
        assertThat(Files.getLastModifiedTime(ground.home)).isEqualTo(longAgo);
        assertThat(ground.workspace().journal().path()).hasBinaryContent(before);
    }

    @Test
    void aBackupWithAnAlteredByteBesideTheJournalIsRefused() throws IOException {
        try (var zip = new ZipOutputStream(Files.newOutputStream(backup))) {
            zip.setLevel(0);
            zip.putNextEntry(new ZipEntry("stations/added.json"));
            zip.write("channel 21".getBytes(StandardCharsets.US_ASCII));
            zip.putNextEntry(new ZipEntry(Workspace.JOURNAL));
            Files.copy(ground.workspace().journal().path(), zip);
        }
        Files.writeString(
                backup,
                Files.readString(backup, StandardCharsets.ISO_8859_1).replaceFirst("channel 21", "channel 31"),
                StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> new UseCases(ground.workspace()).backups().restore(backup))
                .hasMessageContaining("not a valid backup");
        assertThat(ground.home.resolve("stations/added.json")).doesNotExist();
    }
}
