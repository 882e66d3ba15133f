package ridgeline.workspace.registering;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ridgeline.base.AtomicFile;
import ridgeline.base.Json;
import ridgeline.base.Network;
import ridgeline.base.Problem;
import ridgeline.base.Remedy;
import ridgeline.base.Sha256;
import ridgeline.paws.Conversation;
import ridgeline.paws.Endpoint;
import ridgeline.paws.Token;
import ridgeline.signing.Certificates;
import ridgeline.signing.Credential;
import ridgeline.signing.Pkcs12;
import ridgeline.site.Site;
import ridgeline.workspace.Credentials;
import ridgeline.workspace.Home;

/** The databases that this workspace may talk to, and the secrets that they want. */
public final class Databases {
    /** The setting that bounds each request, in seconds. */
    public static final String TIMEOUT = "database.timeoutSeconds";

    private static final String DEFAULT_TIMEOUT = "20";
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][\\w.-]{0,39}");

    /** What a database wants before it will answer. */
    public record Access(
            @Nullable Token token,
            @Nullable Credential clientCertificate,
            @Nullable String ruleset) {
        public Access {
            if (ruleset != null && (!ruleset.matches("[\\w.-]{1,64}") || ruleset.matches("(?i)(etsi|ofcom).*"))) {
                throw Problem.badInput(
                        "'" + ruleset
                                + "' is not an id for the FCC's rules; copy it from the operator's instructions, or leave it out.");
            }
        }

        public Access(@Nullable Token token, @Nullable Credential clientCertificate) {
            this(token, clientCertificate, null);
        }

        public static final Access OPEN = new Access(null, null);
    }

    /** The client's key is kept unlocked, like the token, since the outbox must go without a passphrase. */
    record Secrets(@Nullable Token token, @Nullable String clientP12) {}

    private final Home home;

    public Databases(Home home) {
        this.home = home;
    }

    public Database add(String id, String url, List<X509Certificate> authorities, boolean designated) {
        return add(id, url, authorities, designated, List.of(), Access.OPEN);
    }

    /** Adds a database, or replaces the one of this id with all its secrets. */
    public Database add(
            String id,
            String url,
            List<X509Certificate> authorities,
            boolean designated,
            List<String> redirects,
            Access access) {
        if (!ID.matcher(id).matches()) {
            throw Problem.badInput(
                    "'" + id
                            + "' cannot be a database's id; use up to 40 letters, digits, dots and hyphens, starting with a letter or digit.");
        }
        URI address = Endpoint.address(url);
        String pem = Certificates.pem(authorities);
        Optional<Database> old = readable(id);
        List<URI> former = old.filter(before -> !pem.isEmpty()
                        && before.authorityPem().equals(pem)
                        && Network.isLoopback(before.url().getHost())
                        && Network.isLoopback(address.getHost())
                        && before.url().getPath().equals(address.getPath()))
                .map(before -> Stream.concat(before.formerUrls().stream(), Stream.of(before.url()))
                        .distinct()
                        .toList())
                .orElse(List.of());
        Token token = access.token();
        Credential client = access.clientCertificate();
        var database = new Database(
                id,
                address,
                designated,
                pem,
                redirects.stream().map(Endpoint::address).toList(),
                former,
                token == null ? null : token.place(),
                client != null,
                access.ruleset());
        boolean secret = token != null || client != null;
        if (secret) {
            String p12 =
                    client == null ? null : Base64.getEncoder().encodeToString(Pkcs12.write(client, clientPassword()));
            AtomicFile.writePrivate(
                    secretsFile(database), Json.write(new Secrets(token, p12)).getBytes(StandardCharsets.UTF_8));
        }
        AtomicFile.write(file(id), Json.write(database).getBytes(StandardCharsets.UTF_8));
        old.map(this::secretsFile)
                .filter(stale -> !secret || !stale.equals(secretsFile(database)))
                .ifPresent(Databases::delete);
        return database;
    }

    public List<Database> list() {
        Path folder = home.resolve("databases");
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .map(file -> read(file, Database.class))
                    .toList();
        } catch (IOException e) {
            throw Problem.cannotRead(folder, e);
        }
    }

    public Optional<Database> find(String id) {
        return ID.matcher(id).matches() && Files.exists(file(id))
                ? Optional.of(read(file(id), Database.class))
                : Optional.empty();
    }

    public Database get(String id) {
        return find(id).orElseThrow(() -> {
            List<String> ids = list().stream().map(Database::id).toList();
            return Problem.badInput("There is no database '" + id + "' in this workspace; "
                            + (ids.isEmpty() ? "" : "use " + String.join(" or ", ids) + ", or ")
                            + "add it.")
                    .mendedBy(Remedy.Kind.ADD_DATABASE);
        });
    }

    public void remove(String id) {
        Path secrets = secretsFile(get(id));
        delete(file(id));
        delete(secrets);
    }

    /** The database, if its answers may count. */
    public Database designated(String id) {
        Database database = get(id);
        if (!database.designated()) {
            throw Problem.refused(
                            "The database '" + id
                                    + "' is not marked as designated by the FCC, and only a designated database counts. If the FCC did designate it, add it again and mark it as designated. [47 CFR 15.715]")
                    .mendedBy(Remedy.Kind.ADD_DATABASE);
        }
        return database;
    }

    /** As {@link #designated}, and an invented site never reaches a real database. */
    Database servingSite(String id, Site site) {
        Database database = designated(id);
        if (site.practice() && !Network.isLoopback(database.url().getHost())) {
            throw Problem.refused(
                    "'" + site.name()
                            + "' is a practice site, and practice data cannot be sent to a real database; use the practice database.");
        }
        return database;
    }

    public Conversation converse(Database database) {
        Secrets secrets = database.token() != null || database.clientCertificate()
                ? read(secretsFile(database), Secrets.class)
                : new Secrets(null, null);
        String source = "The entry for database '" + database.id() + "'";
        Credential client = secrets.clientP12() == null
                ? null
                : Pkcs12.open(Base64.getDecoder().decode(secrets.clientP12()), clientPassword(), source)
                        .orElse(null);
        List<X509Certificate> authorities = database.authorityPem().isEmpty()
                ? List.of()
                : Certificates.parse(database.authorityPem().getBytes(StandardCharsets.US_ASCII), source);
        var endpoint = new Endpoint(
                database.id(),
                Endpoint.address(database.url().toString()),
                authorities,
                database.redirects(),
                secrets.token(),
                client,
                timeout(),
                database.rulesetId());
        return new Conversation(
                endpoint,
                home.network(),
                home.clock(),
                new StoredBackoff(home.resolve("cache")
                        .resolve("retry-" + Sha256.of(database.url().toString()).substring(0, 16))));
    }

    private Duration timeout() {
        String seconds = home.settings().get(TIMEOUT).orElse(DEFAULT_TIMEOUT);
        if (!seconds.matches("[1-9]\\d{0,2}")) {
            throw Problem.badInput(
                    "The setting " + TIMEOUT + " is '" + seconds + "'; give a whole number of seconds from 1 to 999.");
        }
        return Duration.ofSeconds(Long.parseLong(seconds));
    }

    /** PKCS #12 needs one; the file's permissions are what protect the key. */
    private static char[] clientPassword() {
        return "ridgeline".toCharArray();
    }

    /** A damaged entry can be replaced. */
    private Optional<Database> readable(String id) {
        try {
            return find(id);
        } catch (Problem damaged) {
            return Optional.empty();
        }
    }

    /** The prefix keeps an id such as "con" from naming a Windows device. */
    private Path file(String id) {
        return home.resolve("databases").resolve("db-" + id.toLowerCase(Locale.ROOT) + ".json");
    }

    /** Named after the address too, so that a secret can never follow its id to another server. */
    private Path secretsFile(Database database) {
        return home.resolve(Credentials.FOLDER)
                .resolve("database-"
                        + Sha256.of(database.id().toLowerCase(Locale.ROOT) + " " + database.url())
                                .substring(0, 16) + ".json");
    }

    private static <T> T read(Path file, Class<T> type) {
        try {
            return Json.MAPPER.readValue(Files.readAllBytes(file), type);
        } catch (IOException e) {
            // Without its cause, which may quote a secret.
            throw Problem.failed("A database's file " + file + " is missing or damaged; add that database again.");
        }
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw Problem.cannotWrite(file, e);
        }
    }
}
