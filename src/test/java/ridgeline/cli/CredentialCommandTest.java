package ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ridgeline.base.AtomicFile;
import ridgeline.base.Network;
import ridgeline.signing.Certificates;
import ridgeline.signing.Credential;
import ridgeline.signing.Jws;
import ridgeline.testing.Cli;
import ridgeline.testing.TestClock;
import ridgeline.testing.Tool;
import ridgeline.workspace.Credentials;
import ridgeline.workspace.Home;

class CredentialCommandTest {
    private static final String PASSPHRASE = "correct horse battery";

    @TempDir
    Path folder;

    /** The real time, since OpenSSL dates its certificates by it. */
    private final TestClock clock = new TestClock(Instant.now().plusSeconds(60), ZoneOffset.UTC);

    private Cli cli;
    private Credentials credentials;

    @BeforeEach
    void open() {
        cli = new Cli(folder.resolve("home"), clock);
        credentials = new Credentials(new Home(folder.resolve("home"), clock, new Network(true), null));
    }

    private Path selfSigned(String key, int days) throws Exception {
        var arguments = new ArrayList<Object>(List.of(
                "req",
                "-x509",
                "-nodes",
                "-days",
                days,
                "-subj",
                "/O=Acme/CN=Pat Doe",
                "-keyout",
                folder.resolve("key"),
                "-out",
                folder.resolve("crt"),
                "-newkey"));
        arguments.addAll(
                key.contains(":") || key.equals("ed25519")
                        ? List.of(key)
                        : List.of("ec", "-pkeyopt", "ec_paramgen_curve:" + key));
        Tool.run("openssl", arguments.toArray());
        return folder.resolve("crt");
    }

    /** The password goes by file, so that it is UTF-8 in any locale. */
    private Path p12(String key, String password, String options) throws Exception {
        Path secret = Files.writeString(folder.resolve("password"), password + "\n");
        var arguments = new ArrayList<Object>(List.of(
                "pkcs12",
                "-export",
                "-in",
                selfSigned(key, 365),
                "-inkey",
                folder.resolve("key"),
                "-passout",
                "file:" + secret,
                "-out",
                folder.resolve("in.p12")));
        arguments.addAll(options.isEmpty() ? List.of() : List.of(options.split(" ", -1)));
        Tool.run("openssl", arguments.toArray());
        return folder.resolve("in.p12");
    }

    @Test
    void aNewKeyIsPrivateToItsOwnerAndOpensInOpenssl() throws Exception {
        cli.environment.put("RIDGELINE_PASSPHRASE", "größer als ☃ zehn");
        Cli.Result made = cli.ok("credential", "new", "--name", "Zoë Doe", "--json");
        Path secret = Files.writeString(folder.resolve("password"), "größer als ☃ zehn\n");

        assertThat(made.json().get("name").asText()).isEqualTo("Zoë Doe");
        assertThat(made.out() + made.err()).doesNotContain("größer");
        assertThat(Tool.run(
                        "openssl", "pkcs12", "-in", credentials.file(), "-passin", "file:" + secret, "-nodes", "-info"))
                .contains("AES-256-CBC", "BEGIN PRIVATE KEY");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(credentials.file())))
                .isEqualTo("rw-------");

        cli.environment.remove("RIDGELINE_PASSPHRASE");
        Path pem = folder.resolve("me.pem");
        cli.ok("credential", "export", "--out", pem);
        assertThat(pem).content().doesNotContain("PRIVATE");
        assertThat(Tool.run("openssl", "x509", "-in", pem, "-noout", "-fingerprint", "-sha256")
                        .replace(":", ""))
                .containsIgnoringCase(cli.ok("credential", "show", "--json")
                        .json()
                        .get("fingerprint")
                        .asText());
        cli.exits(2, "credential", "export", "--out", credentials.file());
    }

    @ParameterizedTest
    @CsvSource({
        "P-256, pässwörd ☃, '', EC P-256",
        "rsa:2048, pässwörd ☃, -legacy, RSA 2048",
        "P-384, secret, -keypbe PBE-SHA1-3DES -certpbe PBE-SHA1-3DES -macalg sha1, EC P-384",
        "P-256, '', '', EC P-256",
        "P-256, '', -legacy, EC P-256",
        "P-256, secret, -nomac, EC P-256"
    })
    void importsWhatOpensslExports(String key, String password, String options, String expected) throws Exception {
        cli.environment.put("RIDGELINE_IMPORT_PASSWORD", password);

        JsonNode shown = cli.ok("credential", "import", p12(key, password, options), "--json")
                .json();

        assertThat(shown.get("name").asText()).isEqualTo("Pat Doe");
        assertThat(shown.get("key").asText()).isEqualTo(expected);
        assertThat(Jws.verify(Jws.sign(credentials.unlock(PASSPHRASE.toCharArray()), "{}"))
                        .orElseThrow()
                        .signer())
                .isEqualTo(Certificates.read(folder.resolve("crt")).get(0));
    }

    @Test
    void whatCannotBeImportedIsExplainedAndLeavesNothing() throws Exception {
        assertThat(cli.exits(2, "credential", "import", p12("P-256", "another", ""))
                        .err())
                .contains("password does not open");
        assertThat(cli.exits(2, "credential", "import", p12("rsa:1024", PASSPHRASE, ""))
                        .err())
                .contains("2048 bits");
        assertThat(cli.exits(2, "credential", "import", p12("ed25519", PASSPHRASE, ""))
                        .err())
                .contains("P-256");
        assertThat(cli.exits(2, "credential", "import", p12("secp256k1", PASSPHRASE, ""))
                        .err())
                .contains("P-256");
        assertThat(cli.exits(2, "credential", "import", p12("P-256", PASSPHRASE, "-nokeys"))
                        .err())
                .contains("0 private keys");
        assertThat(cli.exits(2, "credential", "import", folder.resolve("crt")).err())
                .contains("credential install");
        assertThat(cli.exits(2, "credential", "import", folder.resolve("absent.p12"))
                        .err())
                .contains("There is no file");
        Path sound = p12("P-256", PASSPHRASE, "");
        clock.advance(Duration.ofDays(400));
        assertThat(cli.exits(2, "credential", "import", sound).err()).contains("expired");
        assertThat(cli.exits(2, "credential", "show").err()).contains("credential new");
        cli.exits(2, "credential", "new", "--name", " ");
        cli.environment.remove("RIDGELINE_PASSPHRASE");
        assertThat(cli.exits(2, "credential", "new", "--name", "Pat").err()).contains("RIDGELINE_PASSPHRASE");

        assertThat(folder.resolve("home")).doesNotExist();
    }

    @Test
    void replacingNeedsAFlagAndOldSignaturesStillVerify() throws Exception {
        String signed = Jws.sign(credentials.create("First", PASSPHRASE.toCharArray(), false), "{}");
        byte[] before = Files.readAllBytes(credentials.file());

        assertThat(cli.exits(2, "credential", "new", "--name", "Second").err()).contains("--replace");
        assertThat(credentials.file()).hasBinaryContent(before);
        JsonNode shown = cli.ok("credential", "new", "--name", "Second", "--replace", "--json")
                .json();

        assertThat(shown.at("/earlier/0/name").asText()).isEqualTo("First");
        assertThat(credentials.isOurs(Jws.verify(signed).orElseThrow().signer()))
                .isTrue();
        assertThat(credentials.isOurs(
                        Credential.create("First", clock.instant()).certificate()))
                .isFalse();
    }

    @Test
    void aDamagedKeyFileIsNamedAndCanBeReplaced() throws Exception {
        AtomicFile.write(credentials.file(), new byte[] {0x30, 0x03, 1});

        assertThat(cli.exits(2, "credential", "show").err()).contains("damaged");
        cli.ok("credential", "new", "--name", "Pat", "--replace");
        assertThat(credentials.file().resolveSibling("earlier")).isDirectoryContaining("glob:**.damaged");
    }

    @Test
    void changingThePassphraseNeedsTheOldOneAndRetiresIt() {
        String fingerprint =
                credentials.create("Pat", PASSPHRASE.toCharArray(), false).fingerprint();
        cli.environment.put("RIDGELINE_NEW_PASSPHRASE", "a whole new passphrase");

        cli.ok("credential", "passphrase");

        assertThat(cli.exits(2, "credential", "passphrase").err())
                .contains("passphrase is wrong")
                .doesNotContain(PASSPHRASE);
        assertThat(credentials.unlock("a whole new passphrase".toCharArray()).fingerprint())
                .isEqualTo(fingerprint);
        assertThat(credentials.earlier()).isEmpty();
    }

    @Test
    void anAuthoritysAnswerToTheSigningRequestIsInstalled() throws Exception {
        X509Certificate first =
                credentials.create("Pat Roe", PASSPHRASE.toCharArray(), false).certificate();
        Path request = folder.resolve("me.csr");
        Path issued = folder.resolve("issued.pem");
        Path authority = selfSigned("P-256", 900);
        cli.ok("credential", "request", "--out", request);
        Tool.run(
                "openssl",
                "x509",
                "-req",
                "-in",
                request,
                "-CA",
                authority,
                "-CAkey",
                folder.resolve("key"),
                "-days",
                500,
                "-out",
                issued);
        Files.writeString(issued, Files.readString(authority) + Files.readString(issued));

        assertThat(cli.exits(2, "credential", "install", authority).err()).contains("for another key");
        JsonNode shown = cli.ok("credential", "install", issued, "--json").json();

        assertThat(shown.get("issuer").asText()).contains("Acme");
        assertThat(credentials.chain()).extracting(Certificates::name).containsExactly("Pat Roe", "Pat Doe");
        assertThat(credentials.earlier()).containsExactly(first);
    }

    @Test
    void expiryIsMentionedFromSixtyDaysBefore() {
        Instant expires =
                credentials.create("Pat", PASSPHRASE.toCharArray(), false).expires();

        clock.set(expires.minus(Duration.ofDays(61)));
        assertThat(cli.ok("credential", "show").err()).isEmpty();
        clock.set(expires.minus(Duration.ofDays(59)));
        assertThat(cli.ok("credential", "show").err()).contains("expires in 59 days");
        clock.set(expires.plusSeconds(1));
        assertThat(cli.ok("credential", "show").err()).contains("expired on");
    }
}
