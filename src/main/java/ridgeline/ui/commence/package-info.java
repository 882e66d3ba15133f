/** The Commence step. */
@NullMarked
package ridgeline.ui.commence;

import org.jspecify.annotations.NullMarked;
