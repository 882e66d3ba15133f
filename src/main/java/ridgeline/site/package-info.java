/** A site's events, and the pure functions from those events and the clock to what may be done. */
@NullMarked
package ridgeline.site;

import org.jspecify.annotations.NullMarked;
