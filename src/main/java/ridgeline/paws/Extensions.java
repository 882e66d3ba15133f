package ridgeline.paws;

/** The members that Ridgeline adds to PAWS. A database that does not know them ignores them. */
public final class Extensions {
    /** In {@code params}: the installer's signature. */
    public static final String SIGNATURE = "ridgelineSignature";
    /** In {@code params}: the device is mobile (15.711(k)), and this is its greatest EIRP. */
    public static final String MOBILE = "ridgelineMobile";
    /** In {@code location}: a region's holes, and the uncertainty of the device inside it. */
    public static final String REGION = "ridgelineRegion";
    /** In a result: the HAAT that the database worked out. */
    public static final String HAAT = "ridgelineHaatM";
    /** In a result: it comes from a practice database. */
    public static final String PRACTICE = "ridgelinePractice";
    /** In an error's {@code data}: this signature was used before, and the registration that it made still stands. */
    public static final String IN_FORCE = "ridgelineInForce";

    private Extensions() {}
}
