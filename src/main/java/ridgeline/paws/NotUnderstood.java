package ridgeline.paws;

/** An answer of a shape that Ridgeline does not know. That is an error, never availability. */
final class NotUnderstood extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotUnderstood(String what) {
        super(what);
    }
}
