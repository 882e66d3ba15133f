/** The state that the window's pages share. */
@NullMarked
package ridgeline.ui.session;

import org.jspecify.annotations.NullMarked;
