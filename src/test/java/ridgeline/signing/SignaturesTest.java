package ridgeline.signing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ridgeline.testing.Tool;

class SignaturesTest {
    private static final Instant NOW = Instant.parse("2026-12-21T15:00:00Z");
    private static final byte[] CONTENT = "the record".getBytes(StandardCharsets.UTF_8);

    private final Credential credential = Credential.create("#Zoë O'Neil, Jr.", NOW);

    @Test
    void aJwsGivesBackItsPayloadAndSigner() {
        Jws.Verified verified =
                Jws.verify(Jws.sign(credential, "{\"owner\":\"Ñandú\"}")).orElseThrow();

        assertThat(verified.payload()).isEqualTo("{\"owner\":\"Ñandú\"}");
        assertThat(Certificates.name(verified.signer())).isEqualTo("#Zoë O'Neil, Jr.");
    }

    @Test
    void anAlteredOrUnsignedJwsDoesNotVerify() {
        String[] real = Jws.sign(credential, "1").split("\\.", -1);
        String[] other = Jws.sign(Credential.create("Another", NOW), "2").split("\\.", -1);
        String unsigned = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString("{\"alg\":\"none\"}".getBytes(StandardCharsets.UTF_8));

        assertThat(Jws.verify(real[0] + "." + other[1] + "." + real[2])).isEmpty();
        assertThat(Jws.verify(other[0] + "." + real[1] + "." + real[2])).isEmpty();
        assertThat(Jws.verify(unsigned + "." + real[1] + ".")).isEmpty();
        assertThat(Jws.verify("")).isEmpty();
    }

    @Test
    void aCmsSignatureCoversExactlyItsContent() {
        byte[] signature = Cms.sign(credential, CONTENT, NOW);

        assertThat(Cms.verify(CONTENT, Arrays.copyOf(signature, 8192))).contains(credential.certificate());
        assertThat(Cms.verify(Arrays.copyOf(CONTENT, 9), signature)).isEmpty();
        assertThat(Cms.verify(CONTENT, Arrays.copyOf(signature, 100))).isEmpty();
        assertThat(Cms.verify(CONTENT, new byte[0])).isEmpty();
    }

    @Test
    void opensslAcceptsTheCmsSignatureAndTheAuthoritysChain(@TempDir Path folder) throws Exception {
        Path content = Files.write(folder.resolve("content"), CONTENT);
        Path signature = Files.write(folder.resolve("p7s"), Cms.sign(credential, CONTENT, NOW));
        assertThat(Tool.run(
                        "openssl",
                        "cms",
                        "-verify",
                        "-binary",
                        "-noverify",
                        "-inform",
                        "DER",
                        "-in",
                        signature,
                        "-content",
                        content))
                .contains("successful");

        Authority authority = Authority.create("Test CA", NOW, NOW.plusSeconds(600));
        Credential server = authority.issue(List.of("localhost", "127.0.0.1"), NOW, NOW.plusSeconds(600));
        Path ca = Files.writeString(folder.resolve("ca.pem"), Certificates.pem(List.of(authority.certificate())));
        Path leaf = Files.writeString(folder.resolve("leaf.pem"), Certificates.pem(server.chain()));
        assertThat(Tool.run(
                        "openssl",
                        "verify",
                        "-x509_strict",
                        "-attime",
                        NOW.getEpochSecond() + 1,
                        "-verify_ip",
                        "127.0.0.1",
                        "-CAfile",
                        ca,
                        leaf))
                .contains("OK");
    }

    @Test
    void certificatesAreReadAsPeopleSaveThem() {
        String pem = "Bag Attributes\r\n" + Certificates.pem(credential.chain()).replace("\n", " \r\n");

        for (byte[] file : List.of(
                Certificates.der(credential.certificate()),
                ("\ufeff" + pem).getBytes(StandardCharsets.UTF_8),
                pem.getBytes(StandardCharsets.UTF_16))) {
            assertThat(Certificates.parse(file, "file")).isEqualTo(credential.chain());
        }
        assertThatThrownBy(() -> Certificates.parse(CONTENT, "notes.txt"))
                .hasMessageStartingWith("notes.txt holds no readable certificate");
    }

    @Test
    void aKeyFileOpensOnlyWithItsPassword() {
        byte[] file = Pkcs12.write(credential, "pässwörd ☃".toCharArray());

        assertThat(Pkcs12.open(file, "pässwörd ☃".toCharArray(), "file")
                        .orElseThrow()
                        .chain())
                .isEqualTo(credential.chain());
        assertThat(Pkcs12.open(file, "password".toCharArray(), "file")).isEmpty();
        assertThat(Pkcs12.certificates(file, "file")).isEqualTo(credential.chain());
    }

    @Test
    void aCredentialSignsRegistrationsOnlyWithinItsDates() {
        credential.requireCurrent(NOW);
        assertThatThrownBy(() -> credential.requireCurrent(NOW.plus(Duration.ofDays(1100))))
                .hasMessageContaining("expired on 2029-12-21");
        assertThatThrownBy(() -> credential.requireCurrent(NOW.minus(Duration.ofDays(2))))
                .hasMessageContaining("clock");
    }
}
