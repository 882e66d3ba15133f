package ridgeline.paws;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Network;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.rules.Separation;
import ridgeline.site.Registration;
import ridgeline.site.history.Availability;
import ridgeline.site.history.Radio;

/** One visit to a database, for one device, on one thread. Every failure is a {@link PawsFailure}. */
public final class Conversation {
    /** How far a database's clock may be ahead of the laptop's. */
    public static final Duration CLOCK_SLACK = Duration.ofMinutes(5);

    private final Endpoint database;
    private final Clock clock;
    private final Rpc rpc;
    private final Set<String> notes = new LinkedHashSet<>();
    private @Nullable List<JsonNode> initialRules;

    public Conversation(Endpoint database, Network network, Clock clock) {
        this(database, network, clock, Backoff.NONE);
    }

    public Conversation(Endpoint database, Network network, Clock clock, Backoff backoff) {
        this.database = database;
        this.clock = clock;
        rpc = new Rpc(database, network, clock, backoff);
    }

    /** What has been sent and received, also after a failure. */
    public List<Exchange> exchanges() {
        return rpc.exchanges();
    }

    /** The database's clock at its last reply, also after a failure. */
    public Optional<Instant> serverTime() {
        return rpc.serverTime();
    }

    /** Only opens the conversation, which registers nothing and asks for no channel. */
    public void greet(Query query) {
        try {
            init(Requests.spectrumParams(query));
        } catch (NotUnderstood e) {
            throw unusable(e);
        }
    }

    /** Returns only if the database has accepted the registration: its HAAT, if a real one gave that. */
    public Optional<Double> register(SignedRegistration signed) {
        ObjectNode request = SignedRegistration.parse(signed.register());
        try {
            init(request.path("params"));
            JsonNode answer = rpc.call(request);
            if (lacksMethod(answer)) {
                request = SignedRegistration.parse(signed.withSpectrum());
                answer = rpc.call(request);
            }
            // The first sending arrived and only its answer was lost.
            if (answer.path("error").path("data").path(Extensions.IN_FORCE).booleanValue()) {
                return Optional.empty();
            }
            if (request.path("params").has("owner")) {
                specs(result(answer, "AVAIL_SPECTRUM_RESP"), request);
            } else {
                requireAccepted(result(answer, "REGISTRATION_RESP"));
            }
            return realHaatM(answer.path("result"));
        } catch (NotUnderstood e) {
            throw unusable(e);
        }
    }

    public Offer channels(Query query) {
        ObjectNode request = Requests.call("getSpectrum", Requests.spectrumParams(query));
        try {
            List<JsonNode> initial = init(request.path("params"));
            Instant asked = clock.instant();
            JsonNode result = result(rpc.call(request), "AVAIL_SPECTRUM_RESP");
            Instant received = clock.instant();
            List<JsonNode> specs = specs(result, request);
            List<JsonNode> rules =
                    specs.stream().map(spec -> spec.path("rulesetInfo")).toList();
            Function<String, Optional<Double>> limit =
                    name -> Members.least(rules, name).or(() -> Members.least(initial, name));
            var availability = new Availability(
                    database.id(),
                    asked,
                    Schedules.of(specs, stamp(result, specs, received), received),
                    limit.apply("maxPollingSecs").map(Double::longValue).orElse(null),
                    limit.apply("maxLocationChange").orElse(null),
                    Members.least(specs, "maxTotalBwHz").orElse(null),
                    Members.least(specs, "maxContiguousBwHz").orElse(null),
                    result.path(Extensions.PRACTICE).asBoolean());
            if (specs.stream().anyMatch(spec -> spec.path("needsSpectrumReport").asBoolean())) {
                notes.add("The database wants to be told which channels are used; the radio must report that itself.");
            }
            boolean vagueRegion = query.location() instanceof Location.Region region
                    && region.uncertaintyM() > Separation.ALLOWED_UNCERTAINTY_M;
            if (!availability.practice() && (vagueRegion || query.mobileEirpDbm() != null)) {
                notes.add(
                        "PAWS has no standard way to state a mobile device or the uncertainty within an area; confirm with the operator that the database reads Ridgeline's.");
            }
            return new Offer(availability, haatM(result).orElse(null), exchanges(), List.copyOf(notes));
        } catch (NotUnderstood e) {
            throw unusable(e);
        }
    }

    public Validity verify(Radio client, Master master) {
        var device = new Device(client, Device.Type.MODE_1);
        try {
            init(Requests.spectrumParams(Query.mode1(client, master)));
            JsonNode result = result(rpc.call(Requests.verifyDevice(device, master.device())), "DEV_VALID_RESP");
            JsonNode validities = Members.list(result, "deviceValidities");
            JsonNode only = validities.path(0);
            if (validities.size() != 1 || !only.path("isValid").asText().matches("true|false")) {
                throw new NotUnderstood("no verdict on the one device asked about");
            }
            requireSameDevice(only.path("deviceDesc"), device.json());
            return new Validity(
                    only.path("isValid").asBoolean(),
                    PawsFailure.quoted(database, only.path("reason").asText("")),
                    result.path(Extensions.PRACTICE).asBoolean(),
                    exchanges());
        } catch (NotUnderstood e) {
            throw unusable(e);
        }
    }

    /** The limits that hold where a later answer gives none. */
    private List<JsonNode> init(JsonNode params) {
        if (initialRules == null) {
            JsonNode answer = rpc.call(Requests.init(params));
            boolean skipped = lacksMethod(answer) || error(answer) == PawsError.NOT_REGISTERED;
            initialRules = skipped
                    ? List.of()
                    : rulesets(result(answer, "INIT_RESP")).stream()
                            .filter(this::forFcc)
                            .toList();
        }
        return initialRules;
    }

    /** Without an answer beside it, a practice database's figure would be kept as a real one's. */
    private static Optional<Double> realHaatM(JsonNode result) {
        return result.path(Extensions.PRACTICE).asBoolean() ? Optional.empty() : haatM(result);
    }

    private static Optional<Double> haatM(JsonNode result) {
        return result.hasNonNull(Extensions.HAAT)
                ? Optional.of(Members.number(result, Extensions.HAAT))
                : Optional.empty();
    }

    private static List<JsonNode> rulesets(JsonNode result) {
        return result.hasNonNull("rulesetInfo")
                ? List.of(result.path("rulesetInfo"))
                : Members.each(result.path("rulesetInfos"));
    }

    private boolean forFcc(JsonNode rulesetInfo) {
        return Members.forFcc(rulesetInfo, database.ruleset());
    }

    private void requireAccepted(JsonNode result) {
        boolean bare =
                result.hasNonNull("type") && !result.hasNonNull("rulesetInfos") && !result.hasNonNull("rulesetInfo");
        if (!bare && rulesets(result).stream().noneMatch(this::forFcc)) {
            throw new NotUnderstood("it accepts no registration under the FCC's rules");
        }
    }

    private static PawsError error(JsonNode answer) {
        return PawsError.of(answer.path("error").path("code").asText("").strip());
    }

    private static boolean lacksMethod(JsonNode answer) {
        return error(answer) == PawsError.UNIMPLEMENTED || error(answer) == PawsError.METHOD_NOT_FOUND;
    }

    private JsonNode result(JsonNode answer, String type) {
        if (answer.hasNonNull("error")) {
            throw PawsFailure.refusal(database, answer.path("error"));
        }
        JsonNode result = answer.path("result");
        // Some servers put the error inside the result.
        if (result.hasNonNull("error")) {
            throw PawsFailure.refusal(database, result.path("error"));
        }
        if (!result.path("type").asText(type).equalsIgnoreCase(type)) {
            throw new NotUnderstood("it is no " + type);
        }
        for (JsonNode uri : result.path("databaseChange").findValues("uri")) {
            notes.add(
                    "The database says that it is moving to " + PawsFailure.quoted(database, uri.asText())
                            + ", which Ridgeline has not followed; confirm that with its operator, and add the database again.");
        }
        return result;
    }

    /** The specs for the FCC's rules. Drafts of the RFC put a single spec's members in the result itself. */
    private List<JsonNode> specs(JsonNode result, JsonNode request) {
        requireSameDevice(result.path("deviceDesc"), request.path("params").path("deviceDesc"));
        List<JsonNode> all = !result.hasNonNull("spectrumSpecs") && result.has("spectrumSchedules")
                ? List.of(result)
                : Members.each(Members.list(result, "spectrumSpecs"));
        List<JsonNode> fcc =
                all.stream().filter(spec -> forFcc(spec.path("rulesetInfo"))).toList();
        if (fcc.isEmpty() && !all.isEmpty()) {
            throw new NotUnderstood("it follows the rules "
                    + all.get(0).path("rulesetInfo").path("rulesetId").asText("of another country")
                    + ", not the FCC's");
        }
        return fcc;
    }

    /** No radio may use the channels given for another (15.711(c)(2)(iv)). */
    private static void requireSameDevice(JsonNode answered, JsonNode asked) {
        for (String name : List.of("serialNumber", "fccId")) {
            if (answered.hasNonNull(name)
                    && !answered.path(name)
                            .asText()
                            .equalsIgnoreCase(asked.path(name).asText())) {
                throw new NotUnderstood("it is about another radio");
            }
        }
    }

    private Instant stamp(JsonNode result, List<JsonNode> specs, Instant received) {
        Instant stamped = result.hasNonNull("timestamp") ? Members.time(result, "timestamp") : received;
        if (stamped.isAfter(received.plus(CLOCK_SLACK)) || !stamped.isAfter(received.minus(Registration.FRESH))) {
            throw PawsFailure.outOfTime(
                    database,
                    "dated its response " + Words.time(stamped, clock.getZone()) + ", but this computer's clock says "
                            + Words.time(received, clock.getZone())
                            + ", so the response cannot clear the site; set the clock, or tell the operator.",
                    new PawsFailure.OutOfTime(
                            stamped,
                            Schedules.offeredWhenStamped(specs, stamped),
                            realHaatM(result).orElse(null)));
        }
        return stamped;
    }

    private PawsFailure unusable(NotUnderstood shape) {
        return PawsFailure.unusable(
                database,
                "sent a response that Ridgeline cannot use (" + PawsFailure.quoted(database, Problem.reason(shape))
                        + "); check its address, or ask its operator.");
    }
}
