package dev.viable.util;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An int array as a map key. Nobody may change the array afterwards. */
public record IntKey(int[] values) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IntKey key && Arrays.equals(values, key.values);
    }

    @Override
    public int hashCode() {
        // Arrays.hashCode's small multiplier collides on pairs of nearby numbers, which is what kernels are.
        int hash = 0;
        for (int value : values) {
            hash = (hash + value) * 0x9E3779B1;
        }
        return hash;
    }
}
