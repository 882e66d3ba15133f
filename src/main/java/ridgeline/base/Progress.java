package ridgeline.base;

/** Where long work reports how far it has come, and learns that it should stop. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (what, fraction) -> {};

    /** Reports a step; {@code fraction} runs from 0 to 1, and is negative while the total is unknown. */
    void report(String what, double fraction);

    default boolean canceled() {
        return Thread.currentThread().isInterrupted();
    }

    default void stopIfCanceled() {
        if (canceled()) {
            throw Problem.failed("Canceled; run it again to continue.");
        }
    }
}
