package ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ridgeline.base.Progress;
import ridgeline.practice.Landscape;
import ridgeline.site.Observed;
import ridgeline.site.Permission;
import ridgeline.site.Verdict;
import ridgeline.site.history.Event;
import ridgeline.site.history.NetworkDevice;
import ridgeline.site.history.Radio;
import ridgeline.testing.PseudoTerminal;
import ridgeline.testing.ScriptedDatabase;
import ridgeline.testing.Tool;
import ridgeline.workspace.operating.Devices;
import ridgeline.workspace.wiring.UseCases;

class SiteCommenceTest extends ScriptedDatabaseCase {
    @BeforeEach
    void register() {
        cli.ok("site", "register", "valley", "--database", "db");
    }

    @Test
    void aHigherHaatInTheAnswerCallsForNotices() {
        database.answers("getSpectrum", world.offer(512, 524, 36).replace("'type'", "'ridgelineHaatM':450,'type'"));
        cli.exits(3, "site", "commence", "valley");
        assertThat(world.ground.blockers("valley")).containsExactly("notice-due");
    }

    @ParameterizedTest
    @CsvSource({"--contact-phone, 307-555-0199", "--agl, 25", "--at, '44.45,-109.45'"})
    void theDatabasesHaatStopsTheRadioOnTheAirWhateverChangeIsPlanned(String flag, String value) {
        cli.ok("site", "commence", "valley");
        cli.ok("site", "change", "valley", flag, value);
        database.answers("getSpectrum", world.offer(512, 524, 36).replace("'type'", "'ridgelineHaatM':600,'type'"));
        assertThat(cli.exits(3, "site", "watch", "valley", "--once").out())
                .contains("The HAAT of 600.0 m is over the limit");
        assertThat(cli.ok("site", "list").out()).contains("must cease");
    }

    @Test
    void aHigherHaatInTheRegistrationsResultCallsForNotices() {
        database.answers("register", "{'result':{'type':'REGISTRATION_RESP','ridgelineHaatM':450}}");
        cli.run("site", "register", "valley", "--database", "db");
        assertThat(world.ground.blockers("valley")).containsExactly("notice-due");
    }

    @Test
    void anAnswerThatIsOutOfTimeGivesNothingButCanTakeChannelsAway() {
        cli.ok("site", "commence", "valley");
        Instant ahead = world.clock.instant().plusSeconds(400);
        Instant end = ahead.plus(Duration.ofDays(1));
        database.answers("getSpectrum", ScriptedDatabase.offer(ahead, ahead, end, 512, 524, 36));
        assertThat(cli.ok("site", "watch", "valley", "--once").out()).contains("channels 21, 22 at 36 dBm");
        database.answers("getSpectrum", ScriptedDatabase.offer(ahead, ahead, end, 518, 524, 30));
        assertThat(cli.ok("site", "watch", "valley", "--once").out()).contains("channel 22 at 30 dBm");
        database.answers("getSpectrum", ScriptedDatabase.offer(ahead, ahead, end, 530, 536, 36));
        cli.exits(3, "site", "watch", "valley", "--once");
    }

    private String lastEntry(Class<? extends Event> kind) {
        return world.site("valley")
                .history()
                .last(kind::isInstance)
                .orElseThrow()
                .id();
    }

    @Test
    void aHaatThatTheDatabaseGaveCannotBeWithdrawn() {
        database.answers("getSpectrum", world.offer(512, 524, 36).replace("'type'", "'ridgelineHaatM':520,'type'"));
        cli.exits(3, "site", "commence", "valley");
        assertThat(cli.exits(
                                2,
                                "site",
                                "correct",
                                "valley",
                                "--entry",
                                lastEntry(Event.Consulted.class),
                                "--reason",
                                "No")
                        .err())
                .contains("cannot withdraw a response from a database");
    }

    @Test
    void aRadioThatWentToAnotherSiteDoesNotComeBackByAWithdrawal() {
        world.ground.add("ridge", Landscape.RIDGE);
        cli.ok(
                "site",
                "change",
                "ridge",
                "--serial",
                world.site("valley").plan().radio().serial());
        cli.ok("site", "retire", "valley");
        assertThat(cli.exits(
                                3,
                                "site",
                                "correct",
                                "valley",
                                "--entry",
                                lastEntry(Event.Retired.class),
                                "--reason",
                                "No")
                        .err())
                .contains("is now at 'ridge'");
    }

    @Test
    void aGatewayCanBeNeitherALoopNorARadioThatMustCease() {
        cli.ok("site", "commence", "valley");
        world.ground.add("farm", Landscape.VALLEY, "--via", "valley");
        world.ground.measure("farm", Landscape.VALLEY);
        cli.ok("site", "register", "farm", "--database", "db");
        assertThat(cli.exits(2, "site", "change", "valley", "--via", "farm").err())
                .contains("through itself");
        cli.ok("site", "pushed", "valley", "--channels", "21,22");
        assertThat(cli.exits(3, "site", "commence", "farm").err()).contains("through 'valley'", "must cease");

        world.ground.add("barn", Landscape.VALLEY, "--via", "farm");
        world.ground.measure("barn", Landscape.VALLEY);
        assertThat(cli.exits(3, "site", "register", "barn", "--database", "db").err())
                .contains("through 'valley'");
    }

    @Test
    void aLoopThatAWithdrawalMakesServesNobody() {
        world.ground.add("farm", Landscape.VALLEY, "--via", "valley");
        world.ground.measure("farm", Landscape.VALLEY);
        cli.ok("site", "register", "farm", "--database", "db");
        cli.ok("site", "change", "farm", "--via", "none");
        cli.ok("site", "change", "valley", "--via", "farm");
        String change = world.site("farm")
                .history()
                .last(Event.Changed.class::isInstance)
                .orElseThrow()
                .id();
        cli.ok("site", "correct", "farm", "--entry", change, "--reason", "No");
        assertThat(cli.exits(3, "site", "commence", "valley").err()).contains("through itself");
    }

    @Test
    void thePapersGiveALoweredPower() throws Exception {
        cli.ok("site", "commence", "valley");
        cli.ok("site", "pushed", "valley", "--channels", "21,22", "--eirp", 28);
        Path sheet = world.ground.home.resolveSibling("sheet.pdf");
        cli.ok("site", "sheet", "valley", "--out", sheet);
        assertThat(Tool.run("pdftotext", sheet, "-")).contains("are not cleared", "lower the power to 28");
    }

    @Test
    void aHaatInAnAnswerThatIsOutOfTimeCounts() {
        cli.ok("site", "commence", "valley");
        Instant ahead = world.clock.instant().plusSeconds(400);
        database.answers(
                "getSpectrum",
                ScriptedDatabase.offer(ahead, ahead, ahead.plusSeconds(9000), 512, 524, 36)
                        .replace("'type'", "'ridgelineHaatM':600,'type'"));
        assertThat(cli.exits(3, "site", "watch", "valley", "--once").out())
                .contains("The HAAT of 600.0 m is over the limit");
    }

    @Test
    void theStatusSaysMustCeaseWhereACurrentAnswerStopsTheWatch() {
        cli.ok("site", "commence", "valley");
        Instant now = world.clock.instant();
        for (String answer : List.of(
                ScriptedDatabase.offer(now, now.plusSeconds(7200), now.plusSeconds(9000), 512, 524, 36),
                world.offer(512, 524, 16),
                world.offer(512, 524, 36).replace("'spectrumSchedules'", "'maxTotalBwHz':6e6,'spectrumSchedules'"))) {
            database.answers("getSpectrum", answer);
            cli.exits(3, "site", "watch", "valley", "--once");
            assertThat(world.ground.show("valley").path("mustCease").asBoolean())
                    .as(answer)
                    .isTrue();
        }
    }

    @Test
    void anAnswerThatIsOutOfTimeStopsAMovingDevice() {
        cli.ok(
                "device",
                "add",
                "valley",
                "Pad",
                "--kind",
                "mode2",
                "--fcc-id",
                "2AB12-P1",
                "--serial",
                "P-1",
                "--eirp",
                "40mW");
        try (var port = PseudoTerminal.still(Landscape.VALLEY, world.clock)) {
            Object[] watch = {"site", "watch", "valley", "--device", "Pad", "--port", port.path(), "--once"};
            cli.ok(watch);
            Instant ahead = world.clock.instant().plusSeconds(400);
            database.answers(
                    "getSpectrum", ScriptedDatabase.offer(ahead, ahead, ahead.plusSeconds(9000), 530, 536, 36));
            assertThat(cli.exits(3, watch).out()).contains("no longer offers any of this radio's channels");
        }
    }

    @Test
    void aWithdrawalShowsAsMustCeaseWithoutAWatchAndAnOldAnswerDoesNot() throws Exception {
        cli.ok("site", "commence", "valley");
        world.clock.advance(Duration.ofDays(3));
        cli.ok("site", "pushed", "valley", "--channels", "21");
        assertThat(world.ground.show("valley").path("mustCease").asBoolean(true))
                .isFalse();
        cli.ok("site", "pushed", "valley", "--channels", "22");
        assertThat(world.ground.show("valley").path("mustCease").asBoolean()).isTrue();
        Path record = world.ground.home.resolveSibling("record.pdf");
        cli.ok("site", "record", "valley", "--out", record);
        assertThat(Tool.run("pdftotext", "-l", 1, record, "-"))
                .contains("Status: must cease")
                .doesNotContain("On the air");

        world.clock.advance(Duration.ofMinutes(1));
        database.answers("getSpectrum", world.offer(512, 524, 36));
        cli.ok("site", "commence", "valley");
        assertThat(world.ground.show("valley").path("mustCease").asBoolean(true))
                .isFalse();
    }

    @Test
    void aRegistrationThatMayHaveArrivedIsNotUndoneByChangingThePlanBack() {
        cli.ok("site", "change", "valley", "--agl", 60);
        database.on("register", (request, exchange) -> exchange.close());
        cli.exits(1, "site", "register", "valley", "--database", "db");
        cli.ok("site", "change", "valley", "--agl", 30);
        assertThat(cli.exits(3, "site", "commence", "valley").err()).contains("may have reached the database");
        database.answers("register", "{'result':{'type':'REGISTRATION_RESP'}}");
        cli.ok("site", "register", "valley", "--database", "db");
        cli.ok("site", "commence", "valley");
    }

    @Test
    void aScheduleThatStartsLaterIsGivenWithItsTime() {
        Instant now = world.clock.instant();
        database.answers(
                "getSpectrum", ScriptedDatabase.offer(now, now.plusSeconds(600), now.plusSeconds(6000), 512, 524, 36));
        assertThat(cli.exits(3, "site", "commence", "valley").err())
                .contains("ask again at")
                .doesNotContain("lower antenna");
    }

    @Test
    void anEmptyMalformedExpiredOrPartlyCoveringAnswerNeverClears() {
        Instant now = world.clock.instant();
        for (String answer : List.of(
                "{'result':{'spectrumSpecs':[]}}",
                "{'result':",
                "{'error':{'code':-301}}",
                ScriptedDatabase.offer(now, now.minusSeconds(600), now, 512, 524, 36),
                world.offer(512, 523, 36),
                world.offer(512, 524, 35.9))) {
            database.answers("getSpectrum", world.offer(512, 524, 36));
            assertThat(new UseCases(world.workspace)
                            .commencing()
                            .ask(world.site("valley"))
                            .site()
                            .status(world.clock)
                            .cleared())
                    .isTrue();
            database.answers("getSpectrum", answer);
            assertThat(cli.run("site", "commence", "valley").exit()).as(answer).isIn(1, 3);
            assertThat(world.ground.blockers("valley")).as(answer).containsExactly("no-channel");
        }
        assertThat(world.site("valley").history().all(Event.Commenced.class)).isEmpty();
    }

    @Test
    void commencingNeedsANewAnswerAndThenShowsItsAge() {
        database.on("getSpectrum", (request, exchange) -> exchange.close());
        int before = world.entries("valley");
        cli.exits(1, "site", "commence", "valley");
        assertThat(world.entries("valley")).isEqualTo(before);

        world.clock.advance(Duration.ofMinutes(60));
        assertThat(world.cleared("valley")).isFalse();
        database.answers("getSpectrum", world.offer(512, 524, 36));
        assertThat(cli.ok("site", "commence", "valley").out()).contains("Cleared: channels 21, 22 at 36 dBm");
        world.clock.advance(Duration.ofMinutes(10));
        assertThat(cli.ok("site", "show", "valley").out()).contains("in service, channels checked 10 minutes ago");

        database.answers("getSpectrum", "{'error':{'code':'-302'}}");
        cli.exits(3, "site", "commence", "valley");
        assertThat(world.ground.blockers("valley")).containsExactly("registration-due");
    }

    @Test
    void theDecisionIsMadeOnTheSiteAsItStandsWhenTheAnswerComes() {
        database.on("getSpectrum", (request, exchange) -> {
            cli.ok("site", "change", "valley", "--channels", "21,23");
            ScriptedDatabase.send(exchange, 200, world.offer(512, 524, 36).replace('\'', '"'));
        });
        assertThat(cli.exits(3, "site", "commence", "valley").err()).contains("does not offer channel 23");
    }

    @Test
    void aSlowAnswerDoesNotGiveBackWhatALaterOneTookAway() {
        database.on("getSpectrum", (request, exchange) -> {
            database.answers("getSpectrum", world.offer(512, 518, 36));
            new UseCases(world.workspace).commencing().ask(world.site("valley"));
            ScriptedDatabase.send(exchange, 200, world.offer(512, 524, 36).replace('\'', '"'));
        });
        assertThat(cli.exits(3, "site", "commence", "valley").err()).contains("does not offer channel 22");
    }

    @Test
    void aRegistrationDoesNotFollowItsIdToAnotherAddress() {
        Path ca = world.ground.home.resolveSibling("ca.pem");
        cli.ok("database", "add", "db", database.uri() + "/elsewhere", "--ca", ca, "--designated");
        assertThat(cli.exits(3, "site", "commence", "valley").err()).contains("registered at a different address");
    }

    @Test
    void aSlowAnswerDoesNotGiveBackWhatWasPushedAway() {
        database.on("getSpectrum", (request, exchange) -> {
            new UseCases(world.workspace).devices().pushed(world.site("valley"), List.of(22), null, "By phone");
            ScriptedDatabase.send(exchange, 200, world.offer(512, 524, 36).replace('\'', '"'));
        });
        cli.exits(3, "site", "commence", "valley");
        assertThat(world.cleared("valley")).isFalse();
    }

    @Test
    void aRefusalStopsTheRunningRadioWhoeverAsked() {
        cli.ok("site", "commence", "valley");
        database.answers("getSpectrum", "{'error':{'code':-301,'message':'Barred'}}");
        cli.exits(3, "site", "commence", "valley");
        assertThat(new Permission(world.site("valley"), null, world.clock.getZone())
                        .decide(Observed.NOTHING, world.clock.instant()))
                .isInstanceOf(Verdict.MustCease.class);
    }

    @Test
    void aSlowVerificationDoesNotPassToTheClientThatTookItsName() {
        var devices = new UseCases(world.workspace).devices();
        Function<String, NetworkDevice> add = fccId -> devices.add(
                world.site("valley"),
                new Devices.Description(
                        "Sensor",
                        NetworkDevice.Kind.MODE1,
                        new Radio(fccId, "C-1"),
                        16,
                        List.of(),
                        1.5,
                        50,
                        null,
                        false),
                Progress.NONE);
        NetworkDevice first = add.apply("2AB12-C1");
        NetworkDevice second = add.apply("2AB12-C2");
        database.answers(
                "verifyDevice",
                "{'result':{'type':'DEV_VALID_RESP','deviceValidities':[{'deviceDesc':{'fccId':'2AB12-C1','serialNumber':'C-1'},'isValid':true}]}}");
        assertThatThrownBy(() -> devices.verify(world.site("valley"), first)).hasMessageContaining("verify it again");
        assertThat(world.site("valley").deployment().verification(second)).isEmpty();
    }

    @Test
    void aWorkspaceThatHoldsPracticeDataClearsNoSiteAndStopsNoRadio() throws IOException {
        Path invented = Files.createDirectories(world.workspace.home().inventedStationFiles());
        assertThat(cli.exits(3, "site", "commence", "valley").err()).contains("invented practice data");
        assertThat(world.ground.blockers("valley")).containsExactly("practice-data");
        assertThat(cli.ok("site", "list").out()).contains("practice data must be removed");

        Files.delete(invented);
        cli.ok("site", "commence", "valley");
        Files.createDirectory(invented);
        assertThat(cli.ok("site", "show", "valley", "--json")
                        .json()
                        .path("mustCease")
                        .asBoolean(true))
                .isFalse();
    }
}
