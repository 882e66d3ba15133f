package ridgeline.ui.map;

import javafx.scene.paint.Color;

/** The map's colors in one theme. The ground is muted, so that what is drawn on it stands out in sunlight. */
record Palette(
        Land land,
        Color ink,
        Color muted,
        Color paper,
        Color site,
        Color contour,
        Color measured,
        Color fence,
        Color danger) {
    private static final Palette LIGHT = new Palette(
            new Land(0xffb9d7ea, 0xffe3e3df, 0xfff5f4ef, 0xffcfdcc3, 0xffebe7df, 0xff27323f, 0xffffffff, 0xff7c8590),
            Color.web("#1b1f24"),
            Color.web("#454c54"),
            Color.WHITE,
            Color.web("#0550ae"),
            Color.web("#a3136b"),
            Color.web("#00704a"),
            Color.web("#005f73"),
            Color.web("#b3121f"));
    private static final Palette DARK = new Palette(
            new Land(0xff0c1c2e, 0xff181c22, 0xff21262d, 0xff2d3a38, 0xff484d55, 0xff04060a, 0xff8b96a3, 0xff768390),
            Color.web("#f0f3f6"),
            Color.web("#bdc4cc"),
            Color.web("#0d1117"),
            Color.web("#6cb6ff"),
            Color.web("#ff9bce"),
            Color.web("#56e0a0"),
            Color.web("#5fdcec"),
            Color.web("#ff9492"));

    /**
     * The tiles' colors, as ARGB.
     *
     * @param blank land for which there is no terrain
     */
    record Land(int water, int foreign, int blank, int low, int high, int shadow, int sun, int border) {}

    static Palette of(boolean dark) {
        return dark ? DARK : LIGHT;
    }

    static Color color(int argb) {
        return Color.rgb((argb >> 16) & 0xff, (argb >> 8) & 0xff, argb & 0xff);
    }

    static Color faint(Color color, double opacity) {
        return color.deriveColor(0, 1, 1, opacity);
    }
}
