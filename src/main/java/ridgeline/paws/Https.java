package ridgeline.paws;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.charset.StandardCharsets;
import java.security.cert.CertificateException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Json;
import ridgeline.base.Network;
import ridgeline.base.Problem;
import ridgeline.base.Proxies;
import ridgeline.base.Remedy;
import ridgeline.base.Words;

/** Posts to one database, within a time and a size, and to no address that the installer has not approved. */
final class Https {
    static final int MOST_MEGABYTES = 2;
    private static final int MOST_REDIRECTS = 3;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    /**
     * A server's answer.
     *
     * @param date the server's Date header, or empty
     */
    record Reply(int status, String body, String date, String retryAfter) {}

    private final Endpoint database;
    private final Network network;
    private @Nullable HttpClient client;

    Https(Endpoint database, Network network) {
        this.database = database;
        this.network = network;
    }

    Reply post(ObjectNode request) {
        Token token = database.token();
        ObjectNode sent = request.deepCopy();
        if (token != null && token.place() == Token.Place.PARAMS) {
            sent.withObjectProperty("params").put(token.name(), token.value());
        }
        URI target = database.uri();
        for (int hops = 0; hops <= MOST_REDIRECTS; hops++) {
            var body = new ByteArrayOutputStream();
            HttpResponse<Void> response = send(target, Json.write(sent), body);
            if (response.statusCode() == 407) {
                throw PawsFailure.unreached(
                        database,
                        "was not reached, because the proxy wants a login; set HTTPS_PROXY to http://USER:PASSWORD@HOST:PORT, or ask your IT department.");
            }
            if (!REDIRECTS.contains(response.statusCode())) {
                return new Reply(
                        response.statusCode(),
                        body.toString(StandardCharsets.UTF_8),
                        response.headers().firstValue("Date").orElse(""),
                        response.headers().firstValue("Retry-After").orElse(""));
            }
            // By hand, since the JDK would turn the POST into a GET.
            target = approved(target, response.headers().firstValue("Location").orElse(""));
        }
        throw PawsFailure.unreached(database, "keeps redirecting; check its address with its operator.");
    }

    private URI approved(URI from, String location) {
        try {
            URI target = from.resolve(location);
            if (database.approves(target)) {
                return target;
            }
        } catch (IllegalArgumentException e) {
            throw PawsFailure.unreached(
                    database, "redirects to something that is not an address; check its address with its operator.");
        }
        throw PawsFailure.unreached(
                database,
                "redirects to " + PawsFailure.quoted(database, location.replaceFirst("\\?.*", ""))
                        + ", which you have not approved, so nothing was sent there; confirm that address with the operator, and add the database again with it.");
    }

    private HttpResponse<Void> send(URI target, String json, ByteArrayOutputStream body) {
        if (!network.allows(target.getHost())) {
            throw PawsFailure.unreached(
                            database,
                            "was not contacted, since Ridgeline is working offline; go online when you have a network.")
                    .mendedBy(Remedy.Kind.GO_ONLINE);
        }
        var tooLarge = new CompletableFuture<HttpResponse<Void>>();
        CompletableFuture<HttpResponse<Void>> call = client().sendAsync(
                        request(target, json),
                        HttpResponse.BodyHandlers.ofByteArrayConsumer(part -> part.ifPresent(bytes -> {
                            if (body.size() + bytes.length > MOST_MEGABYTES << 20) {
                                tooLarge.completeExceptionally(new IOException("too large"));
                            } else if (!tooLarge.isDone()) {
                                body.writeBytes(bytes);
                            }
                        })));
        try {
            CompletableFuture.anyOf(tooLarge, call).get(database.timeout().toMillis(), TimeUnit.MILLISECONDS);
            return tooLarge.isDone() ? tooLarge.get() : call.get();
        } catch (ExecutionException | TimeoutException e) {
            throw tooLarge.isDone()
                    ? PawsFailure.unusable(
                            database,
                            "sent more than " + MOST_MEGABYTES
                                    + " MB, which is too large for a valid response; check its address with its operator.")
                    : PawsFailure.unreached(database, explain(e, target));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw PawsFailure.unreached(database, "had not responded when the request was canceled; try again.");
        } finally {
            call.cancel(true);
        }
    }

    private HttpRequest request(URI target, String json) {
        Token token = database.token();
        HttpRequest.Builder request = HttpRequest.newBuilder(target)
                .header("Content-Type", "application/json")
                .header("Accept", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json));
        network.proxies()
                .via(database.uri())
                .map(Proxies.Via::login)
                .ifPresent(login -> request.header(
                        "Proxy-Authorization",
                        "Basic " + Base64.getEncoder().encodeToString(login.getBytes(StandardCharsets.UTF_8))));
        if (token != null && token.place() == Token.Place.BEARER) {
            request.header("Authorization", "Bearer " + token.value());
        }
        if (token != null && token.place() == Token.Place.QUERY) {
            String pair = token.name() + "=" + token.urlEncoded();
            String query = target.getRawQuery();
            if (query == null || !query.contains(pair)) {
                request.uri(URI.create(target + (query == null ? "?" : "&") + pair));
            }
        }
        return request.build();
    }

    private HttpClient client() {
        if (client == null) {
            client = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .followRedirects(HttpClient.Redirect.NEVER)
                    .sslContext(Tls.context(database, network))
                    .proxy(network.proxies()
                            .via(database.uri())
                            .map(via -> ProxySelector.of(via.address()))
                            .orElse(HttpClient.Builder.NO_PROXY))
                    .build();
        }
        return client;
    }

    private String explain(Exception failure, URI target) {
        var causes = new ArrayList<Throwable>();
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            causes.add(cause);
        }
        Function<Class<?>, Optional<Throwable>> among =
                kind -> causes.stream().filter(kind::isInstance).findFirst();
        String reason = PawsFailure.quoted(database, Problem.reason(causes.get(causes.size() - 1)));
        String unsent = "was sent nothing, because its certificate ";
        if (among.apply(Tls.Distrusted.class).isPresent()) {
            return unsent + among.apply(Tls.Distrusted.class).get().getMessage() + ".";
        }
        if (among.apply(CertificateException.class).isPresent()) {
            return unsent + "is not valid for the name " + target.getHost() + " (" + reason
                    + "); check the address with its operator.";
        }
        Optional<Proxies.Via> via = network.proxies().via(database.uri());
        if (via.isPresent() && among.apply(SSLException.class).isEmpty()) {
            return "cannot be reached through the proxy " + via.get() + " (" + reason
                    + "); check the proxy's address and login, and the network.";
        }
        if (failure instanceof TimeoutException
                || among.apply(HttpTimeoutException.class).isPresent()) {
            return "did not respond within " + Words.span(database.timeout()) + "; check the network and try again.";
        }
        if (among.apply(ConnectException.class).isPresent()) {
            return "cannot be reached at " + target.getAuthority()
                    + "; check the network and the address, and try again.";
        }
        if (among.apply(SSLException.class).isPresent()) {
            return "could not make a secure connection (" + reason
                    + "); check that its address is for HTTPS, and whether it wants a client certificate.";
        }
        return "closed the connection without responding; check the network, and whether it wants a client certificate, and try again.";
    }
}
