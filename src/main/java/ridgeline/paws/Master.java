package ridgeline.paws;

import org.jspecify.annotations.Nullable;

/** The device through which another reaches the database. Its location is absent where this workspace does not know it. */
public record Master(Device device, @Nullable Location location) {}
