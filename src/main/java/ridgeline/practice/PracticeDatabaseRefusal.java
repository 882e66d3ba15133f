package ridgeline.practice;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import ridgeline.base.Json;
import ridgeline.paws.Extensions;
import ridgeline.paws.PawsError;

/** A PAWS error on its way to the client. */
final class PracticeDatabaseRefusal extends RuntimeException {
    private static final long serialVersionUID = 1L;
    /** RFC 7545 section 5.17. */
    private static final int LONGEST_MESSAGE_OCTETS = 128;

    private final ObjectNode error;

    PracticeDatabaseRefusal(PawsError code, String message) {
        super(message);
        boolean fits = message.getBytes(StandardCharsets.UTF_8).length <= LONGEST_MESSAGE_OCTETS;
        error = Json.object().put("code", code.code()).put("message", fits ? message : code.name());
        if (!fits) {
            error.put("data", message);
        }
    }

    /** Names the parameter in the RFC's dotted notation. */
    static PracticeDatabaseRefusal missing(String parameter) {
        var refusal = new PracticeDatabaseRefusal(PawsError.MISSING, "A required parameter is missing");
        refusal.error.putObject("data").putArray("parameters").add(parameter);
        return refusal;
    }

    static PracticeDatabaseRefusal replayed(boolean inForce) {
        var refusal = new PracticeDatabaseRefusal(PawsError.UNAUTHORIZED, "This signature has been used before");
        refusal.error.putObject("data").put(Extensions.IN_FORCE, inForce);
        return refusal;
    }

    ObjectNode json() {
        return error;
    }
}
