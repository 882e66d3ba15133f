package ridgeline.rules;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The TV propagation curves of 73.699: the field that is reached at half the places, for some share of the time. */
public enum Curve {
    F50_10,
    F50_50,
    F50_90;

    public static final double LOWEST_HAAT_M = 30;
    public static final double HIGHEST_HAAT_M = 1600;

    private static final double FREE_SPACE_KM = 1.5;
    private static final double FADING_FROM_KM = 15;
    private static final double FARTHEST_KM = 320;
    private static final Map<String, Chart> CHARTS = new ConcurrentHashMap<>();

    /** This curve for one band and antenna height, which is held to the charts' range. */
    public Profile at(Band band, double haatM) {
        double heightM = Math.max(LOWEST_HAAT_M, Math.min(HIGHEST_HAAT_M, haatM));
        return new Profile(
                this, chart("f5050", band).at(heightM), chart("f5010", band).at(heightM));
    }

    /** Field against distance, for 1 kW ERP. */
    public static final class Profile {
        private final Curve curve;
        private final Akima median;
        private final Akima tenth;

        private Profile(Curve curve, Akima median, Akima tenth) {
            this.curve = curve;
            this.median = median;
            this.tenth = tenth;
        }

        public double fieldDbu(double distanceKm) {
            if (distanceKm < FREE_SPACE_KM) {
                return 106.92 - 20 * Math.log10(distanceKm);
            }
            if (curve == F50_50 || distanceKm < FADING_FROM_KM) {
                return median.at(distanceKm);
            }
            return curve == F50_10 ? tenth.at(distanceKm) : 2 * median.at(distanceKm) - tenth.at(distanceKm);
        }

        /** How far this field reaches, rounded up by under 5 m, and no farther than the charts go. */
        public double distanceKm(double fieldDbu, double erpKw) {
            double forOneKw = fieldDbu - 10 * Math.log10(erpKw);
            double near = 0;
            double far = FARTHEST_KM;
            while (far - near > 0.005) {
                double middle = (near + far) / 2;
                if (fieldDbu(middle) >= forOneKw) {
                    near = middle;
                } else {
                    far = middle;
                }
            }
            return far;
        }
    }

    private static Chart chart(String curve, Band band) {
        return CHARTS.computeIfAbsent(
                curve + "_" + band.name().replace("_", "").toLowerCase(Locale.ROOT) + ".csv", Chart::new);
    }

    /** One figure of 73.699 as a table: a spline along height at each tabulated distance. */
    private static final class Chart {
        private final double[] distancesKm;
        private final List<Akima> alongHeight = new ArrayList<>();

        Chart(String resource) {
            List<String> lines;
            try (var text = new BufferedReader(new InputStreamReader(
                    Objects.requireNonNull(Curve.class.getResourceAsStream(resource)), StandardCharsets.UTF_8))) {
                lines = text.lines().filter(line -> !line.startsWith("#")).toList();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            double[] heightsM = numbers(lines.get(0).replaceAll("distance_km,|haat_|_m", ""));
            distancesKm = new double[lines.size() - 1];
            for (int i = 0; i < distancesKm.length; i++) {
                double[] row = numbers(lines.get(i + 1));
                distancesKm[i] = row[0];
                alongHeight.add(new Akima(heightsM, Arrays.copyOfRange(row, 1, row.length)));
            }
        }

        Akima at(double heightM) {
            double[] fields = new double[distancesKm.length];
            Arrays.setAll(fields, i -> alongHeight.get(i).at(heightM));
            return new Akima(distancesKm, fields);
        }

        private static double[] numbers(String line) {
            return Arrays.stream(line.split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        }
    }
}
