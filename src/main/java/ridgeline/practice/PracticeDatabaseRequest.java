package ridgeline.practice;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ridgeline.base.Json;
import ridgeline.geo.Datum;
import ridgeline.geo.Position;
import ridgeline.geo.Wgs84;
import ridgeline.paws.Device;
import ridgeline.paws.Extensions;
import ridgeline.paws.PawsError;

/** A request's parameters, read strictly. Paths are dotted, as a PAWS error names them. */
record PracticeDatabaseRequest(JsonNode params, Instant now) {
    JsonNode find(String path) {
        return params.at("/" + path.replace('.', '/'));
    }

    boolean has(String path) {
        return !find(path).isMissingNode();
    }

    JsonNode get(String path, Predicate<JsonNode> valid) {
        if (!has(path)) {
            throw PracticeDatabaseRefusal.missing(path);
        }
        if (!valid.test(find(path))) {
            throw new PracticeDatabaseRefusal(PawsError.INVALID_VALUE, path + " is invalid");
        }
        return find(path);
    }

    String text(String path) {
        return get(path, value -> value.isTextual() && !value.asText().isBlank())
                .asText();
    }

    double number(String path) {
        return get(path, value -> value.isNumber() && Double.isFinite(value.asDouble()))
                .asDouble();
    }

    /** The identity under which a radio is registered. */
    String radio(String descriptor) {
        return Json.write(List.of(text(descriptor + ".fccId"), text(descriptor + ".serialNumber")))
                .toUpperCase(Locale.ROOT);
    }

    Device.Type type(String descriptor) {
        return Device.Type.valueOf(get(descriptor + ".fccTvbdDeviceType", value -> Stream.of(Device.Type.values())
                        .anyMatch(type -> type.name().equals(value.asText())))
                .asText());
    }

    double aglM() {
        if (has("antenna.heightType")) {
            get("antenna.heightType", type -> type.asText().equals("AGL"));
        }
        return number("antenna.height");
    }

    Position point(String location) {
        return position(location + ".point.center");
    }

    /** A point, or the corners of a region's outline. */
    List<Position> area(String location) {
        return has(location + ".region") ? ring(location + ".region.exterior") : List.of(point(location));
    }

    List<List<Position>> holes(String location) {
        String path = location + "." + Extensions.REGION + ".holes";
        return IntStream.range(0, find(path).size())
                .mapToObj(i -> ring(path + "." + i))
                .toList();
    }

    double uncertaintyM(String location) {
        return Math.max(
                find(location + ".point.semiMajorAxis").asDouble(),
                find(location + "." + Extensions.REGION + ".uncertaintyM").asDouble());
    }

    private List<Position> ring(String path) {
        JsonNode ring = get(
                path,
                points ->
                        points.isArray() && points.size() >= 4 && points.get(0).equals(points.get(points.size() - 1)));
        return IntStream.range(0, ring.size() - 1)
                .mapToObj(i -> position(path + "." + i))
                .toList();
    }

    private Position position(String path) {
        var place = new Wgs84(number(path + ".latitude"), number(path + ".longitude"));
        if (Math.abs(place.latitude()) > 90 || Math.abs(place.longitude()) > 180) {
            throw new PracticeDatabaseRefusal(PawsError.INVALID_VALUE, path + " is not on the Earth");
        }
        return Datum.toNad83(place, now);
    }
}
