package ridgeline.gnss;

/**
 * A satellite in view. A figure that the receiver left out is 0.
 *
 * @param talker the constellation as NMEA names it: GP, GL, GA, GB...
 */
public record Satellite(String talker, int number, int elevation, int azimuth, int signalDbHz) {}
