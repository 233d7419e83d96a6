package dev.viable.util;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value computed at most once, on first use. A computation that throws, as a cancelled one does, is tried again. */
public final class Lazy<T> {
    private @Nullable Supplier<T> supplier;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> supplier) {
        this.supplier = supplier;
    }

    public T get() {
        T known = value;
        return known != null ? known : compute();
    }

    /** The value if it has been computed. */
    public @Nullable T peek() {
        return value;
    }

    private synchronized T compute() {
        T result = value;
        if (result == null) {
            result = Objects.requireNonNull(supplier).get();
            value = result;
            // What the supplier holds, such as an earlier version, must not stay reachable.
            supplier = null;
        }
        return result;
    }
}
