package ridgeline.paws;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.geo.Position;
import ridgeline.signing.Credential;
import ridgeline.signing.Jws;
import ridgeline.site.RegistrationForm;
import ridgeline.site.history.Event;
import ridgeline.site.history.RegistrationDetails;

/**
 * A registration, signed in both forms that a database may want, so that sending it needs no key.
 *
 * @param register the {@code register} request
 * @param withSpectrum the {@code getSpectrum} request with an owner, for a database that has no {@code register}
 */
public record SignedRegistration(String register, String withSpectrum) {
    public static SignedRegistration sign(
            RegistrationForm form, @Nullable Master gateway, URI database, Credential installer, Instant now) {
        return sign(form, gateway, database, Endpoint.FCC_RULESET, installer, now);
    }

    public static SignedRegistration sign(
            RegistrationForm form,
            @Nullable Master gateway,
            URI database,
            String ruleset,
            Credential installer,
            Instant now) {
        installer.requireCurrent(now);
        RegistrationDetails radio = form.particulars();
        Query query = Query.fixed(radio, gateway);
        ObjectNode owner = Owner.json(radio.owner(), radio.contact());
        ObjectNode claims = Json.object()
                .put("database", database.toString())
                .put("installer", installer.name())
                .put("signedAt", now.truncatedTo(ChronoUnit.SECONDS).toString());
        Position position = radio.position();
        claims.putObject("nad83")
                .put("latitude", position.latitude())
                .put("longitude", position.longitude())
                .put("uncertaintyM", radio.measurement().uncertaintyM());
        claims.set("notices", notices(form));
        return new SignedRegistration(
                signed(
                        "register",
                        Requests.under(ruleset, Requests.registrationParams(query))
                                .set("deviceOwner", owner),
                        claims,
                        installer),
                signed(
                        "getSpectrum",
                        Requests.under(ruleset, Requests.spectrumParams(query)).set("owner", owner),
                        claims,
                        installer));
    }

    private static String signed(String method, ObjectNode params, ObjectNode claims, Credential installer) {
        ObjectNode payload =
                claims.deepCopy().put("id", UUID.randomUUID().toString()).set("params", params);
        params.put(Extensions.SIGNATURE, Jws.sign(installer, Json.write(payload)));
        return Json.write(Requests.call(method, params));
    }

    private static ArrayNode notices(RegistrationForm form) {
        ArrayNode notices = Json.MAPPER.createArrayNode();
        for (Event.Notified notice : form.notices()) {
            notice.stations().forEach(station -> notices.addObject()
                    .put("callSign", station.callSign())
                    .put("sent", notice.sent().instant().toString()));
        }
        return notices;
    }

    /** The address for which it was signed. */
    public URI database() {
        return URI.create(payload().path("database").asText());
    }

    /** Whether the notices that it states are still the ones in force. */
    public boolean statesNoticesOf(RegistrationForm form) {
        return payload().path("notices").equals(notices(form));
    }

    private JsonNode payload() {
        return parse(Jws.verify(parse(register)
                        .path("params")
                        .path(Extensions.SIGNATURE)
                        .asText())
                .orElseThrow(SignedRegistration::damaged)
                .payload());
    }

    static ObjectNode parse(String json) {
        try {
            return Json.MAPPER.readValue(json, ObjectNode.class);
        } catch (JsonProcessingException e) {
            throw damaged();
        }
    }

    private static Problem damaged() {
        return Problem.failed("The signed registration is damaged; register again.");
    }
}
