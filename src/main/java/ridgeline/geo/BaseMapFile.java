package ridgeline.geo;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads one of the base map's files, whose layout is described in maps/build.py. */
final class BaseMapFile {
    private static final double UNITS_PER_DEGREE = 10_000;

    private final ByteBuffer bytes;

    private BaseMapFile(String layer) {
        try (InputStream in = BaseMapFile.class.getResourceAsStream("/basemap-" + layer + ".bin")) {
            bytes = ByteBuffer.wrap(Objects.requireNonNull(in, "The base map is not in the build")
                    .readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<BaseMapArea> areas(String layer) {
        var file = new BaseMapFile(layer);
        var areas = new ArrayList<BaseMapArea>();
        for (int left = file.number(); left > 0; left--) {
            String name = file.text();
            var rings = new ArrayList<BaseMapArea.Ring>();
            for (int ringsLeft = file.number(); ringsLeft > 0; ringsLeft--) {
                rings.add(file.ring());
            }
            areas.add(new BaseMapArea(name, List.copyOf(rings)));
        }
        return List.copyOf(areas);
    }

    static List<BaseMap.Place> places() {
        var file = new BaseMapFile("places");
        var places = new ArrayList<BaseMap.Place>();
        for (int left = file.number(); left > 0; left--) {
            String name = file.text();
            String state = file.text().intern();
            double longitude = file.number() / UNITS_PER_DEGREE;
            places.add(new BaseMap.Place(name, state, new Position(file.number() / UNITS_PER_DEGREE, longitude)));
        }
        return List.copyOf(places);
    }

    private BaseMapArea.Ring ring() {
        double[] longitudes = new double[number()];
        double[] latitudes = new double[longitudes.length];
        int east = 0;
        int north = 0;
        for (int point = 0; point < longitudes.length; point++) {
            east += number();
            north += number();
            longitudes[point] = east / UNITS_PER_DEGREE;
            latitudes[point] = north / UNITS_PER_DEGREE;
        }
        // The atlas leaves Illinois open by 100 m.
        longitudes[longitudes.length - 1] = longitudes[0];
        latitudes[latitudes.length - 1] = latitudes[0];
        return new BaseMapArea.Ring(latitudes, longitudes);
    }

    private int number() {
        int zigzag = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes.get();
            zigzag |= (next & 127) << shift;
            if (next >= 0) {
                return zigzag >>> 1 ^ -(zigzag & 1);
            }
        }
    }

    private String text() {
        byte[] utf8 = new byte[number()];
        bytes.get(utf8);
        return new String(utf8, StandardCharsets.UTF_8);
    }
}
