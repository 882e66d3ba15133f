/** Terrain tiles, ground heights and height above average terrain. */
@NullMarked
package ridgeline.terrain;

import org.jspecify.annotations.NullMarked;
