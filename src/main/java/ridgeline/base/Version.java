package ridgeline.base;

import java.util.Objects;

/** Ridgeline's version, from its jar. */
public final class Version {
    public static final String NUMBER =
            Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(unpackaged)");

    private Version() {}
}
