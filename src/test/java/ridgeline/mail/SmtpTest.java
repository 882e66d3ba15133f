package ridgeline.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ridgeline.base.Network;
import ridgeline.base.Problem;
import ridgeline.signing.Authority;
import ridgeline.signing.Certificates;

class SmtpTest {
    private final Instant from = Instant.now().minus(Duration.ofDays(1));
    private final Instant until = from.plus(Duration.ofDays(2));
    private final Authority trusted = Authority.create("Test CA", from, until);

    @TempDir
    Path folder;

    private FaultyRelay relay;

    @BeforeEach
    void start() throws IOException {
        relay = new FaultyRelay();
        relay.greenMail.setUser("ana@example.com", "ana", "secret");
    }

    @AfterEach
    void stop() throws IOException {
        relay.close();
    }

    private void serve(Authority authority, String name, SmtpServer.Security security) throws Exception {
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(authority.issue(List.of(name), from, until).keyManagers(), null, null);
        relay.tls = context;
        relay.tlsAtOnce = security == SmtpServer.Security.TLS;
    }

    private Delivery send(SmtpServer.Security security) throws IOException {
        Path ca = Files.writeString(folder.resolve("ca.pem"), Certificates.pem(List.of(trusted.certificate())));
        try (var smtp = new Smtp(
                new SmtpServer("127.0.0.1", relay.port(), security, "ana", ca),
                "secret".toCharArray(),
                new Network(true))) {
            smtp.connect();
            return smtp.send(
                    new Email(
                                    new Mailbox("Ana", "ana@example.com"),
                                    new Mailbox("", "bo@example.com"),
                                    "",
                                    "Hello",
                                    "One\n.\nTwo",
                                    from.atZone(ZoneOffset.UTC))
                            .message(),
                    "bo@example.com");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"STARTTLS", "TLS"})
    void theLoginAndTheMessageGoInsideTls(SmtpServer.Security security) throws Exception {
        serve(trusted, "127.0.0.1", security);
        assertThat(send(security).fate()).isEqualTo(Delivery.Fate.ACCEPTED);
        assertThat(relay.commands)
                .anyMatch(command -> command.startsWith("tls AUTH"))
                .allMatch(command -> command.matches("tls .*|clear (EHLO .*|STARTTLS)"));
        assertThat((String) relay.greenMail.getReceivedMessages()[0].getContent())
                .startsWith("One\r\n.\r\nTwo");
    }

    @ParameterizedTest
    @CsvSource({"STARTTLS,true", "STARTTLS,false", "TLS,true", "TLS,false"})
    void aServerWithTheWrongNameOrCaGetsNothing(SmtpServer.Security security, boolean wrongName) throws Exception {
        serve(
                wrongName ? trusted : Authority.create("Another CA", from, until),
                wrongName ? "other.example" : "127.0.0.1",
                security);
        assertThatThrownBy(() -> send(security))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("No trusted TLS connection");
        assertThat(relay.commands).noneMatch(command -> command.contains("AUTH") || command.contains("MAIL"));
    }

    @Test
    void aServerThatOffersNoTlsGetsNothing() {
        assertThatThrownBy(() -> send(SmtpServer.Security.STARTTLS))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("No trusted TLS connection");
        assertThat(relay.commands).noneMatch(command -> command.contains("AUTH") || command.contains("MAIL"));
    }

    @Test
    void onlyLoopbackMayGoWithoutTls() {
        assertThatThrownBy(() -> new SmtpServer("smtp.example.invalid", 25, SmtpServer.Security.NONE, "", null))
                .hasMessageContaining("without TLS only");
        assertThat(SmtpServer.Security.usual("smtp.example.invalid", 25)).isEqualTo(SmtpServer.Security.STARTTLS);
    }
}
