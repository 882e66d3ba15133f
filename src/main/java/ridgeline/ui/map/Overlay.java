package ridgeline.ui.map;

/** Something drawn over the tiles, afresh for each frame. */
interface Overlay {
    void draw(Frame frame);
}
