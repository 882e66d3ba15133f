/** The command line, and the program's entry point. */
@NullMarked
package ridgeline.cli;

import org.jspecify.annotations.NullMarked;
