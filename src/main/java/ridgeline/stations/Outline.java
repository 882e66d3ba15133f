package ridgeline.stations;

import java.util.List;
import ridgeline.geo.Position;

/** One ring of a station's protected contour, for drawing. The ring is not closed. */
public record Outline(String callSign, int channel, ContourKind contour, Position transmitter, List<Position> ring) {}
