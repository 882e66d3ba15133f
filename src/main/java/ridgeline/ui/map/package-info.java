/** The map: relief, the HAAT layer, and the sites, contours and fences drawn over them. */
@NullMarked
package ridgeline.ui.map;

import org.jspecify.annotations.NullMarked;
