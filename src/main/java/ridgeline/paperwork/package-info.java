/** Letters, records and other printed papers. */
@NullMarked
package ridgeline.paperwork;

import org.jspecify.annotations.NullMarked;
