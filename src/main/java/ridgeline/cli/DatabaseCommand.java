package ridgeline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.paws.Token;
import ridgeline.signing.Certificates;
import ridgeline.signing.Credential;
import ridgeline.signing.Pkcs12;
import ridgeline.workspace.checkup.Checkup;
import ridgeline.workspace.registering.Database;
import ridgeline.workspace.registering.Databases;

@Command(
        description = "The white space databases that this workspace may talk to.",
        subcommands = {
            DatabaseCommand.Add.class,
            DatabaseCommand.ListAll.class,
            DatabaseCommand.Test.class,
            DatabaseCommand.Remove.class
        })
final class DatabaseCommand extends Group {
    @Command(
            name = "add",
            description = "Add a database, or replace the one with this id. Nothing is contacted.",
            sortOptions = false)
    static final class Add extends Action {
        @Parameters(index = "0", paramLabel = "ID", description = "A short name of your choice.")
        String id;

        @Parameters(index = "1", paramLabel = "URL", description = "Its PAWS address, https://...")
        String url;

        @Option(
                names = "--ca",
                paramLabel = "FILE",
                description = "Trust only this certificate authority for it (default: the system's).")
        @Nullable
        Path ca;

        @Option(
                names = "--designated",
                description = "You have confirmed that the FCC designated it. Only designated databases are used.")
        boolean designated;

        @Option(
                names = "--token-in",
                paramLabel = "query|params|bearer",
                description = "Where to send the token, which comes from RIDGELINE_DATABASE_TOKEN or a prompt.")
        Token.@Nullable Place tokenIn;

        @Option(
                names = "--token-name",
                paramLabel = "NAME",
                description = "The query parameter or params member that holds the token (default: token).")
        @Nullable
        String tokenName;

        @Option(
                names = "--client-cert",
                paramLabel = "FILE.p12",
                description =
                        "A TLS client certificate; its password comes from RIDGELINE_CLIENT_CERT_PASSWORD or a prompt.")
        @Nullable
        Path clientCertificate;

        @Option(
                names = "--allow-redirect",
                paramLabel = "URL",
                description = "An address on another server to which it may redirect. May be repeated.")
        List<String> redirects = new ArrayList<>();

        @Option(
                names = "--ruleset",
                paramLabel = "ID",
                description = "Its id for the FCC's rules (default: FccTvBandWhiteSpace-2010).")
        @Nullable
        String ruleset;

        @Override
        void run() {
            if (tokenName != null && tokenIn == null) {
                throw Problem.badInput("--token-name needs --token-in; say where the token goes.");
            }
            List<X509Certificate> authorities = ca == null ? List.of() : Certificates.read(ca);
            Token token = tokenIn == null
                    ? null
                    : new Token(
                            tokenIn,
                            tokenName == null ? "token" : tokenName,
                            new String(terminal().secret("RIDGELINE_DATABASE_TOKEN", "The database's token")).strip());
            Credential client = clientCertificate == null
                    ? null
                    : Pkcs12.read(
                            clientCertificate,
                            terminal().secret("RIDGELINE_CLIENT_CERT_PASSWORD", "The client certificate's password"));
            Database added = useCases()
                    .databases()
                    .add(id, url, authorities, designated, redirects, new Databases.Access(token, client, ruleset));
            if (!designated) {
                warn("It is not marked --designated, so nothing will be sent to it.");
            }
            printJson(members(added));
            say("Saved " + line(added));
        }
    }

    @Command(name = "list", description = "List the databases.")
    static final class ListAll extends Action {
        @Override
        void run() {
            List<Database> databases = useCases().databases().list();
            printJson(Map.of(
                    "databases",
                    databases.stream().map(DatabaseCommand::members).toList()));
            databases.forEach(database -> say(line(database)));
            if (databases.isEmpty()) {
                say("No database has been added; use 'ridgeline database add ID URL --designated'.");
            }
        }
    }

    @Command(
            name = "remove",
            description = "Remove a database and its secrets. Its registrations stay with its operator.")
    static final class Remove extends Action {
        @Parameters(index = "0", paramLabel = "ID", description = "The database's id.")
        String id;

        @Override
        void run() {
            useCases().databases().remove(id);
            printJson(Map.of("removed", id));
            say("Removed " + id + ".");
        }
    }

    @Command(
            name = "test",
            description = "Check that a database responds. The test names no radio and registers nothing.")
    static final class Test extends Action {
        @Parameters(index = "0", paramLabel = "ID", description = "The database's id.")
        String id;

        @Override
        void run() {
            Checkup.Finding finding =
                    useCases().checkup().database(useCases().databases().get(id));
            if (finding.level() != Checkup.Level.OK) {
                throw Problem.failed(finding.message());
            }
            printJson(Map.of("id", id, "answers", true));
            say(finding.message());
        }
    }

    private static ObjectNode members(Database database) {
        return Json.object()
                .put("id", database.id())
                .put("url", database.url().toString())
                .put("ruleset", database.rulesetId())
                .put("designated", database.designated())
                .put("ownCa", !database.authorityPem().isEmpty())
                .put("tokenIn", tokenPlace(database))
                .put("clientCertificate", database.clientCertificate())
                .putPOJO("redirects", database.redirects());
    }

    private static @Nullable String tokenPlace(Database database) {
        return database.token() == null ? null : database.token().name().toLowerCase(Locale.ROOT);
    }

    private static String line(Database database) {
        var facts = new ArrayList<>(List.of(
                database.designated() ? "designated" : "NOT designated",
                database.authorityPem().isEmpty() ? "the system's CAs" : "its own CA"));
        if (database.token() != null) {
            facts.add(tokenPlace(database) + " token");
        }
        if (database.clientCertificate()) {
            facts.add("client certificate");
        }
        database.redirects().forEach(address -> facts.add("may redirect to " + address));
        return database.id() + "  " + database.url() + "  (" + Words.list(facts) + ")";
    }
}
