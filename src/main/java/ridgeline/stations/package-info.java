/** The FCC's TV stations, their protected contours, and which of them a radio could affect. */
@NullMarked
package ridgeline.stations;

import org.jspecify.annotations.NullMarked;
