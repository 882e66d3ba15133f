package ridgeline.ui.map;

import ridgeline.rules.Limits;
import ridgeline.ui.kit.DisplayUnits;

/** The HAAT layer's classes. They darken as they rise, and two are patterned, so none is told by hue alone. */
enum HaatBand {
    LOW(0x7d8590, 0),
    NO_MODE1(0xffd91a, 0.40),
    NOTICE(0xe8540c, 0.50),
    TOO_HIGH(0x5b21b6, 0.52),
    UNKNOWN(0x7d8590, 0.2);

    private final int fill;
    private final int line;

    HaatBand(int rgb, double opacity) {
        fill = TilePixels.mix(0, 0xff000000 | rgb, opacity);
        line = TilePixels.mix(0, 0xff000000 | rgb, 0.85);
    }

    /** A HAAT exactly on a limit is within it. */
    static HaatBand of(double haatM) {
        if (haatM <= Limits.MODE1_HAAT_M) {
            return LOW;
        }
        if (haatM <= Limits.NOTICE_HAAT_M) {
            return NO_MODE1;
        }
        if (haatM <= Limits.MAX_HAAT_M) {
            return NOTICE;
        }
        return Double.isNaN(haatM) ? UNKNOWN : TOO_HIGH;
    }

    /** The premultiplied color at a pixel. The patterns repeat every 8 pixels, so they join across tiles. */
    int argb(int x, int y) {
        boolean marked =
                this == TOO_HIGH ? ((x + y) & 7) == 0 : this == UNKNOWN && ((x + (y & 4)) & 7) == 0 && (y & 3) == 0;
        return marked ? line : fill;
    }

    /** The color of its rim, where it meets a lower band. */
    int rimArgb() {
        return line;
    }

    String range(DisplayUnits units) {
        return switch (this) {
            case LOW -> "to " + units.length(Limits.MODE1_HAAT_M);
            case NO_MODE1 -> "to " + units.length(Limits.NOTICE_HAAT_M);
            case NOTICE -> "to " + units.length(Limits.MAX_HAAT_M);
            case TOO_HIGH -> "higher";
            case UNKNOWN -> "unknown";
        };
    }

    String meaning() {
        return switch (this) {
            case LOW -> "no notice";
            case NO_MODE1 -> "no portable clients";
            case NOTICE -> "notice is due";
            case TOO_HIGH -> "not allowed";
            case UNKNOWN -> "terrain is missing";
        };
    }
}
