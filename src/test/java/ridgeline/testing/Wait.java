package ridgeline.testing;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Waiting for another thread or process. Bounded by time, never by a count of tries, so a machine's speed decides nothing. */
public final class Wait {
    static final Duration PATIENCE = Duration.ofSeconds(60);

    private Wait() {}

    public static void until(String what, BooleanSupplier condition) {
        until(what, condition::getAsBoolean, holds -> holds);
    }

    /** Looks again and again, and returns the first look that will do. */
    public static <T> T until(String what, Supplier<T> look, Predicate<T> willDo) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        T seen = look.get();
        while (!willDo.test(seen)) {
            if (System.nanoTime() - deadline > 0) {
                throw new AssertionError("Gave up waiting for " + what + "; last seen: " + seen + ".");
            }
            LockSupport.parkNanos(10_000_000);
            seen = look.get();
        }
        return seen;
    }
}
