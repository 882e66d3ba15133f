/** The append-only store of every site's events and evidence, in one SQLite file. */
@NullMarked
package ridgeline.journal;

import org.jspecify.annotations.NullMarked;
