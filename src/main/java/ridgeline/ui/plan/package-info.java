/** The Plan step: a new site, a change, and a move. */
@NullMarked
package ridgeline.ui.plan;

import org.jspecify.annotations.NullMarked;
