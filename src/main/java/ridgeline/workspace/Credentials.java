package ridgeline.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import ridgeline.base.AtomicFile;
import ridgeline.base.Problem;
import ridgeline.base.Remedy;
import ridgeline.base.Sha256;
import ridgeline.base.Words;
import ridgeline.signing.Certificates;
import ridgeline.signing.Credential;
import ridgeline.signing.Pkcs12;

/** The installer's signing key in this workspace, and the keys that it replaced. */
public final class Credentials {
    /** The folder in the workspace. It holds private keys, so it stays out of exports. */
    public static final String FOLDER = "credential";

    private static final Duration EXPIRY_NOTICE = Duration.ofDays(60);

    private final Home home;

    public Credentials(Home home) {
        this.home = home;
    }

    public Path file() {
        return home.resolve(FOLDER).resolve("installer.p12");
    }

    private Path earlierFolder() {
        return home.resolve(FOLDER).resolve("earlier");
    }

    public boolean exists() {
        return Files.exists(file());
    }

    /** Whether this path lies among the keys, where nothing else may be written. */
    public boolean holds(Path path) {
        return caseless(path).startsWith(caseless(home.resolve(FOLDER)));
    }

    /** On Windows and macOS, "Credential" is the same folder. */
    private static Path caseless(Path path) {
        return Path.of(path.toAbsolutePath().normalize().toString().toLowerCase(Locale.ROOT));
    }

    /** Makes a key and a self-signed certificate. An existing credential stays unless {@code replace} is set. */
    public Credential create(String installer, char[] passphrase, boolean replace) {
        requireRoom(replace);
        return store(Credential.create(installer, home.clock().instant()), passphrase);
    }

    /** Takes the key and chain of a .p12 file, and keeps them under {@code passphrase}. */
    public Credential importFile(Path p12, char[] filePassword, char[] passphrase, boolean replace) {
        requireRoom(replace);
        return store(unexpired(Pkcs12.read(p12, filePassword)), passphrase);
    }

    /** Puts the certificate that an authority issued for {@link Credential#signingRequest} on the present key. */
    public Credential installCertificate(Path certificateFile, char[] passphrase) {
        List<X509Certificate> issued = Certificates.read(certificateFile);
        return store(unexpired(unlock(passphrase).certifiedBy(issued)), passphrase);
    }

    /** Earlier keys that the old passphrase opens move to the new one too, so that it no longer opens anything. */
    public void changePassphrase(char[] old, char[] fresh) {
        store(unlock(old), fresh);
        for (Path earlier : earlierFiles()) {
            Pkcs12.open(Pkcs12.bytes(earlier), old, earlier.toString())
                    .ifPresent(credential -> AtomicFile.writePrivate(earlier, Pkcs12.write(credential, fresh)));
        }
    }

    /** Opens the key whatever its dates; see {@link Credential#requireCurrent}. */
    public Credential unlock(char[] passphrase) {
        requireOne();
        return Pkcs12.open(Pkcs12.bytes(file()), passphrase, file().toString())
                .orElseThrow(() -> Problem.badInput(
                        "The passphrase is wrong for this workspace's credential; check it and try again."));
    }

    /** The present certificate. It needs no passphrase. */
    public Optional<X509Certificate> certificate() {
        return exists() ? Optional.of(chain().get(0)) : Optional.empty();
    }

    /** The present certificate, then its issuers. */
    public List<X509Certificate> chain() {
        requireOne();
        return chainIn(file());
    }

    /** The certificates that were replaced, oldest first. What they signed still verifies. */
    public List<X509Certificate> earlier() {
        Optional<X509Certificate> present = certificate();
        return earlierFiles().stream()
                .map(file -> chainIn(file).get(0))
                .filter(certificate -> !present.equals(Optional.of(certificate)))
                .sorted(Comparator.comparing(Certificates::validFrom))
                .toList();
    }

    /** Whether this is the workspace's present certificate or one of its earlier ones. */
    public boolean isOurs(X509Certificate certificate) {
        return certificate().equals(Optional.of(certificate)) || earlier().contains(certificate);
    }

    /** A sentence from 60 days before the certificate expires, and while it is outside its dates. */
    public Optional<String> expiryWarning() {
        return certificate().flatMap(certificate -> {
            Instant now = home.clock().instant();
            Instant expires = Certificates.expires(certificate);
            String when = Words.time(expires, home.clock().getZone());
            String remedy = "; import a renewed one, or make a new one.";
            if (now.isAfter(expires)) {
                return Optional.of("The credential expired on " + when + " and cannot sign a registration" + remedy);
            }
            if (now.isBefore(Certificates.validFrom(certificate))) {
                return Optional.of("The credential is not valid until "
                        + Words.time(
                                Certificates.validFrom(certificate),
                                home.clock().getZone()) + "; check this computer's clock.");
            }
            return now.plus(EXPIRY_NOTICE).isBefore(expires)
                    ? Optional.empty()
                    : Optional.of("The credential expires in " + Words.span(Duration.between(now, expires)) + ", on "
                            + when + remedy);
        });
    }

    /** Refuses where there is no credential. Call it before asking for a passphrase. */
    public void requireOne() {
        if (!exists()) {
            throw Problem.badInput("This workspace has no credential; make one, or import a .p12 file.")
                    .mendedBy(Remedy.Kind.MAKE_CREDENTIAL);
        }
    }

    /** Refuses where a credential would be replaced unasked. */
    public void requireRoom(boolean replace) {
        if (exists() && !replace) {
            throw Problem.badInput(
                            "This workspace already has a credential; replace it if you want a new one (the old one is kept, and its signatures stay valid).")
                    .mendedBy(Remedy.Kind.REPLACE_CREDENTIAL);
        }
    }

    private Credential unexpired(Credential credential) {
        if (home.clock().instant().isAfter(credential.expires())) {
            throw Problem.badInput("The certificate of " + credential.name() + " expired on "
                    + Words.time(credential.expires(), home.clock().getZone())
                    + "; ask for a renewed one, or check this computer's clock.");
        }
        return credential;
    }

    private Credential store(Credential credential, char[] passphrase) {
        if (passphrase.length == 0) {
            throw Problem.badInput(
                    "The passphrase is empty; choose one, because it is all that protects the key if the laptop is lost.");
        }
        if (new String(passphrase).indexOf('\uFFFD') >= 0) {
            throw Problem.badInput(
                    "The passphrase has characters that this terminal's encoding does not support; use a UTF-8 locale, such as LC_ALL=C.UTF-8.");
        }
        byte[] locked = Pkcs12.write(credential, passphrase);
        if (exists()) {
            keepPresentUnlessItIs(credential);
        }
        AtomicFile.writePrivate(file(), locked);
        return credential;
    }

    private void keepPresentUnlessItIs(Credential next) {
        byte[] present = Pkcs12.bytes(file());
        String name;
        try {
            String fingerprint = Certificates.fingerprint(
                    Pkcs12.certificates(present, file().toString()).get(0));
            if (fingerprint.equals(next.fingerprint())) {
                return;
            }
            name = fingerprint + ".p12";
        } catch (Problem damaged) {
            name = Sha256.of(present) + ".damaged";
        }
        AtomicFile.writePrivate(earlierFolder().resolve(name), present);
    }

    private List<Path> earlierFiles() {
        if (!Files.isDirectory(earlierFolder())) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(earlierFolder())) {
            return files.filter(file -> file.toString().endsWith(".p12"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw Problem.cannotRead(earlierFolder(), e);
        }
    }

    private static List<X509Certificate> chainIn(Path file) {
        return Pkcs12.certificates(Pkcs12.bytes(file), file.toString());
    }
}
