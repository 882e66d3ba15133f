package ridgeline.paws;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Clock;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ridgeline.base.Json;
import ridgeline.base.Network;
import ridgeline.base.RetryAfter;
import ridgeline.base.Words;

/** JSON-RPC calls to one database, each of them kept. */
final class Rpc {
    private final Endpoint database;
    private final Https https;
    private final Clock clock;
    private final Backoff backoff;
    private final List<Exchange> exchanges = new ArrayList<>();
    private String lastDate = "";

    Rpc(Endpoint database, Network network, Clock clock, Backoff backoff) {
        this.clock = clock;
        this.backoff = backoff;
        this.database = database;
        https = new Https(database, network);
    }

    List<Exchange> exchanges() {
        return List.copyOf(exchanges);
    }

    /** The server's clock at its last reply, if it gave it. */
    Optional<Instant> serverTime() {
        try {
            return Optional.of(DateTimeFormatter.RFC_1123_DATE_TIME.parse(lastDate, Instant::from));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    /** The answer, which has either an {@code error} or a {@code result} object. */
    JsonNode call(ObjectNode request) {
        Instant now = clock.instant();
        backoff.until()
                .filter(until -> until.isAfter(now) && !until.isAfter(now.plus(RetryAfter.LONGEST)))
                .ifPresent(until -> {
                    throw leftAlone(until);
                });
        if (!request.path("params").has(Extensions.SIGNATURE)) {
            Requests.under(database.ruleset(), request);
        }
        String method = request.path("method").asText().substring(Requests.METHOD_PREFIX.length());
        exchanges.add(new Exchange(method, Json.write(request), null));
        Https.Reply reply = https.post(request);
        lastDate = reply.date();
        exchanges.set(
                exchanges.size() - 1, new Exchange(method, Json.write(request), database.withoutToken(reply.body())));
        if (reply.status() == 429 || reply.status() == 503) {
            RetryAfter.parse(reply.retryAfter(), serverTime().orElse(now))
                    .map(now::plus)
                    .ifPresent(until -> {
                        backoff.keep(until);
                        throw leftAlone(until);
                    });
        }
        JsonNode answer = parse(reply.body());
        if (reply.status() != 200 && !(answer.has("jsonrpc") && answer.hasNonNull("error"))) {
            throw httpFailure(reply.status());
        }
        if (answer.hasNonNull("error")) {
            return answer;
        }
        if (!answer.path("result").isObject()) {
            throw new NotUnderstood(answer.isMissingNode() ? "it is not JSON" : "no result");
        }
        // Some databases number their answers themselves; only another request's id shows a mix-up.
        if (answer.path("id").isTextual() && !answer.path("id").equals(request.path("id"))) {
            throw new NotUnderstood("it responds to a different request");
        }
        return answer;
    }

    private PawsFailure leftAlone(Instant until) {
        return PawsFailure.unreached(
                database,
                "is busy, and asked not to be tried before " + Words.exactTime(until, clock.getZone())
                        + "; try again then.");
    }

    private static JsonNode parse(String body) {
        try {
            return Json.MAPPER
                    .reader()
                    .with(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                    .readTree(body.replaceFirst("^\\uFEFF", ""));
        } catch (JsonProcessingException e) {
            return MissingNode.getInstance();
        }
    }

    private PawsFailure httpFailure(int status) {
        if (status >= 500 || status == 408 || status == 429) {
            return PawsFailure.unreached(database, "is unavailable right now (HTTP " + status + "); try again later.");
        }
        return PawsFailure.unusable(
                database,
                status == 401 || status == 403
                        ? "did not accept this workspace's token or client certificate (HTTP " + status
                                + "); add the database again with what its operator issued."
                        : "has no PAWS service at its address (HTTP " + status
                                + "); check the address with its operator.");
    }
}
