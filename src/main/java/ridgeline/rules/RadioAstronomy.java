package ridgeline.rules;

import java.util.List;
import ridgeline.geo.Coordinates;
import ridgeline.geo.Position;

/** A site near which no channel may be used (15.712(h)(1)). */
public record RadioAstronomy(String name, Position position) {
    public static final double SEPARATION_KM = 2.4;

    public static final List<RadioAstronomy> SITES = List.of(
            site("Sugar Grove, WV", "38 30 58", "79 16 48"),
            site("Table Mountain, CO", "40 08 02", "105 14 40"),
            site("Arecibo, PR", "18 20 37", "66 45 11"),
            site("Green Bank, WV", "38 25 59", "79 50 23"),
            site("Pie Town, NM", "34 18 04", "108 07 09"),
            site("Kitt Peak, AZ", "31 57 23", "111 36 45"),
            site("Los Alamos, NM", "35 46 30", "106 14 44"),
            site("Fort Davis, TX", "30 38 06", "103 56 41"),
            site("North Liberty, IA", "41 46 17", "91 34 27"),
            site("Brewster, WA", "48 07 52", "119 41 00"),
            site("Owens Valley, CA", "37 13 54", "118 16 37"),
            site("St. Croix, VI", "17 45 24", "64 35 01"),
            site("Hancock, NH", "42 56 01", "71 59 12"),
            site("Mauna Kea, HI", "19 48 05", "155 27 20"));

    private static RadioAstronomy site(String name, String north, String west) {
        return new RadioAstronomy(name, Coordinates.parse(north + " N", west + " W"));
    }
}
