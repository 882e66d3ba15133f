package ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.journal.Transaction;
import ridgeline.practice.Landscape;
import ridgeline.practice.PracticeDatabase;
import ridgeline.site.Site;
import ridgeline.site.history.Event;
import ridgeline.testing.PracticeGround;
import ridgeline.testing.Tiles;
import ridgeline.testing.Tool;
import ridgeline.workspace.wiring.UseCases;

/** The office plans and notifies, the crew measures, and the office takes it back. */
class ExchangeTest {
    @TempDir
    Path folder;

    private PracticeGround office;
    private PracticeGround crew;
    private Path zip;

    @BeforeEach
    void theOfficeExportsANotifiedSite() {
        office = new PracticeGround(folder.resolve("office"));
        crew = new PracticeGround(folder.resolve("crew"), office.clock);
        zip = folder.resolve("office.zip");
        office.cli.ok("credential", "new", "--name", "Olga Office");
        office.add("Peña/../ridge", Landscape.RIDGE);
        office.cli.ok("site", "consult", "Peña/../ridge", "--reference", "Operator's email");
        office.cli.ok(
                "site",
                "notified",
                "Peña/../ridge",
                "--all",
                "--person",
                "Chief engineer",
                "--how",
                "letter",
                "--sent",
                "2026-12-01");
        office.cli.ok("export", "--out", zip);
    }

    @Test
    void aSiteGoesToTheCrewAndBackAndItsPositionCannotBeRegisteredInTheOffice() {
        String name = "Peña/../ridge";
        assertThat(crew.cli.ok("import", zip).out()).contains("Olga Office", "added");
        assertThat(crew.blockers(name)).containsExactly("not-measured", "registration-due");
        long stamp = crew.workspace().journal().read(0L, Transaction::stamp);
        assertThat(crew.cli.ok("import", zip).out()).contains("nothing new");
        assertThat(crew.workspace().journal().read(0L, Transaction::stamp)).isEqualTo(stamp);

        crew.measure(name, Landscape.RIDGE);
        assertThat(crew.blockers(name)).containsExactly("registration-due");
        crew.cli.ok("credential", "new", "--name", "Carl Crew");
        crew.cli.ok("export", name, "--out", folder.resolve("crew.zip"));
        office.cli.ok("import", folder.resolve("crew.zip"));
        assertThat(office.show(name).path("measurement"))
                .isEqualTo(crew.show(name).path("measurement"));
        assertThat(office.show(name).path("blockers").get(0).path("message").asText())
                .contains("an imported position cannot be registered");
        Site site = office.workspace().sites().get(name);
        assertThat(office.workspace()
                        .sites()
                        .bytes(site.history()
                                .all(Event.Measured.class)
                                .get(0)
                                .attachments()
                                .get(0)))
                .asString()
                .contains("GGA");
    }

    @Test
    void historiesThatHaveDivergedAreBothKeptAndStopTheSiteUntilReconciled() {
        String name = "Peña/../ridge";
        crew.cli.ok("import", zip);
        crew.measure(name, Landscape.RIDGE);
        office.cli.ok("site", "change", name, "--moved");
        office.cli.ok("export", "--out", zip);
        assertThat(crew.cli.ok("import", zip).out()).contains("changed in both workspaces");
        assertThat(crew.cli.ok("site", "history", name).out()).contains("relocated", "Measured on", "other history");
        assertThat(crew.blockers(name)).contains("history-diverged");
        crew.cli.ok("site", "reconcile", name);
        assertThat(crew.blockers(name)).containsExactly("not-measured", "registration-due");
    }

    @Test
    void aChangeThatTheOtherSideUndidUnknowinglyIsNamed() {
        String name = "Peña/../ridge";
        crew.cli.ok("import", zip);
        crew.cli.ok("site", "change", name, "--agl", 60);
        office.clock.advance(Duration.ofMinutes(1));
        office.cli.ok("site", "change", name, "--contact-phone", "307-555-0199");
        office.cli.ok("export", "--out", zip);
        assertThat(crew.cli.ok("import", zip).out())
                .contains("overwrote the earlier one: height above ground from 60 m to 30 m. ")
                .doesNotContain("phone");
        assertThat(crew.show(name).path("blockers").get(0).path("message").asText())
                .contains("from 60 m to 30 m");
        crew.cli.ok("site", "change", name, "--agl", 60);
        assertThat(crew.show(name).path("blockers").get(0).path("message").asText())
                .contains("reconcile")
                .doesNotContain("overwrote");
    }

    /** A finer tile on which the ridge's top stands this much higher. */
    private Path ridgeRaisedBy(double meters) throws IOException {
        Position top = Landscape.RIDGE;
        double groundM = crew.workspace().terrain().terrain().groundM(top).orElseThrow();
        return Tiles.gridFloat(
                folder.resolve("top.flt"),
                top.latitude() + 0.001,
                top.longitude() - 0.001,
                0.0001,
                21,
                (latitude, longitude) -> groundM + meters);
    }

    @Test
    void aCrewsLowerTerrainLowersTheHaatOnNeitherSide() throws IOException {
        String name = "Other";
        office.add(name, Landscape.RIDGE);
        double haatM = office.show(name).path("haatM").asDouble();
        office.cli.ok("site", "change", name, "--at", Geodesy.destination(Landscape.RIDGE, 0, 150));
        office.cli.ok("export", name, "--out", zip);
        crew.cli.ok("terrain", "add", ridgeRaisedBy(210 - haatM));
        crew.cli.ok("import", zip);
        crew.measure(name, Landscape.RIDGE);
        assertThat(crew.show(name).at("/terrain/haatM").asDouble()).isBetween(209.0, 211.0);
        assertThat(crew.show(name).path("haatM").asDouble()).isBetween(haatM - 2, haatM + 2);
        assertThat(crew.show(name).path("warnings").toString()).contains("Other terrain data gave this site a HAAT");

        office.add("Spare", Landscape.RIDGE);
        office.cli.ok("site", "change", "Spare", "--channels", "22,23");
        crew.cli.ok("site", "change", name, "--channels", "22,23", "--agl", 30.5);
        assertThat(crew.show(name).path("stations").findValuesAsText("callSign"))
                .isNotEmpty()
                .isEqualTo(office.show("Spare").path("stations").findValuesAsText("callSign"));

        crew.cli.ok("credential", "new", "--name", "Carl Crew");
        crew.cli.ok("export", name, "--out", zip);
        office.cli.ok("import", zip);
        assertThat(office.blockers(name)).contains("notice-due");
    }

    @Test
    void aBounceStopsARadioThatCommencedWhileTheOfficeWasChangingItsPlan() {
        String name = "Peña/../ridge";
        crew.cli.ok("import", zip);
        crew.measure(name, Landscape.RIDGE);
        crew.cli.ok("credential", "new", "--name", "Carl Crew");
        try (PracticeDatabase database = PracticeDatabase.start(crew.workspace(), 0)) {
            database.connect(crew.workspace());
            crew.cli.ok("site", "register", name, "--database", PracticeDatabase.ID);
            office.clock.advance(Duration.ofMinutes(1));
            office.cli.ok("site", "change", name, "--agl", 29);
            office.clock.advance(Duration.ofMinutes(1));
            crew.cli.ok("site", "commence", name);
        }
        office.cli.ok("export", "--out", zip);
        crew.cli.ok("import", zip);
        crew.cli.ok("site", "reconcile", name);
        assertThat(crew.show(name).path("mustCease").asBoolean(true)).isFalse();
        crew.cli.ok("site", "bounced", name, "--station", "ZPRE-TV");
        assertThat(crew.show(name).path("mustCease").asBoolean()).isTrue();
    }

    @Test
    void aRiseThatChangesNoDutyWritesNothing() throws IOException {
        long stamp = office.workspace().journal().read(0L, Transaction::stamp);
        office.cli.ok("terrain", "add", ridgeRaisedBy(2));
        assertThat(office.workspace().journal().read(0L, Transaction::stamp)).isEqualTo(stamp);
    }

    @Test
    void otherTerrainRaisesASitesHaatAndNeverLowersIt() throws IOException {
        double haatM = office.show("Peña/../ridge").path("haatM").asDouble();
        Path low = ridgeRaisedBy(210 - haatM);
        crew.cli.ok("terrain", "add", low);
        crew.add("Own", Landscape.RIDGE);
        crew.cli.ok(
                "site",
                "consult",
                "Own",
                "--reference",
                "By mail",
                "--haat",
                crew.show("Own").path("haatM").asDouble());
        assertThat(crew.blockers("Own")).doesNotContain("notice-due");
        assertThat(crew.cli.ok("terrain", "remove", "TOP.flt").err()).contains("Site 'Own' has gained");
        crew.cli.ok("terrain", "add", low);
        assertThat(crew.show("Own").path("haatM").asDouble())
                .isCloseTo(haatM, org.assertj.core.data.Offset.offset(0.02));
    }

    @Test
    void aBackupIsNeitherReplacedByAnExportNorTakenForAnAlteredOne() {
        Path backup = folder.resolve("backup.zip");
        office.cli.ok("backup", "--out", backup);
        assertThat(office.cli.exits(2, "export", "--out", backup).err()).contains("holds a backup");
        assertThat(office.cli.exits(2, "backup", "--out", zip).err()).contains("holds an export");
        assertThat(crew.cli.exits(2, "verify", backup).err()).contains("is a backup", "restore");
        assertThat(crew.cli.exits(2, "import", backup).err()).contains("is a backup", "restore");
        crew.cli.ok("restore", backup);
    }

    @Test
    void anotherSiteOfTheSameNameIsNotMergedIntoIt() {
        crew.add("peña/../RIDGE", Landscape.VALLEY);
        assertThat(crew.cli.ok("import", zip).out()).contains("Peña/../ridge (2): added, renamed");
        assertThat(crew.workspace().sites().list()).hasSize(2);
    }

    @Test
    void verifySaysWhoSignedAndWhatThatProves() {
        assertThat(office.cli.ok("verify", zip).out())
                .contains("intact", "Olga Office", "this workspace's own", "does not prove");
        assertThat(crew.cli.ok("verify", zip, "--json").json().path("ownKey").asBoolean(true))
                .isFalse();
    }

    @Test
    void anEditedFileIsNamedAndNothingIsImported() throws IOException {
        String edited;
        try (var inside = FileSystems.newFileSystem(zip);
                Stream<Path> files = Files.walk(inside.getPath("/"))) {
            Path events = files.filter(path -> path.endsWith("events.jsonl"))
                    .findFirst()
                    .orElseThrow();
            Files.writeString(events, Files.readString(events).replace("Chief", "Chiel"));
            edited = events.toString().substring(1);
        }
        assertThat(edited).matches("sites/Pena-ridge-\\w{8}/events.jsonl");
        assertThat(office.cli.exits(2, "verify", zip).err()).contains(edited + " is altered");
        crew.cli.exits(2, "import", zip);
        assertThat(crew.workspace().sites().list()).isEmpty();
    }

    @Test
    void oneChangedByteAnywhereFailsVerification() throws IOException {
        byte[] sound = Files.readAllBytes(zip);
        var evidence = new UseCases(office.workspace()).evidence();
        // Headers lie at the two ends, so those are searched closely.
        for (int at = 0; at < sound.length; at += at < 100 || at > sound.length - 600 ? 3 : 211) {
            byte[] changed = sound.clone();
            changed[at] ^= 1;
            Files.write(zip, changed);
            try {
                assertThat(evidence.verify(zip, Progress.NONE).altered())
                        .as("byte %d", at)
                        .isNotEmpty();
            } catch (Problem refused) {
                assertThat(refused.kind()).isEqualTo(Problem.Kind.BAD_INPUT);
            }
        }
    }

    @Test
    void opensslAcceptsTheManifestsSignature() throws Exception {
        try (var inside = FileSystems.newFileSystem(zip)) {
            for (String name : List.of("manifest.json", "manifest.p7s")) {
                Files.copy(inside.getPath(name), folder.resolve(name));
            }
        }
        assertThat(Tool.run(
                        "openssl",
                        "cms",
                        "-verify",
                        "-binary",
                        "-noverify",
                        "-inform",
                        "DER",
                        "-in",
                        folder.resolve("manifest.p7s"),
                        "-content",
                        folder.resolve("manifest.json")))
                .contains("Verification successful");
    }

    @Test
    void aBackupReplacesADamagedJournalWhichIsKept() throws IOException {
        Path backup = folder.resolve("backup.zip");
        office.cli.ok("database", "add", "db", "https://127.0.0.1:9/paws", "--designated");
        office.cli.ok("backup", "--out", backup);
        office.cli.ok("database", "remove", "db");
        Files.writeString(office.home.resolve("journal.db"), "ruined");
        assertThat(office.cli.exits(1, "site", "list").err()).contains("is damaged", "restore a backup");
        office.cli.exits(1, "backup", "--out", backup);
        office.cli.exits(2, "restore", zip);
        Path kept = Path.of(
                office.cli.ok("restore", backup, "--json").json().path("keptIn").asText());
        assertThat(kept.resolve("journal.db")).hasContent("ruined");
        assertThat(office.cli.ok("database", "list").out()).contains("127.0.0.1:9");
        office.cli.ok("site", "reconcile", "Peña/../ridge");
        assertThat(office.blockers("Peña/../ridge")).containsExactly("not-measured", "registration-due");
    }

    @Test
    void anImportedSiteGainsTheStationsThatOnlyThisWorkspaceKnows() {
        crew.cli.ok("stations", "add", "K21ZZ-D", "--channel", 21, "--at", Landscape.RIDGE, "--radius-km", 1);

        assertThat(crew.cli.ok("import", zip).out()).contains("notice is also due to K21ZZ-D");
        assertThat(crew.blockers("Peña/../ridge")).contains("notice-due");
        assertThat(crew.cli.ok("import", zip).out()).contains("nothing new");
    }
}
