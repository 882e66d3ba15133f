package ridgeline.rules;

/** The field at which a TV station is protected, and the higher one at which a low-power station's contour is published. */
public enum ProtectedLevel {
    ANALOG(Curve.F50_50, 47, 56, 64),
    DIGITAL(Curve.F50_90, 28, 36, 41);

    private final Curve curve;
    private final double lowVhfDbu;
    private final double highVhfDbu;
    private final double uhfDbu;

    ProtectedLevel(Curve curve, double lowVhfDbu, double highVhfDbu, double uhfDbu) {
        this.curve = curve;
        this.lowVhfDbu = lowVhfDbu;
        this.highVhfDbu = highVhfDbu;
        this.uhfDbu = uhfDbu;
    }

    public Curve curve() {
        return curve;
    }

    /** For every station, whatever its power (15.712(a)(1)). */
    public double dbu(Band band) {
        return switch (band) {
            case LOW_VHF -> lowVhfDbu;
            case HIGH_VHF -> highVhfDbu;
            case UHF -> uhfDbu;
        };
    }

    /** Part 74's levels (62, 68 and 74 dBu analog; 43, 48 and 51 digital) lie this far above the protected ones. */
    public static double lowPowerShortfallDb(Band band) {
        return switch (band) {
            case LOW_VHF -> 15;
            case HIGH_VHF -> 12;
            case UHF -> 10;
        };
    }
}
