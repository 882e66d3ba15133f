package ridgeline.paws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static ridgeline.testing.ScriptedDatabase.AUTHORITY;
import static ridgeline.testing.ScriptedDatabase.FAR_OFF;
import static ridgeline.testing.ScriptedDatabase.LONG_AGO;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import ridgeline.base.Network;
import ridgeline.base.Problem;
import ridgeline.geo.Wgs84;
import ridgeline.signing.Authority;
import ridgeline.signing.Credential;
import ridgeline.testing.ScriptedDatabase;
import ridgeline.testing.TestClock;

class TransportTest {
    private static final Query QUERY =
            Query.planning("2AB12-WS100", new Location.Point(new Wgs84(40, -111), 5, 5, 0), 30);
    private static final List<String> HERE = List.of("127.0.0.1");

    private static Conversation with(Endpoint endpoint) {
        return new Conversation(endpoint, new Network(true), new TestClock());
    }

    private static Endpoint trusting(URI uri, List<X509Certificate> authorities, Duration timeout) {
        return new Endpoint("db", uri, authorities, List.of(), null, null, timeout);
    }

    private static void sendsNothing(Credential server, List<X509Certificate> trusted, String... words)
            throws Exception {
        try (var database = new ScriptedDatabase(server, false)) {
            assertThatThrownBy(() -> with(trusting(database.uri(), trusted, Duration.ofSeconds(20)))
                            .channels(QUERY))
                    .isInstanceOf(PawsFailure.class)
                    .hasMessageContainingAll(words);
            assertThat(database.requests).isEmpty();
        }
    }

    private static ScriptedDatabase.Script redirect(int status, Object to) {
        return (request, exchange) -> {
            exchange.getResponseHeaders().set("Location", to.toString());
            exchange.sendResponseHeaders(status, -1);
        };
    }

    @Test
    void nothingGoesToAServerOfAnotherAuthority() throws Exception {
        sendsNothing(
                Authority.create("Test CA", LONG_AGO, FAR_OFF).issue(HERE, LONG_AGO, FAR_OFF),
                List.of(AUTHORITY.certificate()),
                "is not trusted");
        sendsNothing(AUTHORITY.issue(HERE, LONG_AGO, FAR_OFF), List.of(), "is not trusted");
    }

    @Test
    void nothingGoesToAServerOfAnotherName() throws Exception {
        sendsNothing(
                AUTHORITY.issue(List.of("db.example"), LONG_AGO, FAR_OFF),
                List.of(AUTHORITY.certificate()),
                "the name 127.0.0.1");
    }

    @Test
    void nothingGoesToAnExpiredCertificateEvenIfItIsItselfTheTrustedOne() throws Exception {
        Credential expired = AUTHORITY.issue(HERE, LONG_AGO, Instant.now().minusSeconds(60));
        sendsNothing(expired, List.of(AUTHORITY.certificate()), "expired on");
        sendsNothing(expired, List.of(expired.certificate()), "expired on");
    }

    @Test
    void aCertificateValidFromTomorrowPointsAtTheClock() throws Exception {
        sendsNothing(
                AUTHORITY.issue(HERE, Instant.now().plus(Duration.ofDays(1)), FAR_OFF),
                List.of(AUTHORITY.certificate()),
                "not valid until",
                "set the clock");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://127.0.0.1/paws",
                "127.0.0.1",
                "https://",
                "https://me:s3cret@127.0.0.1/",
                "https://127.0.0.1/?token=s3cret",
                "https://127.0.0.1/?a=1&api_key=s3cret",
                "https://127.0.0.1:70000/"
            })
    void anAddressIsHttpsAndHoldsNoSecret(String address) {
        assertThatThrownBy(() -> Endpoint.address(address))
                .isInstanceOf(Problem.class)
                .hasMessageNotContaining("s3cret");
    }

    @ParameterizedTest
    @ValueSource(ints = {301, 302, 307})
    void aRedirectElsewhereIsFollowedOnlyOnceApprovedAndStaysAPost(int status) throws Exception {
        try (var database = new ScriptedDatabase();
                var elsewhere = new ScriptedDatabase()) {
            database.on("init", redirect(status, elsewhere.uri()));
            assertThatThrownBy(() -> with(database.endpoint()).channels(QUERY)).hasMessageContaining("not approved");
            assertThat(elsewhere.requests).isEmpty();

            with(database.endpoint(null, null, List.of(elsewhere.uri()))).channels(QUERY);
            assertThat(elsewhere.requests)
                    .extracting(ScriptedDatabase.Request::verb)
                    .containsExactly("POST");
        }
    }

    @Test
    void aRedirectToPlainHttpOrInACircleIsNotFollowed() throws Exception {
        try (var database = new ScriptedDatabase();
                var plain = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            URI target = URI.create("http://127.0.0.1:" + plain.getLocalPort() + "/paws");
            database.on("init", redirect(302, target));
            assertThatThrownBy(() ->
                            with(database.endpoint(null, null, List.of(target))).channels(QUERY))
                    .hasMessageContaining("not approved");
            plain.setSoTimeout(50);
            assertThatThrownBy(plain::accept).isInstanceOf(IOException.class);

            database.on("init", redirect(307, "/paws"));
            assertThatThrownBy(() -> with(database.endpoint()).channels(QUERY))
                    .hasMessageContaining("keeps redirecting");
        }
    }

    @Test
    void anAnswerIsBoundedInTimeAndSize() throws Exception {
        try (var database = new ScriptedDatabase()) {
            database.on("init", (request, exchange) -> {
                exchange.sendResponseHeaders(200, 0);
                while (true) {
                    exchange.getResponseBody().write(new byte[1 << 16]);
                }
            });
            assertThatThrownBy(() -> with(database.endpoint()).channels(QUERY)).hasMessageContaining("more than 2 MB");

            database.on("init", (request, exchange) -> {
                ScriptedDatabase.send(exchange, 200, "{");
                exchange.getResponseBody().flush();
                new CountDownLatch(1).await();
            });
            assertThatThrownBy(() -> with(trusting(
                                    database.uri(), List.of(AUTHORITY.certificate()), Duration.ofSeconds(1)))
                            .channels(QUERY))
                    .hasMessageContaining("did not respond within 1 second");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aTokenGoesWhereItIsWantedAndIsKeptNowhere(Token.Place place) throws Exception {
        try (var database = new ScriptedDatabase()) {
            database.answers(
                    "getSpectrum",
                    "{'error':{'code':-301,'message':'s3cret/+1 is spent, as is s3cret%2F%2B1','data':'s3cret\\/+1'}}");
            Conversation conversation = with(database.endpoint(new Token(place, "key", "s3cret/+1"), null, List.of()));
            assertThatThrownBy(() -> conversation.channels(QUERY))
                    .hasMessageContaining("[token] is spent")
                    .hasMessageNotContaining("s3cret");
            assertThat(conversation.exchanges().toString()).contains("is spent").doesNotContain("s3cret");

            ScriptedDatabase.Request sent = database.requests.get(1);
            assertThat(sent.uri().getRawQuery()).isEqualTo(place == Token.Place.QUERY ? "key=s3cret%2F%2B1" : null);
            assertThat(sent.authorization()).isEqualTo(place == Token.Place.BEARER ? "Bearer s3cret/+1" : null);
            assertThat(sent.body().at("/params/key").textValue())
                    .isEqualTo(place == Token.Place.PARAMS ? "s3cret/+1" : null);
        }
    }

    @Test
    void aClientCertificateIsPresented() throws Exception {
        try (var database = new ScriptedDatabase(AUTHORITY.issue(HERE, LONG_AGO, FAR_OFF), true)) {
            assertThatThrownBy(() -> with(database.endpoint()).channels(QUERY))
                    .hasMessageContaining("client certificate");
            with(database.endpoint(null, AUTHORITY.issue(List.of("installer"), LONG_AGO, FAR_OFF), List.of()))
                    .channels(QUERY);
            assertThat(database.methods()).containsExactly("init", "getSpectrum");
        }
    }

    @Test
    void aChangeOfDatabaseIsReportedAndNotFollowed() throws Exception {
        try (var database = new ScriptedDatabase();
                var elsewhere = new ScriptedDatabase()) {
            String spec = "{'databases':[{'name':'New','uri':'" + elsewhere.uri() + "'}]}";
            database.answers("getSpectrum", "{'result':{'spectrumSpecs':[],'databaseChange':" + spec + "}}");
            assertThat(with(database.endpoint()).channels(QUERY).notes())
                    .singleElement()
                    .asString()
                    .contains(elsewhere.uri().toString());
            database.answers("getSpectrum", "{'error':{'code':-105,'data':{'spec':" + spec + "}}}");
            assertThatThrownBy(() -> with(database.endpoint()).channels(QUERY))
                    .hasMessageContainingAll("has moved", elsewhere.uri().toString());
            assertThat(elsewhere.requests).isEmpty();
        }
    }
}
