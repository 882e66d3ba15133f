package ridgeline.stations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import ridgeline.rules.Band;
import ridgeline.rules.Curve;
import ridgeline.rules.ProtectedLevel;

/**
 * Extends a low-power station's published contour to the level of 15.712(a)(1). The file does not say what height and
 * power gave each vertex, so each moves as far as any height up to the station's greatest possible one would move it.
 */
final class Extension {
    private static final double[] HEIGHTS_M = {30, 60, 120, 180, 240, 300, 400, 500, 600, 750, 900, 1200, 1600};
    private static final int STEPS_PER_KM = 10;
    private static final int STEPS = 320 * STEPS_PER_KM;
    private static final Map<Key, Extension> KNOWN = new ConcurrentHashMap<>();

    private record Key(Service service, Band band, int heightCount) {}

    private final List<Curve.Profile> profiles = new ArrayList<>();
    private final double shortfallDb;

    /** Filled on demand. Threads that race write the same value. */
    private final float[] extendedKm = new float[STEPS + 1];

    private Extension(Key key) {
        shortfallDb = ProtectedLevel.lowPowerShortfallDb(key.band);
        for (ProtectedLevel level : key.service.levels()) {
            for (int i = 0; i < key.heightCount; i++) {
                profiles.add(level.curve().at(key.band, HEIGHTS_M[i]));
            }
        }
    }

    static Extension of(Filing filing) {
        double greatestM = Estimate.greatestHaatM(filing);
        int count = 1;
        while (count < HEIGHTS_M.length && HEIGHTS_M[count - 1] < greatestM) {
            count++;
        }
        return KNOWN.computeIfAbsent(new Key(filing.service(), filing.band(), count), Extension::new);
    }

    double km(double publishedKm) {
        int step = (int) Math.max(1, Math.min(STEPS, Math.ceil(publishedKm * STEPS_PER_KM)));
        if (extendedKm[step] == 0) {
            double farthestKm = 0;
            for (Curve.Profile profile : profiles) {
                double fieldDbu = profile.fieldDbu((double) step / STEPS_PER_KM) - shortfallDb;
                farthestKm = Math.max(farthestKm, profile.distanceKm(fieldDbu, 1));
            }
            extendedKm[step] = (float) farthestKm;
        }
        return Math.max(publishedKm, extendedKm[step]);
    }
}
