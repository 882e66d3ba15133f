/** The use cases that the window and the command line both call, wired by hand. */
@NullMarked
package ridgeline.workspace;

import org.jspecify.annotations.NullMarked;
