package ridgeline.terrain;

/** Where along each of the eight radials the terrain is read. */
public enum HaatMethod {
    /** 47 CFR 73.684(d): 130 points from 3.2 to 16.1 km. */
    RULE("the method of 73.684(d)", 3200, 16_100, 130),
    /** The FCC's web calculator: 51 points from 3 to 16 km. */
    FCC_CALCULATOR("the method of the FCC's web calculator", 3000, 16_000, 51);

    static final int RADIALS = 8;

    private final String title;
    private final double firstM;
    private final double lastM;
    private final int points;

    HaatMethod(String title, double firstM, double lastM, int points) {
        this.title = title;
        this.firstM = firstM;
        this.lastM = lastM;
        this.points = points;
    }

    public String title() {
        return title;
    }

    int points() {
        return points;
    }

    double distanceM(int point) {
        return firstM + (lastM - firstM) * point / (points - 1);
    }

    static int azimuth(int radial) {
        return radial * 360 / RADIALS;
    }

    /** Whether so many of a radial's points are void that its mean says nothing. */
    boolean spoilsRadial(int voids) {
        return voids * 2 > points;
    }

    /** Whether so many points of all the radials are void that the average is in doubt. */
    boolean spoilsSite(int voids) {
        return voids * 10 > points * RADIALS;
    }
}
