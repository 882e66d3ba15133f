package ridgeline.propagation;

import java.util.List;
import ridgeline.base.Problem;
import ridgeline.rules.Channels;

/**
 * The Irregular Terrain Model of NTIA's Institute for Telecommunication Sciences, point to point. "The Algorithm" in this package
 * is G. A. Hufford, <i>The ITS Irregular Terrain Model, version 1.2.2: The Algorithm</i>. Safe to share between threads.
 */
public final class LongleyRice {
    public static final double SHORTEST_M = 1000;
    public static final double LONGEST_M = 2_000_000;
    public static final double LOWEST_AGL_M = 0.5;
    public static final double HIGHEST_AGL_M = 3000;
    private static final double STEEPEST_HORIZON = 0.2;

    private final Wave wave;
    private final double seaLevelRefractivity;
    private final Variability variability;
    private final double freeSpaceAtOneMeterDb;

    /** Over average ground in a continental temperate climate: the loss that is not exceeded for this share of the time. */
    public LongleyRice(double megahertz, Polarization polarization, double timePercent) {
        this(Wave.over(megahertz, polarization, 15, 0.005), 301, Climate.CONTINENTAL_TEMPERATE, timePercent, 50);
    }

    LongleyRice(Wave wave, double seaLevelRefractivity, Climate climate, double timePercent, double confidencePercent) {
        if (!(timePercent >= 0.1 && timePercent <= 99.9)) {
            throw Problem.badInput(
                    "The percentage of time must be from 0.1 to 99.9 percent; 50 gives the usual loss, and 90 allows for fading.");
        }
        this.wave = wave;
        this.seaLevelRefractivity = seaLevelRefractivity;
        variability = new Variability(climate, wave.number(), timePercent, confidencePercent);
        freeSpaceAtOneMeterDb = 32.45 - 60 + 2 * Decibels.of(wave.megahertz());
    }

    /** At the middle of a TV channel. */
    public static LongleyRice onChannel(int channel, Polarization polarization, double timePercent) {
        if (channel < Channels.FIRST || channel > Channels.LAST) {
            throw Problem.badInput(channel + " is not a TV channel; give one from 2 to 51.");
        }
        return new LongleyRice(
                (Channels.lowerEdgeHz(channel) + Channels.WIDTH_HZ / 2) / 1e6, polarization, timePercent);
    }

    /** The loss of each of several models over one profile, which is read only once. It may have no gap. */
    public static double[] losses(List<LongleyRice> models, PathProfile profile, double fromAglM, double toAglM) {
        PathShape path = profile.lengthM() < SHORTEST_M ? null : models.get(0).shape(profile, fromAglM, toAglM);
        return models.stream()
                .mapToDouble(model -> path == null ? model.freeSpaceDb(profile.lengthM()) : model.lossDb(path))
                .toArray();
    }

    public double wavelengthM() {
        return 299.792458 / wave.megahertz();
    }

    /** The profile may have no gap. */
    public PathLoss loss(PathProfile profile, double fromAglM, double toAglM) {
        if (profile.firstGap().isPresent()) {
            throw new IllegalArgumentException("The profile has a gap");
        }
        double freeSpaceDb = freeSpaceDb(profile.lengthM());
        if (profile.lengthM() < SHORTEST_M) {
            return new PathLoss(freeSpaceDb, freeSpaceDb, PathLoss.Range.TOO_SHORT);
        }
        if (profile.lengthM() > LONGEST_M) {
            return new PathLoss(freeSpaceDb, freeSpaceDb, PathLoss.Range.TOO_LONG);
        }
        if (!takes(fromAglM) || !takes(toAglM)) {
            return new PathLoss(freeSpaceDb, freeSpaceDb, PathLoss.Range.ODD_HEIGHT);
        }
        PathShape path = shape(profile, fromAglM, toAglM);
        boolean steep = Math.max(
                        Math.abs(path.from().horizonAngle()), Math.abs(path.to().horizonAngle()))
                > STEEPEST_HORIZON;
        return new PathLoss(lossDb(path), freeSpaceDb, steep ? PathLoss.Range.STEEP_HORIZON : PathLoss.Range.WITHIN);
    }

    public static boolean takes(double aglM) {
        return aglM >= LOWEST_AGL_M && aglM <= HIGHEST_AGL_M;
    }

    /** Within a few wavelengths the formula means nothing, so it stops falling there. */
    public double freeSpaceDb(double distanceM) {
        return freeSpaceAtOneMeterDb + 2 * Decibels.of(Math.max(distanceM, 10));
    }

    PathShape shape(PathTerrain terrain, double fromAglM, double toAglM) {
        return PathShape.of(terrain, fromAglM, toAglM, seaLevelRefractivity);
    }

    double lossDb(PathShape path) {
        return freeSpaceDb(path.distanceM()) + variability.attenuationDb(referenceDb(path), path);
    }

    /** The median attenuation beyond free space, before the climate is allowed for. */
    double referenceDb(PathShape path) {
        Diffraction diffraction = Diffraction.over(path, wave);
        return Math.max(
                0,
                path.distanceM() < path.smoothHorizonsM()
                        ? LineOfSight.attenuationDb(path, wave, diffraction)
                        : Troposcatter.attenuationDb(path, wave, diffraction));
    }
}
