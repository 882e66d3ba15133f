package ridgeline.stations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Names each facility once, from all its rows, so that no two share a call sign and none has two. */
final class Facilities {
    record Facility(String callSign, String facilityId, String licensee, String community, boolean permitOnly) {
        /** As {@link AffectedStation#key()}. */
        String key() {
            return facilityId.isEmpty() ? callSign : facilityId;
        }
    }

    private final Map<String, List<Filing>> rows = new HashMap<>();
    private final Map<String, String> ownerOfCallSign = new HashMap<>();

    void add(Filing row) {
        List<Filing> known = rows.computeIfAbsent(row.facilityKey(), key -> new ArrayList<>());
        // The license speaks for a facility before a permit does.
        boolean firstLicense = row.status().equals("LIC")
                && !known.isEmpty()
                && !known.get(0).status().equals("LIC");
        known.add(firstLicense ? 0 : known.size(), row);
        if (row.hasCallSign()) {
            // The lowest key keeps a shared call sign, so that the order of the rows does not matter.
            ownerOfCallSign.merge(
                    row.callSign(), row.facilityKey(), (one, other) -> one.compareTo(other) <= 0 ? one : other);
        }
    }

    int count() {
        return rows.size();
    }

    /** Empty where the FCC lists no facility id for this call sign. */
    String facilityId(String callSign) {
        String key = ownerOfCallSign.getOrDefault(callSign, callSign.replaceFirst("^NEW-", ""));
        List<Filing> known = rows.get(key);
        return known == null ? "" : known.get(0).facilityId();
    }

    Facility of(Filing row) {
        String key = row.facilityKey();
        List<Filing> known = rows.getOrDefault(key, List.of(row));
        String callSign = known.stream()
                .filter(Filing::hasCallSign)
                .map(Filing::callSign)
                .findFirst()
                .orElse("NEW");
        return new Facility(
                key.equals(ownerOfCallSign.get(callSign)) ? callSign : callSign + "-" + key,
                row.facilityId(),
                first(known, Filing::licensee),
                first(known, one -> one.city().isEmpty() ? one.region() : one.city() + ", " + one.region()),
                known.stream().allMatch(Filing::permit));
    }

    private static String first(List<Filing> rows, Function<Filing, String> cell) {
        return rows.stream()
                .map(cell)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }
}
