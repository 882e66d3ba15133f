/** After commencing: whether each device may transmit now, and the clients and vehicles around a site. */
@NullMarked
package ridgeline.ui.operate;

import org.jspecify.annotations.NullMarked;
