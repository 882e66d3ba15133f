package ridgeline.paws;

import java.util.List;

/** Whether a database accepts a Mode I client's FCC ID (15.711(e)(1)); {@code reason} may be empty. */
public record Validity(boolean valid, String reason, boolean practice, List<Exchange> exchanges) {}
