package ridgeline.paws;

import org.jspecify.annotations.Nullable;

/** A request and, if one came, its answer, both without the database's token. */
public record Exchange(
        String method, String request, @Nullable String answer) {}
