package ridgeline.terrain;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ridgeline.geo.Bounds;

/** One degree square, named as SRTM names it: by its south-west corner. */
public record TileName(int south, int west) {
    private static final Pattern NAME = Pattern.compile("([NS])(\\d{2})([EW])(\\d{3})", Pattern.CASE_INSENSITIVE);

    static TileName at(double latitude, double longitude) {
        return new TileName((int) Math.floor(latitude), Math.floorMod((int) Math.floor(longitude) + 180, 360) - 180);
    }

    /** Every square that these bounds enter. */
    public static List<TileName> over(Bounds area) {
        var names = new ArrayList<TileName>();
        for (int south = (int) Math.floor(area.south()); south < area.north(); south++) {
            for (int west = (int) Math.floor(area.west()); west < area.east(); west++) {
                names.add(at(south, west));
            }
        }
        return names;
    }

    static Optional<TileName> in(String fileName) {
        Matcher name = NAME.matcher(fileName);
        if (!name.find()) {
            return Optional.empty();
        }
        int south = Integer.parseInt(name.group(2)) * (name.group(1).equalsIgnoreCase("S") ? -1 : 1);
        int west = Integer.parseInt(name.group(4)) * (name.group(3).equalsIgnoreCase("W") ? -1 : 1);
        return Optional.of(new TileName(south, west))
                .filter(tile -> south >= -90 && south < 90 && west >= -180 && west < 180);
    }

    public Bounds bounds() {
        return new Bounds(south, west, south + 1, west + 1);
    }

    /** The USGS names the same square by its north-west corner, in lower case. */
    String usgsName() {
        return new TileName(south + 1, west).toString().toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%s%02d%s%03d",
                south < 0 ? "S" : "N",
                Math.abs(south),
                west < 0 ? "W" : "E",
                Math.abs(west));
    }
}
