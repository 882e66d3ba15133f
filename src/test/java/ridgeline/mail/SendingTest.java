package ridgeline.mail;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import ridgeline.base.Progress;
import ridgeline.site.history.Event;
import ridgeline.testing.Cli;
import ridgeline.testing.NoticeGround;
import ridgeline.workspace.Home;
import ridgeline.workspace.notifying.NoticeMailer;
import ridgeline.workspace.wiring.UseCases;

class SendingTest {
    private static final String VALLEY = "valley@example.com";
    private static final String BEE = "bee@example.com";
    private static final String CEE = "cee@example.com";
    private static final String NOL = "nol@example.com";

    @TempDir
    Path folder;

    private FaultyRelay relay;
    private NoticeGround ground;
    private Cli cli;

    @BeforeEach
    void start() throws IOException {
        relay = new FaultyRelay();
        ground = new NoticeGround(folder).consulted();
        cli = ground.cli;
        Map.of("Valley TV, Inc.", VALLEY, "BEE MEDIA", BEE, "CEE MEDIA", CEE, "KNOL", NOL)
                .forEach((licensee, email) -> cli.ok("contacts", "set", licensee, "--email", email));
        cli.ok("mail", "setup", "--host", "127.0.0.1", "--port", relay.port());
    }

    @AfterEach
    void stop() throws IOException {
        relay.close();
    }

    private Cli.Result send(int exit) {
        return cli.exits(exit, "site", "notify", "Ridge", "--send");
    }

    @Test
    void eachLicenseeGetsOneMessageWhichIsKeptAndStartsTheClock() throws Exception {
        assertThat(cli.ok("site", "notify", "Ridge", "--preview").out())
                .contains("To: " + VALLEY, "To: " + NOL, "44.500000, -109.500000");
        assertThat(relay.commands).isEmpty();
        send(0);
        assertThat(send(0).out()).contains("Every station has been notified");
        assertThat(relay.recipients()).containsExactlyInAnyOrder(VALLEY, BEE, CEE, NOL);
        assertThat(ground.site().notification().earliestStart(Instant.EPOCH))
                .contains(Instant.parse("2026-12-25T15:00:00Z"));

        MimeMessage received =
                relay.greenMail.getReceivedMessages()[relay.recipients().indexOf(VALLEY)];
        assertThat((String) received.getContent())
                .contains(NoticeGround.TRANSLATORS)
                .doesNotContain("KBEE");
        Event.Notified notice = ground.site().notification().inForce().get(0);
        assertThat(notice.accepted()).isTrue();
        assertThat(new String(
                        ground.ground
                                .workspace()
                                .sites()
                                .bytes(notice.attachments().get(0)),
                        StandardCharsets.US_ASCII))
                .contains(received.getMessageID());
    }

    @ParameterizedTest
    @EnumSource(names = {"REFUSE_RECIPIENT", "REFUSE_MESSAGE", "DROP_BEFORE_DATA"})
    void aMessageThatDidNotGoStaysDueAndOnlyItIsSentAgain(FaultyRelay.Fault fault) throws Exception {
        relay.faults.put(BEE, fault);
        assertThat(send(1).err())
                .contains("1 licensee left", "BEE MEDIA (KBEE)")
                .doesNotContain("KCEE", "--again");
        assertThat(ground.due()).containsExactly("KBEE");
        assertThat(ground.site().notification().earliestStart(Instant.EPOCH)).isEmpty();
        relay.faults.clear();
        send(0);
        assertThat(relay.recipients()).containsExactlyInAnyOrder(VALLEY, BEE, CEE, NOL);
    }

    @Test
    void aServerThatDiesHalfwayLeavesTheRestNamed() throws Exception {
        relay.faults.put(BEE, FaultyRelay.Fault.DIE);
        JsonNode result =
                cli.exits(1, "site", "notify", "Ridge", "--send", "--json").json();
        assertThat(result.path("left").findValuesAsText("email")).containsExactly(BEE, CEE, NOL);
        assertThat(ground.due()).containsExactly("KBEE", "KCEE", "KNOL");
        assertThat(relay.recipients()).containsExactly(VALLEY);
    }

    @Test
    void aDropWithinTheMessageMarksNobodyAndCanBeSentAgain() throws Exception {
        relay.faults.put(BEE, FaultyRelay.Fault.DROP_IN_DATA);
        send(1);
        assertThat(ground.due()).containsExactly("KBEE");
        relay.faults.clear();
        cli.ok("site", "notify", "Ridge", "--send", "--again");
        assertThat(relay.recipients()).containsExactlyInAnyOrder(VALLEY, BEE, CEE, NOL);
    }

    @Test
    void aDropAfterTheFinalDotIsNeitherCountedNorSentTwice() throws Exception {
        relay.faults.put(BEE, FaultyRelay.Fault.DROP_AFTER_DOT);
        send(1);
        relay.faults.clear();
        assertThat(send(1).err()).contains("KBEE", "may or may not have been sent", "--again");
        assertThat(ground.due()).containsExactly("KBEE");
        assertThat(relay.recipients()).containsExactlyInAnyOrder(VALLEY, BEE, CEE, NOL);

        cli.ok("site", "notified", "Ridge", "--station", "KBEE", "--person", "Bo", "--how", "email", "--sent", "now");
        assertThat(ground.site().notification().inForce())
                .hasSize(4)
                .allMatch(notice -> notice.attachments().size() == 1);
    }

    @Test
    void afterACrashTheMessageInFlightIsHeldAndSpeaksOfTheSiteAsItWas() throws Exception {
        Path crashed = Files.createDirectory(folder.resolve("crashed"));
        relay.beforeAnswer.set(() -> copy(ground.ground.home, crashed));
        send(0);
        var later = new Cli(crashed, ground.ground.clock);
        assertThat(later.exits(1, "site", "notify", "Ridge", "--send", "--station", "K21AA")
                        .err())
                .contains("may or may not have been sent");
        assertThat(relay.recipients()).containsOnlyOnce(VALLEY);

        later.ok("site", "change", "Ridge", "--eirp", 40);
        assertThat(later.ok(
                                "site",
                                "notified",
                                "Ridge",
                                "--station",
                                "K21AA",
                                "--person",
                                "Val",
                                "--how",
                                "email",
                                "--sent",
                                "now")
                        .err())
                .contains("K21AA is still due");
    }

    private static void copy(Path from, Path to) {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, to.resolve(from.relativize(file)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void twoRidgelinesAtOnceSendEachNoticeOnce() throws Exception {
        var second = new AtomicReference<Cli.Result>();
        relay.beforeAnswer.set(() -> second.set(cli.run("site", "notify", "Ridge", "--send")));
        send(0);
        assertThat(second.get().err()).contains("K21AA", "may or may not have been sent");
        assertThat(relay.recipients()).containsExactlyInAnyOrder(VALLEY, BEE, CEE, NOL);
        assertThat(ground.due()).isEmpty();
    }

    @Test
    void aSiteThatChangedSinceThePreviewSendsNothing() throws Exception {
        var mailing = new UseCases(ground.ground.workspace()).noticeMailer();
        NoticeMailer.Preview preview = mailing.preview("Ridge", List.of(), false, Progress.NONE);
        cli.ok("site", "change", "Ridge", "--contact-phone", "307-555-0199");
        assertThat(mailing.send(preview, new char[0], Progress.NONE).left())
                .hasSize(4)
                .allMatch(left -> left.why().contains("changed since the preview"));
        assertThat(relay.recipients()).isEmpty();
    }

    @Test
    void aBounceMakesThatNoticeDueAgainAndAnUnknownAddressStaysDue() throws Exception {
        cli.ok("contacts", "remove", "KNOL");
        assertThat(send(1).err()).contains("Licensee of KNOL", "no email address");
        cli.ok("site", "bounced", "Ridge", "--station", "k21ac", "--reason", "Mailbox full");
        assertThat(ground.due())
                .containsAll(NoticeGround.TRANSLATORS)
                .contains("KNOL")
                .hasSize(6);
        cli.exits(2, "site", "bounced", "Ridge", "--station", "K21AC");
        cli.ok("contacts", "set", "valley tv inc", "--email", "new@example.com");
        send(1);
        assertThat(relay.recipients()).containsExactlyInAnyOrder(VALLEY, BEE, CEE, "new@example.com");
    }

    @Test
    void thePasswordIsCheckedAndStoredNowhere() throws Exception {
        relay.greenMail.setUser("ana@example.com", "ana", "s3cret-horse");
        cli.ok("mail", "setup", "--host", "127.0.0.1", "--port", relay.port(), "--user", "ana");
        int entries = ground.site().history().entries().size();
        assertThat(send(2).err()).contains("RIDGELINE_SMTP_PASSWORD");
        cli.environment.put("RIDGELINE_SMTP_PASSWORD", "wrong");
        assertThat(send(1).err()).contains("refused the login of ana");
        assertThat(ground.site().history().entries()).hasSize(entries);

        cli.environment.put("RIDGELINE_SMTP_PASSWORD", "s3cret-horse");
        cli.ok("mail", "check");
        assertThat(send(0).toString() + cli.ok("mail", "show")).doesNotContain("s3cret");
        try (Stream<Path> files = Files.list(ground.ground.home)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file, StandardCharsets.ISO_8859_1).contains("s3cret"))
                        .as("%s", file)
                        .isFalse();
            }
        }
    }

    @Test
    void aPracticeWorkspaceContactsNoMailServer() throws IOException {
        Files.createFile(ground.ground.home.resolve(Home.PRACTICE_MARKER));
        assertThat(send(3).err()).contains("sends no mail");
        cli.exits(3, "mail", "check");
        assertThat(relay.commands).isEmpty();
    }
}
