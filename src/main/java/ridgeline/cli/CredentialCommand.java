package ridgeline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ridgeline.base.AtomicFile;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.signing.CertificateFacts;
import ridgeline.signing.Certificates;
import ridgeline.signing.Pkcs12;
import ridgeline.workspace.Credentials;

@Command(
        description = "The key and certificate that you sign with.",
        subcommands = {
            CredentialCommand.New.class,
            CredentialCommand.Import.class,
            CredentialCommand.Show.class,
            CredentialCommand.Export.class,
            CredentialCommand.Request.class,
            CredentialCommand.Install.class,
            CredentialCommand.Passphrase.class
        })
final class CredentialCommand extends Group {
    private static final String PASSPHRASE = "RIDGELINE_PASSPHRASE";
    private static final String IMPORT_PASSWORD = "RIDGELINE_IMPORT_PASSWORD";
    private static final String REPLACE =
            "Replace the current credential. The old one is kept, and its signatures stay valid.";
    private static final int SHORT_PASSPHRASE = 10;

    /** What the subcommands share. */
    abstract static class Step extends Action {
        final Credentials credentials() {
            return new Credentials(home());
        }

        /** Typed twice on a terminal, since a slip here locks the key for good. */
        final char[] newPassphrase(String variable) {
            char[] chosen = terminal().secret(variable, "A new passphrase for the credential");
            if (!Arrays.equals(chosen, terminal().secret(variable, "Repeat the passphrase"))) {
                throw Problem.badInput("The two passphrases differ, so nothing was changed; try again.");
            }
            return chosen;
        }

        final void warnIfShort(char[] passphrase) {
            if (passphrase.length < SHORT_PASSPHRASE) {
                warn(
                        "A passphrase of under " + SHORT_PASSPHRASE
                                + " characters is easy to guess if the laptop is lost; 'ridgeline credential passphrase' changes it.");
            }
        }

        final void describe() {
            Credentials credentials = credentials();
            CertificateFacts present = CertificateFacts.of(credentials.chain().get(0));
            List<CertificateFacts> earlier =
                    credentials.earlier().stream().map(CertificateFacts::of).toList();
            ObjectNode result = Json.MAPPER.valueToTree(present);
            printJson(result.put("file", credentials.file().toString()).putPOJO("earlier", earlier));
            ZoneId zone = terminal().clock().getZone();
            say("Installer  " + present.name());
            say("Key        " + present.key());
            say("Issued by  " + (present.selfSigned() ? "yourself (self-signed)" : present.issuer()));
            say("Expires    " + Words.time(present.expires(), zone));
            say("SHA-256    " + present.fingerprint());
            say("File       " + credentials.file());
            earlier.forEach(old -> say("Earlier    " + old.name() + ", " + old.fingerprint()));
            credentials.expiryWarning().ifPresent(this::warn);
        }

        final void emit(String pem, @Nullable Path out) {
            if (out == null) {
                say(pem.stripTrailing());
                printJson(Map.of("pem", pem));
                return;
            }
            if (credentials().holds(out)) {
                throw Problem.badInput(
                        out
                                + " is among the workspace's keys, and writing there could destroy one; choose another folder.");
            }
            AtomicFile.write(out, pem.getBytes(StandardCharsets.US_ASCII));
            say("Wrote " + out + ". It contains no secrets.");
            printJson(Map.of("file", out.toString(), "pem", pem));
        }
    }

    @Command(name = "new", description = "Make a key and a self-signed certificate, locked with a passphrase.")
    static final class New extends Step {
        @Option(
                names = "--name",
                required = true,
                paramLabel = "NAME",
                description = "The installer's name, as it should appear on registrations.")
        String name = "";

        @Option(names = "--replace", description = REPLACE)
        boolean replace;

        @Override
        void run() {
            credentials().requireRoom(replace);
            char[] passphrase = newPassphrase(PASSPHRASE);
            credentials().create(name, passphrase, replace);
            warnIfShort(passphrase);
            describe();
        }
    }

    @Command(
            name = "import",
            description = "Take the key and certificate from a .p12, .pfx or PEM file. Its password comes from "
                    + IMPORT_PASSWORD + ", then " + PASSPHRASE + ", then a prompt.")
    static final class Import extends Step {
        @Parameters(paramLabel = "FILE.p12", description = "An EC or RSA key with its certificate.")
        Path file = Path.of("");

        @Option(names = "--replace", description = REPLACE)
        boolean replace;

        @Override
        void run() {
            if (!Pkcs12.mayHoldKey(Pkcs12.bytes(file))) {
                throw Problem.badInput(
                        file
                                + " is damaged or is not a .p12 or .pfx file; export the key again, or use 'ridgeline credential install' for a certificate issued for your signing request.");
            }
            credentials().requireRoom(replace);
            String given = terminal().environment().get(IMPORT_PASSWORD);
            char[] filePassword =
                    given != null ? given.toCharArray() : terminal().secret(PASSPHRASE, "The file's password");
            char[] passphrase = newPassphrase(PASSPHRASE);
            credentials().importFile(file, filePassword, passphrase, replace);
            warnIfShort(passphrase);
            describe();
        }
    }

    @Command(name = "show", description = "Show the certificate, and those that it replaced. Needs no passphrase.")
    static final class Show extends Step {
        @Override
        void run() {
            describe();
        }
    }

    @Command(name = "export", description = "Export the certificate and its issuers in PEM, without the key.")
    static final class Export extends Step {
        @Option(names = "--out", paramLabel = "FILE.pem", description = "Where to write it (default: standard output).")
        @Nullable
        Path out;

        @Override
        void run() {
            List<X509Certificate> chain = credentials().chain();
            emit(Certificates.pem(chain), out);
            credentials().expiryWarning().ifPresent(this::warn);
        }
    }

    @Command(name = "request", description = "Make a PKCS #10 signing request, for an authority to certify your key.")
    static final class Request extends Step {
        @Option(names = "--out", paramLabel = "FILE.csr", description = "Where to write it (default: standard output).")
        @Nullable
        Path out;

        @Override
        void run() {
            credentials().requireOne();
            emit(credentials().unlock(passphrase()).signingRequest(), out);
        }
    }

    @Command(name = "install", description = "Install the certificate that was issued for your signing request.")
    static final class Install extends Step {
        @Parameters(paramLabel = "FILE", description = "The certificate, with any issuers, in PEM, DER or PKCS #7.")
        Path file = Path.of("");

        @Override
        void run() {
            credentials().requireOne();
            credentials().installCertificate(file, passphrase());
            describe();
        }
    }

    @Command(
            name = "passphrase",
            description = "Change the passphrase. The new one comes from RIDGELINE_NEW_PASSPHRASE or a prompt.")
    static final class Passphrase extends Step {
        @Override
        void run() {
            credentials().requireOne();
            char[] old = passphrase();
            char[] fresh = newPassphrase("RIDGELINE_NEW_PASSPHRASE");
            credentials().changePassphrase(old, fresh);
            warnIfShort(fresh);
            say("The passphrase is changed. Copies of the key made before now still open with the old one.");
            printJson(Map.of("changed", true));
        }
    }
}
