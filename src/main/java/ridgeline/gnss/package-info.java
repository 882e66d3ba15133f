/** NMEA, serial ports and the judgment of a measured position. */
@NullMarked
package ridgeline.gnss;

import org.jspecify.annotations.NullMarked;
