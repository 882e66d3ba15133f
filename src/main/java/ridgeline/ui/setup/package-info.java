/** What real work needs once: the installer's details, the credential, station data, terrain, a database and mail. */
@NullMarked
package ridgeline.ui.setup;

import org.jspecify.annotations.NullMarked;
