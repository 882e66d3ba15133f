/** NMEA, serial ports and the judgement of a measured position. */
@NullMarked
package ridgeline.gnss;

import org.jspecify.annotations.NullMarked;
