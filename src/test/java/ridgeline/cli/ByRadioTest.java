package ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ridgeline.geo.Geodesy;
import ridgeline.practice.Landscape;
import ridgeline.signing.Jws;
import ridgeline.testing.Cli;
import ridgeline.testing.DatabaseGround;
import ridgeline.testing.ExportFiles;
import ridgeline.testing.ScriptedDatabase;

/** A site with no database account, and the public registry that bears it out or does not. */
class ByRadioTest {
    @TempDir
    Path folder;

    private DatabaseGround world;
    private Cli cli;

    @BeforeEach
    void open() throws IOException {
        world = new DatabaseGround(folder);
        cli = world.cli;
        cli.ok(
                "site",
                "change",
                "valley",
                "--serial",
                "SN-7",
                "--owner",
                "Ridge Wireless, Inc.",
                "--contact-name",
                "José Peña",
                "--contact-address",
                "100 South Main Street, Suite 4, Moab, Utah 84532-1234",
                "--contact-email",
                "jose@example.com",
                "--contact-phone",
                "(435) 555-0114");
        world.ground.measure("valley", Landscape.VALLEY);
    }

    private String row(double awayM, double aglM, double haatM) {
        String now = world.clock.instant() + "[UTC]";
        return String.join(
                        ",",
                        now,
                        "1",
                        world.site("valley").plan().radio().fccId().replace("-", ""),
                        "sn-7",
                        ExportFiles.at(Geodesy.destination(Landscape.VALLEY, 90, awayM)),
                        "" + aglM,
                        "" + haatM,
                        "RIDGE WIRELESS INC,Jose Pena,100 S MAIN ST,#4,Moab,UT,84532,USA,Jose@Example.com,+14355550114,PAWS",
                        now,
                        "null",
                        now)
                + "\n";
    }

    private Cli.Result registry(String rows) throws IOException {
        Path file = Files.writeString(folder.resolve("registry.csv"), ExportFiles.REGISTRY + rows);
        Files.setLastModifiedTime(file, FileTime.from(world.clock.instant()));
        return cli.ok("registry", "import", file);
    }

    private void start() {
        cli.ok("site", "register", "valley", "--by-radio");
        cli.ok("site", "offered", "valley", "--channels", "21-23", "--eirp", "4W", "--source", "its status page");
        cli.ok("site", "commence", "valley");
    }

    @Test
    void theInstallersWordClearsASiteUnderTheSameRequirements() throws IOException {
        cli.exits(3, "site", "offered", "valley", "--channels", "21,22", "--eirp", 36, "--source", "page");
        assertThat(cli.ok("site", "register", "valley", "--by-radio").out())
                .contains("No public registry has confirmed", "site offered");
        cli.exits(3, "site", "commence", "valley");
        cli.ok("site", "offered", "valley", "--channels", "21,22", "--eirp", 32, "--source", "page");
        assertThat(world.ground.blockers("valley")).containsExactly("no-channel");
        cli.ok("site", "offered", "valley", "--channels", "21,22", "--eirp", 36, "--source", "page");
        assertThat(world.cleared("valley")).isTrue();
        world.clock.advance(Duration.ofMinutes(61));
        assertThat(cli.exits(3, "site", "commence", "valley").err()).contains("record the radio's channel list again");
        start();

        assertThat(world.kept("valley").stream().flatMap(text -> Jws.verify(text).stream()))
                .isNotEmpty()
                .allSatisfy(signed -> assertThat(signed.payload()).contains("SN-7", "Ana Ruiz"));
        Path record = folder.resolve("record.pdf");
        cli.ok("site", "record", "valley", "--out", record);
        try (PDDocument pdf = Loader.loadPDF(record.toFile())) {
            assertThat(new PDFTextStripper().getText(pdf).replaceAll("\\s+", " "))
                    .contains("Ana Ruiz stated", "Ridgeline sent nothing", "Read from the radio (its status page)")
                    .doesNotContain("come directly from the database");
        }
    }

    @Test
    void aRadioThatNeedsNoticeOrMeasuringCannotVouchItsWayPast() {
        world.ground.add("ridge", Landscape.RIDGE);
        cli.exits(3, "site", "register", "ridge", "--by-radio");
        world.ground.measure("ridge", Landscape.RIDGE);
        assertThat(cli.exits(3, "site", "register", "ridge", "--by-radio").err())
                .contains("15.709(g)(1)(ii)");
    }

    @Test
    void theSameFieldsInOtherSpellingsConfirmIt() throws IOException {
        start();
        registry(row(49, 30.5, -80));
        JsonNode found = cli.ok("site", "registry", "valley", "--json").json();
        assertThat(found.path("differences")).isEmpty();
        assertThat(found.path("haatM").asDouble()).isEqualTo(-80);
        assertThat(world.ground.show("valley").path("registryConfirmed").asBoolean())
                .isTrue();
        int entries = world.entries("valley");
        cli.ok("registry", "check");
        assertThat(world.entries("valley")).isEqualTo(entries);
    }

    @ParameterizedTest
    @CsvSource({"51, 30, position, 51 m away", "0, 30.6, height, 30.6 m", "0, 98.4, height, feet typed as meters"})
    void aRowThatDiffersRefusesIt(double awayM, double aglM, String field, String words) throws IOException {
        registry(row(awayM, aglM, -80));
        assertThat(cli.ok("site", "registry", "valley", "--json").json().findValuesAsText("field"))
                .containsExactly(field);
        assertThat(cli.exits(3, "site", "register", "valley", "--by-radio").err())
                .contains(words);
    }

    @Test
    void aRowThatDiffersLaterStopsTheRadio() throws IOException {
        start();
        assertThat(registry(row(0, 30, -80).replace("Jose Pena", "Someone Else"))
                        .out())
                .contains("contact name is Someone Else");
        assertThat(world.ground.show("valley").path("mustCease").asBoolean()).isTrue();
    }

    @Test
    void aRegistryTwoDaysNewerThatLacksItReopensTheStep() throws IOException {
        start();
        world.clock.advance(Duration.ofHours(47));
        registry("");
        assertThat(world.ground.blockers("valley")).doesNotContain("registration-due");
        world.clock.advance(Duration.ofHours(1));
        assertThat(registry("").out()).contains("does not list 'valley'");
        assertThat(world.ground.blockers("valley")).contains("registration-due");
    }

    @Test
    void theRegistrysHaatDecidesAndASilentRadioIsNamed() throws IOException {
        start();
        String old = row(0, 30, 251);
        world.clock.advance(Duration.ofDays(3));
        assertThat(registry(old).out()).contains("stopped asking");
        assertThat(world.ground.show("valley").path("haatM").asDouble()).isEqualTo(251);
        assertThat(world.ground.show("valley").path("mustCease").asBoolean()).isTrue();
    }

    @Test
    void aBusyDatabaseIsLeftAloneForAsLongAsItAsks() throws Exception {
        try (var database = new ScriptedDatabase()) {
            world.use(database);
            database.on("init", (request, exchange) -> {
                exchange.getResponseHeaders().set("Retry-After", "120");
                ScriptedDatabase.send(exchange, 429, "");
            });
            for (int seconds : List.of(0, 119, 2)) {
                world.clock.advance(Duration.ofSeconds(seconds));
                assertThat(cli.exits(1, "database", "test", "db").err()).contains("is busy");
            }
            assertThat(database.requests).hasSize(2);
        }
    }

    @Test
    void aDatabaseIsTestedAndAskedUnderItsOwnRuleset() throws Exception {
        try (var database = new ScriptedDatabase()) {
            world.use(database, "--ruleset", "FccTvws-2020");
            cli.ok("database", "test", "db");
            cli.ok("site", "register", "valley", "--database", "db");
            assertThat(world.kept("valley").stream().filter(text -> text.contains("spectrum.paws")))
                    .isNotEmpty()
                    .allSatisfy(request ->
                            assertThat(request).contains("FccTvws-2020").doesNotContain("WhiteSpace-2010"));
            cli.exits(3, "site", "offered", "valley", "--channels", 21, "--eirp", 36, "--source", "page");
        }
        cli.exits(1, "database", "test", "db");
    }
}
