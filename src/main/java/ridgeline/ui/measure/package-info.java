/** The Measure step: the port, the sky and the scatter. */
@NullMarked
package ridgeline.ui.measure;

import org.jspecify.annotations.NullMarked;
