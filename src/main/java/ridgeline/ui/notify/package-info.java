/** The Notify step: the database check, the stations, their notices and the four days. */
@NullMarked
package ridgeline.ui.notify;

import org.jspecify.annotations.NullMarked;
