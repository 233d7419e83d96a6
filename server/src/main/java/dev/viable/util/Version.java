package dev.viable.util;

import java.util.Objects;

/** The product's version, from the jar's manifest. */
public final class Version {
    private Version() {}

    public static String get() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "development");
    }
}
