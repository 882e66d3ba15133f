package ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ridgeline.base.Progress;
import ridgeline.base.Sha256;
import ridgeline.paperwork.RecordCheck;
import ridgeline.practice.Landscape;
import ridgeline.site.Site;
import ridgeline.site.history.Attachment;
import ridgeline.site.history.Event;
import ridgeline.testing.Cli;
import ridgeline.testing.FccFiles;
import ridgeline.testing.FileServer;
import ridgeline.testing.NoticeGround;
import ridgeline.workspace.Home;
import ridgeline.workspace.notifying.ContactBook;
import ridgeline.workspace.notifying.ContactCard;
import ridgeline.workspace.notifying.ContactLookup;
import ridgeline.workspace.notifying.Replies;
import ridgeline.workspace.planning.PlanField;
import ridgeline.workspace.planning.PlanForm;

class NoticesTest {
    @TempDir
    Path folder;

    private NoticeGround ground;
    private Cli cli;
    private Path letters;

    @BeforeEach
    void start() {
        ground = new NoticeGround(folder);
        cli = ground.cli;
        letters = folder.resolve("letters.pdf");
    }

    private Cli.Result notifiedAll(String how, String sent) {
        return cli.ok("site", "notified", "Ridge", "--all", "--person", "Chief engineer", "--how", how, "--sent", sent);
    }

    @Test
    void aSendingSaysWhatHadBeenWrittenByItsDate() {
        ground.consulted().cli.ok("site", "notify", "Ridge", "--letters", letters);
        ground.ground.clock.advance(Duration.ofDays(2));
        cli.ok("site", "change", "Ridge", "--eirp", 40);
        ground.consulted().cli.ok("site", "notify", "Ridge", "--letters", letters);
        assertThat(notifiedAll("letter", "2026-12-21").err()).contains("still due");
        assertThat(ground.due()).hasSize(8);
    }

    @Test
    void aLetterThatCameBackAndIsPostedAgainStillGivesItsOldPower() {
        ground.consulted().cli.ok("site", "notify", "Ridge", "--letters", letters);
        notifiedAll("letter", "now");
        cli.ok("site", "bounced", "Ridge", "--station", "KBEE");
        cli.ok("site", "change", "Ridge", "--eirp", 40);
        ground.ground.clock.advance(Duration.ofDays(1));
        assertThat(cli.ok(
                                "site",
                                "notified",
                                "Ridge",
                                "--station",
                                "KBEE",
                                "--person",
                                "CE",
                                "--how",
                                "letter",
                                "--sent",
                                "now")
                        .err())
                .contains("KBEE is still due", "power has risen");
    }

    @Test
    void noNoticeIsCalledUnneededWhileTheStationsOrTheHaatAreUnknown() {
        notifiedAll("letter", "now");
        Site site = ground.site();
        for (Map<PlanField, String> typed :
                List.of(Map.of(PlanField.CHANNELS, "30"), Map.of(PlanField.POSITION, "45,-110"))) {
            Site unknown = site.supposing(new Event.Changed(
                    new PlanForm(site.plan(), typed, name -> site.plan().radio()).plan(), false));
            assertThat(unknown.haatM().isPresent()).isEqualTo(typed.containsKey(PlanField.CHANNELS));
            assertThat(Replies.toOthers(unknown)).isEmpty();
            assertThat(Replies.undecided(unknown))
                    .flatMap(Event.Notified::stations)
                    .hasSize(8);
        }
    }

    @Test
    void aNoticeDatedBeforeAChangeIsQuestioned() {
        ground.ground.clock.advance(Duration.ofDays(2));
        cli.ok("site", "change", "Ridge", "--eirp", 40);
        assertThat(notifiedAll("email", "2026-12-21").err()).contains("Since that date the power has risen");
    }

    @Test
    void oneLetterGoesToALicenseeAndStartsNoClockUntilItIsRecorded() throws IOException {
        assertThat(cli.exits(3, "site", "notify", "Ridge", "--letters", letters, "--json")
                        .json()
                        .findValuesAsText("code"))
                .contains("database-not-consulted");
        assertThat(letters).doesNotExist();
        ground.consulted();
        cli.ok("contacts", "set", "Bee Media", "--person", "Bo Bee", "--address", "9 Hive Rd, Cody, WY 82414");
        assertThat(cli.ok("site", "notify", "Ridge", "--letters", letters).err())
                .contains("No mailing address for Licensee of KNOL")
                .doesNotContain("KBEE");

        List<String> pages = NoticeGround.pages(Files.readAllBytes(letters));
        assertThat(pages).hasSize(8);
        assertThat(pages.get(3)).as("the map behind the second letter").contains("1 KBEE", "True north is up");
        assertThat(List.of(pages.get(0), pages.get(2), pages.get(4), pages.get(6)))
                .allSatisfy(page -> assertThat(page)
                        .contains(
                                "44.500000, -109.500000",
                                "30.0 m above ground",
                                "36 dBm",
                                "21 (512–518 MHz)",
                                "2AB12-WS100",
                                "ana@example.com",
                                "on request")
                        .doesNotContain("PRACTICE"));
        assertThat(pages.get(0)).contains(NoticeGround.TRANSLATORS).contains("____", "facilityId=");
        assertThat(pages.get(2)).contains("Attn: Bo Bee", "9 Hive Rd").doesNotContain("____");
        assertThat(ground.due()).hasSize(8);

        notifiedAll("letter", "2026-12-21");
        assertThat(ground.site().notification().earliestStart(Instant.EPOCH))
                .contains(Instant.parse("2026-12-26T07:00:00Z"));
        String written = Sha256.of(Files.readAllBytes(letters));
        assertThat(ground.site().notification().inForce())
                .hasSize(4)
                .allMatch(notice -> notice.attachments().get(0).sha256().equals(written));
    }

    @Test
    void aLetterWrittenBeforeARiseInPowerLeavesTheNoticeDue() {
        ground.consulted().cli.ok("site", "notify", "Ridge", "--letters", letters);
        cli.ok("site", "change", "Ridge", "--eirp", 40);
        assertThat(notifiedAll("letter", "now").err()).contains("still due", "power has risen");
        assertThat(ground.due()).hasSize(8);
    }

    @Test
    void aSendingIsRecordedWithoutTheDatabaseCheckAndWithoutALaterDraft() {
        cli.ok(
                "site",
                "notified",
                "Ridge",
                "--station",
                "kbee",
                "--person",
                "Bo",
                "--how",
                "e-mail",
                "--sent",
                "2026-11-02");
        assertThat(ground.due()).hasSize(7).doesNotContain("KBEE");
        ground.consulted().cli.ok("site", "notify", "Ridge", "--letters", letters);
        notifiedAll("letter", "2026-12-01");
        assertThat(ground.site().history().all(Event.Notified.class)).hasSize(4).allMatch(notice -> notice.attachments()
                .isEmpty());
    }

    @Test
    void badInputAndAFileThatCannotBeWrittenRecordNothing() throws IOException {
        int entries = ground.consulted().site().history().entries().size();
        cli.exits(
                2,
                "site",
                "notified",
                "Ridge",
                "--station",
                "KBEE,KZZZ",
                "--person",
                "Bo",
                "--how",
                "email",
                "--sent",
                "now");
        cli.exits(2, "site", "notified", "Ridge", "--all", "--person", "Bo", "--how", "phone", "--sent", "now");
        cli.exits(2, "site", "notified", "Ridge", "--all", "--person", " ", "--how", "email", "--sent", "now");
        cli.exits(2, "site", "notified", "Ridge", "--all", "--person", "Bo", "--how", "email", "--sent", "2026-12-22");
        cli.exits(2, "site", "notified", "Ridge", "--person", "Bo", "--how", "email", "--sent", "now");
        cli.exits(2, "site", "notify", "Ridge");
        cli.exits(2, "site", "notify", "Ridge", "--send", "--letters", letters);
        cli.exits(
                1,
                "site",
                "notify",
                "Ridge",
                "--letters",
                Files.createFile(folder.resolve("plain")).resolve("letters.pdf"));
        assertThat(ground.site().history().entries()).hasSize(entries);
    }

    @Test
    void aLowSiteNeedsNoNoticeButUnknownStationsRefuse() throws IOException {
        ground.ground.add("Valley", Landscape.VALLEY);
        assertThat(cli.ok("site", "notify", "Valley", "--letters", letters).out())
                .contains("No notice is needed");

        var bare = new Cli(folder.resolve("bare"), ground.ground.clock);
        bare.ok("terrain", "add", Path.of("target", "test-landscape", Landscape.TILE));
        bare.ok("site", "add", "Ridge", "--at", Landscape.RIDGE, "--agl", 30, "--eirp", 36, "--channels", 21);
        bare.ok("site", "consult", "Ridge", "--reference", "Ticket 7");
        assertThat(bare.exits(3, "site", "notify", "Ridge", "--letters", letters)
                        .err())
                .contains("not known");
        bare.exits(3, "site", "notified", "Ridge", "--all", "--person", "Bo", "--how", "email", "--sent", "now");

        bare.ok("stations", "import", folder.resolve("fcc/list.txt"), folder.resolve("fcc/contours.txt"));
        assertThat(bare.exits(3, "site", "notify", "Ridge", "--letters", letters)
                        .err())
                .contains("who to contact");
        assertThat(letters).doesNotExist();
    }

    @Test
    void draftsHavePlainFileNamesWhateverTheLicenseeIsCalled() throws IOException {
        FccFiles files = FccFiles.national();
        files.station("KODD", "DTV", 21, Landscape.VALLEY).set(27, "../Télé \"Cañón\": A\\B");
        ground.ground.workspace().stations().importFiles(files.write(folder.resolve("odd")), Progress.NONE);
        ground.consulted().cli.ok("site", "notify", "Ridge", "--drafts", folder.resolve("drafts"));
        assertThat(folder.resolve("drafts").toFile().list()).containsExactly("notice-KODD-Tele-Canon-A-B.eml");
        assertThat(Files.readAllLines(folder.resolve("drafts/notice-KODD-Tele-Canon-A-B.eml")))
                .contains("X-Unsent: 1")
                .noneMatch(line -> line.startsWith("To:"));
        assertThat(ground.due()).containsExactly("KODD");
    }

    @Test
    void theCalendarWaitsForTheLastNoticeAndNeverRoundsDown() throws IOException {
        Path ics = folder.resolve("start.ics");
        ground.consulted().cli.exits(3, "site", "calendar", "Ridge", "--out", ics);
        notifiedAll("email", "2026-12-21T07:30:20");
        assertThat(cli.ok("site", "calendar", "Ridge", "--out", ics).out())
                .contains("Earliest start: Fri, Dec 25, 2026 07:31 MST");
        assertThat(Files.readAllLines(ics)).contains("DTSTART:20261225T143100Z");
    }

    @Test
    void aRequestForOperatingTimesStaysOpenUntilItsAnswerIsRecorded() throws IOException {
        Path answer = folder.resolve("answer.pdf");
        cli.exits(2, "site", "reply", "Ridge", "--station", "KBEE", "--times", "All day", "--draft", answer);
        cli.ok("site", "reply", "Ridge", "--station", "KCEE", "--person", "Cy", "--text", "No objection");
        cli.ok("site", "reply", "Ridge", "--station", "KBEE", "--person", "Bo Bee", "--asks-times");
        JsonNode drafted = cli.ok(
                        "site",
                        "reply",
                        "Ridge",
                        "--station",
                        "KBEE",
                        "--times",
                        "06:00 to 22:00 daily",
                        "--draft",
                        answer,
                        "--json")
                .json();
        assertThat(drafted.path("openRequests")).hasToString("[\"KBEE\"]");
        assertThat(NoticeGround.pages(Files.readAllBytes(answer)))
                .singleElement()
                .asString()
                .contains("Dear Bo Bee", "06:00 to 22:00 daily", "15.709(g)(1)(ii)(D)");

        cli.ok(
                "site",
                "reply",
                "Ridge",
                "--station",
                "KBEE",
                "--times",
                "06:00 to 22:00 daily",
                "--how",
                "letter",
                "--sent",
                "today",
                "--copy",
                answer);
        JsonNode log = cli.ok("site", "reply", "Ridge", "--json").json();
        assertThat(log.path("openRequests")).isEmpty();
        assertThat(log.path("replies")).hasSize(3);
        assertThat(ground.site().history().all(Event.TimesSent.class).get(0).attachments())
                .containsExactly(new Attachment("operating-times.pdf", Sha256.of(Files.readAllBytes(answer))));
    }

    @Test
    void thePublicFileFillsGapsAndNeverAnotherLicenseesCard() throws IOException {
        try (var server = new FileServer()) {
            String facility =
                    "{\"results\":{\"facility\":{\"partyName\":\"%s\",\"partyAddress1\":\"9 HIVE RD\",\"partyAddress2\":null,\"partyCity\":\"CODY\",\"partyState\":\"WY\",\"partyZip1\":\"82414\",\"mainStudioContact\":{\"contactEmail\":\"%s\"}}}}";
            server.files.put(
                    "/501.json",
                    facility.formatted("Bee Media", "studio@example.com").getBytes(StandardCharsets.UTF_8));
            server.files.put(
                    "/502.json",
                    facility.formatted("NEW OWNER", "new@example.com").getBytes(StandardCharsets.UTF_8));
            server.files.put("/503.json", facility.formatted("NOL TRUST", "n/a").getBytes(StandardCharsets.UTF_8));
            Home home = ground.ground.workspace().home();
            home.settings().set(Map.of(ContactLookup.ADDRESS, server.address("/") + "{id}.json"));
            cli.ok("contacts", "set", "BEE MEDIA", "--email", "typed@example.com");

            Cli.Result result = cli.ok("contacts", "lookup", "Ridge");
            assertThat(result.out()).contains("not endorsed or certified by the FCC");
            assertThat(result.err()).contains("NEW OWNER", "facilityId=1051");
            assertThat(new ContactBook(home).list())
                    .containsExactly(
                            new ContactCard("BEE MEDIA", "", "typed@example.com", "9 HIVE RD\nCODY, WY 82414", ""),
                            new ContactCard("KNOL", "", "", "NOL TRUST\n9 HIVE RD\nCODY, WY 82414", ""));

            server.requests.clear();
            Files.createFile(home.resolve(Home.PRACTICE_MARKER));
            cli.exits(3, "contacts", "lookup", "Ridge");
            assertThat(server.requests).isEmpty();
        }
    }

    @Test
    void theRecordIsSignedOnlyWithTheRightPassphrase() throws IOException {
        Path record = folder.resolve("record.pdf");
        assertThat(cli.ok("site", "record", "Ridge", "--out", record).err()).contains("unsigned", "no credential");
        assertThat(NoticeGround.pages(Files.readAllBytes(record)).get(0)).contains("UNSIGNED COPY");
        assertThat(RecordCheck.of(record).verdict()).isEqualTo(RecordCheck.Verdict.UNSIGNED);
        assertAllRecordsAreUnsigned("no credential");
        cli.ok("credential", "new", "--name", "Ana Ruiz");
        cli.ok("site", "record", "Ridge", "--out", record);
        cli.environment.put("RIDGELINE_PASSPHRASE", "not the passphrase");
        cli.exits(2, "site", "records", "--out", folder.resolve("none"));
        assertThat(folder.resolve("none")).doesNotExist();
        cli.exits(2, "site", "record", "Ridge", "--out", record);
        assertThat(RecordCheck.of(record).intact()).isTrue();
        cli.environment.remove("RIDGELINE_PASSPHRASE");
        assertThat(cli.ok("site", "record", "Ridge", "--out", record).err()).contains("unsigned", "passphrase");
        assertAllRecordsAreUnsigned("passphrase");
    }

    private void assertAllRecordsAreUnsigned(String why) {
        Cli.Result all = cli.ok("site", "records", "--out", folder.resolve("all"), "--json");
        assertThat(all.err()).contains("unsigned", why);
        assertThat(all.json().path("signed").asBoolean(true)).isFalse();
        assertThat(RecordCheck.of(Path.of(all.json().at("/files/0").asText())).verdict())
                .isEqualTo(RecordCheck.Verdict.UNSIGNED);
    }

    @Test
    void anOldRecordPrintsTheSameAfterTheDataIsGone() throws IOException {
        Path record = folder.resolve("record.pdf");
        cli.ok("site", "record", "Ridge", "--out", record);
        List<String> before = NoticeGround.pages(Files.readAllBytes(record));
        for (String data : List.of("stations", "terrain")) {
            Files.move(ground.ground.home.resolve(data), folder.resolve("gone-" + data));
        }
        cli.ok("site", "record", "Ridge", "--out", record);
        assertThat(NoticeGround.pages(Files.readAllBytes(record)))
                .isEqualTo(before)
                .anyMatch(page -> page.contains("KNOL"));
    }

    @Test
    void anOutdatedSendingRecordedAgainIsNoNewNotice() {
        ground.consulted();
        notifiedAll("letter", "2026-12-21");
        ground.ground.clock.advance(Duration.ofDays(9));
        cli.ok("site", "change", "Ridge", "--eirp", 40);
        ground.consulted();
        assertThat(notifiedAll("letter", "2026-12-21").err()).contains("still due");
        assertThat(ground.due()).hasSize(8);
        notifiedAll("letter", "today");
        assertThat(ground.due()).isEmpty();
    }

    @Test
    void aSendingToAllLeavesDueTheStationsThatNoLetterWasWrittenTo() {
        ground.consulted().cli.ok("site", "notify", "Ridge", "--letters", letters, "--station", "KBEE");
        assertThat(notifiedAll("letter", "now").err()).contains("No letter or draft was written to K21AA");
        assertThat(ground.due()).hasSize(7).doesNotContain("KBEE");

        assertThat(notifiedAll("letter", "now").err()).contains("recorded as a notice that you wrote yourself");
        assertThat(ground.due()).isEmpty();
    }

    @Test
    void aSendingDatedBeforeItsLetterIsQuestioned() {
        ground.consulted().cli.ok("site", "notify", "Ridge", "--letters", letters);
        assertThat(notifiedAll("letter", "2026-12-12").err()).contains("before the notice to K21AA", "four days");
    }

    private Cli.Result importWithBee(String licensee, String filed) {
        FccFiles files = FccFiles.national();
        NoticeGround.station(files, "KBEE", licensee, 40).facility(501).set(13, "BLCDT-" + filed + "AAA");
        List<Path> written = files.write(folder.resolve("update"));
        return cli.ok("stations", "import", written.get(0), written.get(1));
    }

    @Test
    void aLicenseeThatNewerDataNamesHasNotBeenTold() {
        ground.consulted();
        notifiedAll("letter", "now");
        importWithBee("Bee Media", "20261210");
        assertThat(ground.due()).isEmpty();

        assertThat(importWithBee("NEW OWNER LLC", "20261215").out()).contains("gained 1 station to notify: KBEE");
        assertThat(cli.ok("site", "show", "Ridge", "--json").out())
                .contains("was for BEE MEDIA, and the FCC now lists NEW OWNER LLC");
        notifiedAll("letter", "now");
        assertThat(ground.due()).isEmpty();
    }

    @Test
    void aLetterWrittenToTheFormerLicenseeLeavesTheNoticeDue() {
        ground.consulted().cli.ok("site", "notify", "Ridge", "--letters", letters);
        importWithBee("NEW OWNER LLC", "20261215");
        assertThat(notifiedAll("letter", "now").err()).contains("KBEE is still due");
    }

    @Test
    void aLicenseThatChangesHandsAfterCommencingIsOnlyShownInTheRecord() throws IOException {
        ground.consulted();
        notifiedAll("letter", "2026-12-01");
        ground.ground.measure("Ridge", Landscape.RIDGE);
        Site site = ground.site();
        ground.ground
                .workspace()
                .sites()
                .record(site, new Event.Commenced(site.particulars().orElseThrow(), site.plan()));

        importWithBee("NEW OWNER LLC", "20261215");
        assertThat(ground.due()).isEmpty();
        Path record = folder.resolve("record.pdf");
        cli.ok("site", "record", "Ridge", "--out", record);
        assertThat(String.join(" ", NoticeGround.pages(Files.readAllBytes(record))))
                .contains("NEW OWNER LLC (last notice was for BEE MEDIA)");
    }

    @Test
    void anUpdateNamesTheDueStationsThatItDrops() {
        assertThat(importWithBee("BEE MEDIA", "20261210").out()).contains("no longer lists K21AA", "KCEE", "KNOL");
        assertThat(ground.due()).containsExactly("KBEE");
    }
}
