package ridgeline.gnss;

import java.time.Duration;

/**
 * How long a measurement waits, in real time, before it gives up.
 *
 * @param forPort without a sentence: silence, noise or an unplugged cable
 * @param forFix without an epoch that has a fix
 */
public record Patience(Duration forPort, Duration forFix) {
    /** For a script. Long enough to try every baud rate. */
    public static final Patience UNATTENDED = new Patience(Duration.ofSeconds(15), Duration.ofSeconds(30));
    /** For a person, who sees the trouble and can cancel. Long enough for a cold start without an almanac. */
    public static final Patience ATTENDED = of(Duration.ofMinutes(15));

    public static Patience of(Duration both) {
        return new Patience(both, both);
    }
}
