/** Papers and files: previews, printing, the history, imports and exports. */
@NullMarked
package ridgeline.ui.papers;

import org.jspecify.annotations.NullMarked;
