/** The window's building blocks: controls, forms, sheets and background jobs. They know nothing of sites. */
@NullMarked
package ridgeline.ui.kit;

import org.jspecify.annotations.NullMarked;
