/** Positions, datums, geodesics, units and the base map. */
@NullMarked
package ridgeline.geo;

import org.jspecify.annotations.NullMarked;
