package ridgeline.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsParameters;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import ridgeline.base.Json;
import ridgeline.paws.Endpoint;
import ridgeline.paws.Token;
import ridgeline.signing.Authority;
import ridgeline.signing.Certificates;
import ridgeline.signing.Credential;

/** A TLS server on loopback that notes each request and answers as a test tells it to. */
public final class ScriptedDatabase implements AutoCloseable {
    public static final Instant LONG_AGO = Instant.parse("2020-01-01T00:00:00Z");
    public static final Instant FAR_OFF = Instant.parse("2099-01-01T00:00:00Z");
    public static final Authority AUTHORITY = Authority.create("Test CA", LONG_AGO, FAR_OFF);
    private static final Credential LOOPBACK = AUTHORITY.issue(List.of("127.0.0.1"), LONG_AGO, FAR_OFF);

    public record Request(String verb, URI uri, String authorization, JsonNode body) {
        public String method() {
            return body.path("method").asText().replace("spectrum.paws.", "");
        }
    }

    @FunctionalInterface
    public interface Script {
        void answer(JsonNode request, HttpExchange exchange) throws IOException, InterruptedException;
    }

    public final List<Request> requests = new CopyOnWriteArrayList<>();
    private final Map<String, Script> scripts = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpsServer server;

    public ScriptedDatabase() throws IOException, GeneralSecurityException {
        this(LOOPBACK, false);
    }

    public ScriptedDatabase(Credential certificate, boolean wantsClientCertificate)
            throws IOException, GeneralSecurityException {
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(certificate.keyManagers(), Certificates.trustManagers(List.of(AUTHORITY.certificate())), null);
        server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(context) {
            @Override
            public void configure(HttpsParameters connection) {
                SSLParameters parameters = context.getDefaultSSLParameters();
                parameters.setNeedClientAuth(wantsClientCertificate);
                connection.setSSLParameters(parameters);
            }
        });
        server.setExecutor(threads);
        server.createContext("/", this::serve);
        server.start();
        answers(
                "init",
                "{'result':{'type':'INIT_RESP','rulesetInfos':[{'rulesetId':'FccTvBandWhiteSpace-2010','maxPollingSecs':86400}]}}");
        answers(
                "register",
                "{'result':{'type':'REGISTRATION_RESP','rulesetInfos':[{'rulesetId':'FccTvBandWhiteSpace-2010'}]}}");
        answers("getSpectrum", "{'result':{'spectrumSpecs':[]}}");
    }

    public URI uri() {
        return URI.create("https://127.0.0.1:" + server.getAddress().getPort() + "/paws");
    }

    public Endpoint endpoint() {
        return endpoint(null, null, List.of());
    }

    public Endpoint endpoint(Token token, Credential client, List<URI> redirects) {
        return new Endpoint(
                "db", uri(), List.of(AUTHORITY.certificate()), redirects, token, client, Duration.ofSeconds(20));
    }

    public void on(String method, Script script) {
        scripts.put(method, script);
    }

    /** Single quotes stand for double ones, and $ID for the request's id. */
    public void answers(String method, String body) {
        on(
                method,
                (request, exchange) -> send(
                        exchange,
                        200,
                        body.replace('\'', '"')
                                .replace("$ID", request.path("id").asText())));
    }

    public List<String> methods() {
        return requests.stream().map(Request::method).toList();
    }

    public static void send(HttpExchange exchange, int status, String body) throws IOException {
        exchange.sendResponseHeaders(status, 0);
        exchange.getResponseBody().write(body.getBytes(StandardCharsets.UTF_8));
    }

    /** An answer with one schedule, whose one profile is level between two frequencies. */
    public static String offer(Instant stamped, Instant start, Instant stop, int fromMhz, int toMhz, double dbm) {
        return "{'result':{'type':'AVAIL_SPECTRUM_RESP','timestamp':'" + stamped
                + "','spectrumSpecs':[{'spectrumSchedules':[" + schedule(start, stop, fromMhz, toMhz, dbm) + "]}]}}";
    }

    public static String schedule(Instant start, Instant stop, int fromMhz, int toMhz, double dbm) {
        return "{'eventTime':{'startTime':'" + start + "','stopTime':'" + stop
                + "'},'spectra':[{'resolutionBwHz':6e6,'profiles':[[{'hz':" + fromMhz + "e6,'dbm':" + dbm + "},{'hz':"
                + toMhz + "e6,'dbm':" + dbm + "}]]}]}";
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            var request = new Request(
                    exchange.getRequestMethod(),
                    exchange.getRequestURI(),
                    exchange.getRequestHeaders().getFirst("Authorization"),
                    Json.MAPPER.readTree(exchange.getRequestBody()));
            requests.add(request);
            scripts.get(request.method()).answer(request.body, exchange);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
