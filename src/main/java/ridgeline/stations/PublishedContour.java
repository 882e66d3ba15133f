package ridgeline.stations;

/** One row of the FCC's contour file. An id that it lacks is 0 or empty. */
record PublishedContour(long applicationId, String lmsId, Ring ring) {}
