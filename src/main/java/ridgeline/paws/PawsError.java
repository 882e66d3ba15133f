package ridgeline.paws;

import java.util.stream.Stream;

/** The error codes of RFC 7545 section 5.17 and of JSON-RPC 2.0, in an installer's words. */
public enum PawsError {
    VERSION(-101, "does not support version 1.0 of the protocol", "ask its operator for an address that does"),
    UNSUPPORTED(
            -102,
            "does not serve this kind of radio or the FCC's rules",
            "check the FCC ID, and that this is a US database"),
    UNIMPLEMENTED(-103, "does not offer this kind of request", "ask its operator how it is done there"),
    OUTSIDE_COVERAGE(-104, "does not cover this location", "check the position, or use a database that covers it"),
    DATABASE_CHANGE(-105, "has moved", "confirm the new address with its operator, and add the database again"),
    MISSING(-201, "needs something that the request lacks", "ask its operator what it requires"),
    INVALID_VALUE(-202, "rejects a value in the request", "correct that value and try again"),
    UNAUTHORIZED(
            -301,
            "does not authorize this radio or this account",
            "check the FCC ID and the database's token with its operator"),
    NOT_REGISTERED(-302, "does not have this radio registered", "register it, or ask its operator why it will not"),
    PARSE_ERROR(-32700, "could not read the request", "check the address with its operator"),
    INVALID_REQUEST(-32600, "does not take the request as JSON-RPC", "check the address with its operator"),
    METHOD_NOT_FOUND(-32601, "does not know this kind of request", "check the address with its operator"),
    INVALID_PARAMS(-32602, "rejects the request's parameters", "ask its operator what it requires"),
    INTERNAL_ERROR(-32603, "hit an internal error", "try again later"),
    OTHER(0, "refused the request", "ask its operator what that means");

    private final int code;
    final String meaning;
    final String remedy;

    PawsError(int code, String meaning, String remedy) {
        this.code = code;
        this.meaning = meaning;
        this.remedy = remedy;
    }

    public int code() {
        return code;
    }

    /** Codes arrive as numbers, as numbers in strings, and as names. */
    static PawsError of(String code) {
        if (code.matches("-320\\d\\d")) {
            return INTERNAL_ERROR;
        }
        return Stream.of(values())
                .filter(error -> code.equals(String.valueOf(error.code)) || code.equalsIgnoreCase(error.name()))
                .findFirst()
                .orElse(OTHER);
    }
}
