package ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ridgeline.geo.Position;
import ridgeline.practice.InventedStations;
import ridgeline.practice.Landscape;
import ridgeline.testing.Cli;
import ridgeline.testing.PracticeGround;

class SiteCommandsTest {
    @TempDir
    Path folder;

    private PracticeGround ground;

    @BeforeEach
    void open() {
        ground = new PracticeGround(folder.resolve("home"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "north | 30 | 36 | not a position",
                "44.5,109.5 | 30 | 36 | minus sign",
                "44.5,-109.5 | 30 cubits | 36 | unknown unit",
                "44.5,-109.5 | -3 | 36 | height above ground",
                "44.5,-109.5 | 30 | 4hp | unknown unit",
                "39.5,-111.5 | 30 | 36 | N39W112"
            })
    void badInputIsOneSentenceAndLeavesNothing(String at, String agl, String eirp, String message) {
        Cli.Result result = ground.cli.exits(2, "site", "add", "A", "--at", at, "--agl", agl, "--eirp", eirp);
        assertThat(result.err()).contains(message);
        assertThat(result.err().lines().filter(line -> !line.startsWith("Next: ")))
                .hasSize(1);
        assertThat(ground.home.resolve("journal.db")).doesNotExist();
    }

    @Test
    void aChangeShowsItsCostBeforeItIsSaved() {
        ground.add("Ridge", Landscape.RIDGE);
        ground.cli.ok("site", "consult", "Ridge", "--reference", "By phone");
        ground.cli.ok(
                "site",
                "notified",
                "Ridge",
                "--all",
                "--person",
                "Chief engineer",
                "--how",
                "email",
                "--sent",
                "2026-12-01");
        assertThat(ground.cli
                        .ok("site", "change", "Ridge", "--eirp", "10W", "--dry-run")
                        .out())
                .contains("A new database check", "A new notice to", "Another four-day wait", "Nothing was saved");
        assertThat(ground.blockers("Ridge")).containsExactly("not-measured", "registration-due");
        ground.cli.ok("site", "change", "Ridge", "--eirp", "10W");
        assertThat(ground.blockers("Ridge")).contains("database-not-consulted", "notice-due");

        JsonNode entries =
                ground.cli.ok("site", "history", "Ridge", "--json").json().path("entries");
        String change = entries.valueStream()
                .filter(entry -> entry.path("text").asText().startsWith("Changed"))
                .findFirst()
                .orElseThrow()
                .path("id")
                .asText();
        ground.cli.exits(
                2,
                "site",
                "correct",
                "Ridge",
                "--entry",
                entries.get(0).path("id").asText(),
                "--reason",
                "No");
        ground.cli.ok("site", "correct", "Ridge", "--entry", change, "--reason", "Wrong site");
        assertThat(ground.blockers("Ridge")).containsExactly("not-measured", "registration-due");
        assertThat(ground.cli.ok("site", "history", "Ridge").out()).contains("[withdrawn]", "Wrong site");
    }

    @Test
    void aRadioTakenToAnotherSiteTakesTheFirstOutOfService() {
        ground.add("Old", Landscape.VALLEY);
        ground.cli.ok("site", "add", "New", "--at", Landscape.VALLEY, "--agl", 12, "--eirp", 30, "--radio-from", "Old");
        assertThat(ground.show("New").at("/plan/radio"))
                .isEqualTo(ground.show("Old").at("/plan/radio"));
        assertThat(ground.cli.ok("site", "list").out())
                .containsPattern("New .* needs measuring")
                .containsPattern("Old .* out of service");
    }

    @Test
    void aSwitchIsKeptThroughOtherChangesAndCanBeTurnedOff() {
        ground.add("Low", Landscape.VALLEY, "--notify-anyway");
        ground.cli.ok("site", "change", "Low", "--owner", "Another");
        assertThat(ground.blockers("Low")).contains("database-not-consulted");
        ground.cli.ok("site", "change", "Low", "--no-notify-anyway");
        assertThat(ground.blockers("Low")).containsExactly("not-measured", "registration-due");
    }

    @Test
    void aHighSiteWithoutStationDataIsBlockedUntilAnImportNamesItsStations() {
        var bare = new Cli(folder.resolve("bare"), ground.clock);
        Landscape.write(folder.resolve("bare/terrain"));
        assertThat(bare.ok(
                                "site",
                                "add",
                                "Ridge",
                                "--at",
                                Landscape.RIDGE,
                                "--agl",
                                30,
                                "--eirp",
                                36,
                                "--channels",
                                21,
                                "--json")
                        .json()
                        .path("blockers")
                        .toString())
                .contains("notice-due", "are not known");
        List<Path> files = InventedStations.write(folder.resolve("fcc"), LocalDate.now(ground.clock));
        Cli.Result imported = bare.ok("stations", "import", files.get(0), files.get(1));
        assertThat(imported.out() + imported.err()).contains("'Ridge' has gained");
    }

    @Test
    void aMeasurementIsKeptWhereItsTerrainIsMissingAndASimulatedOneIsRefused() {
        ground.add("Low", Landscape.VALLEY);
        ground.cli.exits(3, "site", "measure", "Low", "--simulated");
        ground.measure("Low", new Position(39.5, -111.5));
        assertThat(ground.blockers("Low")).containsExactly("haat-unknown", "registration-due");
    }

    @Test
    void sharedOptionsMayComeFirstAndAnUnknownCommandGetsAHint() {
        assertThat(ground.cli
                        .ok("--json", "--home", ground.home, "site", "list")
                        .json()
                        .path("sites"))
                .isEmpty();
        assertThat(ground.cli.exits(2, "site", "lst").err()).contains("list").hasLineCount(1);
    }

    @Test
    void aSendingThatCameBackCannotBeRecordedAgain() {
        ground.add("Ridge", Landscape.RIDGE);
        Object[] record = {
            "site", "notified", "Ridge", "--all", "--person", "CE", "--how", "letter", "--sent", "2026-12-16"
        };
        ground.cli.ok(record);
        ground.cli.ok("site", "bounced", "Ridge", "--station", "ZPRE-TV");
        assertThat(ground.cli.exits(3, record).err()).contains("came back");
        assertThat(ground.blockers("Ridge")).contains("notice-due");
        record[record.length - 1] = "now";
        ground.cli.ok(record);
        assertThat(ground.blockers("Ridge")).contains("waiting-period").doesNotContain("notice-due");
    }

    @Test
    void aSlipInAnOutputsNameDestroysNeitherTheJournalNorAnExport() throws IOException {
        ground.add("Low", Landscape.VALLEY);
        Path export = Files.writeString(folder.resolve("office.zip"), "an export");
        ground.cli.exits(2, "site", "record", "Low", "--out", ground.home.resolve("journal.db"));
        ground.cli.exits(2, "site", "record", "Low", "--out", export);
        assertThat(export).hasContent("an export");
        assertThat(ground.blockers("Low")).contains("not-measured");
        ground.cli.ok(
                "site", "record", "Low", "--out", Files.writeString(folder.resolve("record.pdf"), "an older one"));
    }

    @Test
    void aMisspeltSettingIsRefused() {
        ground.cli.exits(2, "settings", "terain.url", "x");
        assertThat(ground.cli.ok("settings", "installer.name", "Ana").out()).contains("installer.name = Ana");
    }
}
