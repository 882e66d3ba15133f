package ridgeline.gnss;

/** Follows a measurement. It is called on the measuring thread. */
@FunctionalInterface
public interface MeasureListener {
    MeasureListener NONE = state -> {};

    /** Up to twenty times a second, and once at the end. */
    void show(LiveState state);

    default boolean canceled() {
        return Thread.currentThread().isInterrupted();
    }

    /** Asked once, after the last epoch, if there were RTK positions and the settings do not give their datum. */
    default RtkDatum askRtkDatum() {
        return RtkDatum.UNKNOWN;
    }
}
