package ridgeline.mail;

/**
 * What became of one message.
 *
 * @param detail the server's words, or the failure's
 */
public record Delivery(Fate fate, String detail) {
    public enum Fate {
        ACCEPTED,
        /** Refused, or broken off before the message was complete. */
        NOT_SENT,
        /** All of it went and no answer came, so the server may have taken it (RFC 5321, 4.5.3.2.6). */
        UNKNOWN
    }
}
