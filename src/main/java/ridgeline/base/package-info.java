/** What every layer needs: failures, progress, files, JSON and the rule on which hosts may be contacted. */
@NullMarked
package ridgeline.base;

import org.jspecify.annotations.NullMarked;
