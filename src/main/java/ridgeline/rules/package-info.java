/** The limits and tables of 47 CFR Part 15, subpart H, each beside its citation. */
@NullMarked
package ridgeline.rules;

import org.jspecify.annotations.NullMarked;
