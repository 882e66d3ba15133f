package ridgeline.ui.map;

import java.util.List;
import ridgeline.base.Problem;
import ridgeline.geo.BaseMap;
import ridgeline.geo.BaseMapArea;
import ridgeline.geo.Bounds;
import ridgeline.terrain.Terrain;

/** Paints shaded relief over the base map, or over nothing in the practice world. */
record ReliefTiles(Terrain terrain, TerrainExtent coverage, Palette.Land colors, boolean practice) {
    /** Further out a tile of terrain is a speck, and every one of them would have to be read. */
    private static final int MIN_RELIEF_STEP = 11;

    private static final int MIN_COUNTY_STEP = 12;

    /** Closer in, the base map's borders are visibly rough: they fade, and then go. */
    private static final int MAX_FIRM_STEP = 19;

    private static final int MAX_BORDER_STEP = 25;

    /** Slopes are taken over twice this, the spacing of 3" terrain, so that its cells do not show as facets. */
    private static final double HALF_SPAN_M = 45;

    private static final int MAX_MARGIN_PX = 128;
    private static final double HIGHLAND_M = 3200;

    Picture paint(TileKey key) {
        Bounds bounds = key.view().bounds();
        var pixels = new TilePixels(key, practice ? colors.blank() : colors.water());
        List<BaseMapArea> states = practice ? List.of() : BaseMap.states(bounds);
        if (!practice) {
            pixels.fill(BaseMap.neighbors(bounds), colors.foreign());
            pixels.fill(states, colors.blank());
        }
        String trouble = null;
        if (key.step() >= MIN_RELIEF_STEP && coverage.touches(bounds)) {
            try {
                shade(key, pixels.argb);
            } catch (Problem unreadable) {
                trouble = unreadable.getMessage();
            }
        }
        if (!practice && key.step() <= MAX_BORDER_STEP) {
            if (key.step() >= MIN_COUNTY_STEP) {
                pixels.stroke(BaseMap.counties(bounds), colors.border(), 0.35);
            }
            pixels.stroke(states, colors.border(), key.step() <= MAX_FIRM_STEP ? 1 : 0.4);
        }
        return Picture.Still.of(pixels.argb, trouble);
    }

    private void shade(TileKey key, int[] argb) {
        double metersPerPx = key.view().metersPerPx();
        int reach = (int) Math.max(1, Math.min(MAX_MARGIN_PX, Math.round(HALF_SPAN_M / metersPerPx)));
        var ground = new TileGround(terrain, key, reach);
        // From far away slopes average out, so they are steepened.
        double perMeter = Math.max(1.4, Math.pow(metersPerPx / 25, 0.4)) / (2 * reach * metersPerPx);
        for (int y = 0, index = 0; y < TileKey.SIZE; y++) {
            for (int x = 0; x < TileKey.SIZE; x++, index++) {
                float heightM = ground.heightM(x, y);
                double east = rise(ground.heightM(x - reach, y), ground.heightM(x + reach, y)) * perMeter;
                double south = rise(ground.heightM(x, y - reach), ground.heightM(x, y + reach)) * perMeter;
                // The base map's coast is rough, so its water is believed only where the ground is low or level.
                boolean water = argb[index] == colors.water() && (heightM <= 1 || (east == 0 && south == 0));
                if (!Float.isNaN(heightM) && !water) {
                    argb[index] = lit(heightM, east, south);
                }
            }
        }
    }

    private static double rise(float fromM, float toM) {
        return Float.isNaN(toM - fromM) ? 0 : toM - fromM;
    }

    /** Lit from the north-west, 45 degrees up; level ground keeps its color. */
    private int lit(double heightM, double east, double south) {
        int tint = TilePixels.mix(colors.low(), colors.high(), Math.max(0, Math.min(1, heightM / HIGHLAND_M)));
        double light = (1 + (east + south) * Math.sqrt(0.5)) / Math.sqrt(1 + east * east + south * south) - 1;
        return light < 0
                ? TilePixels.mix(tint, colors.shadow(), -light / (0.55 - light))
                : TilePixels.mix(tint, colors.sun(), Math.min(1, light * 1.9));
    }
}
